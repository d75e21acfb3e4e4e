package app

import (
	"fmt"
	stdhtml "html"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/core/link"
	"cographlab/web/internal/app/learn"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/stories"
)

func (p *page) story() *learn.Feature { return featureOf[*learn.Feature](p) }

func (p *page) seeStory(state learn.State, section int) {
	p.t.Helper()
	if s := p.story(); s.State() != state || state != learn.Closed && s.Section() != section {
		p.t.Fatalf("the story is %q at section %d, want %q at %d", s.State(), s.Section(), state, section)
	}
}

func (p *page) sectionTitles() (titles []string) {
	for _, section := range p.story().Deck().Sections {
		titles = append(titles, section.Title)
	}
	return titles
}

func TestTheFirstStepInTheHTMLIsTheIntroductions(t *testing.T) {
	p := open(t, stories.LessonPrefix+stories.Introduction)
	words := func(fragment string) string {
		return strings.Join(strings.Fields(tags.ReplaceAllString(strings.ReplaceAll(fragment, "</h3>", " "), "")), " ")
	}
	first := regexp.MustCompile(`(?s)<section data-section="0".*?</section>`)
	if got, want := words(first.FindString(markup)), words(first.FindString(p.shown[host.Slot{ID: "story-sections"}])); got != want || got == "" {
		t.Errorf("the HTML says\n%s\nand the story\n%s", got, want)
	}
	for _, id := range []string{"story-kind", "story-title", "story-close"} {
		if !strings.Contains(markup, ">"+p.text(id)+"<") {
			t.Errorf("the HTML lacks %q", p.text(id))
		}
	}
}

func TestEverySectionAndLinkOfEveryLessonIsShown(t *testing.T) {
	labLink := regexp.MustCompile(`data-action="lab" data-value="([^"]*)"`)
	for _, lesson := range stories.Lessons() {
		p := open(t, stories.LessonPrefix+lesson.ID)
		p.hurried = true
		check := func(what, scene string) {
			want, _ := stories.ParseScene(scene)
			if p.text("notice") != "" || !p.work().Graph.Equal(want.Graph) || want.Step != nil && p.run().Frame != want.Step.Frame {
				t.Fatalf("%s, %s: the page shows something else. %s", lesson.ID, what, p.text("notice"))
			}
		}
		for _, section := range lesson.Sections {
			check(section.Title, section.Scene)
			p.do("story-turn", "1")
		}
		for _, match := range labLink.FindAllStringSubmatch(p.shown[host.Slot{ID: "story-sections"}], -1) {
			value := stdhtml.UnescapeString(match[1])
			section, changes := stories.SplitLink(value)
			p.do("lab", value)
			if _, where, leaves := strings.Cut(changes, "open="); leaves {
				if string(p.shell.Mode()) != where && p.shell.Tab() != where {
					t.Errorf("%s: %s opens neither a mode nor a tab", lesson.ID, value)
				}
				p.do("story-back", "")
			} else {
				check(value, stories.Vary(lesson.Sections[section].Scene, changes))
			}
			p.seeStory(learn.Reading, section)
		}
	}
}

func TestAStoryLeavesTheDrawingAlone(t *testing.T) {
	p := open(t, "")
	p.typeText("a b\nb c\nc d")
	drawn := p.work().Graph
	p.do("story", "#story=modules&section=2")
	p.seeStory(learn.Reading, 1)
	for _, name := range []string{"Delete", "1", "s", "End"} {
		if p.Key(host.Key{Name: name}) {
			t.Errorf("the key %s reaches the story's picture", name)
		}
	}
	p.do("story-close", "")
	if records, _ := autosave.List(p.storage); p.work().Graph != drawn || len(records) != 1 {
		t.Errorf("after the story the graph has %d vertices, and %d drawings are saved", p.work().Graph.N(), len(records))
	}
}

func TestLeavingToPlayAndComingBack(t *testing.T) {
	p := open(t, "#story=fans-and-ladders")
	p.do("story-go", "2")
	p.wait(time.Second)
	p.reload()
	p.seeStory(learn.Reading, 2)
	p.do("story-explore", "")
	p.seeStory(learn.Away, 2)
	p.do("step", "1")
	p.reload()
	p.see("story-bookmark", "Fans and ladders · Step 3")
	p.travel(-1)
	p.seeStory(learn.Reading, 2)
	p.travel(1)
	p.seeStory(learn.Away, 2)
	p.do("story-back", "")
	if p.seeStory(learn.Reading, 2); p.attr("stage", "data-step") != "/9" {
		t.Errorf("back at step %s", p.attr("stage", "data-step"))
	}
	p.do("story-close", "")
	p.see("title", "Bare fan")
}

func (p *page) composeThreeSteps() {
	p.do("story-new", "")
	p.do("story-name", "Mine")
	p.do("story-heading", "One")
	p.do("story-explore", "watch")
	for _, title := range []string{"Two", "Three"} {
		p.do("step", "1")
		p.do("story-add", "")
		p.do("story-heading", title)
	}
	p.do("story-back", "")
	p.wait(time.Second)
}

