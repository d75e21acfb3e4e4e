package learn

import (
	_ "embed"
	"fmt"
	"strings"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
)

// mostDots is how many sections the bar below a story shows one by one.
const mostDots = 12

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	v.Attr("root", "data-story", string(f.state))
	v.Flag("root", "data-unlabelled", f.staged.View["legend"] == "none")
	for _, id := range []string{"mode-draw", "mode-watch", "mode-play"} {
		v.Attr(id, "data-action", "mode")
		if f.OnStage() {
			v.Attr(id, "data-action", "story-explore")
			v.State(id, "aria-pressed", false)
		}
	}
	// A story's picture is not for editing, and a swipe over it scrolls.
	v.Flag("stage", "inert", f.OnStage())
	if f.page.Tab() == "learn" && !f.OnStage() {
		v.HTML("panel-learn", f.contents())
	} else {
		f.shelf = shelf{}
	}
	switch {
	case f.OnStage():
		f.viewStory(v)
	case f.state == Away:
		v.Text("story-bookmark", f.deck.Name()+" · "+f.counter())
	}
}

func (f *Feature) counter() string {
	return fmt.Sprintf("Step %d of %d", f.section+1, len(f.deck.Sections))
}

func (f *Feature) viewStory(v host.View) {
	last := len(f.deck.Sections) - 1
	v.Text("page-title", f.deck.Name()+" · Cograph Lab")
	v.Text("story-title", f.deck.Name())
	v.Text("story-kind", f.kind())
	v.Text("story-summary", f.deck.Summary)
	v.Show("story-summary", f.deck.Summary != "" && f.deck.Lesson() != 0)
	v.Text("story-close", "Close")
	if f.deck.Lesson() == 0 && f.section < last {
		v.Text("story-close", "Skip")
	}
	v.HTML("story-sections", f.sections())
	v.HTML("story-dots", f.dots())
	v.Flag("story-previous", "disabled", false)
	v.Flag("story-next", "disabled", false)
	v.State("story-previous", "aria-disabled", f.section == 0)
	v.State("story-next", "aria-disabled", f.section == last)
	v.Text("announcer", f.counter()+". "+f.deck.Sections[f.section].Title)
}

func (f *Feature) kind() string {
	switch lesson := f.deck.Lesson(); {
	case f.state == Editing:
		return "Preview"
	case lesson == 0:
		return "A short introduction"
	case lesson > 0:
		return fmt.Sprintf("Lesson %d of %d", lesson, len(stories.Lessons())-1)
	case f.deck.Own():
		return "Your story"
	}
	return "A shared story"
}

// sections does not depend on which is current, so that reading never replaces the text.
func (f *Feature) sections() html.HTML {
	if len(f.rendered) > 2*len(f.deck.Sections) {
		clear(f.rendered) // each keystroke of an author leaves a text behind
	}
	var all html.Builder
	for i, section := range f.deck.Sections {
		if f.state == Editing && i != f.section {
			continue
		}
		if _, known := f.rendered[section.Text]; !known {
			f.rendered[section.Text] = stories.Render(section.Text)
		}
		all.Add(fragments.Fill("section", html.With{
			"index":   i,
			"heading": html.If(section.Title != "", fragments.Fill("heading", html.With{"title": section.Title})),
			"text":    stories.InSection(f.rendered[section.Text], i),
			"ending":  html.If(i == len(f.deck.Sections)-1 && f.state == Reading, f.ending()),
		}))
	}
	return all.HTML()
}

// ending offers what to do after the last section.
func (f *Feature) ending() html.HTML {
	lessons, at := stories.Lessons(), f.deck.Lesson()
	switch {
	case at < 0:
		return ""
	case at == len(lessons)-1:
		return fragments.Get("last-ending")
	}
	next := html.With{"address": stories.LessonPrefix + lessons[at+1].ID, "title": lessons[at+1].Title}
	if at == 0 {
		return fragments.Fill("introduction-ending", next)
	}
	return fragments.Fill("lesson-ending", next)
}

func (f *Feature) dots() html.HTML {
	if len(f.deck.Sections) > mostDots {
		return html.Text(f.counter())
	}
	var dots html.Builder
	for i, section := range f.deck.Sections {
		dots.Add(fragments.Fill("dot", html.With{
			"index": i, "current": i == f.section, "label": strings.TrimSuffix(fmt.Sprintf("Step %d: %s", i+1, section.Title), ": "),
		}))
	}
	return dots.HTML()
}
