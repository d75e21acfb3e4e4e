package packing

import "math/bits"

// pick is a set of a patch's vertices and what it earns.
type pick struct {
	set    uint64
	profit int64
}

// picker finds the sets of a patch that earn most. A set earns the worth of
// its best cograph, in price units, and the gain of each member.
type picker struct {
	*patch
	unit  int64
	gains [64]int64
	slack int64 // how far below the best a set is still wanted; -1 for the best alone
	best  int64
	picks []pick
}

// search decides the open vertices. Its bound gives each its gain, its edges to
// the vertices taken and half of those to other open ones. If in has just
// grown, loss is still that of the set before, and profit counts on it.
func (k *picker) search(in, open uint64, profit, loss int64, grown bool) {
	bound, next, most := profit, -1, int64(-1<<62)
	for rest := open; rest != 0; rest &= rest - 1 {
		v := bits.TrailingZeros64(rest)
		sure, shared := k.gains[v]+k.ties(v, in)*k.unit, k.ties(v, open)*k.unit
		if sure+shared < -k.slack {
			open &^= 1 << v // any set does better without v, by more than the slack
			continue
		}
		share := sure + shared/2
		bound += max(share, 0)
		if share > most {
			next, most = v, share
		}
	}
	k.budget.Spend(15 + 8*bits.OnesCount64(open))
	if bound < k.best-k.slack || len(k.picks) > mostColumns {
		return
	}
	if grown {
		more := k.loss(in) - loss
		if loss, profit = loss+more, profit-more*k.unit; bound-more*k.unit < k.best-k.slack {
			return
		}
	}
	if next < 0 {
		k.best = max(k.best, profit)
		k.picks = append(k.picks, pick{in, profit})
		return
	}
	bit := uint64(1) << next
	k.search(in|bit, open^bit, profit+k.gains[next]+k.ties(next, in)*k.unit, loss, true)
	k.search(in, open^bit, profit, loss, false)
}