func TestComposingAStory(t *testing.T) {
	p := open(t, "#example=fan")
	p.composeThreeSteps()
	p.seeStory(learn.Editing, 2)
	p.see("story-sections", "Try this one: delete A–B")
	p.do("story-move", "-1")
	p.do("story-remove", "")
	if got := p.sectionTitles(); !slices.Equal(got, []string{"One", "Two"}) {
		t.Errorf("the steps are %v", got)
	}
	p.do("story-restore", "")
	p.do("story-text", "<b>x</b>")
	p.reload()
	if p.seeStory(learn.Editing, 1); !slices.Equal(p.sectionTitles(), []string{"One", "Three", "Two"}) || p.value("story-text") != "<b>x</b>" {
		t.Errorf("a reload brings %v with the text %q", p.sectionTitles(), p.value("story-text"))
	}

	p.do("export", "story")
	other := open(t, "")
	for range 2 {
		other.OpenFile("mine.story.md", []byte(p.downloads["mine.story.md"]), nil)
		other.settle()
	}
	other.do("story-turn", "1")
	if records, _ := autosave.List(autosave.Stories(other.storage)); len(records) != 1 || other.attr("stage", "data-step") != "/2" {
		t.Errorf("its file makes %d stories, and shows step %s", len(records), other.attr("stage", "data-step"))
	}
}

func TestEditingALessonLeavesTheLessonAlone(t *testing.T) {
	p := open(t, "#story=chains")
	p.do("story-edit", "")
	p.do("story-heading", "Changed")
	if stories.Lessons()[stories.Find("chains")].Sections[0].Title == "Changed" || !p.story().Deck().Own() {
		t.Error("the lesson itself was edited")
	}
}

func TestTheAutosaveOfVersion1StillOpens(t *testing.T) {
	const record = `{"version":1,"saved":1,"title":"Old","link":"%s"}`
	frozen, err := os.ReadFile("../../../core/link/testdata/story-v1.link")
	if err != nil {
		t.Fatal(err)
	}
	storage := autosave.Memory{"cograph-lab/story/old": fmt.Sprintf(record, strings.TrimSpace(string(frozen)))}
	p := openWith(t, storage, Start{Fragment: "#draft=old&section=3"})
	if p.see("story-sections", "A heading inside the text"); p.attr("stage", "data-step") != "0.1/0" {
		t.Errorf("its last step shows %s", p.attr("stage", "data-step"))
	}
}

func TestABrokenStoryNamesItsCauseAndTheDrawingStays(t *testing.T) {
	pack := func(scene string) string {
		fragment, _ := link.EncodeStory(link.Story{Sections: []link.Section{{Scene: "g6=Ch"}, {Scene: scene}}})
		return fragment
	}
	p := open(t, "")
	p.typeText("a b\nb c")
	drawn := p.work().Graph
	for fragment, want := range map[string]string{
		pack("g6=Ch")[:30]:       "cut off or damaged",
		pack("g6=Ch&delete=0-9"): "scene of step 2 is broken: delete: the graph has no vertex",
		"#s7=abc":                "newer Cograph Lab",
		"#story=unicorn":         "no lesson",
		"#draft=someone":         "does not keep that story",
	} {
		p.Navigated(fragment, "")
		p.settle()
		p.see("notice", want)
	}
	p.OpenFile("huge.story.md", []byte("<!-- cograph-lab story 1 -->"+strings.Repeat("x", link.MaxStoryBytes)), nil)
	p.settle()
	p.see("notice", "larger than the limit of 2 MB")
	if p.seeStory(learn.Closed, 0); p.work().Graph != drawn {
		t.Error("the drawing is gone")
	}
}

func TestPresentingThePlayback(t *testing.T) {
	p := open(t, "#example=fan")
	p.do("mode", "watch")
	p.do("present", "")
	for _, name := range []string{"PageDown", "PageDown", "PageDown", "PageUp"} {
		p.Key(host.Key{Name: name, In: "slides"})
		p.settle()
	}
	p.see("slide-number", "3 / ")
	p.Key(host.Key{Name: "Escape"})
	if p.settle(); p.attr("root", "data-presenting") != host.Absent || p.attr("stage", "data-step") != "/2" {
		t.Errorf("the presentation goes on, or ended at %s", p.attr("stage", "data-step"))
	}
}

func TestAGIFShowsOneBranchAndLeavesThePageWhereItWas(t *testing.T) {
	p := open(t, "#example=fan")
	p.do("mode", "watch")
	p.do("scrub", "4")
	p.do("dialog", "export")
	p.do("export", "gif")
	p.wait(time.Second)
	p.see("export-status", "Saved bare-fan.gif")
	root, below, _ := strings.Cut(p.downloads["captions"], "Branch 2: delete B–C")
	if !strings.Contains(root, "Branch 2. Suppose") || strings.Contains(root, "Branch 1.") || strings.Contains(root, "Branch 3.") || below == "" {
		t.Errorf("the film of branch 2 says\n%s", p.downloads["captions"])
	}
	if got := p.attr("stage", "data-step"); got != "/4" || !strings.HasPrefix(p.downloads["bare-fan.gif"], "GIF89a") {
		t.Errorf("no GIF, or the page is left at %s", got)
	}
}
