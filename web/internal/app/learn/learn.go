// Package learn plays stories: the introduction, the lessons and the user's own.
// The picture follows the section being read, and the reader may leave to
// explore its graph, and come back.
package learn

import (
	"strconv"
	"time"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
)

// introducedKey is set once the user has left the introduction. web/boot/early.js reads it.
const introducedKey = "cograph-lab/introduced"

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Open(work.Work)
	Present(work.Work, feature.Place)
	GiveBack()
	Scratch() bool
	Resume()
	GoTo(feature.Place)
	NewVisit()
	SetMode(feature.Mode)
	Tab() string
	ShowTab(name string)
	SetEmbedded(bool)
	Scene() *scene.Scene
	Pointed() string
	Follow()
	Complain(what string, cause error)
	Warn(what string, cause error, advice string)
	Focus(id string)
	ShowSection(index int, link string, scroll host.Scroll)
	Storage() autosave.Storage
	Now() time.Time
}

// State says what the user does with the open story. It is the root element's data-story.
type State string

// The states.
const (
	Closed  State = ""
	Reading State = "reading"
	Editing State = "editing"
	Away    State = "away" // exploring a graph, with a way back
)

// Feature is the story player and the Learn tab.
type Feature struct {
	page     Page
	playback feature.Director
	deck     *stories.Deck // nil when Closed
	state    State
	section  int
	// variation is the lab: link that the reader has followed within the section.
	variation string
	// returnTo is the state that Away goes back to.
	returnTo State
	staged   staged
	// staging says that the changes to the work are this feature's own.
	staging  bool
	rendered map[string]html.HTML // sections' texts
	shelf    shelf
}

// New returns the feature.
func New(page Page, playback feature.Director) *Feature {
	return &Feature{page: page, playback: playback, rendered: map[string]html.HTML{}}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"story":         f.choose,
		"story-forget":  f.forget,
		"story-close":   feature.Plain(f.Close),
		"story-back":    feature.Plain(f.Return),
		"story-explore": f.Explore,
		"story-turn":    numbered(f.Turn),
		"story-go":      numbered(func(section int) { f.Show(section, host.Glide) }),
		"story-scroll":  numbered(f.scrolledTo),
		"lab":           f.followLink,
	}
}

func numbered(do func(int)) func(string) {
	return func(text string) {
		number, _ := strconv.Atoi(text)
		do(number)
	}
}

// Deck returns the open story, or nil.
func (f *Feature) Deck() *stories.Deck { return f.deck }

// State returns what the user does with it.
func (f *Feature) State() State { return f.state }

// Section returns the number of the section that the user is at, from 0.
func (f *Feature) Section() int { return f.section }

// OnStage reports whether the canvas belongs to a story.
func (f *Feature) OnStage() bool { return f.state == Reading || f.state == Editing }

// Enter shows a story, in an entry of its own in the browser's history.
func (f *Feature) Enter(deck *stories.Deck, section int, state State) {
	f.page.NewVisit()
	f.leave(Closed)
	f.deck, f.state = deck, state
	f.Show(section, host.Jump)
	f.page.Focus("story")
}

// Show goes to a section. While the user is away, that is where they will come back to.
func (f *Feature) Show(section int, scroll host.Scroll) {
	if f.state == Closed {
		return
	}
	f.section, f.variation = min(max(section, 0), len(f.deck.Sections)-1), ""
	if f.OnStage() {
		f.stage(f.deck.Sections[f.section].Scene)
		f.page.ShowSection(f.section, "", scroll)
	}
}

// Turn goes some sections forward, or back.
func (f *Feature) Turn(by int) { f.Show(f.section+by, host.Glide) }

func (f *Feature) scrolledTo(section int) {
	if f.state == Reading && section != f.section {
		f.Show(section, host.Stay)
	}
}

// followLink takes "section:changes". A second click on a link takes its changes back.
func (f *Feature) followLink(value string) {
	section, changes := stories.SplitLink(value)
	if !f.OnStage() || section >= len(f.deck.Sections) {
		return
	}
	if f.variation == value {
		f.Show(section, host.Stay)
		return
	}
	f.section, f.variation = section, value
	if !f.stage(stories.Vary(f.deck.Sections[section].Scene, changes)) {
		return
	}
	f.page.ShowSection(section, value, host.Stay)
	if where := f.staged.Open; where != "" {
		f.Explore(where)
	}
}

// Explore makes the scene's graph the user's work, in a mode or with a tab open.
func (f *Feature) Explore(where string) {
	if !f.OnStage() {
		return
	}
	shown := f.staged
	w, place := work.FromLink(shown.Link, f.deck.Name()), placeOf(shown.Scene)
	if where != "" && where != string(feature.Watch) {
		place.Step = nil
		delete(place.View, "tree")
	}
	// A lesson keeps the answer out of its pictures, but exploring is about the answer.
	if f.deck.Lesson() >= 0 && place.View["edits"] == "hidden" {
		delete(place.View, "edits")
	}
	delete(place.View, "legend")
	f.page.Open(w)
	f.page.ShowTab("answer")
	f.page.GoTo(place)
	if mode := feature.Mode(where); mode == feature.Watch || mode == feature.Play {
		f.page.SetMode(mode)
	} else {
		f.page.ShowTab(where)
	}
	f.page.Focus("story-back")
}

// Return comes back from exploring.
func (f *Feature) Return() {
	if f.state == Away {
		f.Enter(f.deck, f.section, f.returnTo)
	}
}

// Close puts the story away, and shows what the user had before it.
func (f *Feature) Close() {
	wasOnStage := f.OnStage()
	if wasOnStage {
		f.page.NewVisit()
	}
	f.leave(Closed)
	if !wasOnStage {
		return
	}
	f.page.GiveBack()
	f.page.SetMode(feature.Draw)
	f.page.GoTo(feature.Place{})
	if f.page.Work().Graph.N() == 0 {
		f.page.Resume()
	}
	f.page.Focus("mode-draw")
}

// leave takes the story off the stage. The introduction leaves no way back once it has been read.
func (f *Feature) leave(next State) {
	if f.OnStage() {
		f.returnTo = f.state
		f.page.ShowSection(-1, "", host.Jump)
		if f.deck.Lesson() == 0 {
			// Where storage is blocked, each visit is a first one.
			_ = f.page.Storage().Set(introducedKey, "1")
			if f.section == len(f.deck.Sections)-1 {
				next = Closed
			}
		}
	}
	f.state, f.staged, f.shelf = next, staged{}, shelf{}
	if next == Closed {
		f.deck = nil
	}
}

// WorkChanged implements [feature.WorkObserver]: other work takes the story's place.
func (f *Feature) WorkChanged(work.Change) {
	switch {
	case !f.OnStage() || f.staging:
	case f.page.Scratch():
		// A reply that was still on its way has changed the graph, which the marks may not fit.
		f.staged.text, f.staged.Marks = "", stories.Marks{}
	default:
		f.leave(Away)
	}
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	if !f.OnStage() {
		return false
	}
	switch k.Name {
	case "ArrowRight", "PageDown":
		f.Turn(1)
	case "ArrowLeft", "PageUp":
		f.Turn(-1)
	default:
		return false
	}
	return true
}

// OwnsKeys implements [feature.KeyOwner]: the other keys scroll the story, and leave its picture alone.
func (f *Feature) OwnsKeys() bool { return f.OnStage() }
