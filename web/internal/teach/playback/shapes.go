package playback

import (
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
)

// fewOthers is the most vertices that stay around a structure in its textbook shape.
// From more it is lifted clear.
const fewOthers = 10

// figure is a structure's textbook shape, which all frames of a node share.
type figure struct {
	rule     *branch.Rule
	vertices []int
	places   []scene.Point
}

// ruledGraph returns the graph in which the node's rules are found.
func (n *Node) ruledGraph() *graph.Graph {
	if n.Step.Complemented {
		return n.Step.Quotient.Complement()
	}
	return n.Step.Quotient
}

// crowds reports whether much else is on the stage beside a rule's structure.
func (v view) crowds(rule *branch.Rule) bool {
	elsewhere := len(v.Vertices) - len(v.node.Origin)
	return v.graph.N()-len(rule.Roles) > fewOthers || elsewhere > 0
}

func (p *Painter) lift(v view, rule *branch.Rule) {
	if p.figure.rule != rule {
		vertices, places := layout.Figure(v.node.ruledGraph(), *rule)
		p.figure = figure{rule, vertices, places}
	}
	v.Lift(v.vertices(p.figure.vertices), p.figure.places)
}

// showTypes writes each vertex's type under a chain that stands in a row: 1 if it sees the one before it, else 0.
func (v view) showTypes(rule *branch.Rule) {
	if info, _ := branch.Lookup(rule.ID); info.Group != branch.Chain {
		return
	}
	at := func(role branch.Role) *scene.Vertex { return &v.Vertices[v.vertex[role.Vertex]] }
	if slices.ContainsFunc(rule.Roles, func(role branch.Role) bool { return at(role).At.Y != at(rule.Roles[0]).At.Y }) {
		return
	}
	for i, role := range rule.Roles {
		switch {
		case i == 0:
			at(role).Note = "type:"
		case v.graph.Has(role.Vertex, rule.Roles[i-1].Vertex):
			at(role).Note = "1"
		default:
			at(role).Note = "0"
		}
	}
}
