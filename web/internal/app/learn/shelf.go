package learn

import (
	"io"
	"time"

	"cographlab/core/link"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
)

// shelf is the Learn tab's list of the user's own stories.
type shelf struct {
	records []autosave.Record
	listed  bool
	// toDelete awaits a second click, since no undo brings a story back.
	toDelete string
}

// Keep saves the user's own story, and says so if it cannot.
func (f *Feature) Keep(deck *stories.Deck) {
	f.shelf = shelf{}
	if err := deck.Save(f.page.Storage(), f.page.Now()); err != nil {
		f.page.Warn("This story is not being saved", err, "It stays open in this tab. Share can save it as a file.")
	}
}

func (f *Feature) forget(id string) {
	if f.shelf.toDelete != id {
		f.shelf.toDelete = id
		return
	}
	if f.deck != nil && f.deck.Own() && f.deck.Slot.ID == id {
		f.Close()
	}
	f.shelf = shelf{}
	if err := autosave.Remove(autosave.Stories(f.page.Storage()), id); err != nil {
		f.page.Complain("That story could not be deleted", err)
	}
}

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	if !f.OnStage() {
		return nil
	}
	write := func(w io.Writer) ([]string, error) {
		file, err := link.FormatStory(f.deck.Story)
		if err == nil {
			_, err = w.Write(file)
		}
		return nil, err
	}
	return []feature.ExportGroup{{Rank: feature.StoryRank, Title: "This story", Exports: []feature.Export{
		{ID: "story", Title: "Markdown file", Suffix: ".story.md", MIME: "text/markdown", Write: write},
	}}}
}

func (f *Feature) contents() html.HTML {
	if !f.shelf.listed {
		f.shelf.records, _ = autosave.List(autosave.Stories(f.page.Storage())) // blocked storage holds none
		f.shelf.listed = true
	}
	var lessons, own html.Builder
	for i, lesson := range stories.Lessons() {
		number := html.Number(i)
		if i == 0 {
			number = "▸"
		}
		lessons.Add(fragments.Fill("lesson-row", html.With{
			"address": stories.LessonPrefix + lesson.ID, "number": number, "title": lesson.Title, "summary": lesson.Summary,
		}))
	}
	for _, record := range f.shelf.records {
		with := html.With{
			"address": stories.DraftPrefix + record.ID, "id": record.ID, "title": record.Title,
			"saved": time.UnixMilli(record.Saved).Format("2 Jan 15:04"),
		}
		with["delete"] = fragments.Fill("delete", with)
		if record.ID == f.shelf.toDelete {
			with["delete"] = html.Button("outlined", "story-forget", record.ID, "Delete for good")
		}
		own.Add(fragments.Fill("own-row", with))
	}
	list := html.If(len(f.shelf.records) > 0, fragments.Fill("own-list", html.With{"rows": own.HTML()}))
	return fragments.Fill("contents", html.With{"lessons": lessons.HTML(), "own": list})
}
