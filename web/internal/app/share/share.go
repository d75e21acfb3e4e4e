// Package share makes links, embeds and saved files of the work at the place on show.
package share

import (
	"errors"
	"fmt"
	"io"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

const advice = "Save it as a file instead, which Open reads back whole"

const frameMarkup = `<iframe src="%s&amp;embed=1" title="Cograph Lab" allow="fullscreen" width="800" height="600" style="border:0;max-width:100%%"></iframe>`

// Page is what the feature needs of the shell.
type Page interface {
	Link() graphio.Link
	PageURL() string
	Mode() feature.Mode
	Dialog() string
	Embedded() bool
	Copy(text string, done func(err error))
	Focus(id string)
}

// Stories is what it needs of the story player. A story on stage is shared whole.
type Stories interface {
	Shared() (fragment string, isStory bool, err error)
}

// Feature is the Share dialog.
type Feature struct {
	page    Page
	stories Stories
	copied  string // "link" or "embed"
	refused bool   // the clipboard
}

// New returns the feature.
func New(page Page, stories Stories) *Feature { return &Feature{page: page, stories: stories} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions { return feature.Actions{"copy": f.copy} }

// DialogOpened implements [feature.DialogObserver].
func (f *Feature) DialogOpened(string) { f.copied, f.refused = "", false }

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(work.Change) { f.copied, f.refused = "", false }

// addresses returns the link to the current place, and the markup that embeds it.
func (f *Feature) addresses() (link, embed string, err error) {
	subject := "story"
	fragment, isStory, err := f.stories.Shared()
	if !isStory {
		subject = "graph"
		fragment, err = encode(f.page.Link())
	}
	if err == nil && len(fragment) > graphio.MaxLinkLength {
		err = fmt.Errorf("this %s is too large for a link: it takes %s characters, and many programs cut one at %s. %s",
			subject, html.Number(len(fragment)), html.Number(graphio.MaxLinkLength), advice)
	}
	link = f.page.PageURL() + fragment
	return link, string(html.F(frameMarkup, link)), err
}

func encode(link graphio.Link) (string, error) {
	// Merely trying would hold up the page.
	if !work.FromLink(link, "").Storable() && !scene.Drawable(link.Graph) {
		return "", errors.New("this graph is too large for a link. " + advice)
	}
	return graphio.EncodeLink(link)
}

func (f *Feature) copy(which string) {
	text, embed, _ := f.addresses()
	if which == "embed" {
		text = embed
	}
	f.page.Copy(text, func(err error) {
		f.copied, f.refused = which, err != nil
		if f.refused {
			f.page.Focus("share-" + which)
		}
	})
}

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	return []feature.ExportGroup{{Rank: feature.InputRank, Exports: []feature.Export{{
		ID: "saved", Suffix: ".cograph.json", MIME: "application/json",
		Write: func(w io.Writer) ([]string, error) { return nil, graphio.WriteSaved(w, f.page.Link()) },
	}}}}
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Embedded() {
		link, _, _ := f.addresses()
		v.Attr("full-page", "href", link)
	}
	if f.page.Dialog() != "share" {
		return
	}
	link, embed, err := f.addresses()
	summary := f.summary()
	if err != nil {
		summary, link, embed = words.Sentence(err.Error()), "", ""
	}
	v.Text("share-summary", summary)
	v.Show("share-links", err == nil)
	v.Value("share-link", link)
	v.Value("share-embed", embed)
	v.Text("copy-link", "Copy")
	v.Text("copy-embed", "Copy")
	if f.copied != "" && !f.refused {
		v.Text("copy-"+f.copied, "Copied")
	}
}

func (f *Feature) summary() string {
	if f.refused {
		return "The browser refused access to the clipboard. The text is selected: copy it with the keyboard."
	}
	if _, isStory, _ := f.stories.Shared(); isStory {
		return "The link opens the whole story, with its pictures. Nothing is stored on a server."
	}
	summary := "The link holds the drawing with its names, weights, costs and settings"
	if f.page.Mode() == feature.Watch {
		summary += ", and opens at this very step"
	}
	return summary + ". Nothing is stored on a server."
}
