// Package animate exports a story, or a branch of the playback, as an animated
// GIF. It takes the page through the steps and notes each picture, so that the
// film shows just what the page does.
package animate

import (
	"fmt"
	"time"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
	"cographlab/web/internal/text/words"
)

const (
	filmLane feature.Lane = "film"
	// patience is how long a step may wait for the solver, before it is taken as it is.
	patience  = 8 * time.Second
	mostShots = 80
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Mode() feature.Mode
	Dialog() string
	Scene() *scene.Scene
	Framed() scene.Box
	ShownSurface() viewport.Surface
	Palette() *scene.Palette
	Lane(feature.Lane) *solver.Lane
	After(delay time.Duration, call func()) (cancel func())
	Rasterize(p *picture.Picture, done func(png []byte, err error))
	Download(name, mime string, content []byte)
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
	Caption() html.HTML
}

// Worker is a feature whose picture may still be with the solver.
type Worker interface{ Running() bool }

// Feature is the export of GIFs.
type Feature struct {
	page     Page
	stories  Stories
	playback Playback
	workers  []Worker

	recording *recording
	status    html.HTML
}

// recording is one GIF in the making.
type recording struct {
	name string
	// progress stands on the button, which is where the user is looking.
	progress string
	script   script // nil once all steps are noted
	shots    []shot
	// waiting cancels the time limit of the step on show, and is nil once that step is noted.
	waiting func()
	overdue bool
	cut     bool
	task    *solver.Task
}

// script takes the page through the steps of a film.
type script interface {
	// note adds the step on show to the shots, if it belongs in the film.
	note(shots []shot, now shot) []shot
	// advance goes to the next step, and reports whether there is one.
	advance() bool
	// rewind returns to where the user was.
	rewind()
}

// New returns the feature.
func New(page Page, stories Stories, playback Playback, workers ...Worker) *Feature {
	return &Feature{page: page, stories: stories, playback: playback, workers: workers}
}

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	export := feature.Export{ID: "gif", Title: "Animated GIF", Suffix: ".gif", Disabled: f.recording != nil}
	if f.recording != nil {
		export.Title = f.recording.progress
	}
	group := feature.ExportGroup{Rank: feature.StoryRank}
	switch run := f.playback.Run(); {
	case f.stories.OnStage():
		export.Start = func(name string) { f.record(name, startStory(f.stories)) }
	case run != nil && f.page.Mode() == feature.Watch && f.page.ShownSurface() == nil:
		export.Start = func(name string) { f.record(name, startBranch(run)) }
		group.Title, group.Hint = "This branch", "From the first call to the end, through the step on show, with its captions."
	default:
		return nil
	}
	group.Exports = []feature.Export{export}
	return []feature.ExportGroup{group}
}

// DialogOpened implements [feature.DialogObserver].
func (f *Feature) DialogOpened(string) { f.status = "" }

// Update implements [feature.Updater]: closing the dialog gives the film up.
func (f *Feature) Update() {
	if r := f.recording; r != nil && f.page.Dialog() != "export" {
		f.recording = nil
		r.task.Cancel()
		if r.script != nil {
			f.page.After(0, r.script.rewind)
		}
	}
}

func (f *Feature) record(name string, s script) {
	f.recording = &recording{name: name, script: s}
	f.report("Making the GIF. Closing this dialog gives it up.")
	f.await(f.recording)
}

func (f *Feature) await(r *recording) {
	r.overdue, r.waiting = false, f.page.After(patience, func() { r.overdue = true })
	r.progress = fmt.Sprintf("Collecting step %d…", len(r.shots)+1)
}

func (f *Feature) report(format string, args ...any) {
	f.status = html.Paragraph("callout", html.Text(fmt.Sprintf(format, args...)))
}

func (f *Feature) ready() bool {
	for _, w := range f.workers {
		if w.Running() {
			return false
		}
	}
	if f.page.Mode() != feature.Watch {
		return f.page.Work().Drawable()
	}
	run := f.playback.Run()
	return run != nil && !run.Waiting()
}

// View implements feature.Feature. Only here are the scene and the caption up to date.
func (f *Feature) View(v host.View) {
	if r := f.recording; r != nil && r.waiting != nil && (r.overdue || f.ready()) {
		r.waiting()
		r.waiting = nil
		r.shots = r.script.note(r.shots, f.shoot(v))
		f.page.After(0, func() { f.proceed(r) })
	}
	if f.status != "" && f.page.Dialog() == "export" {
		v.HTML("export-status", f.status)
	}
}

func (f *Feature) shoot(v host.View) shot {
	now := shot{scene: f.page.Scene(), frame: f.page.Framed()}
	now.title, now.caption = markdown.Plain(v[host.Slot{ID: "budget"}]), markdown.Plain(string(f.playback.Caption()))
	if surface := f.page.ShownSurface(); surface != nil {
		now.still = surface.Still(f.page.Palette())
	}
	return now
}

func (f *Feature) proceed(r *recording) {
	if f.recording != r {
		return
	}
	more := r.script.advance()
	r.cut = more && len(r.shots) >= mostShots
	if more && !r.cut {
		f.await(r)
		return
	}
	r.script.rewind()
	r.script = nil
	f.draw(r, storyboard(r.shots, f.page.Palette()), nil)
}

// draw has the browser, which has the page's font, paint one frame after another.
func (f *Feature) draw(r *recording, frames []frame, drawn []solver.Frame) {
	if len(drawn) == len(frames) {
		f.encode(r, drawn)
		return
	}
	next := frames[len(drawn)]
	r.progress = fmt.Sprintf("Drawing frame %d of %d…", len(drawn)+1, len(frames))
	f.page.Rasterize(next.paint(), func(png []byte, err error) {
		switch {
		case f.recording != r:
		case err != nil:
			f.fail(err.Error())
		default:
			f.draw(r, frames, append(drawn, solver.Frame{PNG: png, Duration: next.duration}))
		}
	})
}

func (f *Feature) encode(r *recording, frames []solver.Frame) {
	r.task = f.page.Lane(filmLane).Submit(solver.Request{Job: solver.Film, Frames: frames}, func(reply solver.Reply) {
		switch {
		case reply.Error != "":
			f.fail(reply.Error)
		case !reply.Done:
			r.progress = fmt.Sprintf("Packing frame %d of %d…", reply.Film.Packed, len(frames))
		default:
			f.recording = nil
			f.page.Download(r.name, "image/gif", reply.Film.GIF)
			f.report("Saved %s, with %s.", r.name, html.Count(len(r.shots), "step", "steps"))
			if r.cut {
				f.report("Saved %s. It ends after %d steps, which is as many as a GIF takes.", r.name, len(r.shots))
			}
		}
	})
}

func (f *Feature) fail(cause string) {
	f.recording = nil
	f.status = html.Paragraph("callout warning", html.F("No GIF was made. %s", words.Sentence(cause)))
}
