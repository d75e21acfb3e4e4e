package crew

import (
	"slices"
	"testing"

	"cographlab/core/exact/internal/bounds"
	"cographlab/core/exact/internal/cotree"
	"cographlab/core/exact/internal/work"
)

const depth = 9

// walk visits the leaves of a full binary tree, numbered by their decisions.
func walk(m *Member, node int, visit func(leaf int)) {
	m.Meter.Spend(3000 * (1 + node%5))
	if node >= 1<<depth {
		visit(node - 1<<depth)
		return
	}
	m.Branch(Decision{Present: node%3 == 0}, func(present, _ bool) { walk(m, child(node, present), visit) })
}

func child(node int, present bool) int {
	if present {
		return 2*node + 1
	}
	return 2 * node
}

func explorer(m *Member, visit func(leaf int)) Explore {
	return func(path []Decision) {
		node := 1
		for _, d := range path {
			node = child(node, d.Present)
		}
		walk(m, node, visit)
	}
}

// visitors runs two passes with four members, and returns who visited each leaf.
func visitors(hands *work.Hands) (by [1 << depth][]int) {
	board := &bounds.Board{}
	board.Offer(&cotree.Tree{Cost: 1})
	as := func(name int) func(int) { return func(leaf int) { by[leaf] = append(by[leaf], name) } }
	task := work.NewTask(func(meter *work.Meter) {
		Lead(board, meter, func(leader *Member) {
			for range 2 {
				for name := 1; name < 4; name++ {
					leader.Hire(func(m *Member) Explore { return explorer(m, as(name)) })
				}
				walk(leader, 1, as(0))
				leader.Finish(explorer(leader, as(0)))
			}
		})
	})
	defer task.Close()
	for task.Lend(hands); !task.Done(); {
		task.Run(200_000)
	}
	return by
}

func TestEachLeafIsVisitedOnceAPassWhateverTheThreads(t *testing.T) {
	hands, done := work.NewHands(), make(chan struct{})
	defer close(done)
	for range 3 {
		go hands.HelpUntil(done)
	}
	alone, together := visitors(nil), visitors(hands)
	var shares [4]int
	for leaf, by := range alone {
		if len(by) != 2 || !slices.Equal(by, together[leaf]) {
			t.Fatalf("leaf %d is visited by %v on one thread, and by %v on four", leaf, by, together[leaf])
		}
		shares[by[0]]++
	}
	if slices.Min(shares[:]) < len(alone)/8 {
		t.Errorf("the members' shares are %v", shares)
	}
}

func TestAMemberThatQuitsEndsTheSearch(t *testing.T) {
	board, finished := &bounds.Board{}, false
	board.Offer(&cotree.Tree{Cost: 1})
	Lead(board, &work.Meter{}, func(leader *Member) {
		leader.Hire(func(m *Member) Explore { return func([]Decision) { m.Meter.Quit() } })
		walk(leader, 1, func(int) {})
		leader.Finish(explorer(leader, func(int) {}))
		finished = true
	})
	if finished {
		t.Error("a pass with a lost branch counted as finished")
	}
}
