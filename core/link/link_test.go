package link_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"math"
	"os"
	"reflect"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/document"
	"cographlab/core/internal/testdocs"
	"cographlab/core/internal/testgraphs"
	"cographlab/core/link"
)

// Links and saved files of version 1 must open for ever: never change
// frozenFragment, frozenLink or testdata/saved-v1.json.
const frozenFragment = "#v1=-svIysgAgQzMjnmJbE75Cj6pqWzOGTn5h1eyPZvb93L2dhZbQ21DRibGNUyMDAzzGaMOMJ3n5-N7wLyFkanAhIk1wFTH2ZSNuyQjM0-3uCAzJbWImZmJoYmRhYmBOS0xj5GJLScxJSW1SElZwVGhILEkg4srPCOxRCElP7VYQStbS8FWwVghJzWxLNUeEAAA__8f6665c13"

func frozenLink() graphio.Link {
	return graphio.Link{
		Document: graphio.Document{
			Graph:     testgraphs.Parse("DhC", 1, 2, 1, 300, 1),
			Names:     []string{"Ana", "Bo Lee", "Chloé", "李雷", "=1+1"},
			Positions: []graphio.Point{{X: 0, Y: 0}, {X: -80, Y: 45}, {X: 160, Y: -1000}, {X: 7, Y: 7}, {X: 240, Y: 90}},
		},
		Settings: graphio.Settings{Engine: "p4", Ops: graph.Edit, Forbid: "P5,C5", C: 6, K: new(int64(3)), Pin: "thin-spider"},
		Step:     &graphio.Step{Path: []int{2, 0, 130}, Frame: 4, Picks: []graphio.Pick{{Rule: "fan"}, {Path: []int{2}, Rule: "ladder"}}},
		Note:     "# A path\n\nWhat does *k* = 3 leave?",
	}
}

func checkSameLink(t *testing.T, got, want graphio.Link) {
	t.Helper()
	if !got.Graph.Equal(want.Graph) {
		t.Fatalf("got the graph %s, want %s", testdocs.Describe(got.Document), testdocs.Describe(want.Document))
	}
	if got.Graph = want.Graph; !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, want %+v", got, want)
	}
}

func mustDecode(t *testing.T, fragment string) graphio.Link {
	t.Helper()
	l, err := graphio.DecodeLink(fragment)
	if err != nil {
		t.Fatalf("%s: %v", fragment, err)
	}
	return l
}

// seal wraps a body as Encode does, without checking it.
func seal(body []byte) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed)
	w.Write(body)
	w.Close()
	payload := base64.RawURLEncoding.EncodeToString(packed.Bytes())
	return "#v1=" + payload + link.Checksum(payload)
}

func TestVersion1StaysReadable(t *testing.T) {
	checkSameLink(t, mustDecode(t, frozenFragment), frozenLink())
	checkSameLink(t, mustDecode(t, "#v1=YuJkYmBlYmBghEMGBkAAAAD__w01cd5a03"),
		graphio.Link{Document: graphio.Document{Graph: testgraphs.Parse("HjCGKC?"), Names: document.NumberNames(9, 1)}})
	checkSameLink(t, mustDecode(t, "#v1=YmBiZGAABAAA__895f6524f"),
		graphio.Link{Document: graphio.Document{Graph: testgraphs.Parse("A_"), Names: document.NumberNames(2, 0)}})
	data, err := os.ReadFile("testdata/saved-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	file, err := graphio.Read(data, graphio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	checkSameLink(t, *file.Link, frozenLink())
}

func TestLinksAndSavedFilesRoundTrip(t *testing.T) {
	rng := testgraphs.Seeded(4)
	for round := range 200 {
		l := graphio.Link{Document: testdocs.Random(rng)}
		if round == 0 {
			l.Document = graphio.Document{Graph: graph.New(0, nil)}
		}
		if rng.IntN(2) == 0 {
			l.Settings = graphio.Settings{Ops: graph.Ops(rng.IntN(3)), K: new(rng.Int64N(3))}
			l.Step, l.Note = &graphio.Step{Frame: rng.IntN(2)}, testdocs.AwkwardNames[rng.IntN(len(testdocs.AwkwardNames))]
		}
		var text bytes.Buffer
		if err := graphio.WriteSaved(&text, l); err != nil {
			t.Fatal(err)
		}
		file, err := graphio.Read(text.Bytes(), graphio.ReadOptions{})
		if err != nil {
			t.Fatalf("%s: %v", &text, err)
		}
		checkSameLink(t, *file.Link, l)

		l.Embed = rng.IntN(2) == 0
		fragment, err := graphio.EncodeLink(l)
		if err != nil || strings.HasSuffix(fragment, "&embed=1") != l.Embed {
			t.Fatalf("%s, %v", fragment, err)
		}
		for v, at := range l.Positions {
			l.Positions[v] = graphio.Point{X: math.Round(at.X), Y: math.Round(at.Y)}
		}
		checkSameLink(t, mustDecode(t, fragment), l)
	}
}

func TestLinksSurviveMail(t *testing.T) {
	for _, fragment := range []string{
		frozenFragment[1:], "https://example.org/lab/index.html" + frozenFragment, frozenFragment + ").",
		frozenFragment[:40] + "\r\n " + frozenFragment[40:], frozenFragment[:40] + "%20" + frozenFragment[40:], frozenFragment + "&utm_source=x",
	} {
		checkSameLink(t, mustDecode(t, fragment), frozenLink())
	}
	for end := len("#v1="); end < len(frozenFragment); end++ {
		if _, err := graphio.DecodeLink(frozenFragment[:end]); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Fatalf("cut to %d characters: %v", end, err)
		}
	}
}

