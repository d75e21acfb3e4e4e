// Package tables lists a solution's edits, groups, components and vertices, to
// be searched, sorted and chosen from.
package tables

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/why"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/text/html"
)

// pageSize is how many rows the document holds at a time.
const pageSize = 50

// Page is what the feature needs of the shell.
type Page interface {
	Mode() feature.Mode
	Tab() string
	ShowTab(name string)
	Focus(id string)
	Reveal(id string)
	Say(text string)
}

// Answers is what it needs of the answer.
type Answers interface {
	Proven() bool
	LowerBound(vertex int) int64
}

// Feature is the search field and the tables.
type Feature struct {
	page    Page
	answers Answers
	browser *browse.Feature
	why     *why.Feature

	chosen string // the table's ID, or "" for the one that suits the graph
	query  string
	sorts  map[string]sorting // by table
	first  int                // the first row of the page

	index  *index
	rows   []int // of the table on show: those that match, in order
	rowsOf rowsKey
	// followed is the row's subject that was last scrolled to.
	followed string
	markup   html.HTML
	markupOf markupKey
}

type sorting struct {
	column     string
	descending bool
}

type rowsKey struct {
	solution     *result.Solution
	table, query string
	sorting      sorting
	margins      int
}

// New returns the feature.
func New(page Page, answers Answers, browser *browse.Feature, reasons *why.Feature) *Feature {
	return &Feature{page: page, answers: answers, browser: browser, why: reasons, sorts: map[string]sorting{}}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"find":      func(text string) { f.query, f.first = text, 0 },
		"table":     func(id string) { f.chosen, f.first, f.followed = id, 0, "" },
		"sort":      f.sortBy,
		"turn-page": func(direction string) { f.turnPage(direction == "next") },
		"choose":    f.click,
	}
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	if change.Unrelated {
		f.chosen, f.query, f.first, f.sorts = "", "", 0, map[string]sorting{}
	}
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	if f.chosen != "" {
		place.Private["table"] = f.chosen
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	f.chosen, f.followed = place.Private["table"], ""
}

// current returns the table on show with its rows brought up to date, or nil.
func (f *Feature) current() *table {
	solution := f.browser.Solution()
	if solution == nil || f.page.Mode() == feature.Play {
		return nil
	}
	if f.index == nil || f.index.Solution != solution {
		f.index = newIndex(solution, f.index)
		f.index.tables = f.tablesOf(f.index)
	}
	query := strings.ToLower(strings.TrimSpace(f.query))
	if f.browser.Small() {
		query = ""
	}
	t := f.index.table(f.suited(query))
	key := rowsKey{solution: solution, table: t.id, query: query, sorting: cmp.Or(f.sorts[t.id], t.sorting)}
	if key.sorting.column == marginColumn {
		key.margins = f.why.Tally().Version
	}
	if key != f.rowsOf {
		f.index.search(query)
		f.rows, f.rowsOf = t.arrange(key.sorting, query != "" && f.sorts[t.id] == sorting{}), key
		f.first = min(f.first, max(len(f.rows)-1, 0)/pageSize*pageSize)
	}
	return t
}

// suited returns the ID of the table that was chosen, or else of the one that the user most likely wants.
func (f *Feature) suited(query string) string {
	const manyComponents = 8
	switch sets := f.index.Components.Sets; {
	case f.browser.Small():
		return editsTable
	case f.chosen != "":
		return f.chosen
	case query != "":
		return verticesTable
	case len(sets) >= manyComponents && len(sets[manyComponents-1]) > 1:
		return componentsTable
	case len(f.index.Edits) == 0:
		return groupsTable
	}
	return editsTable
}

func (f *Feature) sortBy(id string) {
	t := f.current()
	if t == nil {
		return
	}
	next := sorting{id, t.column(id).numeric && !t.column(id).rising}
	if f.rowsOf.sorting.column == id {
		next.descending = !f.rowsOf.sorting.descending
	}
	f.sorts[t.id], f.first = next, 0
	f.page.Reveal("row-0")
}

func (f *Feature) turnPage(forward bool) {
	if forward && f.first+pageSize < len(f.rows) {
		f.first += pageSize
	} else if !forward {
		f.first = max(f.first-pageSize, 0)
	}
	f.page.Reveal("row-0")
}

// click also brings a chosen component's picture into view, which on a phone lies above the table.
func (f *Feature) click(value string) {
	before := f.browser.ShownComponent()
	f.choose(value)
	if f.browser.ShownComponent() != before && f.browser.Selected().Kind == result.None {
		f.page.Reveal("stage")
	}
}

// choose takes a row's value: a subject, or a component to show.
func (f *Feature) choose(value string) {
	solution := f.browser.Solution()
	if solution == nil {
		return
	}
	if subject := browse.Parse(value, solution.Graph.N()); subject.Kind != result.None {
		f.browser.GoTo(subject)
	} else {
		f.browser.ShowScope(value)
	}
}

// chosenRow returns the place among the rows of the one that is chosen, or -1.
func (f *Feature) chosenRow(t *table) int {
	row, chosen := t.chosen()
	if !chosen {
		return -1
	}
	return slices.Index(f.rows, row)
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	if k.Name == "/" && f.browser.Solution() != nil && !f.browser.Small() && f.page.Mode() != feature.Play {
		f.page.ShowTab("answer")
		f.page.Focus("find")
		f.page.Reveal("find")
		return true
	}
	if k.In != "find" && k.In != "rows" {
		return false
	}
	t := f.current()
	switch {
	case t == nil:
		return false
	case k.In == "find":
		return f.findKey(t, k.Name)
	}
	return f.rowKey(t, k.Name)
}

func (f *Feature) findKey(t *table, name string) bool {
	switch name {
	case "Escape":
		f.query, f.first = "", 0
	case "Enter":
		if v, found := f.index.bestMatch(); found {
			f.browser.GoTo(browse.Vertex(v))
			f.page.Say("Found " + f.index.Names[v] + ".")
		} else {
			f.page.Say("No name matches.")
		}
	case "ArrowDown":
		f.page.Focus("rows")
		f.moveTo(t, 0)
	default:
		return false
	}
	return true
}

func (f *Feature) rowKey(t *table, name string) bool {
	const screenful = 8
	steps := map[string]int{"ArrowDown": 1, "ArrowUp": -1, "PageDown": screenful, "PageUp": -screenful, "Home": -len(f.rows), "End": len(f.rows)}
	if f.browser.Small() { // whose edits stand in a line
		steps["ArrowRight"], steps["ArrowLeft"] = 1, -1
	}
	at := f.chosenRow(t)
	switch by, moves := steps[name]; {
	case moves && at < 0 && name != "End":
		f.moveTo(t, f.first)
	case moves:
		f.moveTo(t, at+by)
	case name != "Enter" && name != " ":
		return false
	case at < 0:
		f.moveTo(t, f.first)
	case f.browser.Selected().Kind != result.None:
		f.page.Focus("card")
	}
	return true
}

func (f *Feature) moveTo(t *table, place int) {
	if len(f.rows) > 0 {
		f.choose(t.value(f.rows[min(max(place, 0), len(f.rows)-1)]))
	}
}
