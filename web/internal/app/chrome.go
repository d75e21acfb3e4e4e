package app

import (
	"strings"
	"sync"
	"time"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/text/html"
)

const (
	noticeTime = 8 * time.Second
	// themeKey is also read by index.html, before the first paint.
	themeKey = "cograph-lab/theme"
)

// notice is the message over the canvas.
type notice struct {
	text string
	kind noticeKind
	undo bool // offer to undo what it reports
}

type noticeKind uint8

const (
	passing noticeKind = iota // goes by itself
	failure                   // stays until the next change
	lasting                   // stays until it is dismissed
)

// inform reports what was just opened, with the offer to undo that.
func (a *App) inform(text string) {
	shown := notice{text, passing, true}
	a.notice = shown
	a.host.After(noticeTime, func() {
		if a.notice == shown {
			a.notice = notice{}
		}
	})
}

// complain says what did not happen, and why.
func (a *App) complain(what string, cause error) {
	a.notice = notice{text: what + ": " + strings.TrimSuffix(cause.Error(), ".") + ".", kind: failure}
}

func (a *App) toggleTheme() {
	a.stage.dark, a.stage.stale = !a.stage.dark, true
	// Where storage is blocked, the choice lasts for this visit.
	_ = a.host.Storage().Set(themeKey, choose(a.stage.dark, "dark", "light"))
}

// followSystemTheme applies the system's theme, unless the user has chosen one.
func (a *App) followSystemTheme(dark bool) {
	if chosen, _ := a.host.Storage().Get(themeKey); chosen == "" {
		a.stage.dark, a.stage.stale = dark, true
	}
}

func (a *App) openDialog(name string) {
	if name == "gallery" || name == "share" {
		a.endSketch("cancel")
	}
	a.pause()
	a.save()
	a.dialog, a.sharing.copied, a.sharing.status, a.saver.doomed = name, "", "", ""
	if name == "gallery" {
		a.listDrawings()
	}
	a.host.ShowDialog("dialog-" + name)
}

func (a *App) closeDialog() {
	a.dialog = ""
	a.host.ShowDialog("")
}

var helpSheet = sync.OnceValue(narrate.Help)

func (a *App) viewDialog(v host.View) {
	switch a.dialog {
	case "gallery":
		v.HTML("drawings", a.saver.cards)
		v.HTML("gallery", galleryCards())
	case "share":
		a.viewShare(v)
	case "export":
		v.HTML("exports", a.exportMenu())
		v.HTML("export-status", a.sharing.status)
	case "help":
		v.HTML("help", helpSheet())
	}
}

func (a *App) viewChrome(v host.View) {
	v.Flag("root", "data-ready", true)
	v.Attr("root", "data-mode", string(a.mode))
	v.Attr("root", "data-theme", choose(a.stage.dark, "dark", "light"))
	v.State("root", "data-embed", a.embed)
	v.Show("loading", false)
	v.Text("page-title", a.work().name()+" · Cograph Lab")
	for _, m := range modes {
		v.State("mode-"+string(m), "aria-pressed", m == a.mode)
		v.Flag("mode-"+string(m), "disabled", m != drawMode && a.problem.sketching())
	}
	if a.embed {
		link, _, _ := a.addresses()
		v.Attr("full-page", "href", link)
		v.HTML("embed-note", a.note())
		v.Show("embed-note", a.work().note != "")
	}
	n := a.notice
	v.HTML("notice", html.If(n.text != "", html.F(`<div%s><span>%s</span>%s<button type="button" class="icon" data-action="dismiss" aria-label="Dismiss"><svg><use href="#i-close"/></svg></button></div>`,
		html.If(n.kind != passing, ` class="error"`), n.text, html.If(n.undo, `<button type="button" class="outlined" data-action="undo">Undo</button>`))))
}

func (a *App) viewTab(v host.View) {
	for _, tab := range tabs {
		v.State("tab-"+tab, "aria-selected", tab == a.tab)
		v.Attr("tab-"+tab, "tabindex", choose(tab == a.tab, "0", "-1"))
		v.Show("panel-"+tab, tab == a.tab)
	}
	switch a.tab {
	case "answer":
		a.viewAnswerTab(v)
	case "steps":
		a.viewStepsTab(v)
	case "structures":
		v.HTML("panel-structures", a.structuresTab())
	case "modules":
		v.HTML("panel-modules", a.modulesTab())
	case "factors":
		a.viewFactorsTab(v)
	case "learn":
		v.HTML("panel-learn", a.learnTab())
	}
}

func option(value, title string) html.HTML {
	return html.F(`<option value="%s">%s</option>`, value, title)
}
