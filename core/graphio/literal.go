package graphio

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"cographlab/core/internal/phrase"
)

// The methods here walk over JSON at p.at, and over the literals that Python,
// Sage and JavaScript print: tuples, sets, single quotes, bare keys. Unlike
// encoding/json they build no tree, so limits hold before memory is spent.

// peek moves to the next character that matters and returns it, or 0 at the end.
func (p *parser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		switch c := p.text[p.at]; {
		case c == ' ' || c == '\n' || c == '\t':
		case c == '#' || c == '/' && strings.HasPrefix(p.text[p.at:], "//"):
			p.at += len(firstLine(p.text[p.at:])) - 1
		default:
			return c
		}
	}
	return 0
}

// unexpected fails at p.at, saying what should have stood there.
func (p *parser) unexpected(wanted string) {
	if p.at >= len(p.text) {
		p.fail("expected %s, but the file ends: it may be cut off", wanted)
	}
	p.fail("expected %s, found %s", wanted, phrase.Excerpt(firstLine(p.text[p.at:])))
}

// closerOf returns the bracket that closes c, or 0 if c opens nothing.
func closerOf(c byte) byte {
	switch c {
	case '[':
		return ']'
	case '(':
		return ')'
	case '{':
		return '}'
	}
	return 0
}

// items calls item at each item of a list, tuple or set; item must move past it.
// Commas may be missing, as they are where numpy prints a matrix.
func (p *parser) items(item func()) {
	closer := closerOf(p.peek())
	if closer == 0 {
		p.unexpected("a list")
	}
	p.at++
	p.depth++
	p.checkDepth(p.depth)
	for p.peek() != closer {
		if p.at == len(p.text) {
			p.unexpected(string(closer))
		}
		item()
		if p.peek() == ',' {
			p.at++
		}
	}
	p.at++
	p.depth--
}

// members calls member at the value of each key of an object.
func (p *parser) members(member func(key string)) {
	if p.peek() != '{' {
		p.unexpected("an object in { }")
	}
	p.items(func() {
		key := p.value()
		if p.peek() != ':' {
			p.unexpected("a colon")
		}
		p.at++
		p.peek()
		member(key)
	})
}

// skip moves past a value.
func (p *parser) skip() {
	if closerOf(p.peek()) == 0 {
		p.scalar()
		return
	}
	p.items(func() {
		if p.skip(); p.peek() == ':' {
			p.at++
			p.skip()
		}
	})
}

// value returns a scalar's text. A tuple, which names a vertex of a grid, comes
// back as "(0, 1)" however it was spaced.
func (p *parser) value() string {
	if closerOf(p.peek()) == 0 {
		return p.scalar()
	}
	var parts []string
	start := p.at
	p.items(func() {
		parts = append(parts, p.value())
		if p.at-start > maxCells {
			p.fail("expected a name or a number, found a long list")
		}
	})
	return "(" + strings.Join(parts, ", ") + ")"
}

// scalar returns a string's content, or a number or word as it is written.
func (p *parser) scalar() string {
	if c := p.peek(); c == '"' || c == '\'' {
		text, size, ok := unquote(p.text[p.at:])
		if !ok {
			p.fail("a quote is not closed: the file may be cut off")
		}
		p.at += size
		return text
	}
	start := p.at
	for p.at < len(p.text) && strings.IndexByte(",:[](){} \n\t\"'", p.text[p.at]) < 0 {
		p.at++
	}
	if p.at == start {
		p.unexpected("a value")
	}
	return p.text[start:p.at]
}

// unquote reads the string at the start of text, which ends on the same line at
// a second copy of its first character, and returns its size in text.
func unquote(text string) (content string, size int, ok bool) {
	escaped := false
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			escaped = true
			i++
		case text[0]:
			if escaped {
				return unescape(text[1:i]), i + 1, true
			}
			return text[1:i], i + 1, true
		}
	}
	return "", 0, false
}

// unescape decodes the backslash escapes of JSON, Python and Go, and keeps any
// other backslash.
func unescape(text string) string {
	var out []byte
	for text != "" {
		r, size := escapeAt(text)
		if utf16.IsSurrogate(r) {
			low, lowSize := escapeAt(text[size:])
			if r = utf16.DecodeRune(r, low); r != utf8.RuneError {
				size += lowSize
			}
		}
		out, text = utf8.AppendRune(out, r), text[size:]
	}
	return string(out)
}

func escapeAt(text string) (r rune, size int) {
	if len(text) < 2 || text[0] != '\\' {
		return utf8.DecodeRuneInString(text)
	}
	if i := strings.IndexByte(`abfnrtv\/"'`, text[1]); i >= 0 {
		return rune("\a\b\f\n\r\t\v\\/\"'"[i]), 2
	}
	if i := strings.IndexByte("xuU", text[1]); i >= 0 && len(text) >= 2+2<<i {
		if code, err := strconv.ParseUint(text[2:2+2<<i], 16, 21); err == nil {
			return rune(code), 2 + 2<<i
		}
	}
	return '\\', 1
}
