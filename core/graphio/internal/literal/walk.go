// Package literal reads JSON, and the lists and dictionaries that a prompt prints.
package literal

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
)

type parser struct{ *build.Builder }

// The methods here walk over JSON at p.At, and over the literals that Python,
// Sage and JavaScript print: tuples, sets, single quotes, bare keys. Unlike
// encoding/json they build no tree, so limits hold before memory is spent.

// items calls item at each item of a list, tuple or set; item must move past it.
// Commas may be missing, as they are where numpy prints a matrix.
func (p *parser) items(item func()) {
	closer := scan.CloserOf(p.Peek())
	if closer == 0 {
		p.Unexpected("a list")
	}
	p.Enter()
	for p.Peek() != closer {
		if p.At == len(p.Text) {
			p.Unexpected(string(closer))
		}
		item()
		if p.Peek() == ',' {
			p.At++
		}
	}
	p.Leave()
}

// members calls member at the value of each key of an object.
func (p *parser) members(member func(key string)) {
	if p.Peek() != '{' {
		p.Unexpected("an object in { }")
	}
	p.items(func() {
		key := p.value()
		if p.Peek() != ':' {
			p.Unexpected("a colon")
		}
		p.At++
		p.Peek()
		member(key)
	})
}

// skip moves past a value.
func (p *parser) skip() {
	if scan.CloserOf(p.Peek()) == 0 {
		p.scalar()
		return
	}
	p.items(func() {
		p.skip()
		if p.Peek() == ':' {
			p.At++
			p.skip()
		}
	})
}

// value returns a scalar's text. A tuple, which names a vertex of a grid, comes
// back as "(0, 1)" however it was spaced.
func (p *parser) value() string {
	if scan.CloserOf(p.Peek()) == 0 {
		return p.scalar()
	}
	var parts []string
	start := p.At
	p.items(func() {
		parts = append(parts, p.value())
		if p.At-start > scan.MaxCells {
			p.Fail("expected a name or a number, found a long list")
		}
	})
	return "(" + strings.Join(parts, ", ") + ")"
}

// scalar returns a string's content, or a number or word as it is written.
func (p *parser) scalar() string {
	if c := p.Peek(); c == '"' || c == '\'' {
		text, size, ok := scan.Unquote(p.Text[p.At:])
		if !ok {
			p.Fail("a quote is not closed: the file may be cut off")
		}
		p.At += size
		return text
	}
	start := p.At
	for p.At < len(p.Text) && strings.IndexByte(",:[](){} \n\t\"'", p.Text[p.At]) < 0 {
		p.At++
	}
	if p.At == start {
		p.Unexpected("a value")
	}
	return p.Text[start:p.At]
}
