// Package panels folds the two side panels away, to give the figure their room.
package panels

import (
	"cmp"
	"strconv"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
)

// keyPrefix starts the keys under which the tab remembers its panels.
const keyPrefix = "cograph-lab/panel/"

// details is the right panel. The left one is named after its mode, since each mode has its own.
const details = "details"

// Page is what the feature needs of the shell.
type Page interface {
	Mode() feature.Mode
	TabStorage() autosave.Storage
	Reveal(id string)
}

// Feature knows which panels are open.
type Feature struct {
	page Page
	open map[string]bool
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page, open: map[string]bool{}} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"fold-side":    feature.Plain(f.toggleSide),
		"fold-details": func(string) { f.set(details, !f.isOpen(details)) },
	}
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	switch k.Name {
	case "[":
		f.toggleSide()
	case "]":
		f.set(details, !f.isOpen(details))
	default:
		return false
	}
	return true
}

// ShowEdgeList opens the left panel of Draw.
func (f *Feature) ShowEdgeList() { f.set(string(feature.Draw), true) }

func (f *Feature) toggleSide() {
	side := string(f.page.Mode())
	f.set(side, !f.isOpen(side))
	if f.isOpen(side) {
		f.page.Reveal("side") // on a narrow screen it lies below
	}
}

func (f *Feature) isOpen(panel string) bool {
	if _, known := f.open[panel]; !known {
		stored, _ := f.page.TabStorage().Get(keyPrefix + panel)
		f.open[panel] = stored == "true" || stored == "" && panel != string(feature.Draw)
	}
	return f.open[panel]
}

func (f *Feature) set(panel string, open bool) {
	f.open[panel] = open
	// Where storage is blocked, the choice lasts until a reload.
	_ = f.page.TabStorage().Set(keyPrefix+panel, strconv.FormatBool(open))
}

var sideNames = map[feature.Mode]string{feature.Draw: "Edge list", feature.Watch: "Search tree", feature.Play: "Score", "rule": "Pattern"}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	mode := f.page.Mode()
	v.State("root", "data-side", f.isOpen(string(mode)))
	v.State("root", "data-details", f.isOpen(details))
	v.State("fold-side", "aria-expanded", f.isOpen(string(mode)))
	v.State("fold-details", "aria-expanded", f.isOpen(details))
	name := cmp.Or(sideNames[mode], "Side panel")
	v.Attr("fold-side", "aria-label", name)
	v.Attr("fold-side", "title", name+" ([)")
}
