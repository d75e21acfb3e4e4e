package graphio

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cographlab/core/internal/phrase"
)

// words, as a separator, stands for any run of blanks, commas and semicolons.
const words = ' '

// cell is an entry of a row. A quoted one is never a comment, an arrow or a number.
type cell struct {
	text   string
	quoted bool
}

// row is a line that is neither blank nor a comment.
type row struct {
	start, end int // offsets in the text
	cells      []cell
}

// table is text in rows and cells. Only a sample of the rows is kept, to guess
// the layout from; the readers scan the text again.
type table struct {
	separator  byte
	start      int
	sample     []row
	complete   bool // the sample holds every row
	hashNames  bool // names start with #, so "#tag,Ana" is no comment
	hashHeader bool // the first line starts with # but is a header
	margin     int  // the number of empty columns on the left
}

// table samples the text as cells between the given separator.
func (p *parser) table(separator byte) table {
	t := table{separator: separator}
	if first := firstLine(p.text); separator != words {
		t.hashNames = strings.Contains(p.text, string(separator)+"#")
		if strings.HasPrefix(first, "#") && startsWithHashName(first, separator) && !strings.Contains(first, `"`) {
			cells, _ := p.splitCells(0, separator, nil)
			_, t.hashHeader = matchCustomary(row{cells: cells})
		}
	}
	p.takeSample(&t)
	t.margin = maxCells
	for _, r := range t.sample {
		t.margin = min(t.margin, slices.IndexFunc(r.cells, func(c cell) bool { return c.text != "" }))
	}
	if t.margin <= 0 || len(t.sample) == 0 {
		t.margin = 0
	} else {
		p.takeSample(&t)
	}
	return t
}

func (p *parser) takeSample(t *table) {
	const sampleRows, sampleCells, sampleBytes = 2000, 100_000, 1 << 20
	t.sample, t.complete = nil, true
	cells := 0
	for r := range p.rows(*t) {
		if len(t.sample) >= sampleRows || (cells > sampleCells || r.start-t.start > sampleBytes) && len(t.sample) > 10 {
			t.complete = false
			return
		}
		cells += len(r.cells)
		r.cells = slices.Clone(r.cells)
		for i, c := range r.cells { // longer than any name, or any row of digits
			r.cells[i].text = c.text[:min(len(c.text), maxCells)]
		}
		t.sample = append(t.sample, r)
	}
}

// after returns t without its first count rows.
func (t table) after(count int) table {
	if count > 0 {
		t.start, t.sample = t.sample[count-1].end, t.sample[count:]
	}
	return t
}

// rows yields each row and keeps p.at on it. The cells are reused.
func (p *parser) rows(t table) iter.Seq[row] {
	return func(yield func(row) bool) {
		r := row{end: t.start}
		for r.end < len(p.text) {
			r.start, p.at = r.end, r.end
			line := firstLine(p.text[r.start:])
			r.end += len(line) + 1
			switch {
			case t.isComment(line) && !(t.hashHeader && r.start == 0):
				continue
			case t.separator == words:
				r.cells = p.splitWords(line, r.cells[:0])
			default:
				r.cells, r.end = p.splitCells(r.start, t.separator, r.cells[:0])
				if len(r.cells) > t.margin && every(r.cells[:t.margin], cell.isEmpty) {
					r.cells = slices.Delete(r.cells, 0, t.margin)
				}
			}
			if t.separator == '|' && strings.Trim(line, "|-: ") == "" { // the rule in a Markdown table
				continue
			}
			if len(r.cells) > 0 && !yield(r) {
				return
			}
		}
	}
}

// isComment reports a line that holds no row.
func (t table) isComment(line string) bool {
	if isSeparatorLine(line) {
		return true
	}
	line = strings.TrimSpace(line)
	switch {
	case line == "", line[0] == '%', strings.HasPrefix(line, "//"):
		return true
	case line[0] == '#':
		return !t.hashNames || !startsWithHashName(line, t.separator)
	}
	return false
}

