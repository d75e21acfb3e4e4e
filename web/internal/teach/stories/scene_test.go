package stories

import (
	"reflect"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/text/markdown"
	"cographlab/web/internal/text/words"
)

func parse(t *testing.T, text string) Scene {
	t.Helper()
	s, err := ParseScene(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return s
}

func TestACapturedSceneShowsWhatWasOnShow(t *testing.T) {
	shown := parse(t, "example=weights&ops=edit&k=7&engine=p4&shape=1").Link
	for _, step := range []*graphio.Step{nil, {Frame: 3}, {Path: []int{2, 0}, Frame: 1, Picks: []graphio.Pick{{Path: []int{2}, Rule: "fan"}}}} {
		shown.Step = step
		text, err := Capture(shown)
		if got := parse(t, text).Link; err != nil || !reflect.DeepEqual(got, shown) {
			t.Errorf("%s is %+v, %v; want %+v", text, got, err, shown)
		}
	}
	if _, err := Capture(graphio.Link{Document: graphio.Document{Graph: graph.New(2001, nil)}}); err != errTooLarge {
		t.Errorf("a graph too large to draw: %v", err)
	}
}

func TestVary(t *testing.T) {
	for changes, want := range map[string]string{
		"k=3":             "example=p4&step=/1&k=3",
		"step=&p4=A-B":    "example=p4&k=2&p4=A-B",
		"example=fan&k=1": "example=fan&k=1",
		"v2=abc":          "v2=abc",
	} {
		if got := Vary("https://example.org/#example=p4&k=2&step=/1", changes); got != want {
			t.Errorf("%s makes %s, want %s", changes, got, want)
		}
	}
}

func TestABrokenSceneNamesItsCause(t *testing.T) {
	for text, want := range map[string]string{
		"p4":                       "holds no graph",
		"example=unicorn":          `no example "unicorn"`,
		"example=fan&size=x":       "size must be a whole number",
		"example=fan&size=99":      "from 3 to 7",
		"example=p4&k=-1":          "the budget k is -1",
		"example=p4&pin=unicorn":   "no rule called",
		"example=p4&forbid=%3F!":   "?!",
		"example=p4&step=1..2/0":   "step: write branch numbers",
		"example=p4&step=/-1":      "step: write branch numbers",
		"example=p4&delete=A-Z":    `delete: the graph has no vertex "Z"`,
		"example=p4&change=A-A":    "not a pair",
		"example=p4&insert=A-B-C":  "not a pair",
		"v1=SmRlYmBiZABBBkZHRidGZ": "cut off",
	} {
		if _, err := ParseScene(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestACaptionBecomesTextThatReadsTheSame(t *testing.T) {
	caption := "<strong>Branch 1.</strong> " + words.Path("A", "*b*") + " is a " + words.P4 + " in " + words.Vertex("{<i>, $x$}") + "."
	text := TextOf(caption)
	if got, want := markdown.Plain(string(Caption(text+"\n\nMore."))), markdown.Plain(string(caption)); got != want || !strings.Contains(text, "{{A–*b*}}") {
		t.Errorf("%q reads %q, want %q", text, got, want)
	}
}
