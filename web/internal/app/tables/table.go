package tables

import (
	"cmp"
	"slices"

	"cographlab/web/internal/text/html"
)

// table describes a list of things, which it knows by their numbers.
type table struct {
	id, title string
	count     int
	columns   []column
	sorting   sorting // at first
	// quality says how well a row matches the search.
	quality func(row int) quality
	// value returns what choosing a row chooses, and chosen the row that is so.
	value  func(row int) string
	chosen func() (row int, any bool)
}

// column sorts by its key, or else with compare.
type column struct {
	id, title string
	numeric   bool
	rising    bool // its numbers are labels, and so sort upwards first
	cell      func(row int) html.HTML
	key       func(row int) int64
	compare   func(a, b int) int
}

func countColumn(id, title string, count func(row int) int) column {
	return column{
		id: id, title: title, numeric: true,
		cell: func(row int) html.HTML { return html.Text(html.Number(count(row))) },
		key:  func(row int) int64 { return int64(count(row)) },
	}
}

// column returns the one with an ID, or else the first.
func (t *table) column(id string) column {
	return t.columns[max(slices.IndexFunc(t.columns, func(c column) bool { return c.id == id }), 0)]
}

// arrange returns the rows that match, sorted. With bestFirst the better matches lead.
func (t *table) arrange(by sorting, bestFirst bool) []int {
	var tiers [exact + 1][]int
	for row := range t.count {
		q := t.quality(row)
		if !bestFirst {
			q = min(q, inside)
		}
		tiers[q] = append(tiers[q], row)
	}
	for _, rows := range tiers[inside:] {
		t.sort(rows, by)
	}
	return slices.Concat(tiers[exact], tiers[atStart], tiers[inside])
}

// sort leaves like rows in the order of their numbers.
func (t *table) sort(rows []int, by sorting) {
	if by.column == "" || len(rows) == 0 {
		return
	}
	c, sign := t.column(by.column), 1
	if by.descending {
		sign = -1
	}
	compare := c.compare
	if c.key != nil {
		keys := make([]int64, t.count)
		for _, row := range rows {
			keys[row] = c.key(row)
		}
		compare = func(a, b int) int { return cmp.Compare(keys[a], keys[b]) }
	}
	slices.SortFunc(rows, func(a, b int) int {
		if order := compare(a, b); order != 0 {
			return sign * order
		}
		return a - b
	})
}
