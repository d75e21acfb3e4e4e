package playback

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

func (v view) showStart(doc graphio.Document, complement bool) {
	n := v.node
	if !complement {
		v.ShowEdits(doc.Graph, n.Edits(), earlier)
		if n.Parent != nil {
			for _, p := range n.Parent.pairsInDocument(n.Pairs) {
				if e := v.Edge(p); e != nil {
					e.Alpha = 1
				}
			}
		}
	}
	if stuck := n.Step.Case == hfree.OutOfBudget || n.Step.Case == hfree.Unreachable; stuck && n.Step.Copy != nil {
		v.witness(n.Step.Copy.Vertices, nil)
	}
}

func (v view) showModules() {
	for _, module := range v.node.Step.Modules {
		if len(module) > 1 {
			v.Outlines = append(v.Outlines, scene.Outline{Members: v.vertices(module), Alpha: 1})
		}
	}
}

func (v view) showSolved() {
	edits := v.node.Step.Edits
	if v.node.Step.Quotient != nil {
		edits = v.node.Step.QuotientEdits
	}
	for _, p := range edits {
		v.change(p)
	}
}

func (v view) showRule(rule *branch.Rule, f Frame) {
	if rule.Derivation != nil {
		v.showDerivation(rule, f)
		return
	}
	var witness []int
	for _, role := range rule.Roles {
		witness = append(witness, v.vertex[role.Vertex])
		vertex := &v.Vertices[v.vertex[role.Vertex]]
		if vertex.Role != "" {
			vertex.Role += "="
		}
		vertex.Role += role.Label
		if vertex.Light = role.Mark == branch.Light; role.Mark == branch.Heavy {
			vertex.Heavy = 1
		}
	}
	v.Spotlight(witness)
	// Beside a path, only its own vertices keep the colour, so that it reads as one line.
	if slices.ContainsFunc(rule.Roles, func(r branch.Role) bool { return r.Mark != branch.Unmarked }) {
		for _, u := range witness {
			if vertex := &v.Vertices[u]; !vertex.Light && vertex.Heavy == 0 {
				vertex.Lit = 0
			}
		}
		for i := range v.Edges {
			e := &v.Edges[i]
			e.Lit = min(e.Lit, v.Vertices[e.U].Lit, v.Vertices[e.V].Lit)
		}
	}
	if !f.InBranch() {
		return
	}
	// The branch's own edges must stand out from the structure's.
	for i := range v.Edges {
		if e := &v.Edges[i]; e.Alpha == 1 {
			e.Alpha = 0.6
		}
	}
	moves, choices := f.Made(rule)
	for _, m := range moves {
		v.move(m)
	}
	for _, choice := range choices {
		first := choice[0].Pair
		v.Offer(v.pair(first), v.pair(choice[1].Pair), !v.graph.Has(first.U, first.V))
	}
	switch single := f.To == f.From+1; {
	case f.Moment == Rung && single:
		v.witness(choices[f.From][0].Because, branch.Changes(moves))
	case f.Moment == Move && (single || moves[f.From].Conserve):
		m := moves[f.To-1]
		v.witness(m.Because, branch.Changes(moves[:f.From]))
		if cost := v.graph.PairCost(m.Pair.U, m.Pair.V); cost > 1 && !m.Conserve {
			v.Edge(v.pair(m.Pair)).Tag = "cost " + html.Number(cost)
		}
	}
}

func (v view) move(m branch.Move) {
	if !m.Conserve {
		v.change(m.Pair)
		return
	}
	e := v.ensure(m.Pair)
	e.Conserved = 1
	if !v.graph.Has(m.Pair.U, m.Pair.V) {
		e.Alpha = scene.Faded // a pair that stays a non-edge
	}
}

func (v view) change(p graph.Pair) *scene.Edge {
	e := v.ensure(p)
	if v.graph.Has(p.U, p.V) {
		e.Deleted = 1
	} else {
		e.Inserted = 1
	}
	return e
}

// ensure returns the edge on a pair at full strength, adding it if need be.
func (v view) ensure(p graph.Pair) *scene.Edge {
	if v.Edge(v.pair(p)) == nil {
		v.AddEdges([]graph.Pair{v.pair(p)})
	}
	e := v.Edge(v.pair(p))
	e.Alpha = 1
	return e
}

// witness marks a forbidden subgraph as it stands after the given changes.
func (v view) witness(vertices []int, changed []graph.Pair) {
	var present []graph.Pair
	for i, a := range vertices {
		for _, b := range vertices[:i] {
			if p := graph.MakePair(a, b); v.graph.Has(a, b) != slices.Contains(changed, p) {
				present = append(present, v.pair(p))
			}
		}
	}
	v.ShowWitness(v.vertices(vertices), func(p graph.Pair) bool { return slices.Contains(present, p) })
}
