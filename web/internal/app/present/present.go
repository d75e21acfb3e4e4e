// Package present fills the screen with the picture and its caption, for a
// story or for the playback, and takes a clicker's keys.
package present

import (
	"fmt"
	"math"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
)

// usualHeight is that of a stage on which marks and names have their usual size.
const usualHeight = 420

// Page is what the feature needs of the shell.
type Page interface {
	Mode() feature.Mode
	SetFullScreen(on bool)
	Follow()
	Focus(id string)
}

// Stories is what it needs of the story player.
type Stories interface {
	OnStage() bool
	Deck() *stories.Deck
	Section() int
	Show(section int, scroll host.Scroll)
}

// Playback is what it needs of Watch.
type Playback interface {
	Run() *playback.Run
	Pause()
}

// Feature is the presentation.
type Feature struct {
	page     Page
	stories  Stories
	playback Playback
	on       bool
}

// New returns the feature.
func New(page Page, stories Stories, playback Playback) *Feature {
	return &Feature{page: page, stories: stories, playback: playback}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"present":      func(value string) { f.set(value != "off") },
		"present-turn": func(by string) { f.turn(by == "1") },
	}
}

func (f *Feature) possible() bool { return f.stories.OnStage() || f.page.Mode() == feature.Watch }

func (f *Feature) set(on bool) {
	on = on && f.possible()
	if on == f.on {
		return
	}
	f.on = on
	f.page.SetFullScreen(on)
	f.page.Follow()
	if on {
		f.page.Focus("slide-controls")
		return
	}
	if !f.stories.OnStage() {
		f.page.Focus("present-playback")
		return
	}
	f.page.Focus("present")
	f.stories.Show(f.stories.Section(), host.Jump)
}

// Update implements [feature.Updater].
func (f *Feature) Update() { f.set(f.on) }

func (f *Feature) turn(forward bool) {
	switch run := f.playback.Run(); {
	case f.stories.OnStage() && forward:
		f.stories.Show(f.stories.Section()+1, host.Stay)
	case f.stories.OnStage():
		f.stories.Show(f.stories.Section()-1, host.Stay)
	case run != nil:
		f.playback.Pause()
		run.Step(forward)
	}
}

func (f *Feature) jump(position int) {
	if f.stories.OnStage() {
		f.stories.Show(position, host.Stay)
	} else if run := f.playback.Run(); run != nil {
		f.playback.Pause()
		run.Scrub(position)
	}
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	switch {
	case !f.on:
		return false
	case k.Name == "PageDown", k.Name == "ArrowRight", k.Name == "ArrowDown", k.Name == " " && k.In != "control":
		f.turn(true)
	case k.Name == "PageUp", k.Name == "ArrowLeft", k.Name == "ArrowUp":
		f.turn(false)
	case k.Name == "Home":
		f.jump(0)
	case k.Name == "End":
		f.jump(math.MaxInt)
	case k.Name == "Escape":
		f.set(false)
	default:
		return false
	}
	return true
}

// Magnification implements [feature.Magnifier].
func (f *Feature) Magnification(stage scene.Point) float64 {
	if !f.on {
		return 1
	}
	return max(1, min(stage.X, stage.Y)/usualHeight)
}

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	v.Flag("root", "data-presenting", f.on)
	if !f.on {
		return
	}
	v.Flag("stage", "inert", true)
	position, last := 0, 0
	if f.stories.OnStage() {
		sections := f.stories.Deck().Sections
		position, last = f.stories.Section(), len(sections)-1
		v.Text("slide-title", sections[position].Title)
		v.HTML("slide-caption", stories.InSection(stories.Caption(sections[position].Text), position))
	} else if run := f.playback.Run(); run != nil {
		position, last = run.Position()
	}
	v.Text("slide-number", fmt.Sprintf("%s / %s", html.Number(position+1), html.Number(last+1)))
}
