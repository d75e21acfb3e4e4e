package graphio

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/internal/phrase"
)

const ifItIsAnEdge = "If it is an edge, put a header with source and target above it."

// readEdgeTable reads a row for each edge, below any title and header.
func (p *parser) readEdgeTable(t table) {
	if p.marked() {
		p.readEdgeList(t)
		return
	}
	h, hasHeader := p.findHeader(t)
	if !hasHeader {
		h = header{index: p.titleRows(t), source: 0, target: 1}
	}
	t = p.skipTitle(t, h.index)
	if !hasHeader && h.index > 0 {
		p.notes[len(p.notes)-1] += " " + ifItIsAnEdge
	}
	if !hasHeader && t.separator == words {
		p.readEdgeList(t)
		return
	}
	c := columns{lines: edgeLines{parser: p}, source: h.source, target: h.target, weight: -1, kind: -1, endWeights: [2]int{-1, -1}}
	if hasHeader {
		c.name(t.sample[0], h.guessed)
		t = t.after(1)
	} else if !p.typed && len(t.sample) > 2 && len(t.sample[0].cells) > 1 && !t.sample[0].cells[0].isNumber() && isAlien(t.sample[0], t.after(1)) {
		p.warn("Line %d was read as an edge. If it is a header, name the columns source and target.", p.lineAt(t.sample[0].start))
	}
	c.readAll(t)
	p.finishList()
}

// columns says where a table keeps what; -1 is nowhere.
type columns struct {
	lines          edgeLines
	heading        []cell // nil without a header
	source, target int
	weight, kind   int
	endWeights     [2]int
	separator      byte
	// integers says that the ends are whole numbers, so that "7.0" is "7".
	integers bool
	// quotes says that the ends are all in quotes. Then, or among integers, NA is no name.
	quotes bool
	// blanks says that names hold blanks.
	blanks bool
	// bareLines counts the lines of one cell, the first at firstBare. They may be remarks.
	bareLines, firstBare int
	totalRows            int
}

// name takes the other columns from a header.
func (c *columns) name(r row, guessed bool) {
	names := columnNames(r)
	c.heading = r.cells
	c.weight = slices.IndexFunc(names, func(name string) bool {
		return slices.Contains([]string{"weight", "weights", "edgeweight", "value", "w", "count"}, name) || strings.HasSuffix(name, "score")
	})
	c.kind = slices.Index(names, "type")
	c.endWeights = [2]int{slices.Index(names, "sourceweight"), slices.Index(names, "targetweight")}
	if guessed {
		c.lines.warn("Line %d was read as a header, with the ends of the edges under %s and %s. "+ifItIsAnEdge,
			c.lines.lineAt(r.start), phrase.Excerpt(r.cells[c.source].text), phrase.Excerpt(r.cells[c.target].text))
	}
}

// survey learns from the sample how the cells are written.
func (c *columns) survey(t table) {
	c.separator = t.separator
	// R's write.table gives its column of row numbers no heading.
	if c.heading != nil && numbersItsRows(t) && t.all(func(r row) bool { return len(r.cells) == len(c.heading)+1 && r.cells[0].quoted }) {
		for _, column := range []*int{&c.source, &c.target, &c.weight, &c.kind} {
			if *column >= 0 {
				*column++
			}
		}
	}
	c.integers, c.quotes = true, true
	for _, r := range t.sample {
		for _, end := range []cell{r.at(c.source), r.at(c.target)} {
			value, ok := number(end.text)
			c.integers = c.integers && (isMissing(end) || ok && value == math.Trunc(value))
			c.quotes = c.quotes && (isMissing(end) || end.quoted)
			c.blanks = c.blanks || len(r.cells) > 1 && strings.Contains(end.text, " ")
		}
	}
}

// at returns the cell in a column, which is empty beyond the row.
func (r row) at(column int) cell {
	if column < 0 || column >= len(r.cells) {
		return cell{}
	}
	return r.cells[column]
}

// readAll reads every row, and warns of the lines that may have been meant otherwise.
func (c *columns) readAll(t table) {
	p := c.lines.parser
	c.survey(t)
	hashRows, end := 0, len(p.text)
	for r := range p.rows(t) {
		hashRows += t.countHashRows(p.text[min(end, r.start):r.start])
		end = min(r.end, len(p.text))
		c.read(r)
	}
	c.lines.report()
	if c.bareLines > 0 && !p.typed {
		p.warn("Read %s without a separator as vertices without edges, from line %d.",
			phrase.Counted(c.bareLines, "line", "lines"), p.lineAt(c.firstBare))
	}
	if c.totalRows > 0 {
		p.warn("Skipped %s of totals.", phrase.Counted(c.totalRows, "row", "rows"))
	}
	if hashRows += t.countHashRows(p.text[end:]); hashRows > 0 {
		p.warn("Skipped %s starting with # as comments. Put a name that starts with # in double quotes.",
			phrase.Counted(hashRows, "line", "lines"))
	}
}

