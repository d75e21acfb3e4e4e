package hfree

import (
	"context"
	"slices"
	"time"

	"cographlab/core/exact"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/hfree/internal/search"
	"cographlab/core/hfree/internal/split"
	"cographlab/core/internal/classes"
	"cographlab/core/internal/poll"
	"cographlab/core/modular"
)

// part is a graph whose optimum adds to those of the other parts.
type part struct {
	graph  *graph.Graph
	costs  *graph.Costs
	groups [][]int // the vertices of the whole graph that each vertex stands for
	best   search.Answer
}

// firstTurn is the nodes that a part gets while others wait. Turns grow, and
// each begins anew from the best solution so far.
const firstTurn = 2000

func exactByParts(ctx context.Context, g *graph.Graph, s Settings, budget *int64, progress func(Result)) Result {
	if none, lasting, _ := s.hopeless(ctx, g, 0); none { // a cancelled search ends below
		r := Result{Unreachable: true}
		if lasting != nil && s.Costs != nil {
			r.Conflict = slices.Sorted(slices.Values(lasting.Vertices))
		}
		return r.judged(budget)
	}
	parts := s.independentParts(g)
	for _, p := range parts {
		p.borrow(ctx, s)
	}
	var lower int64
	for _, p := range parts {
		if p.guess(ctx, s); p.best.Lower == search.Infinite {
			return p.unreachable(ctx, s).judged(budget)
		}
		lower += p.best.Lower
	}
	var reported time.Time
	report := func() {
		if progress != nil && time.Since(reported) > progressInterval {
			progress(combine(parts).judged(budget))
			reported = time.Now()
		}
	}
	most := func(p *part) int64 {
		if budget == nil {
			return search.Unlimited
		}
		return min(search.Unlimited, max(*budget, -1)-lower+p.best.Lower)
	}
	settled := func(p *part) bool { return p.best.Lower > most(p) || p.best.Found && p.best.Lower == p.best.Cost }
	for open, turn := slices.Clone(parts), int64(firstTurn); len(open) > 0 && poll.Err(ctx) == nil; turn *= 8 {
		if len(open) == 1 {
			turn = 0
		}
		for _, p := range open {
			report()
			before := p.best.Lower
			if p.improve(ctx, s, most(p), turn, report); p.best.Lower == search.Infinite {
				return p.unreachable(ctx, s).judged(budget)
			}
			lower += p.best.Lower - before
		}
		open = slices.DeleteFunc(open, settled)
	}
	return combine(parts).judged(budget)
}

func (p *part) problem(s Settings) search.Problem {
	return search.Problem{Graph: p.graph, Costs: p.costs, Forbidden: s.Forbidden, Ops: s.Ops, Most: search.Unlimited}
}

// search returns the complete search that suits the forbidden set.
func (s Settings) search() func(context.Context, search.Problem) search.Answer {
	if classes.IsSplit(s.Forbidden) {
		return split.Solve
	}
	return search.Run
}

// borrowVertices is the size from which a part is worth annealing as a cotree.
const borrowVertices = 30

// borrow takes solutions for the classes of cotrees that lie inside the wanted
// class. On a large graph that is the quickest way to a fair one.
func (p *part) borrow(ctx context.Context, s Settings) {
	n, m := p.graph.N(), p.graph.M()
	if n < borrowVertices || classes.IsSplit(s.Forbidden) {
		return
	}
	for _, c := range classes.Inside(s.Forbidden) {
		problem := p.problem(s)
		if c.Complement {
			if 8*m < n*n {
				continue // the graphs of the class are dense, and this one is far from that
			}
			problem = problem.Complement()
		}
		r := exact.Solve(ctx, problem.Graph, exact.Options{
			Ops: problem.Ops, Class: c.Class, Costs: problem.Costs, Role: exact.Assist, Effort: 2_000_000 + 5000*int64(m),
		})
		p.accept(search.Answer{Found: !r.Unreachable && !r.Unlisted, Cost: r.Cost, Edits: r.Edits})
	}
}

// guess gives the part a first solution and bound, before any part is searched.
func (p *part) guess(ctx context.Context, s Settings) {
	problem := p.problem(s)
	if classes.IsSplit(s.Forbidden) {
		// A split graph needs no edits, not even those that cost nothing.
		if p.costs != nil && split.Solve(ctx, search.Problem{Graph: p.graph, Ops: graph.Edit}).Cost == 0 {
			p.best.Found = true
		}
		problem.AnySolution = true
		p.accept(split.Solve(ctx, problem))
		return
	}
	var blunt search.Answer
	blunt.Edits, blunt.Found = s.bluntSolution(p.graph)
	blunt.Cost = p.costs.Sum(p.graph, blunt.Edits)
	if blunt.Cost != graph.Locked {
		p.accept(blunt)
	}
	problem.Known = p.best
	p.accept(search.Greedy(ctx, problem))
	if s.Ops != graph.Edit {
		return
	}
	// Greedy editing can reach a dead end, which a single kind of edit cannot
	// where it allows a blunt solution. Its bound does not carry over.
	if empty, fill := s.bluntTargets(p.graph.N()); empty || fill {
		problem.Ops = graph.Insert
		if empty {
			problem.Ops = graph.Delete
		}
		answer := search.Greedy(ctx, problem)
		answer.Lower = 0
		p.accept(answer)
	}
}

