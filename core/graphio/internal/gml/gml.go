// Package gml reads GML: a list of keys, each with a number, a string or a list in [ ].
package gml

import (
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
)

type parser struct {
	*build.Builder
	lex lexer
}

// Starts reports whether the text opens like GML.
func Starts(s *scan.Scanner) bool {
	p := lexer{s}
	found := false
	p.At = 0
	_ = scan.Attempt(func() { // text that is not GML fails, or runs out of keys
		for range 10 {
			key := p.key()
			found = key == "graph" && p.Peek() == '['
			if found || p.Peek() == '[' {
				return
			}
			p.value()
		}
	})
	return found
}

// Read reads every graph of the file.
func Read(b *build.Builder) {
	p := parser{b, lexer{b.Scanner}}
	p.At = 0
	for p.Peek() != 0 {
		if p.lex.key() == "graph" {
			p.readGraph()
		} else {
			p.lex.value()
		}
	}
	if len(p.Documents) == 0 {
		p.FailFile("the file has no \"graph [ … ]\"")
	}
}

// readGraph walks the list twice, since edges may come before their nodes.
func (p *parser) readGraph() {
	start, directed := p.At, false
	p.lex.list(func(key string) {
		switch key {
		case "node":
			p.readNode()
		case "directed":
			directed = p.lex.value() == "1"
		default:
			p.lex.value()
		}
	})
	p.At = start
	p.lex.list(func(key string) {
		if key == "edge" {
			p.readEdge(directed)
		} else {
			p.lex.value()
		}
	})
	p.Finish()
}

// readRecord reads a node or an edge, with the position in its graphics, and
// leaves p.At at its start. It returns its end.
func (p *parser) readRecord(r *build.Record) (end int) {
	start := p.At
	var pair func(key string)
	pair = func(key string) {
		if key == "graphics" && p.Peek() == '[' {
			p.lex.list(pair)
		} else if field, value := r.Field(key), p.lex.value(); field != nil && (*field == "" || key == "label") {
			*field = value
		}
	}
	p.lex.list(pair)
	end, p.At = p.At, start
	return end
}

func (p *parser) readNode() {
	var r build.Record
	end := p.readRecord(&r)
	if r.ID == "" {
		p.Fail("a node has no id")
	}
	v := p.Declare(r.ID)
	p.Describe(v, "label", r.Name)
	p.DescribeRecord(v, r)
	p.At = end
}

func (p *parser) readEdge(directed bool) {
	var r build.Record
	end := p.readRecord(&r)
	p.RecordEdge(r, p.Declared)
	if directed {
		p.Dropped.Directions++
	}
	p.At = end
}
