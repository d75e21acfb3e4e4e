// Package dot reads Graphviz's language.
package dot

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
)

// dot reads one graph in Graphviz's language.
type dot struct {
	*build.Builder
	lex lexer
	// subgraphs holds the vertices of each named subgraph, which may be reopened.
	subgraphs map[string][]int
	// nodeWeight and edgeWeight are the defaults in force, or "".
	nodeWeight, edgeWeight string
}

// Starts reports whether the text opens like DOT.
func Starts(s *scan.Scanner) bool {
	p := lexer{s}
	p.At = 0
	return scan.Attempt(p.header) == nil && p.peek() == '{'
}

// Read reads every graph of the file.
func Read(b *build.Builder) {
	lex := lexer{b.Scanner}
	for b.At = 0; lex.peek() != 0; lex.accept(";") {
		lex.header()
		d := dot{Builder: b, lex: lex, subgraphs: map[string][]int{}}
		d.block()
		b.Finish()
	}
	if len(b.Documents) == 0 {
		b.FailEmpty()
	}
}

// block reads statements in braces and returns the vertices that they name.
func (d *dot) block() []int {
	d.lex.expect("{")
	d.Depth++
	d.CheckDepth(d.Depth)
	nodeWeight, edgeWeight := d.nodeWeight, d.edgeWeight
	var members []int
	for !d.lex.accept("}") {
		if d.At == len(d.Text) {
			d.Unexpected("}")
		}
		if !d.lex.accept(";") && !d.lex.accept(",") {
			members = d.statement(members)
		}
		if d.Depth == 1 {
			members = members[:0]
		}
	}
	d.nodeWeight, d.edgeWeight = nodeWeight, edgeWeight
	d.Depth--
	return distinct(members)
}

func distinct(vertices []int) []int {
	slices.Sort(vertices)
	return slices.Compact(vertices)
}

// statement reads one statement, and adds the vertices that it names to members.
func (d *dot) statement(members []int) []int {
	weightInto := func(weight *string) func(key, value string) {
		return func(key, value string) {
			if key == "weight" {
				*weight = value
			}
		}
	}
	switch {
	case d.lex.keyword("node"):
		d.attributes(weightInto(&d.nodeWeight))
		return members
	case d.lex.keyword("edge"):
		d.attributes(weightInto(&d.edgeWeight))
		return members
	case d.lex.keyword("graph"):
		d.attributes(func(_, _ string) {})
		return members
	case d.assignment():
		return members
	}
	first := d.operand()
	members = append(members, first...)
	edges, isEdge := 0, false
	for left := first; ; isEdge = true {
		directed := d.lex.accept("->")
		if !directed && !d.lex.accept("--") {
			break
		}
		right := d.operand()
		edges += d.join(left, right, directed)
		members, left = append(members, right...), right
	}
	if isEdge {
		weight := d.edgeWeight
		d.attributes(weightInto(&weight))
		if weight != "" {
			d.Dropped.EdgeWeights += edges
		}
	} else {
		d.attributes(func(key, value string) { d.setAttribute(first, key, value) })
	}
	if len(members) > 4*document.MaxVertices {
		return distinct(members)
	}
	return members
}

// assignment moves past "key = value", if that comes next.
func (d *dot) assignment() bool {
	start := d.At
	if d.lex.peek() != '{' {
		d.lex.id()
		if d.lex.accept("=") {
			d.lex.id()
			return true
		}
	}
	d.At = start
	return false
}

func (d *dot) join(left, right []int, directed bool) (edges int) {
	for _, u := range left {
		for _, v := range right {
			d.Edge(u, v)
		}
	}
	edges = len(left) * len(right)
	if directed {
		d.Dropped.Directions += edges
	}
	return edges
}

// operand reads a subgraph, or nodes with commas between them.
func (d *dot) operand() []int {
	if isSubgraph := d.lex.keyword("subgraph"); isSubgraph && d.lex.peek() != '{' {
		name := d.lex.id()
		members := d.subgraphs[name]
		d.Spend(len(members) + 1)
		if d.lex.peek() == '{' {
			members = distinct(append(d.block(), members...))
			d.subgraphs[name] = members
		}
		return members
	} else if d.lex.peek() == '{' {
		members := d.block()
		d.Spend(len(members))
		return members
	}
	vertices := []int{d.node()}
	for d.lex.accept(",") && d.lex.peek() != '}' {
		d.CheckWidth(len(vertices))
		vertices = append(vertices, d.node())
	}
	return vertices
}

func (d *dot) node() int {
	known := d.N()
	v := d.Vertex(d.lex.id())
	if v == known && d.nodeWeight != "" {
		d.Weigh(v, d.nodeWeight)
	}
	for d.lex.accept(":") { // a port and a compass point
		d.lex.id()
	}
	return v
}

// attributes passes on each key and value of any lists in [ ] that come next.
// It leaves out HTML labels, which are no names.
func (d *dot) attributes(set func(key, value string)) {
	for d.lex.accept("[") {
		for !d.lex.accept("]") {
			if key := d.lex.id(); d.lex.accept("=") {
				isHTML := d.lex.peek() == '<'
				if value := d.lex.id(); !isHTML {
					set(key, value)
				}
			}
			if !d.lex.accept(",") {
				d.lex.accept(";")
			}
		}
	}
}

func (d *dot) setAttribute(vertices []int, key, value string) {
	if len(vertices) > 1 {
		d.Spend(len(vertices) * (1 + len(value)/16))
	}
	for _, v := range vertices {
		switch {
		case value == "":
		case key == "weight":
			d.Reweigh(v, value)
		case key == "label" && value != `\N`:
			d.Describe(v, key, value)
		case key == "pos":
			x, rest, _ := strings.Cut(strings.TrimSuffix(value, "!"), ",")
			y, _, _ := strings.Cut(rest, ",")
			d.Describe(v, "x", x)
			d.Describe(v, "y", y)
			d.FlipY(v)
		}
	}
}
