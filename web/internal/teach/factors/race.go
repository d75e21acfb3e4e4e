package factors

import (
	"math"
	"slices"

	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// RacePoint is the size of one engine's search tree at one k. It mirrors
// hfree.RacePoint, which would bring the solver into the page's own module.
type RacePoint struct {
	Engine string
	K      int64
	Nodes  int64
	Found  bool    // the optimum is at most K
	Growth float64 // per unit of k since k was Since; 0 if not yet known
	Since  int64
}

// runner is one engine's points, in order of k.
type runner []RacePoint

func (r runner) last() RacePoint { return r[len(r)-1] }

const (
	raceTop, raceBottom = 22.0, 196.0
	raceRight           = chartWidth - 74 // leaves room for a label
	mostMarks           = 40              // more markers would run together
)

// RaceChart draws nodes against k on a log scale, with each engine's measured
// growth and the bounds as lines. Each engine's points must be in order of k.
// No points give no chart.
func RaceChart(points []RacePoint, bounds ...Bound) html.HTML {
	var runners []runner
	for _, p := range points {
		i := slices.IndexFunc(runners, func(r runner) bool { return r[0].Engine == p.Engine })
		if i < 0 {
			i, runners = len(runners), append(runners, nil)
		}
		runners[i] = append(runners[i], p)
	}
	if len(runners) == 0 {
		return ""
	}
	return html.F(`<div class="factors"><figure><figcaption><b>Nodes in the search tree</b> <span>log scale</span></figcaption>%s</figure>%s%s`+
		`<p class="factors-note">Growth is the mean factor per unit of <var>k</var> over the range shown. `+
		`It is measured on this graph and is no bound: a small tree can grow faster than its rules’ factor.</p>%s</div>`,
		raceLines(runners, bounds), boundsNote(bounds), growthTable(runners), pointTable(runners))
}

func raceLines(runners []runner, bounds []Bound) html.HTML {
	lastK, decades := int64(1), 1
	for _, p := range slices.Concat(runners...) {
		lastK, decades = max(lastK, p.K), max(decades, int(math.Ceil(logNodes(p))))
	}
	x := scale{0, float64(lastK), chartLeft + 8, raceRight}
	y := scale{0, float64(decades), raceBottom - 8, raceTop}

	var b html.Builder
	b.F(`<svg viewBox="0 0 %.0f %.0f" role="img" aria-label="Nodes against k for each engine, on a log scale. The tables below give the numbers.">`, chartWidth, raceBottom+20)
	for power := 0; power <= decades; power += 1 + decades/9 {
		label := html.F(`10<tspan class="factors-power" dy="-4">%d</tspan>`, power)
		if power < 3 {
			label = html.F("%.0f", math.Pow10(power))
		}
		b.Add(gridLine(y.at(float64(power)), chartWidth, "factors-grid", label))
	}
	b.F(`<path class="factors-axis" d="M%.0f %.0fH%.0f"/><text class="factors-formula" x="%.0[3]f" y="%.0f" text-anchor="end">k</text>`, chartLeft, raceBottom, chartWidth, raceBottom+16)
	for k, step := int64(0), tickStep(lastK); k <= lastK; k += step {
		b.Add(tick(x.at(float64(k)), raceBottom, html.Text(html.Number(k))))
	}
	// The runners choose their labels' places first, and are drawn on top.
	var texts labels
	var lines html.Builder
	for _, r := range runners {
		lines.Add(r.draw(x, y, &texts))
	}
	for _, bound := range bounds {
		b.Add(bound.draw(x, y, &texts))
	}
	b.Add(lines.HTML(), `</svg>`)
	return b.HTML()
}

func logNodes(p RacePoint) float64 { return math.Log10(float64(max(p.Nodes, 1))) }

// tickStep returns the least of 1, 2, 5, 10 … that leaves room for the labels.
func tickStep(last int64) int64 {
	room := max(24/int64(len(html.Number(last))+1), 2)
	for power := int64(1); ; power *= 10 {
		for _, step := range []int64{power, 2 * power, 5 * power} {
			if last/step <= room {
				return step
			}
		}
	}
}

// draw is the line x^k, as far as the chart goes.
func (b Bound) draw(x, y scale, texts *labels) html.HTML {
	k := min(x.to, y.to/math.Log10(b.Factor))
	endX, endY, base := x.at(k), y.at(k*math.Log10(b.Factor)), decimal(b.Factor, 3)
	return html.F(`<g class="factors-bound"><path d="M%.1f %.1fL%.1f %.1f"/><text %s>%s<tspan class="factors-power" dy="-4">k</tspan></text></g>`,
		x.at(0), y.at(0), endX, endY, texts.at(endX, endY, len(base)), base)
}

func boundsNote(bounds []Bound) html.HTML {
	var items []html.HTML
	for _, b := range bounds {
		items = append(items, html.F(`%s<sup><var>k</var></sup> (%s)`, decimal(b.Factor, 3), b.Name))
	}
	return html.If(bounds != nil, html.F(`<p class="factors-note">The dotted lines are published worst cases: %s. Compare slopes, not heights.</p>`,
		words.List(items, len(items))))
}

// markers give each engine a shape, as a path from its point.
var markers = map[string]string{
	"p4":        "m-2.5-2.5h5v5h-5z",
	"p4-sparse": "m0-3.5l3.3 6h-6.6z",
	"paper":     "m-3 0a3 3 0 0 0 6 0a3 3 0 0 0-6 0",
	"derived":   "m0-3.8l3.8 3.8l-3.8 3.8l-3.8-3.8z",
}

func (r runner) draw(x, y scale, texts *labels) html.HTML {
	var line, marks html.Builder
	var px, py float64
	engine := r[0].Engine
	for i, p := range r {
		px, py = x.at(float64(p.K)), y.at(logNodes(p))
		line.F("%.1f,%.1f ", px, py)
		if len(r) <= mostMarks || i == len(r)-1 {
			marks.F(`<path d="M%.1f %.1f%s"><title>%s: %s at k = %s</title></path>`,
				px, py, markers[engine], engine, html.Count(p.Nodes, "node", "nodes"), html.Number(p.K))
		}
	}
	return html.F(`<g class="factors-runner" data-engine="%s"><polyline points="%s"/>%s<text %s>%[1]s</text></g>`,
		engine, line.HTML(), marks.HTML(), texts.at(px, py, len(engine)))
}

func growthTable(runners []runner) html.HTML {
	var b html.Builder
	b.Add(`<table><thead><tr><th scope="col">Engine</th><th scope="col">Growth</th><th scope="col">Range of <var>k</var></th><th scope="col">Nodes</th></tr></thead><tbody>`)
	for _, r := range runners {
		p := r.last()
		measured := html.HTML(`<td colspan="2">not measured</td>`)
		if p.Growth > 0 {
			measured = html.F(`<td><b>× %s</b></td><td>%s to %s</td>`, growthText(p.Growth), html.Number(p.Since), html.Number(p.K))
		}
		b.F(`<tr><th scope="row">%s%s</th>%s<td>%s</td></tr>`, p.Engine, html.If(p.Found, ` <span class="factors-solved">solved</span>`), measured, magnitude(logNodes(p)))
	}
	b.Add(`</tbody></table>`)
	return b.HTML()
}

// growthText adds places for the slow growth that heavy weights cause.
func growthText(growth float64) html.HTML {
	if math.Abs(growth-1) < 0.001 {
		return factorText(growth)
	}
	return html.F("%.3f", growth)
}

func pointTable(runners []runner) html.HTML {
	var b html.Builder
	b.Add(`<details><summary>Nodes at each <var>k</var></summary><table><thead><tr><th scope="col"><var>k</var></th>`)
	var budgets []int64
	for _, r := range runners {
		b.F(`<th scope="col">%s</th>`, r[0].Engine)
		for _, p := range r {
			budgets = append(budgets, p.K)
		}
	}
	b.Add(`</tr></thead><tbody>`)
	slices.Sort(budgets)
	for _, k := range slices.Compact(budgets) {
		b.F(`<tr><th scope="row">%s</th>`, html.Number(k))
		for _, r := range runners {
			nodes := "–"
			if i := slices.IndexFunc(r, func(p RacePoint) bool { return p.K == k }); i >= 0 {
				nodes = html.Number(r[i].Nodes)
			}
			b.F(`<td>%s</td>`, nodes)
		}
		b.Add(`</tr>`)
	}
	b.Add(`</tbody></table></details>`)
	return b.HTML()
}
