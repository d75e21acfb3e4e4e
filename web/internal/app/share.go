package app

import (
	"fmt"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// sharing is the state of the share and export dialogs.
type sharing struct {
	note     string // the one that rendered is made from
	rendered html.HTML
	copied   string // "link" or "embed"
	status   html.HTML
}

// addresses returns the link to the current step, and the markup that embeds it.
func (a *App) addresses() (link, embed string, err error) {
	fragment, err := graphio.EncodeLink(a.currentLink())
	if err == nil && len(fragment) > graphio.MaxLinkLength {
		err = fmt.Errorf("this graph is too large for a link: it takes %s characters, and many programs cut one at %s. Save it as a file instead, which Open reads back whole",
			html.Number(len(fragment)), html.Number(graphio.MaxLinkLength))
	}
	link = a.host.PageURL() + fragment
	embed = string(html.F(`<iframe src="%s&amp;embed=1" title="Cograph Lab" width="800" height="600" style="border:0;max-width:100%%"></iframe>`, link))
	return link, embed, err
}

func (a *App) setNote(text string) {
	a.revise("note", func(w *work) { w.note, w.own = text, true })
	a.sharing.copied = ""
}

func (a *App) copyAddress(which string) {
	link, embed, _ := a.addresses()
	a.host.Copy(choose(which == "embed", embed, link), func(err error) {
		if a.sharing.copied = which; err != nil {
			a.sharing.copied = "refused"
			a.host.Focus("share-" + which)
		}
	})
}

func (a *App) viewShare(v host.View) {
	link, embed, err := a.addresses()
	summary := "The link holds the drawing with its names, weights and settings" + choose(a.mode == watchMode, ", and opens at this very step", "") + ". Nothing is stored on a server."
	if a.sharing.copied == "refused" {
		summary = "The browser refused access to the clipboard. The text is selected: copy it with the keyboard."
	}
	if err != nil {
		summary, link, embed = words.Sentence(err.Error()), "", ""
	}
	v.Text("share-summary", summary)
	v.Show("share-links", err == nil)
	v.Value("share-link", link)
	v.Value("share-embed", embed)
	v.Text("copy-link", choose(a.sharing.copied == "link", "Copied", "Copy"))
	v.Text("copy-embed", choose(a.sharing.copied == "embed", "Copied", "Copy"))
	v.Value("note", a.work().note)
	v.HTML("note-preview", a.note())
}
