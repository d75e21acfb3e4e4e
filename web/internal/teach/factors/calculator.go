package factors

import (
	"math"
	"strings"

	"cographlab/core/branch"
	"cographlab/web/internal/text/html"
)

// longestEcho is the most bytes of a vector that the calculator repeats.
const longestEcho = 120

// Calculator shows the factor of the branching vector in text and what it
// means for k, or why the text is no vector.
func Calculator(text string) html.HTML {
	vector, err := branch.ParseVector(text)
	if strings.TrimSpace(text) == "" {
		return `<p class="factors factors-note">Give the cost of each branch, as in (1, 2, 2, 2), or <span class="factors-whole">(1) + (5)^32</span> for a 1 and thirty-two 5s.</p>`
	} else if err != nil {
		return problem(err.Error())
	}
	factor := vector.Factor()
	var b html.Builder
	b.F(`<div class="factors"><p class="factors-answer"><strong>%s</strong> <span>is the factor of %s</span></p>`,
		factorText(factor), vectorMarkup(vector))
	if len(vector) == 1 && vector[0].Count == 1 && vector[0].Doublings == 0 {
		b.Add(`<p>With one branch there is no choice to make: the search is a single line, whatever <var>k</var> is.</p></div>`)
		return b.HTML()
	}
	base := factorText(factor)
	if factor >= 1e9 {
		base = "(" + base + ")"
	}
	b.F(`<p>%s A search that always branches like this grows no faster than %s<sup><var>k</var></sup>.</p>`, comparison(factor), base)
	b.Add(`<table><caption>Bound on the leaves</caption><thead><tr><th scope="col">Budget</th><th scope="col">This vector</th><th scope="col">Plain P4</th></tr></thead><tbody>`)
	for _, k := range []float64{10, 20, 40} {
		b.F(`<tr><th scope="row"><var>k</var> = %.0f</th><td>%s</td><td>%s</td></tr>`, k, magnitude(k*math.Log10(factor)), magnitude(k*math.Log10(3)))
	}
	b.F(`</tbody><tfoot><tr><th scope="row">Within a billion</th><td>%s</td><td>%s</td></tr></tfoot></table></div>`, reach(factor), reach(3))
	return b.HTML()
}

// factorText gives four places, or as many more as it takes not to show a
// factor as a whole number that it is not.
func factorText(factor float64) html.HTML {
	if factor >= 1e9 {
		return magnitude(math.Log10(factor))
	}
	places := 4
	for gap := math.Abs(factor - math.Round(factor)); gap > 0 && places < 14 && gap < math.Pow10(-places); {
		places++
	}
	return html.Text(decimal(factor, places))
}

// reach gives the greatest k at which the bound is at most a billion.
func reach(factor float64) html.HTML {
	k := math.Floor(9/math.Log10(factor) + 1e-9)
	if k > 1e15 {
		return "any <var>k</var>"
	}
	return html.F("<var>k</var> ≤ %s", magnitude(math.Log10(k)))
}

func comparison(factor float64) string {
	name := func(l landmark) string { return l.phrase + " (" + decimal(l.factor, 3) + ")" }
	for i, l := range landmarks {
		switch {
		case math.Abs(factor-l.factor) < 1e-14:
			return "That equals " + name(l) + "."
		case factor > l.factor && i == 0:
			return "That is worse than " + name(l) + "."
		case factor > l.factor:
			return "That beats " + name(landmarks[i-1]) + ", but not " + name(l) + "."
		}
	}
	return "That is below " + name(landmarks[len(landmarks)-1]) + "."
}

// vectorMarkup raises the exponents of the vector's text.
func vectorMarkup(vector branch.Vector) html.HTML {
	text := vector.String()
	if len(text) > longestEcho {
		return "this vector"
	}
	var terms []html.HTML
	for term := range strings.SplitSeq(text, " + ") {
		terms = append(terms, raised(term))
	}
	return html.Join(terms, " + ")
}

func raised(text string) html.HTML {
	base, exponent, found := strings.Cut(text, "^")
	if !found {
		return html.Text(text)
	}
	return html.F("%s<sup>%s</sup>", base, raised(strings.Trim(exponent, "()")))
}
