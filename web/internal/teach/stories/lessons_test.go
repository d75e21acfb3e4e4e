package stories

import (
	"html"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cographlab/core/link"
	"cographlab/web/internal/text/markdown"
)

var (
	labLink     = regexp.MustCompile(`data-action="lab" data-value="([^"]*)"`)
	placeholder = regexp.MustCompile(`\{\{(.*?)\}\}`)
	formula     = regexp.MustCompile(`\$[^$]+\$`)
	loneCapital = regexp.MustCompile(`[a-z,] [A-Z][ ,.–]|[A-Z]–[A-Z]`)
	address     = regexp.MustCompile(`\]\(.*?\)`)
	// notation holds the numerals that claim nothing.
	notation = regexp.MustCompile(`[_^]\d|_\{.*?\}|Algorithm 1|(?m)^\d\. |\{\{.*?\}\}`)
	number   = regexp.MustCompile(`\d+|(?i)\b(five|six|seven|eight|nine|ten|eleven|twelve)\b`)
)

func eachSection(t *testing.T, test func(t *testing.T, lesson Lesson, section link.Section)) {
	for _, lesson := range Lessons() {
		for _, section := range lesson.Sections {
			t.Run(lesson.ID+"/"+section.Title, func(t *testing.T) { test(t, lesson, section) })
		}
	}
}

// scenesOf returns a section's own scene, then those of its links.
func scenesOf(section link.Section) []string {
	scenes := []string{section.Scene}
	for _, match := range labLink.FindAllStringSubmatch(string(Render(section.Text)), -1) {
		scenes = append(scenes, Vary(section.Scene, html.UnescapeString(match[1])))
	}
	return scenes
}

func TestSectionsAreShortAndWellFormed(t *testing.T) {
	eachSection(t, func(t *testing.T, lesson Lesson, section link.Section) {
		if err := markdown.Check(section.Text, func(string) (string, bool) { return "", true }); err != nil {
			t.Error(err)
		}
		if lesson.Summary == "" || section.Title == "" {
			t.Error("a title or the summary is missing")
		}
		caption, text := markdown.Plain(string(Caption(section.Text))), markdown.Plain(string(Render(section.Text)))
		if len(strings.Fields(caption)) > 50 || len(strings.Fields(text)) > 130 || strings.ContainsAny(text, `$\[]`) {
			t.Errorf("the text or its first paragraph is too long, or shows its source:\n%s", text)
		}
	})
}

func TestEveryNamedVertexIsOnTheCanvas(t *testing.T) {
	eachSection(t, func(t *testing.T, _ Lesson, section link.Section) {
		prose := formula.ReplaceAllString(placeholder.ReplaceAllString(address.ReplaceAllString(section.Text, ""), "x"), "x")
		if bare := loneCapital.FindString(prose); bare != "" {
			t.Errorf("%q names a vertex without braces", bare)
		}
		shown := open(t, section.Scene)
		for _, match := range placeholder.FindAllStringSubmatch(section.Text, -1) {
			for _, name := range Named(match[1]) {
				if !shown.showsVertex(name) {
					t.Errorf("%s is not on the canvas", name)
				}
			}
		}
	})
}

func TestEverySceneExistsAndItsMarksAreTrue(t *testing.T) {
	eachSection(t, func(t *testing.T, _ Lesson, section link.Section) {
		for _, text := range scenesOf(section) {
			open(t, text).checkMarks()
		}
	})
}

// claim is a line of testdata/claims/<id>.txt: words of a section, and the facts that bear them out.
type claim struct {
	words string
	facts []string
}

func readClaims(t *testing.T, id string) map[string][]claim {
	content, err := os.ReadFile("testdata/claims/" + id + ".txt")
	if err != nil {
		t.Fatal(err)
	}
	claims := map[string][]claim{}
	title := ""
	for line := range strings.Lines(string(content)) {
		if heading, isHeading := strings.CutPrefix(line, "## "); isHeading {
			title = strings.TrimSpace(heading)
		} else if words, facts, isClaim := strings.Cut(line, " :: "); isClaim {
			claims[title] = append(claims[title], claim{words, strings.Fields(facts)})
		}
	}
	return claims
}

func TestEveryClaimedNumberIsTrue(t *testing.T) {
	eachSection(t, func(t *testing.T, lesson Lesson, section link.Section) {
		text := strings.NewReplacer("[", "", "**", "").Replace(address.ReplaceAllString(section.Text, ""))
		unclaimed := text
		for _, c := range readClaims(t, lesson.ID)[section.Title] {
			if !strings.Contains(text, c.words) {
				t.Errorf("the text does not say %q", c.words)
			}
			unclaimed = strings.ReplaceAll(unclaimed, c.words, " ")
			checkFacts(t, section.Scene, c.facts)
		}
		if left := number.FindAllString(notation.ReplaceAllString(unclaimed, ""), -1); left != nil {
			t.Errorf("no claim covers %v", left)
		}
	})
	for _, lesson := range Lessons() {
		for title := range readClaims(t, lesson.ID) {
			if !slices.ContainsFunc(lesson.Sections, func(s link.Section) bool { return s.Title == title }) {
				t.Errorf("%s has no section %q", lesson.ID, title)
			}
		}
	}
}

// checkFacts checks each name=value. After @changes they are about the scene
// that such a lab: link shows. A word without a value says why there is nothing to compute.
func checkFacts(t *testing.T, scene string, facts []string) {
	shown := open(t, scene)
	for _, fact := range facts {
		if changes, moves := strings.CutPrefix(fact, "@"); moves {
			shown = open(t, Vary(scene, changes))
		} else if name, want, hasValue := strings.Cut(fact, "="); hasValue {
			if got := shown.fact(name, want); got != want {
				t.Errorf("%s is %s, want %s", name, got, want)
			}
		} else if fact != "published" && fact != "definition" {
			t.Errorf("%q is no fact", fact)
		}
	}
}
