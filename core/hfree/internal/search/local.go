package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"cographlab/core/graph"
)

// local is simulated annealing on solutions, for any forbidden set. A move takes
// back an edit, or all at one vertex, or makes a new one. It then destroys the
// copies that appear, changing no pair twice, and drops the nearby edits that
// have become needless. A move that ends up too dear is undone.
type local struct {
	*Problem
	*pairFinder              // its host is the graph after edits
	edited      graph.Matrix // symmetric
	cost        int64
	random      *rand.Rand

	changed []graph.Pair // by the current move
	options []option
	moves   int
}

// option is a pair that would destroy some of the listed copies.
type option struct {
	pair   graph.Pair
	change int64 // of the cost
	copies int
}

const (
	listedCopies  = 24 // at one step of a repair
	longestRepair = 48
	movesPerCycle = 40  // for each vertex, from hot to cold
	heat          = 0.3 // in costs of the first change; cycles start at 1 to 4 times this
	detour        = 4   // how many such costs a repair may be over, before needless edits go
)

func newLocal(p *Problem, edits []graph.Pair) *local {
	l := &local{Problem: p, pairFinder: newPairFinder(p.Graph.Matrix(), p.Forbidden), edited: graph.NewMatrix(p.Graph.N())}
	l.random = rand.New(rand.NewPCG(uint64(len(edits)), 0))
	for _, pair := range edits {
		l.flip(pair)
	}
	return l
}

// changeOf returns what flipping a pair adds to the cost, or [graph.Locked].
func (l *local) changeOf(pair graph.Pair) int64 {
	if l.edited[pair.U].Has(pair.V) {
		return -l.Costs.Of(l.Graph, pair.U, pair.V)
	}
	return l.Cost(pair.U, pair.V, l.host[pair.U].Has(pair.V))
}

func (l *local) flip(pair graph.Pair) {
	l.cost += l.changeOf(pair)
	for _, rows := range [...]graph.Matrix{l.host, l.edited} {
		rows[pair.U].Flip(pair.V)
		rows[pair.V].Flip(pair.U)
	}
}

func (l *local) change(pair graph.Pair) {
	l.flip(pair)
	l.changed = append(l.changed, pair)
}

func (l *local) edits() (edits []graph.Pair) {
	for u, row := range l.edited {
		for v := row.Next(u); v >= 0; v = row.Next(v + 1) {
			edits = append(edits, graph.Pair{U: u, V: v})
		}
	}
	return edits
}

func (l *local) move() {
	l.moves++
	l.work += 100
	before := l.cost
	l.changed = l.changed[:0]
	scale := l.disturb(l.random.IntN(len(l.host)))
	cycle := movesPerCycle * len(l.host)
	temperature := heat * float64(4-l.moves/cycle%4) * float64(cycle-l.moves%cycle) / float64(cycle)
	// Ratios of costs decide, so that scaling them all changes nothing.
	rise := func() float64 { return float64(l.cost-before) / float64(max(scale, 1)) }
	allowed := temperature * l.random.ExpFloat64()
	if l.repair(func() bool { return rise() <= allowed+detour }) {
		if l.dropNeedless(); rise() <= allowed {
			return
		}
	}
	for _, pair := range l.changed {
		l.flip(pair)
	}
}

// disturb makes the first changes of a move at v, and returns the cost of one.
func (l *local) disturb(v int) (scale int64) {
	partners := slices.Collect(l.edited[v].All())
	switch kind := l.random.IntN(8); {
	case kind == 0 || len(partners) == 0:
		partners = l.nearby(v)
	case kind > 1:
		partners = partners[l.random.IntN(len(partners)):][:1]
	}
	for _, u := range partners {
		if change := l.changeOf(graph.MakePair(u, v)); change != graph.Locked {
			scale = max(change, -change)
			l.change(graph.MakePair(u, v))
		}
	}
	return scale
}

// nearby returns a random vertex one or two steps from v, if it finds one.
func (l *local) nearby(v int) []int {
	u := v
	for range 1 + l.random.IntN(2) {
		if around := l.Graph.Neighbors(u); len(around) > 0 {
			u = around[l.random.IntN(len(around))]
		}
	}
	if u == v {
		return nil
	}
	return []int{u}
}