func TestGraph6Links(t *testing.T) {
	want := graphio.Link{Document: graphio.Document{Graph: testgraphs.Parse("FwA]w"), Names: document.NumberNames(7, 0)}}
	checkSameLink(t, mustDecode(t, "#g6=FwA%5Dw"), want)
	checkSameLink(t, mustDecode(t, "g6=FwA]w"), want)
	want.Settings = graphio.Settings{Engine: "p4", Ops: graph.Insert, Forbid: "P3+K1,C5", C: 5, K: new(int64(0)), Pin: "fan"}
	want.Embed = true
	checkSameLink(t, mustDecode(t, "#g6=FwA%5Dw&ops=insert&k=0&c=5&engine=p4&pin=fan&forbid=P3+K1%2CC5&embed=1"), want)
}

func TestBadLinksNameTheCause(t *testing.T) {
	for fragment, want := range map[string]string{
		"":                          "holds no graph",
		"#example=karate":           "holds no graph",
		"#g6=":                      "holds no graph",
		"#v3=AAAA":                  "newer Cograph Lab",
		"#g6=HjCGK":                 "2 characters are missing",
		"#g6=Ch%5":                  "cut off",
		"#g6=~~~~~~~~":              "limit of 20,000",
		"#g6=Ch&k=x":                "k takes a whole number",
		"#g6=Ch&k=-1":               "budget",
		"#g6=Ch&c=-1":               "threshold",
		"#g6=Ch&ops=erase":          "unknown kind of edit",
		"#g6=Ch&engine=warp":        "unknown engine",
		"#g6=Ch&pin=%3Cb%3E":        "not the name of a rule",
		seal([]byte{0, 2, 1, 1, 0}): "damaged", // an edge to vertex 2 of 2
		seal([]byte{0, 1, 0, 9}):    "damaged", // a byte too many
		seal([]byte{link.HasNames, 2, 0, 0, 1, 'a', 1, 'a'}): "two vertices are named",
		seal([]byte{link.HasNames, 1, 0, 1, 0xff}):           "not valid UTF-8",
		seal([]byte{link.HasWeights, 1, 0, 0}):               "weights are positive",
		seal([]byte{0, 0xff, 0xff, 0xff, 0x7f}):              "more vertices than the limit",
		seal(make([]byte, document.MaxBytes+1)):              "limit of 32 MB",
	} {
		if _, err := graphio.DecodeLink(fragment); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", fragment, err, want)
		}
	}
}

func TestEncodeLinkChecksPositions(t *testing.T) {
	l := frozenLink()
	l.Positions[0] = graphio.Point{X: 1e300, Y: 0}
	fragment, err := graphio.EncodeLink(l)
	if err != nil || mustDecode(t, fragment).Positions[0].X != document.MaxCoordinate {
		t.Errorf("a stray vertex was not pulled into range: %v", err)
	}
	l.Positions[0].Y = math.NaN()
	if _, err := graphio.EncodeLink(l); err == nil {
		t.Error("a position that is not a number was encoded")
	}
}
