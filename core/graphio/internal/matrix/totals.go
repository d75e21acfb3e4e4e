package matrix

import (
	"math"
	"slices"

	"cographlab/core/graphio/internal/table"
)

// endsInTotals reports a last column that is named as a total and holds the sum of each row.
func (m Layout) endsInTotals() bool {
	if len(m.columns) < 3 || !table.IsTotalName(m.columns[m.Size-1].Text) {
		return false
	}
	return m.Body.All(func(r table.Row) bool {
		entries := m.entries(r)
		if len(entries) != m.Size {
			return false
		}
		rest, _ := entry(entries[m.Size-1])
		for _, c := range entries[:m.Size-1] {
			value, _ := entry(c)
			rest -= value
		}
		return math.Abs(rest) < 1e-6
	})
}

func (m Layout) isTotalRow(r table.Row) bool {
	return m.totals && m.rowNames && table.IsTotalName(r.Cells[0].Text)
}

func (m Layout) sampleWithoutTotals() []table.Row {
	if !m.totals {
		return m.Body.Sample
	}
	return slices.DeleteFunc(slices.Clone(m.Body.Sample), m.isTotalRow)
}
