// Package compose is where a teacher makes a story: it collects steps from the
// page, and edits them beside the player, which is the preview.
package compose

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"cographlab/core/graphio"
	"cographlab/core/link"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/learn"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
)

const saveDelay = 300 * time.Millisecond

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Link() graphio.Link
	Mode() feature.Mode
	ShownSurface() viewport.Surface
	Complain(what string, cause error)
	Say(text string)
	Focus(id string)
	After(delay time.Duration, call func()) (cancel func())
}

// Player is what it needs of the story player.
type Player interface {
	Deck() *stories.Deck
	State() learn.State
	Section() int
	Enter(deck *stories.Deck, section int, state learn.State)
	Show(section int, scroll host.Scroll)
	Keep(*stories.Deck)
}

// Playback supplies the first text of a step that is taken from it.
type Playback interface{ Caption() html.HTML }

// Feature is the story editor.
type Feature struct {
	page     Page
	player   Player
	playback Playback
	// unsaved is the story that has changed since it was kept.
	unsaved    *stories.Deck
	cancelSave func()
	removed    []removal
}

// removal is a deleted step, which can be put back.
type removal struct {
	deck    *stories.Deck
	at      int
	section link.Section
}

// New returns the feature.
func New(page Page, player Player, playback Playback) *Feature {
	return &Feature{page: page, player: player, playback: playback}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"story-new":     feature.Plain(f.start),
		"story-edit":    feature.Plain(f.toggleEditing),
		"story-add":     f.change(f.add),
		"story-replace": f.change(f.replace),
		"story-move":    f.change(f.move),
		"story-copy":    f.change(f.duplicate),
		"story-remove":  f.change(f.remove),
		"story-restore": f.change(f.restore),
		"story-name":    f.change(func(d *stories.Deck, _ int, text string) { d.Title = oneLine(text) }),
		"story-summary": f.change(func(d *stories.Deck, _ int, text string) { d.Summary = oneLine(text) }),
		"story-heading": f.change(func(d *stories.Deck, at int, text string) { d.Sections[at].Title = oneLine(text) }),
		"story-text":    f.change(func(d *stories.Deck, at int, text string) { d.Sections[at].Text = text }),
	}
}

func oneLine(text string) string { return strings.NewReplacer("\r", " ", "\n", " ").Replace(text) }

// change adapts an edit of the user's own story at the current section, and saves it soon after.
func (f *Feature) change(edit func(d *stories.Deck, at int, value string)) func(string) {
	return func(value string) {
		deck := f.player.Deck()
		if deck == nil || !deck.Own() {
			return
		}
		if f.unsaved != deck {
			f.Save()
		}
		edit(deck, f.player.Section(), value)
		if f.cancelSave != nil {
			f.cancelSave()
		}
		f.unsaved, f.cancelSave = deck, f.page.After(saveDelay, f.Save)
	}
}

// Save implements [feature.Saver].
func (f *Feature) Save() {
	if deck := f.unsaved; deck != nil {
		f.unsaved = nil
		f.player.Keep(deck)
	}
}

// capture returns the picture on show as a step, or says why it cannot be one.
func (f *Feature) capture() (link.Section, bool) {
	scene, err := stories.Capture(f.page.Link())
	if err == nil && f.page.Work().Graph.N() == 0 {
		err = errors.New("there is no graph yet. Draw one, or take one from the Gallery")
	}
	if err != nil {
		f.page.Complain("This picture cannot be a step", err)
		return link.Section{}, false
	}
	section := link.Section{Title: f.page.Work().Name(), Scene: scene}
	if f.page.Mode() == feature.Watch && f.page.ShownSurface() == nil {
		section.Title, section.Text = "", stories.TextOf(f.playback.Caption())
	}
	return section, true
}

func (f *Feature) start() {
	if section, captured := f.capture(); captured {
		f.edit(stories.NewDraft(link.Story{Sections: []link.Section{section}}), 0)
		f.page.Focus("story-name")
	}
}

func (f *Feature) toggleEditing() {
	deck, at := f.player.Deck(), f.player.Section()
	switch {
	case deck == nil:
	case f.player.State() == learn.Editing:
		f.player.Enter(deck, at, learn.Reading)
	case deck.Own():
		f.edit(deck, at)
	default:
		f.edit(stories.NewDraft(deck.Story), at)
	}
}

func (f *Feature) edit(deck *stories.Deck, at int) {
	f.player.Enter(deck, at, learn.Editing)
	f.player.Keep(deck)
}

func (f *Feature) insert(d *stories.Deck, at int, section link.Section) bool {
	if len(d.Sections) == link.MaxSections {
		f.page.Complain("The step was not added", fmt.Errorf("a story has at most %d steps", link.MaxSections))
		return false
	}
	d.Sections = slices.Insert(d.Sections, at, section)
	f.player.Show(at, host.Stay)
	return true
}

// add leaves the user where they are, so that they can go on collecting.
func (f *Feature) add(d *stories.Deck, at int, _ string) {
	if section, captured := f.capture(); captured && f.insert(d, at+1, section) {
		f.page.Say(fmt.Sprintf("Added as step %d", at+2))
	}
}

func (f *Feature) replace(d *stories.Deck, at int, _ string) {
	if section, captured := f.capture(); captured {
		d.Sections[at].Scene = section.Scene
		f.player.Enter(d, at, learn.Editing)
	}
}

func (f *Feature) duplicate(d *stories.Deck, at int, _ string) { f.insert(d, at+1, d.Sections[at]) }

func (f *Feature) move(d *stories.Deck, at int, by string) {
	step, _ := strconv.Atoi(by)
	if to := at + step; to >= 0 && to < len(d.Sections) {
		d.Sections[at], d.Sections[to] = d.Sections[to], d.Sections[at]
		f.player.Show(to, host.Stay)
	}
}

func (f *Feature) remove(d *stories.Deck, at int, _ string) {
	if len(d.Sections) > 1 {
		f.removed = append(f.removed, removal{d, at, d.Sections[at]})
		d.Sections = slices.Delete(d.Sections, at, at+1)
		f.player.Show(at, host.Stay)
	}
}

func (f *Feature) canRestore(d *stories.Deck) bool {
	return len(f.removed) > 0 && f.removed[len(f.removed)-1].deck == d
}

func (f *Feature) restore(d *stories.Deck, _ int, _ string) {
	if !f.canRestore(d) {
		return
	}
	last := len(f.removed) - 1
	if gone := f.removed[last]; f.insert(d, min(gone.at, len(d.Sections)), gone.section) {
		f.removed = f.removed[:last]
		f.page.Focus("story-remove")
	}
}
