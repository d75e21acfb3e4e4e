package factors

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/text/html"
)

// expect checks that the fragment is well formed and that its text, with a
// space for each tag, holds all the wanted phrases.
func expect(t *testing.T, fragment html.HTML, wanted ...string) {
	t.Helper()
	var words []string
	for decoder := xml.NewDecoder(strings.NewReader(string(fragment))); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatalf("%v in %s", err, fragment)
		}
		if data, ok := token.(xml.CharData); ok {
			words = append(words, strings.Fields(string(data))...)
		}
	}
	for _, slip := range []string{"%!", "NaN", "Inf"} {
		if strings.Contains(string(fragment), slip) {
			t.Errorf("%s in %s", slip, fragment)
		}
	}
	text := strings.Join(words, " ")
	for _, phrase := range wanted {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is missing from %q", phrase, text)
		}
	}
}

func TestCalculator(t *testing.T) {
	for text, wanted := range map[string][]string{
		"1 1 1":          {"3 is the factor of (1, 1, 1)", "equals the plain P4", "k = 10 59,049", "k ≤ 18"},
		"1,2,2,2":        {"2.3028", "equals Tsur’s"},
		"(1) + (5)^32":   {"2.2496", "(1) + (5) 32", "beats Tsur’s algorithm (2.303), but not the limit"},
		"1 1 30":         {"2.000000002", "but not the limit"},
		"1 2":            {"1.618", "below the limit", "k ≤ 43"},
		"(1)^10":         {"worse than", "k = 10 1.0 × 10 10", "k ≤ 9"},
		"(1)^(2^90)":     {"1.2 × 10 27", "k ≤ 0"},
		"(1, 2, …, 500)": {"factor of this vector"},
		"7":              {"one branch"},
		" ":              {"Give the cost"},
		"1 <b>":          {"<b>"},
	} {
		expect(t, Calculator(text), wanted...)
	}
}

func TestEveryRuleWithAParameterLiesOnOneCurve(t *testing.T) {
	drawn := map[string]int{}
	for _, f := range families() {
		for i, c := range f.curves {
			if i > 0 && c.first() <= f.curves[i-1].first() {
				t.Errorf("the labels of %s and %s would share a pole", f.curves[i-1].names(), c.names())
			}
			for _, rule := range c.rules {
				drawn[rule.ID]++
				for size := c.first(); size <= largestSize; size++ {
					if rule.Vector(size).Factor() != c.factor(size) {
						t.Errorf("%s leaves its curve at %d", rule.ID, size)
					}
				}
			}
		}
	}
	for _, rule := range branch.Catalogue() {
		if (drawn[rule.ID] == 1) != (rule.Parameter != "") {
			t.Errorf("%s is on %d curves", rule.ID, drawn[rule.ID])
		}
	}
	expect(t, Plot(), "2.562", "2.303", "thick spider t = c − 2", "thick spider: 2.4466 at c = 6", "chain 0101: 2.5074 at c = 8")
}

func TestLeastSizeIsLeast(t *testing.T) {
	for _, f := range families() {
		for _, c := range f.curves {
			for _, epsilon := range []float64{0.9, 0.3, 0.1, 0.01} {
				want := c.rules[0].Least
				for c.factor(want) > 2+epsilon {
					want++
				}
				if got := c.leastSize(2 + epsilon); got != want {
					t.Errorf("%s at ε = %v: got %d, want %d", c.names(), epsilon, got, want)
				}
			}
		}
	}
	// A ladder's equation, 1/x + (2/x)^t = 1, can be solved for t.
	x := 2 + leastEpsilon
	want := int(math.Ceil(math.Log(x/(x-1)) / math.Log1p(leastEpsilon/2)))
	expect(t, LeastC("1e-5"), "bare ladder t = "+html.Number(want))
}

func TestLeastC(t *testing.T) {
	for text, phrase := range map[string]string{
		"0.1": "star, H′, co-H′ c = 6 2.0560", " 0,25 ": "at most 2.25", "": "such as 0.1", "tiny": "as a number", "nan": "as a number",
		"0": "2 is a limit", "−1": "positive", "1e-9": "at least 0.00001", "inf": "below 1",
	} {
		expect(t, LeastC(text), phrase)
	}
}

func TestRaceChart(t *testing.T) {
	if got := RaceChart(nil); got != "" {
		t.Errorf("no points give %s", got)
	}
	points := []RacePoint{
		{Engine: "p4", Nodes: 1}, {Engine: "paper", Nodes: 1},
		{Engine: "p4", K: 1, Nodes: 4, Growth: 4}, {Engine: "paper", K: 1, Nodes: 3, Growth: 3},
		{Engine: "paper", K: 2000, Nodes: 1234567, Growth: 1.00002, Since: 1, Found: true},
	}
	for shown := 1; shown <= 2; shown++ {
		expect(t, RaceChart(points[:shown]), "p4 not measured 1")
	}
	expect(t, RaceChart(points), "p4 × 4.000 0 to 1 4", "paper solved × 1.00002 1 to 2,000 1,234,567", "2,000 – 1,234,567")
	expect(t, RaceChart(points, Bounds(hfree.Settings{Ops: graph.Edit})...), "(Liu et al.) and 4.329")
}
