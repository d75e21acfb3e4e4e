package app

import (
	"fmt"
	"strconv"
	"strings"
	"sync"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

// example names the gallery graph that a work is, as long as it is unchanged.
type example struct {
	id   string
	size int
	seed uint64
}

func (e example) fragment() string {
	fragment := examplePrefix + e.id
	if e.size != 0 {
		fragment += fmt.Sprint("&size=", e.size)
	}
	if e.seed != 0 {
		fragment += fmt.Sprint("&seed=", e.seed)
	}
	return fragment
}

func (e example) build() (work, error) {
	link, err := gallery.Build(e.id, e.size, e.seed)
	entry, _ := gallery.Find(e.id)
	w := workOf(link, entry.Title)
	w.example, w.fragment = e, e.fragment()
	return w, err
}

// openExampleLink reads what follows "#example=".
func (a *App) openExampleLink(text string) error {
	parts := strings.Split(text, "&")
	e, embed := example{id: parts[0]}, false
	for _, part := range parts[1:] {
		name, value, _ := strings.Cut(part, "=")
		number, err := strconv.ParseUint(value, 10, 31)
		switch {
		case err != nil:
			return fmt.Errorf("its %s must be a whole number, not %q", name, value)
		case name == "size":
			e.size = int(number)
		case name == "seed":
			e.seed = number
		case name == "embed":
			embed = number == 1
		default:
			return fmt.Errorf("an example takes size, seed and embed, not %q", name)
		}
	}
	w, err := e.build()
	if err == nil {
		w.fragment = examplePrefix + text
		a.open(w)
		a.embed = embed
	}
	return err
}

func (a *App) openWelcome() {
	w, _ := example{id: gallery.Welcome}.build()
	w.fragment = ""
	a.open(w)
}

func (a *App) openExample(id string) {
	a.closeDialog()
	if a.openFragment(examplePrefix+id) && a.tab == "steps" {
		a.tab = "answer"
	}
}

// varyExample rebuilds the example at another size or seed, in the same mode.
func (a *App) varyExample(e example) {
	built, err := e.build()
	if err != nil {
		a.complain("That example could not be built", err)
		return
	}
	a.revise("example", func(w *work) { w.Document, w.example, w.fragment = built.Document, e, built.fragment })
	a.replaced()
	a.watch.next = showStructure
}

func (a *App) resizeExample(text string) {
	e := a.work().example
	e.size, _ = strconv.Atoi(text)
	a.varyExample(e)
}

func (a *App) reseedExample() {
	e := a.work().example
	e.seed++
	a.varyExample(e)
}

func (a *App) viewExampleControls(v host.View) {
	e := a.work().example
	entry, _ := gallery.Find(e.id)
	v.Show("reseed", entry.Seeded)
	v.Show("size-control", entry.Size != nil)
	if entry.Size == nil {
		return
	}
	if e.size == 0 {
		e.size = entry.Size.Default
	}
	v.HTML("size-label", html.F("<var>%s</var> = %d", entry.Size.Label, e.size))
	v.Attr("size", "min", strconv.Itoa(entry.Size.Min))
	v.Attr("size", "max", strconv.Itoa(entry.Size.Max))
	v.Value("size", strconv.Itoa(e.size))
}

var cardSize = scene.Point{X: 150, Y: 96}

var galleryCards = sync.OnceValue(func() html.HTML {
	var b html.Builder
	for _, group := range gallery.Entries() {
		b.F(`<section><h3>%s</h3><ul class="cards">`, group.Title)
		for _, entry := range group.Entries {
			link, _ := gallery.Build(entry.ID, 0, 0)
			b.F(`<li><button type="button" class="card" data-action="example" data-value="%s" title="%s">%s<b>%s</b></button></li>`,
				entry.ID, entry.Blurb, treeview.Thumbnail(link.Graph, link.Positions, cardSize, nil), entry.Title)
		}
		b.Add(`</ul></section>`)
	}
	return b.HTML()
})