// repair changes pairs until no copy is left, and reports whether it got there.
func (l *local) repair(affordable func() bool) bool {
	// A new copy holds the pair that was changed last, so one pass finds them all.
	for clean, limit := 0, len(l.changed)+longestRepair; clean < len(l.changed); {
		switch copies := l.listOptions(l.changed[clean]); {
		case copies == 0:
			clean++
		case len(l.options) == 0 || len(l.changed) == limit || !affordable():
			return false
		default:
			l.change(l.bestOption(copies))
		}
	}
	return true
}

// listOptions counts the copies that hold a pair, and the ways to destroy them.
func (l *local) listOptions(pair graph.Pair) (copies int) {
	l.options = l.options[:0]
	l.each(pair, func(vertices []int) bool {
		for i, u := range vertices {
			for _, v := range vertices[:i] {
				l.addOption(graph.MakePair(u, v))
			}
		}
		copies++
		return copies < listedCopies
	})
	return copies
}

func (l *local) addOption(pair graph.Pair) {
	l.work += int64(10 + len(l.options) + len(l.changed))
	if i := slices.IndexFunc(l.options, func(o option) bool { return o.pair == pair }); i >= 0 {
		l.options[i].copies++
	} else if change := l.changeOf(pair); change != graph.Locked && !slices.Contains(l.changed, pair) {
		l.options = append(l.options, option{pair, change, 1})
	}
}

// bestOption weighs what a pair costs against the copies that it destroys and
// makes, with some noise.
func (l *local) bestOption(copies int) (best graph.Pair) {
	var most int
	var dearest int64 = 1
	for _, o := range l.options {
		most, dearest = max(most, o.copies), max(dearest, o.change, -o.change)
	}
	least := math.Inf(1)
	for _, o := range l.options {
		// Each copy that is left, or new, may take a further edit.
		score := float64(o.change)/float64(dearest) + math.Sqrt(float64(copies-o.copies)) + l.random.Float64()
		if 2*o.copies < most || score >= least {
			continue
		}
		l.flip(o.pair)
		score += math.Sqrt(float64(l.count(o.pair, listedCopies)))
		if l.flip(o.pair); score < least {
			best, least = o.pair, score
		}
	}
	return best
}

// dropNeedless takes back the edits at the ends of changed pairs that no copy needs.
func (l *local) dropNeedless() {
	var ends []int
	for _, pair := range l.changed {
		ends = append(ends, pair.U, pair.V)
	}
	slices.Sort(ends)
	for _, v := range slices.Compact(ends) {
		for u := range l.edited[v].All() {
			pair := graph.MakePair(u, v)
			if l.flip(pair); l.count(pair, 1) == 0 {
				l.changed = append(l.changed, pair)
			} else {
				l.flip(pair)
			}
		}
	}
}

// localDelay is the work that settles a small problem without local search.
const localDelay = 2_000_000

// improveLocally gives local search its share of the work done so far: more than
// the branching while that is fruitful, and then an eighth.
func (s *searcher) improveLocally() {
	start := s.best
	if !start.Found {
		start = s.Known
	}
	if s.AnySolution || !start.Found || s.work < localDelay {
		return
	}
	if s.local == nil {
		s.local, s.localBest = newLocal(&s.Problem, start.Edits), start.Cost
	} else if start.Cost < s.localBest {
		work := s.local.work
		s.local, s.localBest = newLocal(&s.Problem, start.Edits), start.Cost
		s.local.work = work
	}
	share := min(2*s.work, 4*s.localImproved+10*localDelay+s.work/8)
	if s.packing.cutShort {
		share = 16 * s.work // branching is far from any end
	}
	for l := s.local; l.work < share && !s.interrupted(); {
		if l.move(); l.cost >= s.localBest {
			continue
		}
		s.localBest, s.localImproved = l.cost, l.work
		if s.localBest < start.Cost {
			s.record(l.cost, l.edits())
		}
	}
}
