package factors

import (
	"fmt"
	"math"
	"strings"

	"cographlab/web/internal/text/html"
)

const (
	largestSize   = 16
	pixelsPerUnit = 124.0 // of factor, the same in every chart
	labelHeight   = 15.0
	labelLength   = 37 // characters on a line, leaving room for a formula
)

// Plot draws the factor of each rule with a parameter against that parameter,
// in one chart for each shape of vector.
func Plot() html.HTML {
	var b html.Builder
	b.Add(`<div class="factors">`)
	for i, f := range families() {
		b.F(`<figure><figcaption>%s</figcaption>%s</figure>`, f.heading(), f.chart(i == 0))
	}
	b.Add(`<p class="factors-note">Factors are for unit weights. Size is <var>c</var> for a structure or a chain, <var>r</var> for a degree-two run, ` +
		`and <var>t</var> itself where no formula is given; “co-” is the complement. ` +
		`The degree-two run tends to 1. Every other curve approaches 2 and never reaches it: 2 + ε is a limit as the size grows, not a promise about any one graph.</p></div>`)
	return b.HTML()
}

// chart labels each curve with a flag on its first point. The curves start at
// different sizes and the leftmost has the tallest pole, so nothing crosses.
func (f family) chart(nameLandmarks bool) html.HTML {
	lowest := 2.0
	for _, c := range f.curves {
		lowest = min(lowest, c.factor(largestSize))
	}
	lowest -= 0.17
	top := 6.0
	for _, c := range f.curves {
		top += labelHeight * float64(len(c.labelLines()))
	}
	x := scale{0.5, largestSize + 0.5, chartLeft, chartWidth}
	y := scale{3, lowest, top, math.Round(top + (3-lowest)*pixelsPerUnit)}

	var b html.Builder
	b.F(`<svg viewBox="0 0 %.0f %.0f" role="img" aria-label="%s">`, chartWidth, y.end+20, f.description())
	for _, l := range landmarks {
		b.Add(gridLine(y.at(l.factor), chartWidth, "factors-landmark", html.Text(decimal(l.factor, 3))))
		if nameLandmarks {
			b.F(`<text x="%.0f" y="%.1f" text-anchor="end">%s</text>`, chartWidth, y.at(l.factor)+12, l.label)
		}
	}
	if lowest < 1.5 {
		b.Add(gridLine(y.at(1.5), chartWidth, "factors-grid", "1.5"))
	}
	b.F(`<path class="factors-axis" d="M%.0f %.0fH%.0f"/><text x="%.0f" y="%.0f" text-anchor="end">size</text>`, chartLeft, y.end, chartWidth, chartLeft-6, y.end+16)
	for size := 2; size <= largestSize; size += 2 {
		b.Add(tick(x.at(float64(size)), y.end, html.F("%d", size)))
	}
	baseline := 11.0
	for _, c := range f.curves {
		b.Add(c.draw(x, y, baseline))
		baseline += labelHeight * float64(len(c.labelLines()))
	}
	b.Add(`</svg>`)
	return b.HTML()
}

func (c curve) draw(x, y scale, baseline float64) html.HTML {
	var line, dots html.Builder
	for size := c.first(); size <= largestSize; size++ {
		factor := c.factor(size)
		px, py := x.at(float64(size)), y.at(factor)
		line.F("%.1f,%.1f ", px, py)
		dots.F(`<circle cx="%.1f" cy="%.1f" r="2"><title>%s: %s at %s = %d</title></circle>`, px, py, c.names(), factorText(factor), c.parameter(), size)
	}
	pole := x.at(float64(c.first()))
	var label html.Builder
	for i, text := range c.labelLines() {
		label.F(`<tspan x="%.1f" y="%.1f">%s</tspan>`, pole+6, baseline+labelHeight*float64(i), text)
	}
	formula := html.If(c.lost > 0, html.F(`<tspan class="factors-formula" dx="6">t = c − %d</tspan>`, c.lost))
	return html.F(`<g class="factors-curve"><path class="factors-pole" d="M%.1f %.1fV%.1fh3"/><text>%s%s</text><polyline points="%s"/>%s</g>`,
		pole, y.at(c.factor(c.first())), baseline-4, label.HTML(), formula, line.HTML(), dots.HTML())
}

// labelLines wraps the names of the curve's rules.
func (c curve) labelLines() []string {
	lines := []string{""}
	for name := range strings.SplitAfterSeq(c.names(), ", ") {
		if len(lines[len(lines)-1])+len(name) > labelLength {
			lines = append(lines, "")
		}
		lines[len(lines)-1] += name
	}
	return lines
}

func (f family) description() string {
	text := f.title + ": branching factor against size."
	for _, c := range f.curves {
		text += fmt.Sprintf(" %s: from %s at %s = %d to %s at %d.",
			c.names(), factorText(c.factor(c.first())), c.parameter(), c.first(), factorText(c.factor(largestSize)), largestSize)
	}
	return text
}
