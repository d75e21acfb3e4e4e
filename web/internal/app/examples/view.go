package examples

import (
	"cmp"
	_ "embed"
	"strconv"
	"sync"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// CardSize is the size of a picture in the gallery.
var CardSize = scene.Point{X: 150, Y: 96}

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	e := f.page.Work().Example
	entry, _ := gallery.Find(e.ID)
	v.Show("reseed", entry.Seeded)
	v.Show("size-control", entry.Size != nil)
	if entry.Size != nil {
		size := cmp.Or(e.Size, entry.Size.Default)
		v.HTML("size-label", html.F("<var>%s</var> = %d", entry.Size.Label, size))
		v.Attr("size", "min", strconv.Itoa(entry.Size.Min))
		v.Attr("size", "max", strconv.Itoa(entry.Size.Max))
		v.Value("size", strconv.Itoa(size))
	}
	if f.page.Tab() == "answer" {
		v.HTML("about", about(entry)+f.notes.Note())
	}
	if f.page.Dialog() == "gallery" {
		v.HTML("gallery", cards())
	}
}

func about(entry gallery.Entry) html.HTML {
	if entry.ID == gallery.Welcome {
		return narrate.Welcome()
	}
	return html.Paragraph("", html.Text(entry.Blurb)) + html.Paragraph("muted small", html.Text(entry.Credit))
}

var cards = sync.OnceValue(func() (sections html.HTML) {
	for _, group := range gallery.Entries() {
		var items html.Builder
		for _, entry := range group.Entries {
			link, _ := gallery.Build(entry.ID, 0, 0)
			picture := treeview.Thumbnail(link.Graph, link.Positions, CardSize, nil)
			items.Add(fragments.Fill("card", html.With{"id": entry.ID, "blurb": entry.Blurb, "picture": picture, "title": entry.Title}))
		}
		sections += html.Section(group.Title, `<ul class="cards">`+items.HTML()+`</ul>`)
	}
	return sections
})
