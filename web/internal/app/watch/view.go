package watch

import (
	_ "embed"
	"fmt"
	"strconv"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// revealed is what the page last scrolled to, so that it does so only once.
type revealed struct {
	node    *playback.Node
	open    bool
	family  int
	heading playback.Moment
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	g := f.page.Work().Graph
	v.Show("watch", !f.page.Lent())
	v.Flag("watch", "disabled", g.N() == 0 || !scene.Drawable(g))
	if f.page.Tab() == "steps" {
		f.viewSettings(v)
		if f.page.Mode() != feature.Watch {
			v.HTML("explanation", fragments.Get("invitation"))
		}
	}
	if f.page.Mode() != feature.Watch {
		return
	}
	f.viewControls(v)
	v.Attr("stage", "data-step", host.Absent)
	if f.run == nil || f.run.At.Error != "" {
		f.viewNoStep(v)
		return
	}
	f.viewPosition(v)
	if frame, ready := f.run.Current(); ready {
		f.viewFrame(v, frame)
		f.reveal(frame)
	}
}

func (f *Feature) viewControls(v host.View) {
	label, icon, route := "Play", "#i-play", "winning"
	if f.Playing() {
		label, icon = "Pause", "#i-pause"
	}
	if f.everyBranch {
		route = "all"
	}
	v.State("view-shape", "aria-pressed", f.painter.Shape)
	v.State("view-complement", "aria-pressed", f.painter.Complement)
	v.Attr("play", "aria-label", label)
	v.Attr("play-icon", "href", icon)
	v.Value("speed", fmt.Sprint(f.speed))
	v.Value("route", route)
}

func (f *Feature) viewPosition(v host.View) {
	position, last := f.run.Position()
	v.Attr("scrubber", "max", strconv.Itoa(last))
	v.Value("scrubber", strconv.Itoa(position))
	v.Attr("scrubber", "aria-valuetext", fmt.Sprintf("Step %d of %d", position+1, last+1))
	v.State("step-back", "aria-disabled", position == 0)
	v.State("step-next", "aria-disabled", f.run.Finished())
	v.HTML("tree", treeview.Search(f.run))
	v.Attr("tree", "aria-activedescendant", treeview.CurrentNode)
	v.HTML("tree-summary", treeview.Summary(f.run))
}

func (f *Feature) narrate(frame playback.Frame) narrate.Narration {
	optimum := int64(-1)
	if best := f.answers.Best(); best.Optimal {
		optimum = best.Cost
	}
	return narrate.Frame(f.page.Work().Document, f.run, frame, optimum)
}

// Caption returns what is said of the frame on show, without what only holds on this page.
func (f *Feature) Caption() html.HTML {
	if f.run == nil {
		return ""
	}
	frame, ready := f.run.Current()
	if !ready {
		return ""
	}
	return f.narrate(frame).Caption + f.complementRemark()
}

func (f *Feature) viewFrame(v host.View, frame playback.Frame) {
	run, doc, told := f.run, f.page.Work().Document, f.narrate(frame)
	caption := told.Caption + f.complementRemark() + f.otherOptimumRemark()
	v.Attr("stage", "data-step", fmt.Sprintf("%s/%d", playback.FormatPath(run.At.Path), run.Frame))
	v.HTML("caption", caption)
	v.HTML("announcer", caption)
	v.HTML("explanation", f.notes.Note()+told.Explanation)
	v.HTML("pseudocode", narrate.Pseudocode(told.Line))
	left := run.At.K - run.At.Spent(frame)
	if run.Finished() {
		_, edits := run.Ending()
		left -= doc.Graph.Cost(edits)
	}
	v.HTML("budget", fragments.Fill("budget", html.With{"class": html.If(left < 0, "overdrawn"), "left": html.Number(left)}))
}

func (f *Feature) complementRemark() html.HTML {
	switch {
	case !f.painter.Complement:
		return ""
	case len(f.page.Scene().Vertices) > playback.MaxComplement && f.run.At.Graph.N() > playback.MaxComplement:
		return " " + fragments.Get("no-complement")
	}
	return " " + fragments.Get("complement")
}

func (f *Feature) reveal(frame playback.Frame) {
	before := f.revealed
	now := revealed{node: f.run.At, open: f.run.At.Step != nil, family: -1, heading: min(frame.Moment, playback.Structure)}
	text := "explanation"
	if frame.InBranch() {
		now.family, text = frame.Family, "current-branch"
	}
	f.revealed = now
	if now.node != before.node || now.open != before.open {
		f.page.Reveal(treeview.CurrentNode)
	}
	if now != before {
		f.page.Reveal(text)
	}
}

func (f *Feature) viewNoStep(v host.View) {
	reason := html.HTML("Waiting for the optimum, which sets the budget…")
	if f.run != nil {
		reason = html.F("This step could not be made. %s", words.Sentence(f.run.At.Error))
	} else if !f.page.Work().Drawable() {
		reason = "Playback needs a graph that can be drawn."
	}
	v.HTML("caption", reason)
	v.HTML("explanation", html.Paragraph("muted", reason))
	v.HTML("budget", "<var>k</var>")
	v.HTML("tree", fragments.Fill("no-tree", html.With{"reason": reason}))
	v.Attr("tree", "aria-activedescendant", host.Absent)
	v.HTML("tree-summary", "")
	v.HTML("pseudocode", narrate.Pseudocode(0))
}
