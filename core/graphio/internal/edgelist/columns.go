package edgelist

import (
	"math"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

const ifItIsAnEdge = "If it is an edge, put a header with source and target above it."

// Read reads a row for each edge, below any title and header.
func Read(b *build.Builder, t table.Table) {
	if b.Marked() {
		readEdgeList(b, t)
		return
	}
	h, hasHeader := t.FindHeader()
	if !hasHeader {
		h = table.Header{Index: t.TitleRows(), Source: 0, Target: 1}
	}
	t = t.SkipTitle(h.Index)
	if !hasHeader && h.Index > 0 {
		b.Warnings[len(b.Warnings)-1] += " " + ifItIsAnEdge
	}
	if !hasHeader && t.Separator == table.Words {
		readEdgeList(b, t)
		return
	}
	c := columns{lines: edgeLines{Builder: b}, source: h.Source, target: h.Target, weight: -1, kind: -1, endWeights: [2]int{-1, -1}}
	if hasHeader {
		c.name(t.Sample[0], h.Guessed)
		t = t.After(1)
	} else if !b.Typed && len(t.Sample) > 2 && len(t.Sample[0].Cells) > 1 && !t.Sample[0].Cells[0].IsNumber() && table.IsAlien(t.Sample[0], t.After(1)) {
		b.Warn("Line %d was read as an edge. If it is a header, name the columns source and target.", b.LineAt(t.Sample[0].Start))
	}
	c.readAll(t)
	b.FinishList()
}

// columns says where a table keeps what; -1 is nowhere.
type columns struct {
	lines          edgeLines
	heading        []table.Cell // nil without a header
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
func (c *columns) name(r table.Row, guessed bool) {
	names := table.ColumnNames(r)
	c.heading = r.Cells
	c.weight = slices.IndexFunc(names, func(name string) bool {
		return slices.Contains([]string{"weight", "weights", "edgeweight", "value", "w", "count"}, name) || strings.HasSuffix(name, "score")
	})
	c.kind = slices.Index(names, "type")
	c.endWeights = [2]int{slices.Index(names, "sourceweight"), slices.Index(names, "targetweight")}
	if guessed {
		c.lines.Warn("Line %d was read as a header, with the ends of the edges under %s and %s. "+ifItIsAnEdge,
			c.lines.LineAt(r.Start), phrase.Excerpt(r.Cells[c.source].Text), phrase.Excerpt(r.Cells[c.target].Text))
	}
}

// survey learns from the sample how the cells are written.
func (c *columns) survey(t table.Table) {
	c.separator = t.Separator
	// R's write.table gives its column of row numbers no heading.
	if c.heading != nil && table.NumbersItsRows(t) && t.All(func(r table.Row) bool { return len(r.Cells) == len(c.heading)+1 && r.Cells[0].Quoted }) {
		for _, column := range []*int{&c.source, &c.target, &c.weight, &c.kind} {
			if *column >= 0 {
				*column++
			}
		}
	}
	c.integers, c.quotes = true, true
	for _, r := range t.Sample {
		for _, end := range []table.Cell{r.At(c.source), r.At(c.target)} {
			value, ok := scan.Number(end.Text)
			c.integers = c.integers && (table.IsMissing(end) || ok && value == math.Trunc(value))
			c.quotes = c.quotes && (table.IsMissing(end) || end.Quoted)
			c.blanks = c.blanks || len(r.Cells) > 1 && strings.Contains(end.Text, " ")
		}
	}
}

// readAll reads every row, and warns of the lines that may have been meant otherwise.
func (c *columns) readAll(t table.Table) {
	b := c.lines.Builder
	c.survey(t)
	hashRows, end := 0, len(b.Text)
	for r := range t.Rows() {
		hashRows += countHashRows(t, b.Text[min(end, r.Start):r.Start])
		end = min(r.End, len(b.Text))
		c.read(r)
	}
	c.lines.report()
	if c.bareLines > 0 && !b.Typed {
		b.Warn("Read %s without a separator as vertices without edges, from line %d.",
			phrase.Counted(c.bareLines, "line", "lines"), b.LineAt(c.firstBare))
	}
	if c.totalRows > 0 {
		b.Warn("Skipped %s of totals.", phrase.Counted(c.totalRows, "row", "rows"))
	}
	hashRows += countHashRows(t, b.Text[end:])
	if hashRows > 0 {
		b.Warn("Skipped %s starting with # as comments. Put a name that starts with # in double quotes.",
			phrase.Counted(hashRows, "line", "lines"))
	}
}

// countHashRows counts the skipped lines that may be rows with a name such as "#1".
func countHashRows(t table.Table, skipped string) (count int) {
	for line := range strings.Lines(skipped) {
		if t.Separator != table.Words && line[0] == '#' && table.StartsWithHashName(line, t.Separator) {
			count++
		}
	}
	return count
}

func (c *columns) read(r table.Row) {
	b := c.lines.Builder
	if slices.Equal(r.Cells, c.heading) || c.readLoose(r) { // joined files repeat their header
		return
	}
	if c.isTotalRow(r) {
		c.totalRows++
		return
	}
	if c.heading == nil && c.separator == '\t' { // several tabs may line up the columns
		r.Cells = slices.DeleteFunc(r.Cells, table.Cell.IsEmpty)
	}
	ends := make([]int, 0, 2)
	for i, column := range [2]int{c.source, c.target} {
		name := c.vertexName(r.At(column))
		if name == "" {
			continue
		}
		v := b.Vertex(name)
		if weight := r.At(c.endWeights[i]).Text; weight != "" {
			b.Weigh(v, weight)
		}
		ends = append(ends, v)
	}
	if len(ends) < 2 {
		if len(ends) == 0 && c.heading != nil && len(r.Cells) > max(c.source, c.target) {
			b.Fail("the row has neither a source nor a target")
		}
		if len(r.Cells) == 1 && c.separator != table.Words && !c.hasSeparator(r) {
			c.bareLines++
			if c.bareLines == 1 {
				c.firstBare = r.Start
			}
		}
		return
	}
	b.Edge(ends[0], ends[1])
	if c.heading == nil {
		c.lines.ignore(r.Cells[2:])
	} else if len(r.Cells) > len(c.heading)+1 || len(r.Cells) > len(c.heading) && !r.Cells[0].IsNatural() {
		c.lines.ignore(r.Cells[len(c.heading):])
	}
	if r.At(c.weight).Text != "" {
		b.Dropped.EdgeWeights++
	}
	if strings.EqualFold(r.At(c.kind).Text, "directed") {
		b.Dropped.Directions++
	}
}

func (c *columns) hasSeparator(r table.Row) bool {
	text := c.lines.Text
	return strings.IndexByte(text[r.Start:min(r.End, len(text))], c.separator) >= 0
}

// readLoose reads a line that lacks the separator but is a line of an edge
// list, as where "b c" or "a = 3" is typed below "a,b". It reports whether it did.
func (c *columns) readLoose(r table.Row) bool {
	b, cells := c.lines.Builder, r.Cells
	if c.separator != table.Words {
		if len(cells) > 1 || cells[0].Quoted || c.hasSeparator(r) || strings.ContainsAny(cells[0].Text, `"“`) {
			return false
		}
		cells = table.SplitWords(b.Scanner, cells[0].Text, nil)
	}
	switch {
	case len(cells) == 0:
		return false
	case c.lines.readWeight(cells):
		return true
	case c.separator == table.Words || c.blanks || len(cells) == 1:
		return false
	case len(cells) == 2 || slices.ContainsFunc(cells, table.IsArrow) || len(cells) == 3 && cells[2].IsNumber():
		c.lines.read(cells)
		return true
	}
	b.Fail("expected two names with %q between them, found %s", c.separator, phrase.Excerpt(r.Cells[0].Text))
	return false
}

func (c *columns) vertexName(end table.Cell) string {
	if (c.integers || c.quotes) && table.IsMissing(end) {
		return ""
	}
	name := end.Text
	if !end.Quoted {
		name, _, _ = strings.Cut(name, " # ")
		name = strings.TrimSpace(name)
		if c.integers {
			name = table.WholeName(name)
		}
	}
	if strings.HasPrefix(name, "'") && table.LooksLikeFormula(name) {
		return name[1:]
	}
	return name
}

// isTotalRow reports a row such as "Total,,12" below a table of edges: a name
// not seen before, no second end, and a number in a column of the edges' own.
func (c *columns) isTotalRow(r table.Row) bool {
	source, target := r.At(c.source).Text, r.At(c.target).Text
	if source != "" && target != "" {
		return false
	}
	name := source + target
	_, known := c.lines.Lookup(name)
	return table.IsTotalName(name) && !known && r.At(c.endWeights[0]).IsEmpty() && slices.ContainsFunc(r.Cells, table.Cell.IsNumber)
}
