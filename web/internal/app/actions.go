package app

import (
	"strconv"

	"cographlab/core/graphio"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/teach/playback"
)

// Act implements [host.Client].
func (a *App) Act(action, value string) {
	do, known := actions[action]
	if !known {
		panic("app: unknown action " + action)
	}
	do(a, value)
}

// plain adapts an action that takes no value.
func plain(do func(*App)) func(*App, string) { return func(a *App, _ string) { do(a) } }

// actions is everything that a control can do, by the name in its markup.
var actions = map[string]func(a *App, value string){
	// The page around the graph.
	"mode":           func(a *App, name string) { a.setMode(mode(name)) },
	"tab":            func(a *App, name string) { a.tab, a.stage.pointed = name, "" },
	"dialog":         (*App).openDialog,
	"close":          plain((*App).closeDialog),
	"dismiss":        func(a *App, _ string) { a.notice = notice{} },
	"theme":          plain((*App).toggleTheme),
	"system-dark":    func(a *App, on string) { a.followSystemTheme(on == "true") },
	"reduced-motion": func(a *App, on string) { a.stage.calm = on == "true" },
	"leave":          plain((*App).save),

	// Opening and keeping.
	"new":            func(a *App, _ string) { a.open(newWork(drawing.Empty(), "")) },
	"choose-file":    func(a *App, _ string) { a.host.ChooseFile() },
	"paste":          (*App).paste,
	"edges":          (*App).typeEdges,
	"format":         (*App).chooseFormat,
	"member":         (*App).chooseMember,
	"example":        (*App).openExample,
	"size":           (*App).resizeExample,
	"reseed":         plain((*App).reseedExample),
	"drawing":        (*App).chooseDrawing,
	"remove-drawing": (*App).removeDrawing,
	"note":           (*App).setNote,
	"copy":           (*App).copyAddress,
	"export":         (*App).export,

	// Drawing and looking.
	"undo":           func(a *App, _ string) { a.travel(true) },
	"redo":           func(a *App, _ string) { a.travel(false) },
	"rename":         func(a *App, name string) { a.changeSelected(drawing.Rename, name, "The vertex was not renamed") },
	"weight":         func(a *App, text string) { a.changeSelected(drawing.SetWeight, text, "The weight was not changed") },
	"delete":         func(a *App, _ string) { a.remove(a.editor.selected); a.host.Focus("stage") },
	"delete-hovered": func(a *App, _ string) { a.remove(a.editor.hovered) },
	"tidy":           func(a *App, _ string) { a.layOut(true) },
	"zoom":           (*App).zoom,
	"fit":            func(a *App, _ string) { a.stage.following = true },
	"show-answer":    func(a *App, _ string) { a.stage.showAnswer = !a.stage.showAnswer },
	"point":          func(a *App, subject string) { a.stage.pointed, a.stage.stale = subject, true },

	// The problem and its answer.
	"stop":           plain((*App).stopOrResume),
	"ops":            (*App).setOps,
	"forbid":         (*App).setForbidden,
	"sketch":         plain((*App).startSketch),
	"sketch-done":    (*App).endSketch,
	"counterexample": plain((*App).buildCounterexample),

	// Playback.
	"engine": func(a *App, name string) { a.configure(func(s *graphio.Settings) { s.Engine = name }) },
	"pin":    func(a *App, id string) { a.configure(func(s *graphio.Settings) { s.Pin = id }) },
	"k":      (*App).setBudget,
	"c":      (*App).setC,
	"play":   plain((*App).togglePlaying),
	"step":   func(a *App, by string) { a.step(by == "1") },
	"scrub":  func(a *App, text string) { position, _ := strconv.Atoi(text); a.scrub(position) },
	"speed":  func(a *App, text string) { a.watch.speed, _ = strconv.ParseFloat(text, 64) },
	"route":  (*App).chooseRoute,
	"view":   (*App).toggleView,
	"node":   func(a *App, path string) { a.goToNode(playback.ParsePath(path)) },
	"pick":   (*App).pickRule,
	"count":  func(a *App, _ string) { a.watch.next = (*playback.Run).CountAll },

	// Play mode, factors and lessons.
	"hint":         plain((*App).askHint),
	"restart-game": plain((*App).restartGame),
	"vector":       func(a *App, text string) { a.factors.vector = text },
	"epsilon":      func(a *App, text string) { a.factors.epsilon, a.factors.leastC = text, "" },
	"race":         plain((*App).toggleRace),
	"lesson":       (*App).chooseLesson,
	"lab":          (*App).followLessonLink,
}
