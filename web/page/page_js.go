//go:build js && wasm

package page

import (
	"cographlab/web/internal/app"
	"cographlab/web/internal/platform/browser"
	"cographlab/web/internal/platform/canvas"
)

// Run joins the app to the document and the canvas. It never returns.
func Run() {
	document := browser.Open()
	lab := app.New(document, app.Start{
		Fragment: document.Fragment(), Entry: document.Entry(), Handover: document.Handover(),
		Dark: document.Dark(), ReducedMotion: document.ReducedMotion(),
	})
	document.Attach(lab, lab.Handover)
	err := canvas.Run(struct {
		*app.App
		*browser.Page
	}{lab, document})
	document.Do(func() { lab.CanvasFailed(err.Error()) })
	select {}
}
