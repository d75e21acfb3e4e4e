package hfree

import (
	"context"
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/poll"
)

const (
	// maxDepth keeps the recursion within a browser's stack. No tree that deep
	// could be finished.
	maxDepth = 1000
	// A memo is emptied when it holds about this many bytes.
	memoBytes = 48 << 20
	// The bytes that an entry takes besides its key, roughly.
	outcomeBytes, ruleBytes = 128, 2048
)

var errTooLarge = errors.New("the search tree is too large")

// outcome is the value of f(g, k), with the size of the tree behind it.
type outcome struct {
	found bool
	cost  int64
	edits []graph.Pair
	nodes int64
}

// folder evaluates trees of steps. Different orders of the same edits meet in
// the same call, so it remembers outcomes; a remembered tree counts in full.
type folder struct {
	ctx       context.Context
	algorithm *algorithm
	outcomes  memo[outcome]
	counted   int64  // nodes of the current tree so far
	limit     int64  // the most nodes that the current tree may have
	tick      func() // called at each node, if set
}

func newFolder(ctx context.Context, settings Settings) *folder {
	a := newAlgorithm(settings)
	a.callsOnly = true
	if settings.UsesRules() && settings.Engine == Paper {
		// Finding a rule is most of a step's time, and does not depend on k.
		var rules memo[*branch.Rule]
		a.branch = always(func(g *graph.Graph, c *forbidden.Copy) *branch.Rule {
			key := memoKey(g, 0)
			rule, known := rules.entries[key]
			if !known {
				rule = settings.deletionRule(g, c)
				rules.put(key, rule, ruleBytes)
			}
			return rule
		})
	}
	return &folder{ctx: ctx, algorithm: a}
}

// tree evaluates f(g, k). If the tree has more than limit nodes or the context
// ends, it returns an error, and the best solution in the part it has seen.
func (f *folder) tree(g *graph.Graph, k, limit int64) (outcome, error) {
	f.counted, f.limit = 0, limit
	out, err := f.call(g, k, 0)
	if err != nil && out.found {
		out.edits = withoutReversals(out.edits)
		out.cost = g.Cost(out.edits)
	}
	return out, err
}

func (f *folder) call(g *graph.Graph, k int64, depth int) (outcome, error) {
	if err := poll.Err(f.ctx); err != nil {
		return outcome{}, err
	}
	key := memoKey(g, k)
	out, known := f.outcomes.entries[key]
	f.counted = add(f.counted, max(out.nodes, 1))
	if f.counted > f.limit || depth > maxDepth {
		return out, errTooLarge
	}
	if known {
		return out, nil
	}
	if f.tick != nil {
		f.tick()
	}
	n, err := f.algorithm.step(f.ctx, g, k)
	if err != nil {
		return outcome{}, err
	}
	if n.Rule != nil {
		out, err = f.cheapestChild(n, depth)
	} else {
		out, err = sumOfChildren(n, func(c Child) (outcome, error) { return f.call(c.Graph, c.K, depth+1) })
	}
	if err == nil && out.nodes > 1 {
		f.outcomes.put(key, out, outcomeBytes+16*len(out.edits))
	}
	return out, err
}

func (f *folder) cheapestChild(n *Node, depth int) (outcome, error) {
	best := outcome{nodes: 1}
	for child := range n.Children() {
		out, err := f.call(child.Graph, child.K, depth+1)
		best.nodes = add(best.nodes, out.nodes)
		if out.found && (!best.found || child.Cost+out.cost < best.cost) {
			best.found, best.cost, best.edits = true, child.Cost+out.cost, slices.Concat(child.Pairs, out.edits)
		}
		if err != nil {
			return best, err
		}
	}
	return best, nil
}

// sumOfChildren adds what the node solved by itself to the value of each module.
func sumOfChildren(n *Node, value func(Child) (outcome, error)) (outcome, error) {
	sum := outcome{found: n.Case != OutOfBudget && n.Case != Unreachable, cost: n.Cost, edits: slices.Clone(n.Edits), nodes: 1}
	for child := range n.Children() {
		out, err := value(child)
		if sum.include(out, child.Vertices); err != nil {
			return outcome{nodes: sum.nodes}, err
		}
	}
	if !sum.found || sum.cost > n.K {
		return outcome{nodes: sum.nodes}, nil
	}
	return sum, nil
}

// include adds the outcome of the subgraph on the given sorted vertices.
func (sum *outcome) include(part outcome, vertices []int) {
	sum.found = sum.found && part.found
	sum.cost += part.cost
	sum.nodes = add(sum.nodes, part.nodes)
	for _, p := range part.edits {
		sum.edits = append(sum.edits, graph.Pair{U: vertices[p.U], V: vertices[p.V]})
	}
}

// withoutReversals drops the changes that a later change undoes. Only editing
// makes any, and never on the way to an optimum.
func withoutReversals(edits []graph.Pair) []graph.Pair {
	var kept []graph.Pair
	for _, p := range slices.SortedFunc(slices.Values(edits), graph.ComparePairs) {
		if last := len(kept) - 1; last >= 0 && kept[last] == p {
			kept = kept[:last]
		} else {
			kept = append(kept, p)
		}
	}
	return kept
}

// add sums two counts without overflowing.
func add(a, b int64) int64 { return a + min(b, math.MaxInt64-a) }

type memo[V any] struct {
	entries map[string]V
	bytes   int
}

func (m *memo[V]) put(key string, value V, valueBytes int) {
	if m.entries == nil || m.bytes > memoBytes {
		m.entries, m.bytes = map[string]V{}, 0
	}
	m.entries[key] = value
	m.bytes += len(key) + valueBytes
}

func memoKey(g *graph.Graph, k int64) string {
	key := binary.AppendVarint(make([]byte, 0, 2*g.N()+g.M()+binary.MaxVarintLen64), k)
	for u := range g.N() {
		key = binary.AppendUvarint(key, uint64(g.Weight(u)))
		for _, v := range g.Neighbors(u) {
			if v > u {
				key = binary.AppendUvarint(key, uint64(v-u))
			}
		}
		key = append(key, 0)
	}
	return string(key)
}
