package literal

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// frame is a table as pandas and R write one: an object of columns, or pandas's
// "columns", "index" and "data".
type frame struct {
	names   []string
	columns [][]build.Value
	index   []string // the names of the rows, where "index" gives them
	// keyed says that the columns are objects, with a key for each row.
	keyed          bool
	rowKeys        []string // of the first column
	source, target int
	guessed        bool // the names do not say which columns hold the ends
	matrix         bool
}

const mostColumns = 100

// findTable reads the object that comes next as a table, without moving past it,
// and reports whether that is likelier than a dictionary of neighbours.
func (p *parser) findTable() (f frame, ok bool) {
	sound := p.probe(func() {
		var data int
		p.members(func(key string) {
			nested := false
			if key == "data" {
				p.firstItem(func() { nested = p.Peek() == '[' })
			}
			switch {
			case nested:
				data = p.At
				p.skip()
			case len(f.names) == mostColumns:
				p.Fail("too many columns")
			default:
				f.keyed = p.Peek() == '{'
				if f.keyed && f.names == nil {
					f.rowKeys = p.firstKeys()
				}
				f.names, f.columns = append(f.names, key), append(f.columns, p.readColumn(key))
			}
		})
		if data != 0 {
			p.At = data
			f = p.readSplit(f)
		}
	})
	if !sound || len(f.columns) < 2 || len(f.columns[0]) == 0 ||
		slices.ContainsFunc(f.columns, func(c []build.Value) bool { return len(c) != len(f.columns[0]) }) {
		return f, false
	}
	return f, f.findEnds()
}

// firstKeys returns some keys of the object that comes next, without moving past it.
func (p *parser) firstKeys() (keys []string) {
	p.probe(func() {
		p.members(func(key string) {
			if len(keys) == mostColumns {
				scan.Stop()
			}
			keys = append(keys, key)
			p.skip()
		})
	})
	return keys
}

// readColumn reads a list or an object of scalars.
func (p *parser) readColumn(name string) (column []build.Value) {
	cell := func() {
		if p.Peek() == '{' || len(column) > p.Limits.Mentions() {
			p.Fail("no column")
		}
		column = append(column, p.named(name))
	}
	if p.Peek() == '{' {
		p.members(func(string) { cell() })
	} else {
		p.items(cell)
	}
	return column
}

// readSplit reads the rows under "data", given the other members of orient="split".
func (p *parser) readSplit(members frame) (f frame) {
	texts := func(key string) (texts []string) {
		if at := slices.Index(members.names, key); at >= 0 {
			for _, v := range members.columns[at] {
				texts = append(texts, v.Text)
			}
		}
		return texts
	}
	f.names, f.index = texts("columns"), texts("index")
	f.columns = make([][]build.Value, len(f.names))
	p.items(func() {
		row := p.readColumn("")
		if len(row) != len(f.names) {
			p.Fail("no row")
		}
		for i, v := range row {
			v.Name = f.names[i]
			f.columns[i] = append(f.columns[i], v)
		}
	})
	f.matrix = len(f.names) > 2 && slices.Equal(f.names, f.index) && len(f.columns[0]) == len(f.names)
	if f.index == nil {
		f.index = []string{}
	}
	return f
}

// findEnds weighs the evidence that f is a table of edges, and finds their ends.
func (f *frame) findEnds() bool {
	source, target, named := table.MatchEnds(f.names)
	if named {
		f.source, f.target = source, target
	} else {
		f.source, f.target, f.guessed = 0, 1, true
	}
	if f.index != nil {
		return true
	}
	// Among neighbours the keys come again as values, no list repeats a name, and
	// the values in an object are weights.
	keysRecur, repeats, words := false, false, false
	for _, column := range [][]build.Value{f.columns[f.source], f.columns[f.target]} {
		seen := map[string]bool{}
		for _, v := range column {
			head, _, _ := strings.Cut(strings.TrimPrefix(v.Text, "("), ", ") // of a neighbour with its weight
			keysRecur = keysRecur || slices.Contains(f.names, head)
			repeats, words = repeats || seen[v.Text], words || isWord(v)
			seen[v.Text] = true
		}
	}
	if f.keyed {
		return words || named && !slices.Contains(f.rowKeys, f.names[f.source]) && !slices.Contains(f.rowKeys, f.names[f.target])
	}
	return !keysRecur && (named || repeats)
}

// readTable adds the rows of the table that findTable found, and moves past it.
func (p *parser) readTable(f frame, vertex func(build.Value) int) {
	start := p.At
	if f.matrix {
		p.readFrameMatrix(f)
	} else {
		p.readFrameRows(f, vertex)
	}
	p.At = start
	p.skip()
}

func (p *parser) readFrameRows(f frame, vertex func(build.Value) int) {
	if f.guessed {
		p.Warn("The JSON was read as a table, with the ends of the edges under %s and %s.", phrase.Excerpt(f.names[f.source]), phrase.Excerpt(f.names[f.target]))
	}
	for row := range f.columns[0] {
		p.record.Reset()
		for i, column := range f.columns {
			v := column[row]
			if i == f.source {
				v.Name, p.At = "source", v.At
			} else if i == f.target {
				v.Name = "target"
			}
			if !v.Quoted && (i == f.source || i == f.target) {
				v.Text = table.WholeName(v.Text)
			}
			if v.Quoted || v.Text != "null" {
				p.record.Add(v, 0)
			}
		}
		p.RecordEdge(&p.record, vertex)
	}
}

func (p *parser) readFrameMatrix(f frame) {
	p.Format = format.Matrix
	vertices := make([]int, len(f.names))
	for i, name := range f.names {
		vertices[i] = p.Vertex(name)
	}
	for j, column := range f.columns {
		for i, entry := range column {
			p.At = entry.At
			p.readEntry(vertices[i], vertices[j])
		}
	}
}
