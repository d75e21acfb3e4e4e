package tables

import (
	"cmp"
	"slices"
	"strconv"

	"cographlab/core/graph"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// The IDs of the tables, and of the one column that changes while it is on show.
const (
	editsTable      = "edits"
	groupsTable     = "groups"
	componentsTable = "components"
	verticesTable   = "vertices"
	marginColumn    = "margin"
)

func (f *Feature) tablesOf(x *index) []*table {
	tables := []*table{f.edits(x), f.groups(x)}
	if len(x.Components.Sets) > 1 {
		tables = append(tables, f.components(x))
	}
	return append(tables, f.vertices(x))
}

func (f *Feature) edits(x *index) *table {
	end := func(id, title string, of func(row int) int) column {
		return column{
			id: id, title: title,
			cell:    func(row int) html.HTML { return x.name(of(row)) },
			compare: func(a, b int) int { return x.compareNames(of(a), of(b)) },
		}
	}
	columns := []column{
		end("from", "From", func(row int) int { return x.Edits[row].U }),
		end("to", "To", func(row int) int { return x.Edits[row].V }),
		{
			id: "change", title: "Edit",
			cell: func(row int) html.HTML { return html.F(`<span class="%s">%[1]s</span>`, x.fate(row)) },
			key:  func(row int) int64 { return int64(len(x.fate(row))) },
		},
	}
	if slices.ContainsFunc(x.Edits, func(p graph.Pair) bool { return x.Cost(p) != x.Costs.Units(1) }) {
		columns = append(columns, x.costColumn(func(row int) int64 { return x.Cost(x.Edits[row]) }))
	}
	margin := column{
		id: marginColumn, title: "Margin", numeric: true,
		cell: func(row int) html.HTML { return html.Text(f.why.Margin(row).Short(x.Costs)) },
		key: func(row int) int64 {
			if m := f.why.Margin(row); m.Settled || m.Certain() {
				return m.Extra
			}
			return -1
		},
	}
	return &table{
		id: editsTable, title: "Edits", count: len(x.Edits), columns: append(columns, margin),
		quality: func(row int) quality { return x.quality(x.Edits[row].U, x.Edits[row].V) },
		value:   func(row int) string { return browse.Pair(x.Edits[row]).String() },
		chosen: func() (int, bool) {
			s := f.browser.Selected()
			row, edited := x.EditAt(s.Pair())
			return row, edited && s.Kind == result.Pair
		},
	}
}

func (x *index) fate(edit int) string { return browse.Fate(x.Deletes(edit), !x.Deletes(edit)) }

func (f *Feature) groups(x *index) *table {
	sets := x.Groups.Sets
	return &table{
		id: groupsTable, title: "Groups", count: len(sets), sorting: sorting{column: "number"},
		columns: []column{
			x.groupColumn("number", "No.", func(row int) int { return row }),
			x.membersColumn(sets),
			countColumn("size", "Size", func(row int) int { return len(sets[row]) }),
			countColumn("edits", "Edits", func(row int) int { return x.groupEdits[row] }),
		},
		quality: func(row int) quality { return x.quality(sets[row]...) },
		value:   func(row int) string { return browse.Set(sets[row]).String() },
		chosen: func() (int, bool) {
			s := f.browser.Selected()
			row := x.Groups.Of[s.A]
			return row, s.Kind == result.Module && s.B == len(sets[row]) || s.Kind == result.Vertex && len(sets[row]) == 1
		},
	}
}

func (f *Feature) components(x *index) *table {
	sets := x.Components.Sets
	_, title := browse.ComponentWord(x.Solution)
	gap := func(row int) int64 {
		if f.answers.Proven() {
			return 0
		}
		return max(x.componentCosts[row]-f.answers.LowerBound(sets[row][0]), 0)
	}
	status := column{id: "status", title: "Status", key: func(row int) int64 { return -2*gap(row) - min(x.componentCosts[row], 1) }}
	status.cell = func(row int) html.HTML {
		switch {
		case x.componentCosts[row] == 0:
			return `<span class="muted">no cost</span>`
		case gap(row) == 0:
			return "optimal"
		}
		return html.F("≥ %s", words.Cost(x.Costs, x.componentCosts[row]-gap(row)))
	}
	number := countColumn("number", "No.", func(row int) int { return row + 1 })
	number.rising, number.cell = true, func(row int) html.HTML { return html.F("%d", row+1) }
	return &table{
		id: componentsTable, title: title, count: len(sets), sorting: sorting{"cost", true},
		columns: []column{
			number, x.membersColumn(sets),
			countColumn("size", "Size", func(row int) int { return len(sets[row]) }),
			x.costColumn(func(row int) int64 { return x.componentCosts[row] }), status,
		},
		quality: func(row int) quality { return x.quality(sets[row]...) },
		value:   func(row int) string { return browse.Component(sets[row][0]) },
		chosen:  func() (int, bool) { return f.browser.ShownComponent(), f.browser.ShownComponent() >= 0 },
	}
}

func (f *Feature) vertices(x *index) *table {
	title := "Vertices"
	if len(x.Species) > 0 {
		title = "Genes"
	}
	return &table{
		id: verticesTable, title: title, count: len(x.Names),
		columns: []column{
			{id: "name", title: "Name", cell: x.name, compare: x.compareNames},
			x.groupColumn("group", "Group", func(v int) int { return x.Groups.Of[v] }),
			countColumn("degree", "Edges", x.Graph.Degree),
			countColumn("edits", "Edits", func(v int) int { return x.vertexEdits[v] }),
		},
		quality: func(v int) quality { return x.quality(v) },
		value:   func(v int) string { return browse.Vertex(v).String() },
		chosen:  func() (int, bool) { return f.browser.Selected().A, f.browser.Selected().Kind == result.Vertex },
	}
}

func (x *index) name(v int) html.HTML {
	return html.F(`<bdi title="%s">%[1]s</bdi>`, x.Names[v])
}

func (x *index) costColumn(cost func(row int) int64) column {
	return column{id: "cost", title: "Cost", numeric: true, key: cost, cell: func(row int) html.HTML { return html.Text(words.Cost(x.Costs, cost(row))) }}
}

// groupColumn shows a group's number with its colour on the canvas.
func (x *index) groupColumn(id, title string, group func(row int) int) column {
	c := countColumn(id, title, func(row int) int { return group(row) + 1 })
	c.rising, c.cell = true, func(row int) html.HTML {
		hue := ""
		if len(x.Species) == 0 && len(x.Groups.Sets[group(row)]) > 1 {
			hue = "hue-" + strconv.Itoa(int(scene.NthHue(group(row))))
		}
		return html.F(`<span class="swatch %s">%d</span>`, hue, group(row)+1)
	}
	return c
}

// membersColumn names a set's first members, led by the best match of a search.
func (x *index) membersColumn(sets [][]int) column {
	const room = 14 // ems, which is more than a cell shows
	return column{
		id: "members", title: "Members",
		compare: func(a, b int) int { return x.compareNames(sets[a][0], sets[b][0]) },
		cell: func(row int) html.HTML {
			lead := slices.MaxFunc(sets[row], func(u, v int) int { return cmp.Compare(x.quality(u), x.quality(v)) })
			names, width := []html.HTML{x.name(lead)}, scene.TextWidth(x.Names[lead])
			for _, v := range sets[row] {
				if width > room {
					break
				}
				if v != lead {
					names, width = append(names, x.name(v)), width+scene.TextWidth(x.Names[v])+1
				}
			}
			return html.Join(names, ", ") + html.If(len(names) < len(sets[row]), ", …")
		},
	}
}
