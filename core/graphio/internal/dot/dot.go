// Package dot reads Graphviz's language.
package dot

import (
	"slices"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
)

// Starts reports whether the text opens like DOT.
func Starts(s *scan.Scanner) bool {
	lex := lexer{s}
	s.At = 0
	return scan.Attempt(lex.header) == nil && lex.peek() == '{'
}

// Read reads every graph of the file.
func Read(b *build.Builder) {
	lex := lexer{b.Scanner}
	for b.At = 0; lex.peek() != 0; lex.accept(";") {
		lex.header()
		p := parser{Builder: b, lex: lex}
		p.block(&subgraph{})
		b.Finish()
	}
	if len(b.Documents) == 0 {
		b.FailEmpty()
	}
}

type parser struct {
	*build.Builder
	lex   lexer
	scope *subgraph
}

// subgraph is a pair of braces. One with a name may be reopened, within the same parent.
type subgraph struct {
	members  []int
	children map[string]*subgraph
	// nodeDefaults and edgeDefaults are the attributes in force.
	nodeDefaults, edgeDefaults []build.Value
}

// child returns the subgraph with a name, which starts with the defaults of its parent.
func (s *subgraph) child(name string) *subgraph {
	child, known := s.children[name]
	if known {
		return child
	}
	child = &subgraph{nodeDefaults: s.nodeDefaults, edgeDefaults: s.edgeDefaults}
	if s.children == nil {
		s.children = map[string]*subgraph{}
	}
	if name != "" {
		s.children[name] = child
	}
	return child
}

// block reads statements in braces, and adds the vertices that they name to s.
func (p *parser) block(s *subgraph) {
	if p.lex.peek() != '{' {
		p.Unexpected("{")
	}
	p.Enter()
	parent := p.scope
	p.scope = s
	for p.lex.peek() != '}' {
		if p.At == len(p.Text) {
			p.Unexpected("}")
		}
		if !p.lex.accept(";") && !p.lex.accept(",") {
			p.statement()
		}
		if parent == nil {
			s.members = s.members[:0]
		} else if len(s.members) > 4*p.N()+100 {
			s.members = build.Distinct(s.members)
		}
	}
	s.members, p.scope = build.Distinct(s.members), parent
	p.Leave()
}

func (p *parser) statement() {
	switch s := p.scope; {
	case p.lex.keyword("node"):
		s.nodeDefaults = p.attributes(s.nodeDefaults)
	case p.lex.keyword("edge"):
		s.edgeDefaults = p.attributes(s.edgeDefaults)
	case p.lex.keyword("graph"):
		for _, value := range p.attributes(nil) {
			p.describeGraph(value.Name, value.Text)
		}
	case !p.assignment():
		p.chain()
	}
}

// assignment moves past "key = value", if that comes next.
func (p *parser) assignment() bool {
	start := p.At
	if p.lex.peek() != '{' {
		key := p.lex.id()
		if p.lex.accept("=") {
			p.describeGraph(key, p.lex.id())
			return true
		}
	}
	p.At = start
	return false
}

// link is one step of a chain: its edge operator, and the vertices after it.
type link struct {
	directed bool
	vertices []int
}

// chain reads vertices with their attributes, or edges with theirs.
func (p *parser) chain() {
	left := p.operand()
	var links []link
	for {
		directed := p.lex.accept("->")
		if !directed && !p.lex.accept("--") {
			break
		}
		p.CheckWidth(len(links) / 8)
		links = append(links, link{directed, p.operand()})
	}
	if links == nil {
		p.describe(left, p.attributes(nil))
		return
	}
	values := p.attributes(p.scope.edgeDefaults)
	for _, l := range links {
		p.join(left, l, values)
		left = l.vertices
	}
}

func (p *parser) join(left []int, l link, values []build.Value) {
	edges := len(left) * len(l.vertices)
	p.Join(left, l.vertices, values...)
	if l.directed {
		p.Dropped.Directions += edges
	}
	if slices.ContainsFunc(values, func(v build.Value) bool { return v.Name == "weight" && v.Text != "" }) {
		p.Dropped.EdgeWeights += edges
	}
}

// operand reads a subgraph, or nodes with commas between them.
func (p *parser) operand() (vertices []int) {
	if p.lex.keyword("subgraph") || p.lex.peek() == '{' {
		vertices = p.subgraph()
	} else {
		vertices = []int{p.node()}
		for p.lex.accept(",") && p.lex.peek() != '}' {
			p.CheckWidth(len(vertices))
			vertices = append(vertices, p.node())
		}
	}
	p.scope.members = append(p.scope.members, vertices...)
	return vertices
}

func (p *parser) subgraph() []int {
	name := ""
	if p.lex.peek() != '{' {
		name = p.lex.id()
	}
	s := p.scope.child(name)
	if p.lex.peek() == '{' {
		p.block(s)
	}
	p.Spend(len(s.members) + 1)
	return slices.Clone(s.members)
}

func (p *parser) node() int {
	known := p.N()
	v := p.Vertex(p.lex.id())
	if v == known {
		// A default label is the same for all, and so names none.
		p.describe([]int{v}, slices.DeleteFunc(slices.Clone(p.scope.nodeDefaults), func(v build.Value) bool { return v.Name == "label" }))
	}
	for p.lex.accept(":") { // a port and a compass point
		p.lex.id()
	}
	return v
}
