package tables

import (
	_ "embed"
	"strconv"

	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/why"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// markupKey is all that the rows' markup depends on. Pointing at a row redraws the page, but not them.
type markupKey struct {
	rows          rowsKey
	first, chosen int
	tally         why.Tally
	proven        bool
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Tab() != "answer" {
		return
	}
	t, small := f.current(), f.browser.Small()
	v.Show("solution", t != nil && (!small || t.count > 0))
	v.Show("finder", !small)
	v.Show("solution-heading", small)
	if t == nil {
		v.HTML("rows", "")
		return
	}
	chosen := f.follow(t)
	if key := (markupKey{f.rowsOf, f.first, chosen, f.why.Tally(), f.answers.Proven()}); key != f.markupOf {
		f.markupOf, f.markup = key, f.grid(t, chosen)
		if small {
			f.markup = f.chips(t, chosen)
		}
	}
	v.HTML("rows", f.markup)
	v.Attr("rows", "aria-label", t.title)
	v.Attr("rows", "role", "grid")
	v.Attr("rows", "aria-activedescendant", host.Absent)
	if chosen >= f.first && chosen < f.first+pageSize {
		v.Attr("rows", "aria-activedescendant", rowID(chosen-f.first))
	}
	if small {
		v.Attr("rows", "role", "listbox")
		v.Text("solution-heading", words.Edits(f.index.Graph, f.index.Edits))
	}
	v.Value("find", f.query)
	v.HTML("tables", html.If(!small, f.switches(t)))
	v.HTML("table-foot", html.If(!small, html.If(t.id == editsTable && t.count > 0, f.tally())+f.pager(t)))
}

func rowID(place int) string { return "row-" + strconv.Itoa(place) }

// follow turns to the row that is chosen, whenever that is another, and returns its place or -1.
func (f *Feature) follow(t *table) int {
	chosen, value := f.chosenRow(t), ""
	if chosen >= 0 {
		value = t.value(f.rows[chosen])
	}
	if value != f.followed && chosen >= 0 {
		f.first = chosen / pageSize * pageSize
		f.page.Reveal(rowID(chosen - f.first))
	}
	f.followed = value
	return chosen
}

func (f *Feature) switches(current *table) html.HTML {
	var buttons html.Builder
	for _, t := range f.index.tables {
		buttons.Add(fragments.Fill("switch", html.With{"id": t.id, "pressed": t == current, "title": t.title, "count": html.Number(t.count)}))
	}
	return buttons.HTML()
}

func (f *Feature) grid(t *table, chosen int) html.HTML {
	var columns []column
	for _, c := range t.columns {
		if c.id != marginColumn || f.why.Tally().Version > 0 {
			columns = append(columns, c)
		}
	}
	var head, body html.Builder
	for _, c := range columns {
		order := "none"
		if by := f.rowsOf.sorting; by.column == c.id && by.descending {
			order = "descending"
		} else if by.column == c.id {
			order = "ascending"
		}
		head.Add(fragments.Fill("heading", html.With{"id": c.id, "class": c.class(), "order": order, "title": c.title}))
	}
	for place, row := range f.rows[f.first:min(f.first+pageSize, len(f.rows))] {
		var cells html.Builder
		for _, c := range columns {
			cells.F(`<td role="gridcell" class="%s">%s</td>`, c.class(), c.cell(row))
		}
		body.Add(fragments.Fill("row", html.With{"id": rowID(place), "value": t.value(row), "chosen": f.first+place == chosen, "cells": cells.HTML()}))
	}
	if len(f.rows) == 0 {
		reason := html.HTML("There are none.")
		if t.count > 0 {
			reason = html.F("Nothing here has “<bdi>%s</bdi>” in a name.", f.rowsOf.query)
		}
		body.Add(fragments.Fill("empty", html.With{"columns": len(columns), "reason": reason}))
	}
	return fragments.Fill("grid", html.With{"head": head.HTML(), "body": body.HTML()})
}

func (c column) class() string {
	switch {
	case c.compare != nil:
		return "text"
	case c.numeric && !c.rising:
		return "number"
	}
	return "label"
}

// chips lists the few edits of a small graph.
func (f *Feature) chips(t *table, chosen int) html.HTML {
	var chips html.Builder
	for place, row := range f.rows[f.first:min(f.first+pageSize, len(f.rows))] {
		p, class := f.index.Edits[row], f.index.fate(row)
		if f.why.Margin(row).Tied() {
			class += " tied"
		}
		chips.Add(fragments.Fill("chip", html.With{
			"id": rowID(place), "value": t.value(row), "chosen": f.first+place == chosen, "class": class,
			"label": html.If(!f.index.Deletes(row), "+ ") + browse.PairName(f.index.Names[p.U], f.index.Names[p.V]),
		}))
	}
	return chips.HTML()
}

// tally offers to find every margin, and says how far that has come.
func (f *Feature) tally() html.HTML {
	tally := f.why.Tally()
	button := func(label html.HTML) html.HTML { return fragments.Fill("test", html.With{"label": label}) }
	counts := html.F("%s certain, %s tied", html.Number(tally.Certain), html.Number(tally.Tied))
	switch {
	case !f.answers.Proven():
		return ""
	case !tally.Begun:
		counts = button("Which edits are certain?")
	case tally.Problem != "":
		counts = html.Text(words.Sentence(tally.Problem)) + " " + button("Try again")
	case tally.Running:
		counts += html.F(", %s to go. ", html.Number(tally.Unsettled)) + button("Stop")
	case tally.Unsettled > 0:
		counts += html.F(", %s not settled. ", html.Number(tally.Unsettled)) + button("Go on")
	}
	return `<span id="tally">` + counts + "</span>"
}

func (f *Feature) pager(t *table) html.HTML {
	if len(f.rows) <= pageSize {
		return html.If(len(f.rows) < t.count && len(f.rows) > 0, html.F(`<span class="pages">%s of %s</span>`, html.Number(len(f.rows)), html.Number(t.count)))
	}
	last := min(f.first+pageSize, len(f.rows))
	return fragments.Fill("pager", html.With{
		"from": html.Number(f.first + 1), "to": html.Number(last), "count": html.Number(len(f.rows)), "atStart": f.first == 0, "atEnd": last == len(f.rows),
	})
}
