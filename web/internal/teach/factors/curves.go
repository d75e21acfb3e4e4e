package factors

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/core/branch"
	"cographlab/web/internal/text/html"
)

// curve is the rules that have one vector at every size.
type curve struct {
	rules []branch.Info
	lost  int // in a fan, ladder or bridge, t = c − lost
}

// family is the curves of one shape of vector.
type family struct {
	title   string
	formula html.HTML
	curves  []curve
}

// probe is a size at which every rule exists and shows its shape.
const probe = 20

// families sorts the rules with a parameter by shape, and then from best to worst.
func families() []family {
	all := []family{
		{title: "Fans", formula: "(1, 1, <var>t</var>)"},
		{title: "Ladders", formula: "(1) + (<var>t</var>)<sup>2<sup><var>t</var></sup></sup>"},
		{title: "Bridges", formula: "(1, 1) + (<var>t</var> + 1)<sup>2<sup><var>t</var></sup></sup>"},
		{title: "Paths"},
	}
	fans, ladders, bridges, paths := &all[0], &all[1], &all[2], &all[3]
	for _, rule := range branch.Catalogue() {
		if rule.Parameter == "" {
			continue
		}
		vector := rule.Vector(probe)
		switch last := vector[len(vector)-1]; {
		case len(vector) > 3:
			paths.add(rule, 0)
		case last.Doublings == 0:
			fans.add(rule, probe-int(last.Cost))
		case len(vector) == 2:
			ladders.add(rule, probe-last.Doublings)
		default:
			bridges.add(rule, probe-last.Doublings)
		}
	}
	for _, f := range all {
		slices.SortStableFunc(f.curves, func(a, b curve) int { return a.first() - b.first() })
	}
	return all
}

func (f *family) add(rule branch.Info, lost int) {
	for i, c := range f.curves {
		if slices.Equal(c.rules[0].Vector(probe), rule.Vector(probe)) {
			f.curves[i].rules = append(c.rules, rule)
			return
		}
	}
	f.curves = append(f.curves, curve{[]branch.Info{rule}, lost})
}

func (f family) heading() html.HTML {
	return html.F(`<b>%s</b> <span>%s</span>`, f.title, f.formula)
}

func (c curve) factor(size int) float64 { return c.rules[0].Vector(size).Factor() }
func (c curve) parameter() string       { return c.rules[0].Parameter }

// first returns the least size at which the rules beat the plain P4.
func (c curve) first() int {
	size := c.rules[0].Least
	for c.factor(size) >= 3 {
		size++
	}
	return size
}

// shortNames fit several rules on one line, where their titles would not.
var shortNames = map[string]string{
	"star": "star", "co-star": "co-star", "line": "line graph", "co-line": "co-line graph",
	"half": "half", "co-half": "co-half", "h-prime": "H′", "co-h-prime": "co-H′", "h-star": "H*", "co-h-star": "co-H*",
	"chain-011": "chain 011", "chain-001": "chain 001", "chain-0101": "chain 0101",
}

func (c curve) names() string {
	var names []string
	for _, rule := range c.rules {
		names = append(names, cmp.Or(shortNames[rule.ID], strings.ToLower(rule.Title)))
	}
	return strings.Join(names, ", ")
}
