package compose

import (
	"cmp"
	_ "embed"
	"fmt"

	"cographlab/core/link"
	"cographlab/web/internal/app/learn"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	deck, at := f.player.Deck(), f.player.Section()
	if deck == nil {
		return
	}
	v.Show("story-add", deck.Own())
	v.Show("story-replace", deck.Own())
	v.Text("story-replace", fmt.Sprintf("Use for step %d", at+1))
	v.Show("story-edit", deck.Lesson() != 0)
	switch {
	case f.player.State() == learn.Editing:
		v.Text("story-edit", "Read it through")
		f.viewEditor(v, deck, at)
	case deck.Own():
		v.Text("story-edit", "Edit")
	default:
		v.Text("story-edit", "Edit a copy")
	}
}

func (f *Feature) viewEditor(v host.View, deck *stories.Deck, at int) {
	var steps html.Builder
	for i, section := range deck.Sections {
		steps.Add(fragments.Fill("step", html.With{"index": i, "number": i + 1, "current": i == at, "label": label(section)}))
	}
	section := deck.Sections[at]
	v.HTML("story-steps", steps.HTML())
	v.Value("story-name", deck.Title)
	v.Value("story-about", deck.Summary)
	v.Value("story-heading", section.Title)
	v.Value("story-text", section.Text)
	v.Text("story-step-number", fmt.Sprintf("Step %d", at+1))
	v.State("story-up", "aria-disabled", at == 0)
	v.State("story-down", "aria-disabled", at == len(deck.Sections)-1)
	v.State("story-remove", "aria-disabled", len(deck.Sections) == 1)
	v.Show("story-restore", f.canRestore(deck))
}

// label names a step by its title, or else by its first words.
func label(section link.Section) string {
	if section.Title != "" {
		return section.Title
	}
	const enough = 200
	start := section.Text[:min(len(section.Text), enough)]
	return cmp.Or(markdown.Plain(string(stories.Caption(start))), "No text yet")
}