func startsWithHashName(line string, separator byte) bool {
	return strings.IndexByte(line, separator) > 1 && line[1] != ' ' && line[1] != '#'
}

func isGap(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) || r == '\u200b' }

// splitWords cuts a line into words and quoted names, up to a comment. The
// third may be an edge's weight or attributes.
func (p *parser) splitWords(line string, cells []cell) []cell {
	return p.split(line, cells, strings.Count(line, ",") == 1 || strings.Contains(line, "{"))
}

// splitNames is splitWords for a line of nothing but names.
func (p *parser) splitNames(line string, cells []cell) []cell { return p.split(line, cells, false) }

func (p *parser) split(line string, cells []cell, attributes bool) []cell {
	for {
		line = strings.TrimLeftFunc(line, isGap)
		if line == "" || line[0] == '#' {
			return cells
		}
		p.checkWidth(len(cells))
		text, size, quoted := p.quotedWord(line)
		switch {
		case quoted:
		case attributes && line[0] == '{' && len(cells) >= 2: // networkx's attributes of an edge
			text, size = line, len(line)
		default:
			size = wordLength(line, attributes && len(cells) >= 2)
			text = line[:size]
		}
		cells, line = append(cells, cell{text, quoted}), line[size:]
	}
}

// quotedWord reads a name in quotes at the start of line, if one is there.
func (p *parser) quotedWord(line string) (text string, size int, ok bool) {
	switch {
	case line[0] == '"':
		if text, size, ok = unquote(line); !ok {
			p.fail("a quote is not closed")
		}
	case line[0] == '\'': // or an apostrophe, as in 't Hooft
		text, size, ok = unquote(line)
		next, _ := utf8.DecodeRuneInString(line[size:])
		ok = ok && (size == len(line) || isGap(next))
	case strings.HasPrefix(line, "“"):
		text, _, ok = strings.Cut(line[len("“"):], "”")
		if size = len("“”") + len(text); !ok {
			p.fail("a quote is not closed")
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
		if i += from; isGap(r) {
			if r == ',' && mayBeWeight && i+1 < len(line) && isDigit(line[i+1]) && isNatural(strings.TrimPrefix(line[:i], "-")) {
				continue
			}
			return i
		}
	}
	return len(line)
}

// splitCells reads the record of RFC 4180 that starts at an offset, and returns
// its end. Blanks around a cell, and empty cells after the last, are dropped.
func (p *parser) splitCells(at int, separator byte, cells []cell) ([]cell, int) {
	text, filled := p.text, 0
	for ; ; at++ {
		p.checkWidth(len(cells))
		for at < len(text) && text[at] == ' ' {
			at++
		}
		var c cell
		if at < len(text) && text[at] == '"' {
			c.text, at = p.quotedCell(at)
			c.quoted = true
		}
		start := at
		for at < len(text) && text[at] != separator && text[at] != '\n' {
			at++
		}
		if rest := strings.TrimSpace(text[start:at]); !c.quoted {
			c.text = rest
		} else if rest != "" {
			p.at = start
			p.fail("%s follows a closing quote; inside quotes, a quote is written twice", phrase.Excerpt(rest))
		}
		if cells = append(cells, c); c.text != "" {
			filled = len(cells)
		}
		if at == len(text) || text[at] == '\n' {
			return cells[:filled], at + 1
		}
	}
}

func (p *parser) quotedCell(open int) (text string, end int) {
	for end = open + 1; ; end++ {
		size := strings.IndexByte(p.text[end:], '"')
		if size < 0 {
			p.fail("a quote is not closed")
		}
		if end += size + 1; end == len(p.text) || p.text[end] != '"' {
			return strings.ReplaceAll(p.text[open+1:end-1], `""`, `"`), end
		}
	}
}

func texts(cells []cell) []string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.text
	}
	return texts
}
