package edgelist

import (
	"math"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// columns says where a table keeps what; -1 is nowhere.
type columns struct {
	lines          edgeLines
	heading        []table.Cell // nil without a header
	source, target int
	weight, kind   int
	endWeights     [2]int
	unlisted       [2]int // the costs of the other edges and non-edges, in our own tables
	species        speciesPair
	firstRow       int // its offset
	rowNames       bool
	separator      byte
	// known holds the names in the sample.
	known map[string]bool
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

// newColumns takes the places of things from a header, and learns from the
// sampled rows below it how the cells are written.
func newColumns(b *build.Builder, t table.Table, h table.Header) *columns {
	names := table.ColumnNames(table.Row{Cells: h.Names})
	c := &columns{
		lines: edgeLines{Builder: b}, heading: h.Names, source: h.Source, target: h.Target,
		weight: slices.IndexFunc(names, table.IsWeightName), kind: slices.Index(names, "type"),
		endWeights: [2]int{slices.Index(names, "sourceweight"), slices.Index(names, "targetweight")},
		unlisted:   [2]int{columnNamed(owncosts.DeleteColumn, h.Names), columnNamed(owncosts.InsertColumn, h.Names)},
		species:    speciesColumns(b, h.Names, h.Source, h.Target),
		rowNames:   h.RowNames, separator: t.Separator, known: map[string]bool{}, integers: true, quotes: true,
	}
	if columnNamed(owncosts.SignedColumn, h.Names) >= 0 {
		b.OwnSignedCosts(owncosts.SignedColumn)
	}
	if len(t.Sample) > 0 {
		c.firstRow = t.Sample[0].Start
	}
	for _, r := range t.Sample {
		for _, end := range []table.Cell{r.At(c.source), r.At(c.target)} {
			value, ok := scan.Number(end.Text)
			c.integers = c.integers && (table.IsMissing(end) || ok && value == math.Trunc(value))
			c.quotes = c.quotes && (table.IsMissing(end) || end.Quoted)
			c.blanks = c.blanks || len(r.Cells) > 1 && strings.Contains(end.Text, " ")
			c.known[end.Text] = true
		}
	}
	return c
}

// readAll reads every row, and warns of the lines that may have been meant otherwise.
func (c *columns) readAll(t table.Table) {
	b := c.lines.Builder
	skipped, taken, end := 0, 0, len(b.Text) // rows that start with #
	for r := range t.Rows() {
		skipped += t.CountHashRows(b.Text[min(end, r.Start):r.Start])
		if b.Text[r.Start] == '#' && t.GuessesHashRows() {
			taken++
		}
		end = min(r.End, len(b.Text))
		c.read(r)
	}
	skipped += t.CountHashRows(b.Text[end:])
	c.lines.report()
	if c.bareLines > 0 && !b.Typed {
		b.Warn("Read %s without a separator as vertices without edges, from line %d.",
			phrase.Counted(c.bareLines, "line", "lines"), b.LineAt(c.firstBare))
	}
	if c.totalRows > 0 {
		b.Warn("Skipped %s of totals.", phrase.Counted(c.totalRows, "row", "rows"))
	}
	if skipped > 0 {
		b.Warn("Skipped %s starting with # as comments. Put a name that starts with # in double quotes.", phrase.Counted(skipped, "line", "lines"))
	}
	if taken > 0 {
		b.Warn("Read %s starting with # as edges. To make one a comment, put a blank after the #.", phrase.Counted(taken, "line", "lines"))
	}
}

func (c *columns) read(r table.Row) {
	b := c.lines.Builder
	if c.rowNames {
		c.checkPrinted(r)
	}
	if slices.Equal(r.Cells, c.heading) || c.readLoose(r) { // joined files repeat their header
		return
	}
	if c.isTotalRow(r) {
		c.totalRows++
		return
	}
	if c.heading == nil && c.separator == '\t' && !b.Priced() { // several tabs may line up the columns
		r.Cells = slices.DeleteFunc(r.Cells, table.Cell.IsEmpty)
	}
	b.UnlistedCosts(r.At(c.unlisted[0]).Text, r.At(c.unlisted[1]).Text)
	ends := c.ends(r, make([]int, 0, 2))
	switch {
	case len(ends) == 2:
		b.Edge(ends[0], ends[1], c.valuesOf(r)...)
		c.countDropped(r)
	case len(ends) == 0 && r.Start == c.firstRow && c.heading != nil && !slices.ContainsFunc(r.Cells, table.Cell.IsNumber):
		b.Warn("Skipped line %d, which names no vertex, as a part of the header.", b.LineAt(r.Start))
	case len(ends) == 0 && c.heading != nil && len(r.Cells) > max(c.source, c.target):
		b.Fail("the row has neither a source nor a target")
	case len(r.Cells) == 1 && c.separator != table.Words && !c.hasSeparator(r):
		if c.bareLines == 0 {
			c.firstBare = r.Start
		}
		c.bareLines++
	}
}

// checkPrinted refuses a row that printing has spoilt.
func (c *columns) checkPrinted(r table.Row) {
	const advice = "save the table as CSV instead of printing it"
	if table.IsEllipsis(r) {
		c.lines.Fail("the printed table leaves out rows: " + advice)
	}
	if len(r.Cells) > len(c.heading) && c.separator == table.Words {
		c.lines.Fail("a name in the printed table holds a blank, so its columns cannot be told apart: " + advice)
	}
}

// ends appends the vertices that a row names.
func (c *columns) ends(r table.Row, ends []int) []int {
	b := c.lines.Builder
	for i, column := range [2]int{c.source, c.target} {
		name := c.vertexName(r.At(column), column == len(r.Cells)-1)
		if name == "" {
			continue
		}
		v := c.species.vertex(b, r, i, name)
		b.Weigh(v, r.At(c.endWeights[i]).Text)
		ends = append(ends, v)
	}
	return ends
}

// valuesOf returns the cells of a row that describe its edge.
func (c *columns) valuesOf(r table.Row) []build.Value {
	if !c.lines.WantsValues() {
		return nil
	}
	if c.heading == nil && c.source == 0 {
		return c.lines.valuesOf(r.Cells)
	}
	values := c.lines.values[:0]
	for i := range max(len(r.Cells), len(c.heading)) {
		name := table.Row{Cells: c.heading}.At(i).Text
		numbersRows := i == 0 && name == ""
		if i != c.source && i != c.target && i != c.endWeights[0] && i != c.endWeights[1] && i != c.unlisted[0] && i != c.unlisted[1] && !numbersRows {
			values = append(values, build.Value{Name: name, Text: r.At(i).Text, Column: i + 1})
		}
	}
	c.lines.values = values
	return values
}

func (c *columns) countDropped(r table.Row) {
	b := c.lines.Builder
	if c.heading == nil {
		c.lines.ignore(r.Cells[c.target+1:])
	} else if len(r.Cells) > len(c.heading) {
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

// vertexName returns the name in a cell, or "". A comment may follow the last of a row.
func (c *columns) vertexName(end table.Cell, isLast bool) string {
	if (c.integers || c.quotes) && table.IsMissing(end) {
		return ""
	}
	name := end.Text
	if !end.Quoted && isLast {
		if before, after, found := strings.Cut(name, " # "); found && (c.known[before] || !table.IsNumberSign(after)) {
			name = strings.TrimSpace(before)
		}
	}
	if !end.Quoted && c.integers {
		name = table.WholeName(name)
	}
	return withoutApostrophe(name)
}

// withoutApostrophe undoes what keeps a spreadsheet from running a name.
func withoutApostrophe(name string) string {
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
	if !table.IsTotalName(name) || c.species.found {
		return false
	}
	_, known := c.lines.Lookup(name)
	return !known && r.At(c.unlisted[0]).IsEmpty() && r.At(c.endWeights[0]).IsEmpty() && slices.ContainsFunc(r.Cells, table.Cell.IsNumber)
}
