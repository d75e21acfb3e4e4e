package drawn

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

const (
	// mostTagged is how many new edits get a word before the words would hide the graph.
	mostTagged = 12
	// mostInFront is how many faded edits may cross the groups. More pass behind them.
	mostInFront = 30
)

// Scene returns the drawing with its edits and marks. With the edits hidden it
// is the plain input, or the plain result.
func (d Drawing) Scene(marks result.Marks) *scene.Scene {
	base, part := d.scene, d.part
	s := &scene.Scene{Vertices: slices.Clone(base.Vertices), Edges: slices.Clone(base.Edges), Zones: slices.Clone(base.Zones), Species: base.Species}
	inkEdits(s, part, marks, d.isResult)
	subject := marks.Selected
	if marks.Pointed.Kind == result.Module && !(d.isResult && part.Tree.IsGroup(marks.Pointed.A)) {
		subject = marks.Pointed
	}
	switch subject.Kind {
	case result.Vertex:
		around := slices.Concat([]int{subject.A}, part.Graph.Neighbors(subject.A), part.Result.Neighbors(subject.A))
		spotlight(s, around, func(e *scene.Edge) bool { return e.U == subject.A || e.V == subject.A })
	case result.Module:
		node, place := part.Tree.Nodes[subject.A], part.Tree.Place
		inside := func(v int) bool { return node.From <= place[v] && place[v] < node.To }
		spotlight(s, part.Tree.Members(subject.A), func(e *scene.Edge) bool { return inside(e.U) && inside(e.V) && e.Alpha == 1 })
	case result.Pair:
		showPair(s, part, subject.Pair(), marks.Witness)
	}
	if marks.Pointed.Kind == result.Pair {
		if e := s.Edge(marks.Pointed.Pair()); e != nil {
			e.Alpha, e.Behind = 1, false
		}
	}
	if !d.isResult {
		return s.Finish()
	}
	// The pointer crosses groups all the time, so one that it rests on only deepens.
	if marks.Pointed.Kind == result.Module && part.Tree.IsGroup(marks.Pointed.A) {
		for i := range s.Zones {
			if z := &s.Zones[i]; z.Label == result.GroupName(part.Group[part.Tree.First(marks.Pointed.A)]) {
				z.Tint, z.Alpha = 2*z.Tint, 1
			}
		}
	}
	return s
}

func inkEdits(s *scene.Scene, part *result.Part, marks result.Marks, isResult bool) {
	alpha := alphaOf(marks.Ink, len(part.Edits))
	if !isResult { // the result has them already
		s.AddEdges(part.Pairs())
	}
	tagged := 0
	for i, edit := range part.Edits {
		e := s.Edge(edit.Pair)
		switch {
		case marks.Ink == result.Hidden && edit.Deleted != isResult:
			e.Alpha = 1 // an ordinary edge of the graph on show
		case edit.Deleted:
			e.Deleted, e.Alpha = 1, alpha
			e.Behind = isResult && alpha < 1 && len(part.Edits) > mostInFront && part.Group[e.U] != part.Group[e.V]
			if e.Behind { // where they crowd into the gaps
				e.Alpha *= 0.65
			}
		default:
			e.Inserted, e.Alpha = 1, alpha
		}
		if marks.Notes.IsTied(i) {
			e.Tied = 1
			if marks.Ink == result.Faded { // the user asked, so the answer must show
				e.Alpha, e.Behind = 0.7, false
			}
		}
		if marks.Notes.IsNew(i) && tagged < mostTagged && marks.Ink != result.Hidden {
			e.Tag, e.TagAt, e.Alpha, e.Behind = "new", 0.5+0.14*float64((tagged+1)%3-1), 1, false
			tagged++
		}
	}
}

// alphaOf fades edits the more, the more there are, so that what remains stays the loudest ink.
func alphaOf(ink result.Ink, edits int) float64 {
	switch {
	case ink == result.Hidden:
		return 0
	case ink == result.Shown:
		return 1
	}
	return min(max(60/float64(edits), 0.12), 0.4)
}

func showPair(s *scene.Scene, part *result.Part, pair graph.Pair, witness *[]int) {
	vertices := []int{pair.U, pair.V}
	if witness != nil {
		vertices = *witness
	}
	around := slices.Clone(vertices)
	for _, e := range s.Edges {
		if e.Tag != "" && witness == nil { // what keeping the pair has changed
			around = append(around, e.U, e.V)
		}
	}
	spotlight(s, around, func(e *scene.Edge) bool {
		return slices.Contains(vertices, e.U) && slices.Contains(vertices, e.V) || witness == nil && e.Tag != ""
	})
	if witness != nil {
		s.ShowWitness(vertices, func(p graph.Pair) bool { return part.Result.Has(p.U, p.V) != (p == pair) })
	}
}

// spotlight fades all but some vertices and edges. Those show in full, even if they are hidden edits.
func spotlight(s *scene.Scene, vertices []int, lit func(*scene.Edge) bool) {
	for v := range s.Vertices {
		s.Vertices[v].Alpha = 0.4
	}
	for _, v := range vertices {
		s.Vertices[v].Alpha, s.Vertices[v].CaptionFrom = 1, s.Vertices[v].CaptionFrom/2
	}
	for i := range s.Edges {
		if e := &s.Edges[i]; lit(e) {
			e.Alpha, e.Behind = 1, false
		} else {
			e.Alpha, e.Tag = e.Alpha*scene.Faded, ""
		}
	}
	for i := range s.Zones {
		s.Zones[i].Alpha = 0.6
	}
}

// Ring adds what is selected and pointed at to the marks of interaction.
func Ring(o *picture.Overlay, marks result.Marks) {
	for _, subject := range slices.Compact([]result.Subject{marks.Selected, marks.Pointed}) {
		switch subject.Kind {
		case result.Vertex:
			o.Ringed = append(o.Ringed, subject.A)
		case result.Pair:
			o.Ringed = append(o.Ringed, subject.A, subject.B)
			if subject != marks.Selected || marks.Witness == nil { // or it would muddy the witness's halo
				o.Edges = append(o.Edges, subject.Pair())
			}
		}
	}
}
