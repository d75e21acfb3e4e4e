package build

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// pricing says where the cost of each pair comes from.
type pricing struct {
	field  string // "" without costs
	column int    // that field names by number, or 0
	label  string // of the last value that it matched
	// eValues says that the field is better when smaller.
	eValues bool
	own     *ownCosts

	// For the warnings:
	costs, tiny, conflicts int
	rounded                bool
}

func newPricing(field string) pricing {
	if field == None {
		return pricing{}
	}
	column, _ := scan.Natural(strings.TrimPrefix(field, "column "))
	return pricing{field: field, column: column}
}

// Priced reports whether pairs get costs. An entry 0 in a matrix then lists a pair.
func (b *Builder) Priced() bool { return b.pricing.field != "" }

// CostField returns the field that the costs were taken from, or "".
func (b *Builder) CostField() string {
	if b.Options.Costs == None {
		return ""
	}
	return b.pricing.label
}

// ImplyCosts takes the costs from a field unless the user has named one. With
// [None] their signs still say which pairs are edges.
func (b *Builder) ImplyCosts(field string) {
	if !b.Priced() {
		b.pricing.field = field
	}
}

// find returns the value that the field names. An exact name beats a number,
// and that a similar name.
func (p *pricing) find(values []Value) (Value, bool) {
	at := slices.IndexFunc(values, func(v Value) bool { return v.Name == p.field })
	if at < 0 && p.column > 0 {
		at = slices.IndexFunc(values, func(v Value) bool { return v.Column == p.column })
	}
	if at < 0 {
		at = slices.IndexFunc(values, func(v Value) bool { return v.resembles(p.field) })
	}
	if at < 0 {
		return Value{}, false
	}
	found := values[at]
	if p.label == "" || found.Name != "" && found.Name != p.field {
		p.label, p.eValues = strings.Clone(found.label()), isEValueName(found.Name)
		if found.Name != "" {
			p.field = p.label // so that the next edge matches at once
		}
	}
	return found, true
}

// freeEdge stands for the cost of an edge that costs 0 to delete.
const freeEdge = math.SmallestNonzeroFloat64

// costAmong returns the signed cost of a pair, or NaN for an edge without one.
func (b *Builder) costAmong(values []Value) float64 {
	p := &b.pricing
	v, found := p.find(values)
	text := strings.TrimSpace(v.Text)
	if p.own != nil && text == "" {
		return math.NaN()
	}
	if !found {
		b.failNoField(values)
	}
	cost, ok := scan.Cost(text)
	if !ok {
		b.failValue(v, "is no number")
	}
	p.costs++
	threshold := b.Options.Threshold
	switch {
	case p.eValues && cost < 0:
		b.failValue(v, "is negative, which no e-value is")
	case p.eValues:
		cost, threshold = eValueScore(cost), b.eValueThreshold()
	case p.own != nil && cost == 0 && threshold == 0 && (text == owncosts.FreeEdge || p.own.onlyEdges):
		return freeEdge
	case 0 < cost && cost < 1e-9:
		p.tiny++
	}
	return subtract(cost, threshold)
}

// subtract keeps 100.1 − 100 at 0.1.
func subtract(cost, threshold float64) float64 {
	const grain = 1e9
	cost -= threshold
	if threshold != 0 && math.Abs(cost) < 1e6 {
		return math.Round(cost*grain) / grain
	}
	return cost
}

func (b *Builder) failNoField(values []Value) {
	var labels []string
	for _, v := range values[:min(len(values), 20)] {
		labels = append(labels, phrase.Excerpt(v.label()))
	}
	wanted := phrase.Excerpt(b.pricing.field)
	if b.pricing.column > 0 {
		wanted = "column " + strconv.Itoa(b.pricing.column)
	}
	if labels == nil {
		b.Fail("the edge has no %s to take its cost from, nor any other value", wanted)
	}
	b.Fail("the edge has no %s to take its cost from, only %s", wanted, strings.Join(labels, ", "))
}

