// Package literal reads JSON, and the lists and dictionaries that a prompt prints.
package literal

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
)

type parser struct {
	*build.Builder
	record build.Record // reused for each node and edge
}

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
		if p.At-start > scan.Long {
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

// quoted reports whether a string comes next.
func (p *parser) quoted() bool { return p.Peek() == '"' || p.Peek() == '\'' }

// probe runs look from here, which ends it with [scan.Stop] or not, and returns
// here. It reports whether the text was sound as far as look went. A broken file
// is reported by the reader that its start points to.
func (p *parser) probe(look func()) (sound bool) {
	at, depth := p.At, p.Depth
	err := scan.Attempt(look)
	p.At, p.Depth = at, depth
	return err == nil
}

// atDictionary tells {a: b} from the set {a, b}.
func (p *parser) atDictionary() bool {
	if p.Peek() != '{' {
		return false
	}
	start := p.At
	defer func() { p.At = start }()
	p.At++
	if p.Peek() == '}' {
		return true
	}
	p.skip()
	return p.Peek() == ':'
}

// firstItem runs look at the first item of the list that comes next, if it has one.
func (p *parser) firstItem(look func()) {
	p.probe(func() {
		p.items(func() {
			look()
			scan.Stop()
		})
	})
}