// countHashRows counts the skipped lines that may be rows with a name such as "#1".
func (t table) countHashRows(skipped string) (count int) {
	for line := range strings.Lines(skipped) {
		if t.separator != words && line[0] == '#' && startsWithHashName(line, t.separator) {
			count++
		}
	}
	return count
}

func (c *columns) read(r row) {
	p := c.lines.parser
	if slices.Equal(r.cells, c.heading) || c.readLoose(r) { // joined files repeat their header
		return
	}
	if c.isTotalRow(r) {
		c.totalRows++
		return
	}
	if c.heading == nil && c.separator == '\t' { // several tabs may line up the columns
		r.cells = slices.DeleteFunc(r.cells, cell.isEmpty)
	}
	ends := make([]int, 0, 2)
	for i, column := range [2]int{c.source, c.target} {
		name := c.vertexName(r.at(column))
		if name == "" {
			continue
		}
		v := p.vertex(name)
		if weight := r.at(c.endWeights[i]).text; weight != "" {
			p.weigh(v, weight)
		}
		ends = append(ends, v)
	}
	if len(ends) < 2 {
		if len(ends) == 0 && c.heading != nil && len(r.cells) > max(c.source, c.target) {
			p.fail("the row has neither a source nor a target")
		}
		if len(r.cells) == 1 && c.separator != words && !c.hasSeparator(r) {
			if c.bareLines++; c.bareLines == 1 {
				c.firstBare = r.start
			}
		}
		return
	}
	p.edge(ends[0], ends[1])
	if c.heading == nil {
		c.lines.ignore(r.cells[2:])
	} else if len(r.cells) > len(c.heading)+1 || len(r.cells) > len(c.heading) && !r.cells[0].isNatural() {
		c.lines.ignore(r.cells[len(c.heading):])
	}
	if r.at(c.weight).text != "" {
		p.tally.edgeWeights++
	}
	if strings.EqualFold(r.at(c.kind).text, "directed") {
		p.tally.directions++
	}
}

func (c *columns) hasSeparator(r row) bool {
	text := c.lines.text
	return strings.IndexByte(text[r.start:min(r.end, len(text))], c.separator) >= 0
}

// readLoose reads a line that lacks the separator but is a line of an edge
// list, as where "b c" or "a = 3" is typed below "a,b". It reports whether it did.
func (c *columns) readLoose(r row) bool {
	p, cells := c.lines.parser, r.cells
	if c.separator != words {
		if len(cells) > 1 || cells[0].quoted || c.hasSeparator(r) || strings.ContainsAny(cells[0].text, `"“`) {
			return false
		}
		cells = p.splitWords(cells[0].text, nil)
	}
	switch {
	case len(cells) == 0:
		return false
	case c.lines.readWeight(cells):
		return true
	case c.separator == words || c.blanks || len(cells) == 1:
		return false
	case len(cells) == 2 || slices.ContainsFunc(cells, isArrow) || len(cells) == 3 && cells[2].isNumber():
		c.lines.read(cells)
		return true
	}
	p.fail("expected two names with %q between them, found %s", c.separator, phrase.Excerpt(r.cells[0].text))
	return false
}

func (c *columns) vertexName(end cell) string {
	if (c.integers || c.quotes) && isMissing(end) {
		return ""
	}
	name := end.text
	if !end.quoted {
		name, _, _ = strings.Cut(name, " # ")
		name = strings.TrimSpace(name)
		if c.integers {
			name = wholeName(name)
		}
	}
	if strings.HasPrefix(name, "'") && looksLikeFormula(name) {
		return name[1:]
	}
	return name
}

// isMissing reports an empty cell, or R's and pandas's words for one.
func isMissing(c cell) bool {
	return c.text == "" || !c.quoted && (c.text == "NA" || strings.EqualFold(c.text, "NaN"))
}

// wholeName turns "7.0" and "7.000e+00", as numpy and pandas write ids, into "7".
func wholeName(name string) string {
	if strings.IndexByte(name, '.') < 0 {
		return name
	}
	if value, ok := number(name); ok && value == math.Trunc(value) && math.Abs(value) < 1e15 {
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	return name
}
