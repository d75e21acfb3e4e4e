package watch

import (
	"math"
	"time"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/playback"
)

// How long a frame stays at normal speed. One that brings something new needs longer.
const (
	moveDwell  = 2 * time.Second
	sceneDwell = 3 * time.Second
	pollDelay  = 40 * time.Millisecond
)

// WithRun enters the playback and does something there, at once or when the run exists.
func (f *Feature) WithRun(do func(*playback.Run)) {
	f.page.SetMode(feature.Watch)
	f.Pause()
	f.next = do
}

// WithExactRun is WithRun for a step that was chosen under the proven optimum as the budget.
func (f *Feature) WithExactRun(do func(*playback.Run)) {
	f.WithRun(do)
	f.needsOptimum = true
}

// StartAtStructure has the next run open at its first structure.
func (f *Feature) StartAtStructure() {
	f.next = func(run *playback.Run) { run.Seek(nil, structureFrame) }
}

func structureFrame(n *playback.Node) int { return n.FrameAt(playback.Structure) }

// GoToCall shows the first frame of the call at a path.
func (f *Feature) GoToCall(path []int) {
	f.WithRun(func(run *playback.Run) { run.Seek(path, func(*playback.Node) int { return 0 }) })
}

func (f *Feature) step(forward bool) { f.WithRun(func(run *playback.Run) { run.Step(forward) }) }

func (f *Feature) scrub(position int) { f.WithRun(func(run *playback.Run) { run.Scrub(position) }) }

func (f *Feature) chooseRoute(route string) {
	f.everyBranch = route == "all"
	if f.run != nil {
		f.run.EnterEveryBranch(f.everyBranch)
	}
}

// Playing reports whether the steps follow by themselves.
func (f *Feature) Playing() bool { return f.cancelStep != nil }

// Play goes on from the step on show, once there has been time to see it.
func (f *Feature) Play() { f.playAfter(moveDwell) }

// Pause stays at the step on show.
func (f *Feature) Pause() {
	if f.Playing() {
		f.cancelStep()
		f.cancelStep = nil
	}
}

func (f *Feature) togglePlaying() {
	if f.Playing() {
		f.Pause()
		return
	}
	delay := pollDelay
	if f.page.Mode() != feature.Watch {
		delay = moveDwell
		f.page.Focus("play")
	}
	f.page.SetMode(feature.Watch)
	if f.run != nil && f.run.Finished() {
		f.run.Scrub(0)
		delay = moveDwell
	}
	f.playAfter(delay)
}

func (f *Feature) playAfter(delay time.Duration) {
	f.cancelStep = f.page.After(f.atSpeed(delay), f.advance)
}

func (f *Feature) atSpeed(d time.Duration) time.Duration { return time.Duration(float64(d) / f.speed) }

func (f *Feature) advance() {
	run := f.run
	if run == nil || run.Waiting() {
		f.playAfter(sceneDwell / 4)
		return
	}
	run.Step(true)
	frame, _ := run.Current()
	switch {
	case run.Finished() || run.At.Error != "":
		f.cancelStep = nil
	case frame.InBranch():
		f.playAfter(moveDwell)
	default:
		f.playAfter(sceneDwell)
	}
}

// Key implements [feature.KeyTaker].
func (f *Feature) Key(k host.Key) bool {
	if k.In == "tree" && k.IsArrow() && f.run != nil {
		f.moveInTree(k)
		return true
	}
	free := k.In == "" || k.In == "stage" || k.In == "tree" // the focused element has no use for the key
	switch {
	case f.page.Mode() != feature.Watch:
		return false
	case k.Name == " " && free:
		f.togglePlaying()
	case k.Direction().X != 0:
		f.step(k.Name == "ArrowRight")
	case k.Name == "Home" && (free || k.In == "button"):
		f.scrub(0)
	case k.Name == "End" && (free || k.In == "button"):
		f.scrub(math.MaxInt)
	case k.Name == "s":
		f.toggleView("shape")
	case k.Name == "c":
		f.toggleView("complement")
	default:
		return false
	}
	return true
}

func (f *Feature) moveInTree(k host.Key) {
	var next *playback.Node
	switch at := f.run.At; k.Name {
	case "ArrowUp":
		next = at.Parent
	case "ArrowDown":
		next = at.FirstChild()
	default:
		next = at.Sibling(k.Name == "ArrowRight")
	}
	if next != nil {
		f.GoToCall(next.Path)
	}
}
