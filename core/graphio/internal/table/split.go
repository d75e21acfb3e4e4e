package table

import (
	"strings"
	"unicode/utf8"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// SplitWords cuts a line into words and quoted names, up to a comment. The
// third may be an edge's weight or attributes.
func SplitWords(s *scan.Scanner, line string, cells []Cell) []Cell {
	return splitWords(s, line, cells, false)
}

// splitWords is SplitWords where, with hashNames, "#tag" may be an end of the edge.
func splitWords(s *scan.Scanner, line string, cells []Cell, hashNames bool) []Cell {
	return split(s, line, cells, strings.Count(line, ",") == 1 || strings.Contains(line, "{"), hashNames)
}

// SplitNames is SplitWords for a line of nothing but names.
func SplitNames(s *scan.Scanner, line string, cells []Cell) []Cell {
	return split(s, line, cells, false, false)
}

func split(s *scan.Scanner, line string, cells []Cell, attributes, hashNames bool) []Cell {
	for {
		line = strings.TrimLeftFunc(line, scan.IsGap)
		if line == "" || line[0] == '#' && !(hashNames && len(cells) < 2 && isMarkedName(line)) {
			return cells
		}
		s.CheckWidth(len(cells))
		text, size, quoted := QuotedWord(s, line)
		switch {
		case quoted:
		case attributes && line[0] == '{' && len(cells) >= 2: // networkx's attributes of an edge
			text, size = line, len(line)
		default:
			size = wordLength(line, attributes && len(cells) >= 2)
			text = line[:size]
		}
		cells, line = append(cells, Cell{text, quoted}), line[size:]
	}
}

// QuotedWord reads a name in quotes at the start of line, if one is there.
func QuotedWord(s *scan.Scanner, line string) (text string, size int, ok bool) {
	switch {
	case line[0] == '"':
		text, size, ok = scan.Unquote(line)
		if !ok {
			s.Fail("a quote is not closed")
		}
	case line[0] == '\'': // or an apostrophe, as in 't Hooft
		text, size, ok = scan.Unquote(line)
		next, _ := utf8.DecodeRuneInString(line[size:])
		ok = ok && (size == len(line) || scan.IsGap(next))
	case strings.HasPrefix(line, "“"):
		text, _, ok = strings.Cut(line[len("“"):], "”")
		size = len("“”") + len(text)
		if !ok {
			s.Fail("a quote is not closed")
		}
	}
	return text, size, ok
}

// wordLength measures the word at the start of line. A weight may hold a
// decimal comma, and a word may be a tuple such as (0, 1).
func wordLength(line string, mayBeWeight bool) int {
	from := 0
	if line[0] == '(' {
		from = max(strings.IndexByte(line[:min(len(line), 64)], ')'), 0)
	}
	for i, r := range line[from:] {
		i += from
		if scan.IsGap(r) {
			if r == ',' && mayBeWeight && i+1 < len(line) && scan.IsDigit(line[i+1]) && scan.IsNatural(strings.TrimPrefix(line[:i], "-")) {
				continue
			}
			return i
		}
	}
	return len(line)
}

// splitCells reads the record of RFC 4180 that starts at an offset, and returns
// its end. Blanks around a cell, and empty cells after the last, are dropped.
func splitCells(s *scan.Scanner, at int, separator byte, cells []Cell) ([]Cell, int) {
	text, filled := s.Text, 0
	for ; ; at++ {
		s.CheckWidth(len(cells))
		for at < len(text) && text[at] == ' ' {
			at++
		}
		var c Cell
		if at < len(text) && text[at] == '"' {
			c.Text, at = quotedCell(s, at)
			c.Quoted = true
		}
		start := at
		for at < len(text) && text[at] != separator && text[at] != '\n' {
			at++
		}
		if rest := strings.TrimSpace(text[start:at]); !c.Quoted {
			c.Text = rest
		} else if rest != "" {
			s.At = start
			s.Fail("%s follows a closing quote; inside quotes, a quote is written twice", phrase.Excerpt(rest))
		}
		cells = append(cells, c)
		if c.Text != "" {
			filled = len(cells)
		}
		if at == len(text) || text[at] == '\n' {
			return cells[:filled], at + 1
		}
	}
}

func quotedCell(s *scan.Scanner, open int) (text string, end int) {
	for end = open + 1; ; end++ {
		size := strings.IndexByte(s.Text[end:], '"')
		if size < 0 {
			s.Fail("a quote is not closed")
		}
		end += size + 1
		if end == len(s.Text) || s.Text[end] != '"' {
			return strings.ReplaceAll(s.Text[open+1:end-1], `""`, `"`), end
		}
	}
}