// improve looks for a solution that costs at most most, and less than the best,
// within the given nodes, or without limit for 0.
func (p *part) improve(ctx context.Context, s Settings, most, nodes int64, improved func()) {
	if p.best.Found {
		most = min(most, p.best.Cost-1)
	}
	if most < p.best.Lower {
		return
	}
	problem := p.problem(s)
	problem.Most, problem.MaxNodes, problem.Known = most, nodes, p.best
	problem.Improved = func(a search.Answer) {
		p.accept(a)
		improved()
	}
	answer := s.search()(ctx, problem)
	p.accept(answer)
	p.best.Nodes += answer.Nodes
}

// accept keeps what is better. No edits at all beat edits that cost nothing.
func (p *part) accept(a search.Answer) {
	if a.Found && (!p.best.Found || a.Cost < p.best.Cost || len(a.Edits) == 0) {
		p.best.Found, p.best.Cost, p.best.Edits = true, a.Cost, a.Edits
	}
	p.best.Lower = max(p.best.Lower, a.Lower)
}

// conflictNodes limits each search for a smaller conflict.
const conflictNodes = 5000

// unreachable drops ever shorter runs of a part's vertices, for as long as a
// short search proves that the rest has no solution either.
func (p *part) unreachable(ctx context.Context, s Settings) Result {
	r := Result{Unreachable: true, Nodes: p.best.Nodes, TotalNodes: p.best.Nodes}
	if s.Costs == nil {
		return r
	}
	kept := slices.Concat(singletons(p.graph.N())...)
	for run := len(kept) / 2; run > 0; run /= 2 {
		for at := 0; at < len(kept) && poll.Err(ctx) == nil; {
			rest := slices.Concat(kept[:at], kept[min(at+run, len(kept)):])
			problem := p.problem(s)
			problem.Graph, problem.Costs = p.graph.Induced(rest), p.costs.Induced(p.graph, rest)
			problem.AnySolution, problem.MaxNodes = true, conflictNodes
			if s.search()(ctx, problem).Lower == search.Infinite {
				kept = rest
			} else {
				at += run
			}
		}
	}
	for _, v := range kept {
		r.Conflict = append(r.Conflict, p.groups[v][0])
	}
	return r
}

func combine(parts []*part) Result {
	r := Result{Found: true}
	for _, p := range parts {
		r.Found = r.Found && p.best.Found
		r.Cost += p.best.Cost
		r.Lower += p.best.Lower
		r.Nodes += p.best.Nodes
		r.Edits = append(r.Edits, modular.Extend(p.groups, p.best.Edits)...)
	}
	r.TotalNodes = r.Nodes
	return r
}

// independentParts returns the quotient at each node of the modular
// decomposition if H is prime and pairs have no costs of their own, and
// otherwise the graph's separable pieces.
func (s Settings) independentParts(g *graph.Graph) []*part {
	var parts []*part
	if !s.prime() || s.Costs != nil {
		for _, piece := range s.separablePieces(g) {
			if len(piece) > 1 {
				parts = append(parts, &part{graph: g.Induced(piece), costs: s.Costs.Induced(g, piece), groups: slices.Collect(slices.Chunk(piece, 1))})
			}
		}
		return parts
	}
	if g.N() == 0 {
		return nil
	}
	for queue := []*modular.Node{modular.Decompose(g)}; len(queue) > 0; queue = queue[1:] {
		var groups [][]int
		for _, child := range queue[0].Children {
			groups = append(groups, child.Vertices())
			queue = append(queue, child)
		}
		if len(groups) > 1 {
			parts = append(parts, &part{graph: modular.Quotient(g, groups), groups: groups})
		}
	}
	return parts
}

// separablePieces returns g's components if every minimal forbidden graph is
// connected, so that no copy can span two; likewise its co-components; and
// otherwise all its vertices as one piece. That holds for any H, prime or not.
func (s Settings) separablePieces(g *graph.Graph) [][]int {
	kind, pieces := modular.MaximalModules(g)
	spans := func(m forbidden.Member) bool {
		own, _ := modular.MaximalModules(m.Graph)
		return own == kind
	}
	if (kind == modular.Parallel || kind == modular.Series) && !slices.ContainsFunc(s.Forbidden.Minimal(), spans) {
		return pieces
	}
	return [][]int{slices.Concat(singletons(g.N())...)}
}
