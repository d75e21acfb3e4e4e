package editor

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/stage/scene"
)

// redraw makes an edit by hand, during which the view must not move under the pointer.
func (f *Feature) redraw(doc graphio.Document) {
	f.page.HoldStill()
	f.page.Edit(doc, "")
}

func (f *Feature) addVertex(at scene.Point) {
	doc, err := drawing.AddVertex(f.page.Work().Document, at)
	if err != nil {
		f.page.Complain("No vertex was added", err)
		return
	}
	f.setPen(true)
	f.redraw(doc)
	f.page.Say("Added vertex " + doc.Names[len(doc.Names)-1] + ".")
}

func (f *Feature) join(pair graph.Pair) {
	f.redraw(drawing.Toggle(f.page.Work().Document, pair))
	f.page.Say("Added " + f.describe(pairHit(pair)) + ".")
}

func (f *Feature) joinSelected() {
	if f.inspects() && f.selected.isPair && !f.isEdge(f.selected) {
		f.join(f.selected.pair)
		f.page.Focus("stage")
	}
}

func (f *Feature) removeSelected() {
	f.remove(f.selected)
	f.page.Focus("stage")
}

func (f *Feature) remove(target hit) {
	if !f.inspects() || !target.isVertex() && !f.isEdge(target) {
		return
	}
	doc, report, drawingByHand := f.page.Work().Document, "Removed "+f.describe(target)+".", f.penOn()
	f.Deselect()
	if target.isPair {
		f.redraw(drawing.Toggle(doc, target.pair))
	} else {
		f.redraw(drawing.RemoveVertex(doc, target.vertex))
	}
	// A notice would be in the way of someone who is drawing.
	if drawingByHand {
		f.page.Say(report)
	} else {
		f.page.Inform(report)
	}
}

func (f *Feature) changeVertex(change func(graphio.Document, int, string) (graphio.Document, error), text, failure string) {
	if !f.inspects() || !f.selected.isVertex() {
		return
	}
	f.choose(f.selected, false)
	doc, err := change(f.page.Work().Document, f.selected.vertex, text)
	if err != nil {
		f.page.Complain(failure, err)
		return
	}
	f.redraw(doc)
}

func (f *Feature) setCost(text string) {
	if !f.inspects() || !f.selected.isPair {
		return
	}
	doc, err := drawing.SetCost(f.page.Work().Document, f.selected.pair, text)
	if err != nil {
		f.page.Complain("The cost was not changed", err)
		return
	}
	f.redraw(doc)
}

func (f *Feature) toggleLock() {
	if !f.inspects() || !f.selected.isPair {
		return
	}
	w, pair := f.page.Work(), f.selected.pair
	if w.Costs.Of(w.Graph, pair.U, pair.V) == graph.Locked {
		f.setCost(f.costBeforeLock(pair))
	} else {
		f.setCost("inf")
	}
}

// costBeforeLock looks in the undo history for what a pair cost, since a lock takes the place of that.
func (f *Feature) costBeforeLock(pair graph.Pair) string {
	const steps = 200
	now := f.page.Work()
	for _, past := range slices.Backward(f.page.Recent(steps)) {
		u, v := slices.Index(past.Names, now.Names[pair.U]), slices.Index(past.Names, now.Names[pair.V])
		if past.Slot != now.Slot || u < 0 || v < 0 || past.Graph.Has(u, v) != now.Graph.Has(pair.U, pair.V) {
			break
		}
		if cost := past.Costs.Of(past.Graph, u, v); cost != graph.Locked {
			return past.Costs.Format(cost)
		}
	}
	if now.Costs.Without(pair).Of(now.Graph, pair.U, pair.V) == graph.Locked {
		return "1"
	}
	return ""
}
