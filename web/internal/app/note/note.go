// Package note is the Markdown that an author attaches to a graph.
package note

import (
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Revise(burst string, change func(*work.Work))
	Dialog() string
	Embedded() bool
}

// Feature edits and renders the note.
type Feature struct {
	page     Page
	source   string // what rendered is made from
	rendered html.HTML
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions { return feature.Actions{"note": f.set} }

func (f *Feature) set(text string) {
	f.page.Revise("note", func(w *work.Work) { w.Note, w.Own = text, true })
}

// Note shows what a link's author wrote, marked as theirs and not the page's.
func (f *Feature) Note() html.HTML {
	if source := f.page.Work().Note; source != f.source {
		content := html.Paragraph("eyebrow", "Note from the author of this graph") + html.HTML(markdown.RenderNote(source))
		f.source, f.rendered = source, html.If(source != "", `<div class="note">`+content+`</div>`)
	}
	return f.rendered
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Embedded() {
		v.HTML("embed-note", f.Note())
		v.Show("embed-note", f.Note() != "")
	}
	if f.page.Dialog() == "share" {
		v.Value("note", f.page.Work().Note)
		v.HTML("note-preview", f.Note())
	}
}
