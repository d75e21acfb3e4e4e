// Package examples opens the gallery's graphs, and varies their size and seed.
package examples

import (
	"fmt"
	"strconv"
	"strings"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/text/html"
)

// Prefix starts the fragment of a link to an example.
const Prefix = "#example="

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Open(work.Work)
	Replace(burst string, change func(*work.Work))
	OpenFragment(fragment string) bool
	SetEmbedded(bool)
	Tab() string
	Dialog() string
	CloseDialog()
	ShowTab(name string)
	Complain(what string, cause error)
}

// Player is what it needs of the playback.
type Player interface{ StartAtStructure() }

// Notes supplies the author's note.
type Notes interface{ Note() html.HTML }

// Feature is the gallery of examples.
type Feature struct {
	page   Page
	player Player
	notes  Notes
}

// New returns the feature.
func New(page Page, player Player, notes Notes) *Feature { return &Feature{page, player, notes} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{"example": f.choose, "size": f.resize, "reseed": feature.Plain(f.reseed)}
}

// Build returns an example as work.
func Build(e work.Example) (work.Work, error) {
	link, err := gallery.Build(e.ID, e.Size, e.Seed)
	entry, _ := gallery.Find(e.ID)
	w := work.FromLink(link, entry.Title)
	w.Example, w.Fragment = e, fragmentOf(e)
	return w, err
}

func fragmentOf(e work.Example) string {
	fragment := Prefix + e.ID
	if e.Size != 0 {
		fragment += fmt.Sprint("&size=", e.Size)
	}
	if e.Seed != 0 {
		fragment += fmt.Sprint("&seed=", e.Seed)
	}
	return fragment
}

// parse reads what follows the prefix.
func parse(text string) (e work.Example, embed bool, err error) {
	parts := strings.Split(text, "&")
	e.ID = parts[0]
	for _, part := range parts[1:] {
		name, value, _ := strings.Cut(part, "=")
		number, err := strconv.ParseUint(value, 10, 31)
		switch {
		case err != nil:
			return e, false, fmt.Errorf("its %s must be a whole number, not %q", name, value)
		case name == "size":
			e.Size = int(number)
		case name == "seed":
			e.Seed = number
		case name == "embed":
			embed = number == 1
		default:
			return e, false, fmt.Errorf("an example takes size, seed and embed, not %q", name)
		}
	}
	return e, embed, nil
}

// Route implements [feature.Router].
func (f *Feature) Route(fragment string) (taken bool, err error) {
	text, isExample := strings.CutPrefix(fragment, Prefix)
	if !isExample {
		return false, nil
	}
	e, embed, err := parse(text)
	if err != nil {
		return true, err
	}
	w, err := Build(e)
	if err != nil {
		return true, err
	}
	w.Fragment = fragment
	f.page.Open(w)
	f.page.SetEmbedded(embed)
	// These two tabs say nothing about the graph that has just come.
	if tab := f.page.Tab(); tab == "learn" || tab == "factors" {
		f.page.ShowTab("answer")
	}
	return true, nil
}

// Start implements [feature.Starter]: it opens the welcome graph.
func (f *Feature) Start() bool {
	w, _ := Build(work.Example{ID: gallery.Welcome})
	w.Fragment = ""
	f.page.Open(w)
	return true
}

func (f *Feature) choose(id string) {
	f.page.CloseDialog()
	if f.page.OpenFragment(Prefix+id) && f.page.Tab() == "steps" {
		f.page.ShowTab("answer")
	}
}

// vary rebuilds the example at another size or seed, in the same mode.
func (f *Feature) vary(e work.Example) {
	built, err := Build(e)
	if err != nil {
		f.page.Complain("That example could not be built", err)
		return
	}
	f.page.Replace("example", func(w *work.Work) { w.Document, w.Example, w.Fragment = built.Document, e, built.Fragment })
	f.player.StartAtStructure()
}

func (f *Feature) resize(text string) {
	e := f.page.Work().Example
	e.Size, _ = strconv.Atoi(text)
	f.vary(e)
}

func (f *Feature) reseed() {
	e := f.page.Work().Example
	e.Seed++
	f.vary(e)
}