// failValue blames the line and the column of a cost.
func (b *Builder) failValue(v Value, fault string) {
	column, field := cmp.Or(v.Column, v.blamed), ""
	if column == 0 {
		b.At = cmp.Or(v.At, b.At)
		column = b.ColumnAt(b.At)
	}
	if v.Name != "" && !v.unnamed {
		field = " (" + phrase.Excerpt(v.Name) + ")"
	}
	if strings.TrimSpace(v.Text) == "" {
		b.Fail("column %d%s: the cost is missing", column, field)
	}
	b.Fail("column %d%s: the cost %s %s", column, field, phrase.Excerpt(v.Text), fault)
}

// merge settles a pair that is listed again: a lock holds, and otherwise the
// greater cost. A 0 in the other half of a matrix only fills that half.
func (b *Builder) merge(old, cost float64, mirrored bool) float64 {
	blank := subtract(0, b.Options.Threshold)
	switch {
	case math.IsNaN(old), old == cost, mirrored && old == blank:
		return cost
	case math.IsNaN(cost), mirrored && cost == blank:
		return old
	case math.IsInf(old, 0) && math.IsInf(cost, 0):
		b.Fail("the pair is locked both as an edge and as a non-edge")
	}
	b.pricing.conflicts++
	if math.IsInf(min(old, cost), -1) {
		return math.Inf(-1)
	}
	return max(old, cost)
}

// ExpectRepeats is for a format in which a pair is listed many times by design,
// and with itself. It forgets those so far.
func (b *Builder) ExpectRepeats() { b.Dropped.Loops, b.Dropped.Repeats, b.pricing.conflicts = 0, 0, 0 }

// costsFor returns the costs of g, or nil if there is nothing to say.
func (b *Builder) costsFor(g *graph.Graph, listed []graph.DecimalPrice) *graph.Costs {
	p, insertion := &b.pricing, b.Options.InsertCost
	if b.Options.Threshold != 0 && !b.Priced() && g.M() > 0 {
		b.FailFile("a threshold is subtracted from costs, and none were chosen: name their column or attribute (--costs)")
	}
	own := ownCosts{deletion: 1, insertion: 1}
	if b.Options.Costs == None {
		listed = nil
	} else if p.own != nil {
		own = *p.own
	}
	if insertion != nil {
		own.insertion = *insertion
	} else if !b.Priced() || b.Options.Costs == None {
		return nil
	}
	slices.SortFunc(listed, func(a, b graph.DecimalPrice) int { return graph.ComparePairs(a.Pair, b.Pair) })
	costs, rounded, err := graph.DecimalCosts(g, listed, own.deletion, own.insertion)
	if err != nil {
		b.FailFile("%v", err)
	}
	if rounded {
		b.refuseVanishedCosts(listed, costs)
	}
	if rounded && !p.rounded && costs.Decimals < 6 {
		p.rounded = true
		b.Warn("The costs were rounded to %s, so that their sums stay exact.", phrase.Counted(costs.Decimals, "decimal place", "decimal places"))
	}
	return withDecimals(costs, g, own.decimals)
}

// refuseVanishedCosts stops where rounding has left most pairs free, since any solution would then be optimal.
func (b *Builder) refuseVanishedCosts(listed []graph.DecimalPrice, costs *graph.Costs) {
	positive, vanished := 0, 0
	for _, p := range listed {
		if p.Cost > 0 {
			positive++
		}
		if p.Cost > 0 && costs.Units(p.Cost) == 0 {
			vanished++
		}
	}
	if 2*vanished > positive {
		b.FailFile("most costs would round to 0 at %s: multiply them all by a constant. "+
			`If they are e-values, which are better when smaller, head their column "evalue"`, phrase.Counted(costs.Decimals, "decimal place", "decimal places"))
	}
}

// costWarnings words what a person should know about the costs.
func (b *Builder) costWarnings() (warnings []string) {
	p, field := b.pricing, phrase.Excerpt(b.pricing.label)
	if b.Options.Costs == None {
		return nil
	}
	if p.eValues {
		warnings = append(warnings, b.eValueWarning())
	} else if p.tiny > 0 && 10*p.tiny > p.costs {
		warnings = append(warnings, "Many values of "+field+" are below 1e-9, and cost nothing to delete. If they are e-values, which are "+
			"better when smaller, head their column \"evalue\" or use a score: a greater cost holds an edge more firmly.")
	}
	if p.conflicts > 0 {
		warnings = append(warnings, "Kept the greater cost where a pair was listed with two, "+phrase.Counted(p.conflicts, "time", "times")+".")
	}
	return warnings
}
