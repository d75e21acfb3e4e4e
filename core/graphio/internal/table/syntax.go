package table

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// HasSyntax reports the arrows, weights and attributes of an edge list.
func (r Row) HasSyntax() bool {
	_, _, isWeight := CutWeight(r.Cells)
	return isWeight || slices.ContainsFunc(r.Cells, func(c Cell) bool { return IsArrow(c) || strings.HasPrefix(c.Text, "{") })
}

// CutWeight reads "name = weight", however it is spaced.
func CutWeight(cells []Cell) (name, weight string, ok bool) {
	first := cells[0]
	switch {
	case len(cells) == 1 && !first.Quoted:
		name, weight, ok = strings.Cut(first.Text, "=")
		return name, weight, ok && name != "" && (weight == "" || scan.IsNumber(weight))
	case len(cells) == 1 || len(cells) > 3 || cells[1].Quoted:
		return "", "", false
	case len(cells) == 3:
		return first.Text, cells[2].Text, cells[1].Text == "="
	case !first.Quoted && strings.HasSuffix(first.Text, "=") && len(first.Text) > 1:
		return strings.TrimSuffix(first.Text, "="), cells[1].Text, scan.IsNumber(cells[1].Text)
	}
	weight, ok = strings.CutPrefix(cells[1].Text, "=")
	return first.Text, weight, ok && (weight == "" || scan.IsNumber(weight))
}

// arrows are the ways to write an edge between two names, longest first.
var arrows = []string{"<-->", "<->", "-->", "---", "--", "->", "<-", "↔", "→", "←", "—", "–", "-"}

// IsArrow reports a cell that is only a dash or an arrow.
func IsArrow(c Cell) bool {
	return !c.Quoted && c.Text != "" && (c.Text[0] == '-' || c.Text[0] == '<' || c.Text[0] == "→"[0]) && slices.Contains(arrows, c.Text)
}

// SplitAtArrows cuts "a-b" into a name, an arrow and a name.
func SplitAtArrows(c Cell, hyphens bool) []Cell {
	if c.Quoted || scan.IsNumber(c.Text) || len(c.Text) > scan.Long {
		return []Cell{c}
	}
	for _, arrow := range arrows {
		if !strings.Contains(c.Text, arrow) || arrow == "-" && hyphens {
			continue
		}
		var cells []Cell
		for name := range strings.SplitSeq(c.Text, arrow) {
			if name != "" {
				cells = append(cells, Cell{name, true})
			}
			cells = append(cells, Cell{Text: arrow})
		}
		return cells[:len(cells)-1]
	}
	return []Cell{c}
}
