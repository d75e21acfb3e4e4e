package app

import (
	"errors"

	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
)

// layOut has the solver place all vertices. Only an asked-for layout is an edit.
func (a *App) layOut(asked bool) {
	if !scene.Drawable(a.work().Graph) {
		return
	}
	g := a.work().Graph
	a.lanes.files.Submit(solver.Request{Job: solver.Layout, Document: solver.Of(g)}, func(reply solver.Reply) {
		doc := a.work().Document
		if doc.Graph != g {
			return
		}
		if reply.File == nil {
			a.complain("The graph could not be laid out", errors.New(reply.Error))
			return
		}
		if doc.Positions = reply.File.Positions; asked {
			a.edit(doc, "")
		} else {
			a.work().Document = doc
		}
		a.stage.following = true
	})
}
