// Package work holds what the user is working on: a graph with its settings,
// and the history of changes to it.
package work

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/link"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/stage/scene"
)

// Work is one state of the undo history. Its graph and slices are never changed
// in place.
type Work struct {
	graphio.Document
	Settings graphio.Settings
	Note     string
	Title    string
	Example  Example
	// Doubt says why the graph may be a misreading of its file, or is "".
	Doubt string
	// Own says that the user has put work into it, so that it is autosaved in Slot.
	Own  bool
	Slot *autosave.Slot
	// Fragment opens this very work, until it is changed.
	Fragment string
}

// Unnamed is the title of work whose link has none.
const Unnamed = "Shared graph"

// Example names the gallery graph that a work is, as long as it is unchanged.
type Example struct {
	ID   string
	Size int
	Seed uint64
}

// New returns work on a document, with the default settings.
func New(doc graphio.Document, title string) Work {
	return Work{Document: doc, Title: title, Slot: &autosave.Slot{}}
}

// FromLink returns the work that a link holds, under the link's own title if it has one.
func FromLink(link graphio.Link, title string) Work {
	w := New(link.Document, cmp.Or(link.Title, title))
	w.Settings, w.Note = link.Settings, link.Note
	return w
}

// Link is the inverse of [FromLink].
func (w Work) Link() graphio.Link {
	l := graphio.Link{Document: w.Document, Settings: w.Settings, Note: w.Note}
	if w.Title != Unnamed {
		l.Title = CleanTitle(w.Title)
	}
	return l
}

// Redraw takes a document that the user has changed, which makes the work their own.
func (w *Work) Redraw(doc graphio.Document) {
	if w.Example.ID != "" {
		w.Title += ", edited"
	}
	w.Document, w.Own, w.Example = doc, true, Example{}
}

// Name returns what the page calls the work.
func (w Work) Name() string { return cmp.Or(w.Title, "Your drawing") }

// Drawable reports whether the graph is small enough to draw, and laid out.
func (w Work) Drawable() bool {
	return scene.Drawable(w.Graph) && len(w.Positions) == w.Graph.N()
}

// Playable reports whether Algorithm 1 can be shown on the work. It takes vertex weights, and no costs.
func (w Work) Playable() bool { return w.Drawable() && w.Costs == nil }

// Storable reports whether the work is small enough for the browser's storage,
// and to be encoded without a pause that the user would feel.
func (w Work) Storable() bool {
	const largest = 30_000
	size := w.Graph.N() + w.Graph.M()
	if w.Costs != nil {
		size = max(size, len(w.Costs.Listed))
	}
	return size <= largest
}

// CleanTitle returns a title that a link can hold.
func CleanTitle(title string) string {
	words := strings.FieldsFunc(title, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	letters := []rune(strings.Join(words, " "))
	return string(letters[:min(len(letters), link.MaxTitleLength)])
}

// Question is what the answer depends on.
type Question struct {
	Graph  *graph.Graph
	Ops    graph.Ops
	Forbid string
	Costs  *graph.Costs
}

// Question returns what the work asks of the solver.
func (w Work) Question() Question {
	return Question{w.Graph, w.Settings.Ops, w.Settings.Forbid, w.Costs}
}

// Decode reads a link, and checks the settings that only the solver knows.
func Decode(fragment string) (graphio.Link, error) {
	link, err := graphio.DecodeLink(fragment)
	if err != nil {
		return link, err
	}
	if _, known := branch.Lookup(link.Settings.Pin); link.Settings.Pin != "" && !known {
		return link, fmt.Errorf("there is no rule called %q", link.Settings.Pin)
	}
	_, err = forbidden.Parse(link.Settings.Forbid)
	return link, err
}

func solverSettings(s graphio.Settings, set forbidden.Set) hfree.Settings {
	settings := hfree.Settings{Ops: s.Ops, Forbidden: set, C: s.C, Pin: s.Pin}
	// An engine may stay chosen while the problem changes to one that it does not take.
	if engine, _ := hfree.ParseEngine(s.Engine); slices.Contains(settings.Engines(), engine) {
		settings.Engine = engine
	}
	return settings
}

// Identity returns a comparable stand-in for a slice. Work is never changed in
// place, so it tells whether anything derived from the slice still holds.
func Identity[T any](items []T) *T {
	if len(items) == 0 {
		return nil
	}
	return &items[0]
}
