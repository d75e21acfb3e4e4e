// Package factors draws the page's views of branching factors: a calculator,
// the rules' factors against their size, the least size for a given ε, and a
// race between the engines. Each is a pure function to a fragment that
// web/css/factors.css styles, for a panel 320 to 420 pixels wide.
package factors

import (
	"math"
	"strconv"
	"strings"

	"cographlab/core/branch"
	"cographlab/web/internal/text/html"
)

// landmark is a factor to compare with.
type landmark struct {
	factor float64
	label  string // beside a line
	phrase string // in a sentence
}

// landmarks falls from the first known factor to the paper's limit.
var landmarks = []landmark{
	{3, "plain P4", "the plain P4 rule"},
	{branch.Costs(1, 2, 2, 2, 2).Factor(), "Nastos and Gao", "Nastos and Gao’s algorithm"},
	{branch.Costs(1, 2, 2, 2).Factor(), "Tsur", "Tsur’s algorithm"},
	{2, "the limit", "the limit of the paper’s bound"},
}

// decimal writes x to at most the given places, without trailing zeros.
func decimal(x float64, places int) string {
	text := strconv.FormatFloat(x, 'f', places, 64)
	if places > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// magnitude writes 10^exponent: whole up to a billion, then to two digits.
func magnitude(exponent float64) html.HTML {
	if exponent < 9 {
		return html.Text(html.Number(int64(math.Round(math.Pow(10, exponent)))))
	}
	power := math.Floor(exponent - math.Log10(0.995)) // 9.95 rounds up to the next power
	return html.F("%.1f × 10<sup>%.0f</sup>", math.Pow(10, exponent-power), power)
}

func problem(message string) html.HTML {
	return html.F(`<p class="factors factors-error" role="alert">%s.</p>`, strings.ToUpper(message[:1])+message[1:])
}

// scale maps a range of values onto a range of SVG coordinates.
type scale struct{ from, to, start, end float64 }

func (s scale) at(value float64) float64 {
	return s.start + (value-s.from)/(s.to-s.from)*(s.end-s.start)
}

// Both kinds of chart share a width and a left margin, so that they line up.
const (
	chartWidth = 340.0
	chartLeft  = 36.0
)

// gridLine is a horizontal line with its label in the left margin.
func gridLine(y, right float64, class string, label html.HTML) html.HTML {
	return html.F(`<line class="%s" x1="%.0f" x2="%.0f" y1="%.1f" y2="%.1[4]f"/><text x="%.0[5]f" y="%.1f" text-anchor="end">%s</text>`,
		class, chartLeft, right, y, chartLeft-6, y+3.5, label)
}

// tick is a mark and a label under an axis at height y.
func tick(x, y float64, label html.HTML) html.HTML {
	return html.F(`<path class="factors-axis" d="M%.1f %.1fv4"/><text x="%.1[1]f" y="%.1[3]f" text-anchor="middle">%s</text>`, x, y, y+16, label)
}
