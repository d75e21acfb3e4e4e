package playback

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/words"
)

// MaxComplement is the most vertices whose complement is still legible.
const MaxComplement = 150

// Alphas of what lies outside the node's module, and of earlier changes.
const (
	elsewhere = 0.13
	earlier   = 0.4
)

// Painter makes the scenes of a run.
type Painter struct {
	// Shape moves a structure into its textbook shape, and Complement swaps
	// edges and non-edges.
	Shape, Complement bool
	placed            placement
	figure            figure
}

// placement remembers the last quotient drawing, which all frames of a node share.
type placement struct {
	step      *graph.Graph
	drawing   *scene.Point
	rule      *branch.Rule
	positions []scene.Point
}

// Scene returns the picture of a frame. The rule need not be the node's own.
func (p *Painter) Scene(doc graphio.Document, n *Node, f Frame, rule *branch.Rule) *scene.Scene {
	s := scene.Of(doc)
	v := view{Scene: s, node: n, graph: n.Graph, vertex: n.Origin}
	contracted := f.Moment >= Quotient && n.Step.Quotient != nil
	if contracted {
		v.graph, v.vertex = n.Step.Quotient, nil
		for _, module := range n.Step.Modules {
			v.vertex = append(v.vertex, n.Origin[module[0]])
		}
	}
	complement := p.Complement && v.graph.N() <= MaxComplement
	if complement {
		v.graph = v.graph.Complement()
	}
	v.setEdges(doc, !contracted && !complement)
	shaped := contracted && f.Moment >= Structure && p.Shape
	if contracted {
		var shape *branch.Rule
		if shaped && !v.crowds(rule) {
			shape = rule
		}
		v.contract(doc, p.place(v, doc, shape))
	}
	switch f.Moment {
	case Start:
		v.showStart(doc, complement)
	case Modules:
		v.showModules()
	case Solved:
		v.showSolved()
	case Structure, Move, Rung:
		v.showRule(rule, f)
		if shaped && v.crowds(rule) {
			p.lift(v, rule)
		}
		// The types are those that the rule's text gives, so they only fit the graph that it speaks of.
		if complement == n.Step.Complemented {
			v.showTypes(rule)
		}
	}
	return s.Finish()
}

// place returns where the quotient's vertices go: amid their modules, or in the rule's shape.
func (p *Painter) place(v view, doc graphio.Document, rule *branch.Rule) []scene.Point {
	step := v.node.Step
	known := p.placed
	if known.step == step.Quotient && known.drawing == &doc.Positions[0] && known.rule == rule {
		return known.positions
	}
	positions := make([]scene.Point, len(step.Modules))
	for i, module := range step.Modules {
		for _, member := range v.node.InDocument(module) {
			positions[i] = scene.Add(positions[i], doc.Positions[member], 1/float64(len(module)))
		}
	}
	const largestNudged = 150 // more would hold up the page
	switch {
	case rule != nil:
		positions = layout.Shape(v.node.ruledGraph(), *rule, positions)
	case len(step.Modules) < step.Graph.N() && len(positions) <= largestNudged:
		positions = layout.Clear(step.Quotient, positions)
	}
	p.placed = placement{step.Quotient, &doc.Positions[0], rule, positions}
	return positions
}

// view is a scene seen through a node: graph is what it shows, and vertex[v]
// is the scene's vertex for v.
type view struct {
	*scene.Scene
	node   *Node
	graph  *graph.Graph
	vertex []int
}

func (v view) pair(p graph.Pair) graph.Pair { return graph.MakePair(v.vertex[p.U], v.vertex[p.V]) }

func (v view) vertices(local []int) []int {
	inScene := make([]int, len(local))
	for i, each := range local {
		inScene[i] = v.vertex[each]
	}
	return inScene
}

// setEdges draws the view's graph, and behind it the rest of the document.
func (v view) setEdges(doc graphio.Document, withLinks bool) {
	edges := v.graph.Edges()
	for i, e := range edges {
		edges[i] = v.pair(e)
	}
	v.SetEdges(edges)
	if len(v.node.Origin) == doc.Graph.N() {
		return
	}
	inside := make([]bool, doc.Graph.N())
	for _, member := range v.node.Origin {
		inside[member] = true
	}
	for u := range v.Vertices {
		if !inside[u] {
			v.Vertices[u].Alpha = scene.Faded
		}
	}
	behind := slices.DeleteFunc(doc.Graph.Toggle(v.node.Edits()).Edges(), func(e graph.Pair) bool {
		return inside[e.U] && inside[e.V] || !withLinks && (inside[e.U] || inside[e.V])
	})
	v.AddEdges(behind)
	for _, e := range behind {
		v.Edge(e).Alpha = elsewhere
	}
}

// contract gathers each module into its first vertex.
func (v view) contract(doc graphio.Document, positions []scene.Point) {
	for i, module := range v.node.Step.Modules {
		members := v.node.InDocument(module)
		for _, member := range members {
			v.Vertices[member].At, v.Vertices[member].Alpha = positions[i], 0
		}
		head := &v.Vertices[members[0]]
		head.Alpha = 1
		if len(members) > 1 {
			head.Module = 1
			head.Label(words.Names(doc.Names).Set(members), v.node.Step.Quotient.Weight(i))
		}
	}
}
