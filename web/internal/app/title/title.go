// Package title shows the work's name, and lets the user change it in place.
package title

import (
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Revise(burst string, change func(*work.Work))
	Scratch() bool
	Embedded() bool
	Dialog() string
}

// Feature is the name above the canvas, and in the Share dialog.
type Feature struct{ page Page }

// New returns the feature.
func New(page Page) *Feature { return &Feature{page} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions { return feature.Actions{"title": f.rename} }

func (f *Feature) rename(text string) {
	if title := work.CleanTitle(text); title != "" && title != f.page.Work().Title {
		f.page.Revise("", func(w *work.Work) { w.Title, w.Own, w.Example = title, true, work.Example{} })
	}
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	name := f.page.Work().Name()
	v.Text("title", name)
	v.Text("page-title", name+" · Cograph Lab")
	v.Value("title-field", name)
	v.Show("title-field", !f.page.Scratch() && !f.page.Embedded())
	if f.page.Dialog() == "share" {
		v.Value("share-title", name)
	}
}
