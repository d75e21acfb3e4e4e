package link_test

import (
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/document"
	"cographlab/core/internal/testgraphs"
)

// Never change frozenFragment2 or frozenLink2.
const frozenFragment2 = "#v2=JMExSgNBFADQ___sjphAPIIf7aIWYUkZJAasUtgJdh_mxx1cd8PMMCatB_ACItYBS8FWyAEsvICV4CEEC3m_-yXCPzDTVuxZx3NVO6ubbrux308PP49vxWR0NELCF0KAZ7x6p4-9weDLvOKO0-CzOiovxsezse2n2rcncemdBmMI7rEgMAtpkWwjzmk4OOQpLyXVvd5lLYldp5GHN0OecMWNStbT_rnPytfbTauRbNaQdIVVkb3e2VtJwa9IqwLgcxcQCQBgDuVaJSY0i2YNBPgXAAD__w799a5987"

func frozenLink2() graphio.Link {
	l := frozenLink()
	l.Title, l.View = "Five génes", map[string]string{"view": "matrix", "vertex": "3"}
	l.Settings.Engine = "derived"
	l.Costs = &graph.Costs{
		Decimals: 2, Delete: 100, Insert: 50,
		Listed: []graph.Price{
			{Pair: graph.Pair{U: 0, V: 1}, Cost: 1234}, {Pair: graph.Pair{U: 0, V: 3}, Cost: 0},
			{Pair: graph.Pair{U: 2, V: 3}, Cost: graph.Locked}, {Pair: graph.Pair{U: 2, V: 4}, Cost: 75},
		},
		Species: []string{"yeast", "fly", "yeast", "", "fly"},
	}
	return l
}

func mustEncode(t *testing.T, l graphio.Link) string {
	t.Helper()
	fragment, err := graphio.EncodeLink(l)
	if err != nil {
		t.Fatal(err)
	}
	return fragment
}

func TestVersion2StaysReadable(t *testing.T) {
	checkSameLink(t, mustDecode(t, frozenFragment2), frozenLink2())
}

func TestALinkTakesTheEarliestVersionThatHoldsIt(t *testing.T) {
	if fragment := mustEncode(t, frozenLink()); !strings.HasPrefix(fragment, "#v1=") {
		t.Errorf("a plain link became %.4s", fragment)
	}
	const many = graphio.MaxVertices + 1
	for name, change := range map[string]func(*graphio.Link){
		"title":  func(l *graphio.Link) { l.Title = "Friends" },
		"view":   func(l *graphio.Link) { l.View = map[string]string{"view": ""} },
		"costs":  func(l *graphio.Link) { l.Costs = graph.UnitCosts() },
		"engine": func(l *graphio.Link) { l.Settings.Engine = "p4-sparse" },
		"size": func(l *graphio.Link) {
			l.Document = graphio.Document{Graph: graph.New(many, nil), Names: document.NumberNames(many, 0)}
		},
	} {
		l := frozenLink()
		change(&l)
		fragment := mustEncode(t, l)
		if !strings.HasPrefix(fragment, "#v2=") {
			t.Errorf("%s: got %.4s", name, fragment)
		}
		checkSameLink(t, mustDecode(t, fragment), l)
	}
}

func TestCostsSurviveALink(t *testing.T) {
	for _, c := range testgraphs.Sample(testgraphs.Priced(), 100) {
		l := graphio.Link{Document: graphio.Document{Graph: c.Graph, Costs: c.Costs}}
		if got := mustDecode(t, mustEncode(t, l)); !got.Costs.Equal(c.Costs) {
			t.Fatalf("%+v came back as %+v", c.Costs, got.Costs)
		}
	}
}

func TestWhatCouldNotBeOpenedIsNotEncoded(t *testing.T) {
	for want, change := range map[string]func(*graphio.Link){
		"the title has": func(l *graphio.Link) { l.Title = strings.Repeat("é", 201) },
		"the view has":  func(l *graphio.Link) { l.View["long"] = strings.Repeat("x", 1<<20) },
		"4 species":     func(l *graphio.Link) { l.Costs.Species = l.Costs.Species[1:] },
	} {
		l := frozenLink2()
		change(&l)
		if _, err := graphio.EncodeLink(l); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
