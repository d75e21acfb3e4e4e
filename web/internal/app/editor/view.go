package editor

import (
	"strconv"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	inspecting := f.draws() && f.selected != nothing
	v.Show("caption", !inspecting)
	v.Show("inspector", inspecting)
	if !f.draws() {
		return
	}
	w, selected := f.page.Work(), f.selected
	v.HTML("caption", html.If(w.Drawable() && w.Graph.N() > 0, "Click for a vertex, and click two vertices for an edge. Drag to move."))
	v.Show("inspector-vertex", selected.isVertex())
	v.Show("inspector-edge", selected.isEdge)
	name, weight := "", ""
	if selected.isVertex() {
		name, weight = w.Names[selected.vertex], strconv.FormatInt(w.Graph.Weight(selected.vertex), 10)
	}
	v.Value("vertex-name", name)
	v.Value("vertex-weight", weight)
	if selected.isEdge {
		v.HTML("inspector-edge", "Edge "+words.Path(w.Names[selected.edge.U], w.Names[selected.edge.V]))
	}
}
