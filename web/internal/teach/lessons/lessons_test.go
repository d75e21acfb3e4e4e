package lessons

import (
	"html"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/text/markdown"
)

var button = regexp.MustCompile(`data-action="lab" data-value="([^"]*)"`)

// linksOf returns the lab: links of a lesson as the page receives them.
func linksOf(lesson Lesson) []string {
	var links []string
	for _, match := range button.FindAllStringSubmatch(markdown.Render(lesson.Body, nil), -1) {
		links = append(links, html.UnescapeString(match[1]))
	}
	return links
}

func TestLessonsAreShortAndWellFormed(t *testing.T) {
	if len(All()) != 8 {
		t.Errorf("%d lessons", len(All()))
	}
	tag := regexp.MustCompile(`<[^>]*>`)
	word := regexp.MustCompile(`\pL\S*`)
	for _, lesson := range All() {
		if lesson.ID == "" || lesson.Title == "" || lesson.Summary == "" || strings.ContainsAny(lesson.Title+lesson.Summary, "#$*\n") {
			t.Errorf("%q has the title %q and the summary %q", lesson.ID, lesson.Title, lesson.Summary)
		}
		if err := markdown.Check(lesson.Body, nil); err != nil {
			t.Errorf("%s: %v", lesson.ID, err)
		}
		text := tag.ReplaceAllString(markdown.Render(lesson.Body, nil), "")
		if count := len(word.FindAllString(text, -1)); count < 250 || count > 400 {
			t.Errorf("%s has %d words", lesson.ID, count)
		}
		if strings.ContainsAny(text, `$\[]`) || !strings.Contains(text, "Try it") {
			t.Errorf("%s shows source text, or has nothing to try:\n%s", lesson.ID, text)
		}
		links := linksOf(lesson)
		for _, link := range links[:len(links)-1] {
			if strings.Contains(link, "tab=") {
				t.Errorf("%s: %s leaves the lesson before its end", lesson.ID, link)
			}
		}
	}
}

func TestParseAction(t *testing.T) {
	for text, want := range map[string]Action{
		"example=p4":                     {Example: "p4", At: AtDrawing},
		"example=p4&play=1":              {Example: "p4", At: AtStart, Play: true},
		"example=fan&mode=play":          {Example: "fan", At: AtDrawing, Game: true, Settings: graphio.Settings{Pin: "fan"}},
		"example=fan&pin=&tab=modules":   {Example: "fan", At: AtDrawing, Tab: "modules"},
		"example=insertion&ops=delete":   {Example: "insertion", At: AtDrawing},
		"example=p4&path=2.0&view=shape": {Example: "p4", At: AtStart, Path: []int{2, 0}, View: "shape"},
		"example=random&size=9&seed=7&engine=p4&ops=edit&forbid=P5,C5&c=6&k=0&at=branch&branch=2": {
			Example: "random", Size: 9, Seed: 7, At: AtBranch, Branch: 2,
			Settings: graphio.Settings{Engine: "p4", Ops: graph.Edit, Forbid: "P5,C5", C: 6, K: new(int64(0))},
		},
	} {
		if got, err := ParseAction(text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s:\n got %+v, %v\nwant %+v", text, got, err, want)
		}
	}
}

func TestParseActionNamesTheCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                     "does not start with an example",
		"p4":                   "does not start with an example",
		"example=unicorn":      "does not start with an example",
		"example=p4&colour=1":  "colour: no such key",
		"example=p4&k=-1":      `k: "-1" is not a whole number`,
		"example=p4&path=1..2": `path: "" is not a whole number`,
		"example=p4&at=end":    `at: "end" is not one of`,
	} {
		if _, err := ParseAction(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
