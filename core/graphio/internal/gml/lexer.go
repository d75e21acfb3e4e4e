package gml

import (
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// lexer walks over keys and values.
type lexer struct{ *scan.Scanner }

// list calls pair at the value of each key; pair must move past it.
func (p lexer) list(pair func(key string)) {
	if p.Peek() != '[' {
		p.Unexpected("[")
	}
	p.Enter()
	for p.Peek() != ']' {
		pair(p.key())
	}
	p.Leave()
}

func (p lexer) key() string {
	if c := p.Peek(); !scan.IsLetter(c) && c != '_' {
		p.Unexpected("a key or ]")
	}
	return strings.ToLower(p.word())
}

func (p lexer) word() string {
	start := p.At
	for ; p.At < len(p.Text); p.At++ {
		if c := p.Text[p.At]; c <= ' ' || c == '[' || c == ']' || c == '"' {
			break
		}
	}
	if p.At == start {
		p.Unexpected("a value")
	}
	return p.Text[start:p.At]
}

// value moves past a value and returns its text, which is empty for a list.
func (p lexer) value() string {
	switch p.Peek() {
	case '[':
		p.list(func(string) { p.value() })
		return ""
	case '"':
		text, _, closed := strings.Cut(p.Text[p.At+1:], `"`)
		if !closed {
			p.Fail("a quote is not closed: the file may be cut off")
		}
		p.At += len(text) + 2
		return unescapeEntities(text)
	}
	return p.word()
}
