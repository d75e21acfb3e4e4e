// Package gml reads GML: a list of keys, each with a number, a string or a list in [ ].
package gml

import (
	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/owncosts"
)

type parser struct {
	*build.Builder
	lex    lexer
	record build.Record // reused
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
	p := parser{Builder: b, lex: lexer{b.Scanner}}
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
		case owncosts.GraphKey:
			p.DeclareOwnCosts(p.lex.value())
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

// readRecord reads a node or an edge, with what its graphics hold, and leaves
// p.At at its start. It returns its end.
func (p *parser) readRecord() (end int) {
	start := p.At
	p.record.Reset()
	p.readValues(0)
	end, p.At = p.At, start
	return end
}

func (p *parser) readValues(depth int) {
	p.lex.list(func(key string) {
		isList, at := p.Peek() == '[', p.At
		if isList && key == "graphics" {
			p.readValues(depth + 1)
		} else if text := p.lex.value(); !isList && (depth == 0 || key == "x" || key == "y") {
			p.CheckWidth(len(p.record.Values()))
			p.record.Add(build.Value{Name: key, Text: text, At: at}, depth)
		}
	})
}

func (p *parser) readNode() {
	end := p.readRecord()
	label := p.record.Get("label", "name", "key").Text
	var v int
	if id := p.record.Get("id").Text; id != "" {
		v = p.Declare(id)
	} else { // GML asks for an id only where an edge needs one
		v = p.DeclareFresh("no id")
	}
	p.Describe(v, "label", label)
	p.DescribeRecord(v, &p.record)
	p.At = end
}

func (p *parser) readEdge(directed bool) {
	end := p.readRecord()
	p.RecordEdge(&p.record, p.DeclaredAt)
	if directed {
		p.Dropped.Directions++
	}
	p.At = end
}
