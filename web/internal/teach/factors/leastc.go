package factors

import (
	"math"
	"sort"
	"strconv"
	"strings"

	"cographlab/web/internal/text/html"
)

// leastEpsilon is where float64 still tells the factors of two consecutive
// sizes apart, with digits to spare.
const leastEpsilon = 1e-5

// LeastC tabulates, for the ε in text, the least size at which each rule's
// factor is at most 2 + ε.
func LeastC(text string) html.HTML {
	text = strings.NewReplacer(",", ".", "−", "-").Replace(strings.TrimSpace(text))
	epsilon, err := strconv.ParseFloat(text, 64)
	switch {
	case text == "":
		return `<p class="factors factors-note">Give a small positive number, such as 0.1.</p>`
	case err != nil || math.IsNaN(epsilon):
		return problem("write ε as a number, such as 0.1")
	case epsilon <= 0:
		return problem("give a positive ε: 2 is a limit, and no size of a fan, ladder or bridge reaches it")
	case epsilon < leastEpsilon:
		return problem("give an ε of at least 0.00001: below that, rounding would decide the answer")
	case epsilon >= 1:
		return problem("give an ε below 1: the plain P4 rule already has factor 3")
	}
	target := decimal(2+epsilon, 12)
	places := 3 + int(math.Ceil(-math.Log10(epsilon)))
	var b html.Builder
	b.F(`<div class="factors"><table><caption>Least size with a factor of at most %s</caption>`, target)
	b.Add(`<thead><tr><th scope="col">Rules</th><th scope="col">Size</th><th scope="col">Factor</th></tr></thead>`)
	largest := 0
	for _, f := range families() {
		b.F(`<tbody><tr class="factors-group"><th scope="rowgroup" colspan="3">%s</th></tr>`, f.heading())
		for _, c := range f.curves {
			size := c.leastSize(2 + epsilon)
			largest = max(largest, size)
			b.F(`<tr><th scope="row">%s</th><td><var>%s</var> = %s</td><td>%.*f</td></tr>`, c.names(), c.parameter(), html.Number(size), places, c.factor(size))
		}
		b.Add(`</tbody>`)
	}
	b.F(`</table><p class="factors-note">Size %s is enough for every rule here. The proof of <span class="factors-whole">O*(%s<sup><var>k</var></sup>)</span> then takes <var>C</var> so large `+
		`that every prime graph with <var>C</var> vertices holds such a structure: its authors expect hundreds, far past the reach of brute force. `+
		`Each step on this page shows the factor it really achieved.</p></div>`, html.Number(largest), target)
	return b.HTML()
}

// leastSize relies on factors never rising with size.
func (c curve) leastSize(target float64) int {
	first := c.first()
	span := 1
	for c.factor(first+span) > target {
		span *= 2
	}
	return first + sort.Search(span, func(i int) bool { return c.factor(first+i) <= target })
}
