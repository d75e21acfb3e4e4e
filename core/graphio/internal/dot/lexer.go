package dot

import (
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// lexer reads the tokens of DOT.
type lexer struct{ *scan.Scanner }

// peek moves past blanks and comments and returns the next character, or 0.
func (p lexer) peek() byte {
	for p.Peek() == '/' && strings.HasPrefix(p.Text[p.At:], "/*") {
		size := strings.Index(p.Text[p.At+2:], "*/")
		if size < 0 {
			p.Fail("a comment is not closed")
		}
		p.At += size + len("/**/")
	}
	return p.Peek()
}

// accept moves past the given punctuation, if it comes next.
func (p lexer) accept(mark string) bool {
	if p.peek() != mark[0] || !strings.HasPrefix(p.Text[p.At:], mark) {
		return false
	}
	p.At += len(mark)
	return true
}

// keyword moves past a keyword, in any case, if it comes next.
func (p lexer) keyword(keyword string) bool {
	if p.peek()|0x20 != keyword[0] {
		return false
	}
	end := p.At + len(keyword)
	if end > len(p.Text) || !strings.EqualFold(p.Text[p.At:end], keyword) || end < len(p.Text) && isWordByte(p.Text[end]) {
		return false
	}
	p.At = end
	return true
}

func isWordByte(c byte) bool {
	return scan.IsLetter(c) || scan.IsDigit(c) || c == '_' || c == '.' || c >= 0x80
}

// id reads a word, a numeral, quoted strings joined by +, or an HTML string.
func (p lexer) id() string {
	switch p.peek() {
	case '"':
		var id strings.Builder
		for p.quoted(&id); p.accept("+"); p.quoted(&id) {
		}
		return id.String()
	case '<':
		return p.html()
	}
	start, end := p.At, p.At
	if strings.HasPrefix(p.Text[end:], "-") {
		end++
	}
	for ; end < len(p.Text) && isWordByte(p.Text[end]); end++ {
		p.At = end + 1
	}
	if p.At == start {
		p.Unexpected("a name")
	}
	return p.Text[start:p.At]
}

// quoted undoes \" and \\, and joins lines that end in a backslash.
func (p lexer) quoted(id *strings.Builder) {
	if p.peek() != '"' {
		p.Unexpected("a string in quotes")
	}
	for i := p.At + 1; i < len(p.Text); i++ {
		c := p.Text[i]
		if c == '"' {
			p.At = i + 1
			return
		}
		if c == '\\' && i+1 < len(p.Text) && strings.IndexByte("\"\\\n", p.Text[i+1]) >= 0 {
			i++
			if p.Text[i] == '\n' {
				continue
			}
		}
		id.WriteByte(p.Text[i])
	}
	p.Fail("a quote is not closed: the file may be cut off")
}

func (p lexer) html() string {
	depth := 0
	for i := p.At; i < len(p.Text); i++ {
		if p.Text[i] == '<' {
			depth++
		} else if p.Text[i] == '>' {
			depth--
			if depth == 0 {
				html := p.Text[p.At+1 : i]
				p.At = i + 1
				return html
			}
		}
	}
	p.Fail("a < is not closed: the file may be cut off")
	return ""
}

// header reads up to the brace that opens a graph.
func (p lexer) header() {
	p.keyword("strict")
	if !p.keyword("graph") && !p.keyword("digraph") {
		p.Unexpected("graph or digraph")
	}
	if p.peek() != '{' {
		p.id()
		p.peek()
	}
}
