package app

import (
	"slices"
	"sync"

	"cographlab/web/internal/teach/lessons"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
)

var course = sync.OnceValue(lessons.All)

var lessonBodies = map[string]html.HTML{}

var lessonMoments = map[lessons.Moment]playback.Moment{
	lessons.AtStart: playback.Start, lessons.AtModules: playback.Modules,
	lessons.AtQuotient: playback.Quotient, lessons.AtStructure: playback.Structure,
}

func (a *App) chooseLesson(id string) {
	a.tab, a.lesson = "learn", id
	a.host.Reveal("lesson-top")
	a.host.Focus("panel-learn")
}

// followLessonLink sets the canvas as a lesson asks, and leaves the lesson open.
func (a *App) followLessonLink(text string) {
	action, err := lessons.ParseAction(text)
	var w work
	if err == nil {
		w, err = example{action.Example, action.Size, action.Seed}.build()
	}
	if err != nil {
		a.complain("That link of the lesson is broken", err)
		return
	}
	w.settings, w.fragment = action.Settings, ""
	// Within one example the picture moves on from where it is.
	if now := a.work(); now.example == w.example && !now.own {
		a.revise("lesson", func(now *work) { now.settings = w.settings })
		a.setMode(drawMode)
	} else {
		a.open(w)
	}
	a.stage.showAnswer, a.stage.following = action.At == lessons.AtAnswer, true
	a.watch.painter = playback.Painter{Shape: action.View == "shape", Complement: action.View == "complement"}
	switch {
	case action.Game:
		a.restartGame()
		a.setMode(playMode)
	case action.At.InPlayback() || action.Play:
		a.withRun(func(run *playback.Run) { run.Seek(action.Path, lessonFrame(action)) })
		if a.watch.exacting = true; action.Play {
			a.playAfter(moveDwell)
		}
	}
	if action.Tab != "" {
		a.tab = choose(action.Tab == "forbidden", "answer", action.Tab)
	}
	a.host.Reveal("stage")
}

func lessonFrame(action lessons.Action) func(*playback.Node) int {
	return func(n *playback.Node) int {
		if action.At == lessons.AtBranch && n.Branches() && action.Branch < n.Count() {
			return n.EndOfFamily(n.FamilyOf(action.Branch))
		}
		return n.FrameAt(lessonMoments[action.At])
	}
}

func (a *App) learnTab() html.HTML {
	const button = `<button type="button" class="%s" data-action="lesson" data-value="%s">%s</button>`
	all := course()
	at := slices.IndexFunc(all, func(l lessons.Lesson) bool { return l.ID == a.lesson })
	var b html.Builder
	if at < 0 {
		b.Add(`<h2 id="lesson-top">From a P<sub>4</sub> to 2 + ε</h2><p class="muted">Short lessons for anyone who knows what a graph is. Their links drive the picture, and you can leave to explore at any time.</p><ol class="rows">`)
		for i, lesson := range all {
			b.F(`<li>`+button+`</li>`, "row", lesson.ID, html.F(`<span class="number">%d</span><span class="what"><b>%s</b><small>%s</small></span>`, i+1, lesson.Title, lesson.Summary))
		}
		b.Add(`</ol>`)
		return b.HTML()
	}
	lesson := all[at]
	if lessonBodies[lesson.ID] == "" {
		lessonBodies[lesson.ID] = html.HTML(markdown.Render(lesson.Body, nil))
	}
	b.F(`<p class="eyebrow" id="lesson-top">`+button+` · %d of %d</p><h2>%s</h2>%s<div class="pager">`, "lab-link", "", "All lessons", at+1, len(all), lesson.Title, lessonBodies[lesson.ID])
	if b.Add(`<span>`); at > 0 {
		b.F(button, "outlined", all[at-1].ID, "Previous")
	}
	if b.Add(`</span>`); at+1 < len(all) {
		b.F(button, "primary", all[at+1].ID, "Next lesson")
	}
	b.Add(`</div>`)
	return b.HTML()
}
