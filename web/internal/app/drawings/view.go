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
		f.toDelete = ""
		f.list()
	}
}

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	if f.page.Dialog() == "gallery" {
		v.HTML("drawings", f.cards)
	}
}

func (f *Feature) list() {
	records, _ := autosave.List(f.page.Storage())
	var cards html.Builder
	for _, record := range records {
		cards.Add(f.card(record))
	}
	f.cards = html.If(len(records) > 0, html.Section("Your drawings", `<ul class="cards">`+cards.HTML()+`</ul>`))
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
		with["remove"] = html.Button("remove outlined", "remove-drawing", record.ID, "Delete for good")
	}
	return fragments.Fill("card", with)
}
