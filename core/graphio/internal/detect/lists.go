package detect

import (
	"slices"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// looksLikeAdjacency reports rows that list a vertex and its neighbours, rather
// than an edge and its attributes.
func looksLikeAdjacency(t table.Table) bool {
	heads, widest, narrowest := map[string]bool{}, 0, scan.Long
	for _, r := range t.Sample {
		if heads[r.Cells[0].Text] || r.HasSyntax() || len(table.SplitAtArrows(r.Cells[0], false)) > 1 && r.Cells[0].Text[0] <= '9' {
			return false
		}
		heads[r.Cells[0].Text] = true
		width := len(slices.DeleteFunc(slices.Clone(r.Cells), table.Cell.IsEmpty))
		widest, narrowest = max(widest, width), min(narrowest, width)
	}
	extras := func(test func(table.Cell) bool) bool {
		return t.All(func(r table.Row) bool {
			rest := r.Cells[len(r.Ends()):]
			return scan.Every(rest, test) && !slices.Contains(rest, r.Cells[0])
		})
	}
	numbered := t.All(func(r table.Row) bool { return scan.Every(r.Ends(), table.Cell.IsNatural) })
	if widest < 3 || !extras(func(c table.Cell) bool { return c.Text == "" || c.IsNumber() == numbered && c.IsNatural() == numbered }) {
		return false
	}
	if widest > 3 && widest > narrowest {
		return true
	}
	if widest > narrowest || !numbered {
		names := t.Names()
		return !t.Complete && widest > narrowest || extras(func(c table.Cell) bool { return names[c.Text] }) ||
			!numbered && widest > narrowest && t.Separator == table.Words
	}
	return t.Complete && len(t.Sample) > 2 && isMutual(t)
}

// isMutual reports whether each vertex that a row lists lists that row's in turn.
func isMutual(t table.Table) bool {
	listed := map[[2]string]bool{}
	for _, r := range t.Sample {
		for _, c := range r.Cells[1:] {
			listed[[2]string{r.Cells[0].Text, c.Text}] = true
		}
	}
	return t.All(func(r table.Row) bool {
		return scan.Every(r.Cells[1:], func(c table.Cell) bool { return listed[[2]string{c.Text, r.Cells[0].Text}] })
	})
}

// looksLikeSIF reports rows such as "a binds b", where the middle words are few
// and are no vertices.
func looksLikeSIF(t table.Table) bool {
	kinds, sources := map[string]bool{}, map[string]bool{}
	for _, r := range t.Sample {
		if len(r.Cells) == 2 || r.HasSyntax() || r.At(1).IsNumber() {
			return false
		}
		sources[r.Cells[0].Text] = true
		if len(r.Cells) > 2 {
			kinds[r.Cells[1].Text] = true
		}
	}
	return 2*len(kinds) <= len(t.Sample) &&
		t.All(func(r table.Row) bool { return !kinds[r.Cells[0].Text] && !kinds[r.At(2).Text] }) &&
		slices.ContainsFunc(t.Sample, func(r table.Row) bool { return sources[r.At(2).Text] })
}
