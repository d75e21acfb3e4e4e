package editor

import (
	"errors"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
)

func (f *Feature) tidy() {
	f.layOut(func(positions []scene.Point) {
		doc := f.page.Work().Document
		doc.Positions = positions
		f.page.Edit(doc, "")
	})
}

// layOut has the solver place all vertices.
func (f *Feature) layOut(apply func([]scene.Point)) {
	g := f.page.Work().Graph
	if !scene.Drawable(g) {
		return
	}
	f.page.Lane(feature.FilesLane).Submit(solver.Request{Job: solver.Layout, Document: solver.Of(g)}, func(reply solver.Reply) {
		if f.page.Work().Graph != g {
			return
		}
		if reply.File == nil {
			f.page.Complain("The graph could not be laid out", errors.New(reply.Error))
			return
		}
		apply(reply.File.Positions)
		f.page.Follow()
	})
}
