package drawings

import (
	_ "embed"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/examples"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// DialogOpened implements feature.DialogObserver.
func (f *Feature) DialogOpened(name string) {
	if name == "gallery" {
		f.toDelete, f.report = "", ""
		f.list()
	}
}

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	if f.page.Dialog() != "gallery" {
		return
	}
	v.HTML("drawings", f.cards)
	v.Show("drawings", f.cards != "")
	v.Show("save-drawings", f.cards != "")
	v.Text("drawings-report", f.report)
	v.Show("drawings-report", f.report != "")
	v.Text("drawings-keeping", f.keeping())
}

// keeping promises no more than the browser has.
func (f *Feature) keeping() string {
	switch {
	case f.cards == "":
		return "What you draw is kept here, in this browser alone."
	case f.persistent:
		return "They are in this browser alone. It has agreed to keep them, unless its site data is cleared."
	}
	return "They are in this browser alone, and it may clear them: Safari can after a week without a visit."
}

func (f *Feature) list() {
	records, _ := autosave.List(f.page.Storage())
	var cards html.Builder
	for _, record := range records {
		cards.Add(f.card(record))
	}
	f.cards = cards.HTML()
}

func (f *Feature) card(record autosave.Record) html.HTML {
	const longestDecoded = 20_000 // characters of a link that is worth a thumbnail
	with := html.With{
		"id": record.ID, "title": work.Work{Title: record.Title}.Name(), "saved": time.UnixMilli(record.Saved).Format("2 Jan 15:04"),
		"size": "Large graph", "picture": fragments.Fill("blank", html.With{"width": examples.CardSize.X, "height": examples.CardSize.Y}),
	}
	if len(record.Link) <= longestDecoded {
		if link, err := graphio.DecodeLink(record.Link); err == nil {
			with["picture"] = treeview.Thumbnail(link.Graph, link.Positions, examples.CardSize, nil)
			with["size"] = html.Count(link.Graph.N(), "vertex", "vertices")
		}
	}
	with["remove"] = fragments.Fill("remove", with)
	if record.ID == f.toDelete {
		with["remove"] = fragments.Fill("confirm", with)
	}
	return fragments.Fill("card", with)
}
