package jobs

import (
	"context"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
)

func read(_ context.Context, r solver.Request, _ func(solver.Reply)) (solver.Reply, error) {
	content, err := unpack(r.Content, r.Reading.Limits)
	if err != nil {
		return solver.Reply{}, err
	}
	r.Reading.Name = strings.TrimSuffix(r.Reading.Name, ".gz")
	file, err := graphio.Read(content, r.Reading)
	if err != nil {
		return solver.Reply{}, err
	}
	result := &solver.File{
		Summary: file.Summary(), Warnings: file.Warnings, Count: file.Count, Doubt: file.Doubt,
		CostFields: file.CostFields, CostField: file.CostField, SpeciesSources: file.SpeciesSources,
	}
	doc := file.At(min(max(r.Member, 0), file.Count-1))
	switch {
	case !scene.Drawable(doc.Graph):
	case doc.Positions == nil:
		doc.Positions, result.Kept = place(doc, r.Unpack())
	case file.Link == nil:
		doc.Positions = rescale(doc)
	}
	result.Document = solver.Pack(doc)
	if costs := doc.Costs; costs != nil {
		result.HasSpecies = costs.Species != nil
		result.Priced = len(costs.Listed) > 0
	}
	if file.Link != nil {
		saved := *file.Link
		saved.Document = graphio.Document{Graph: graph.New(0, nil)}
		result.Saved, err = graphio.EncodeLink(saved)
	}
	return solver.Reply{File: result}, err
}

// place keeps the old drawing where doc is an edit of it, and lays out afresh
// where it is another graph that merely shares some names.
func place(doc, old graphio.Document) (positions []graphio.Point, kept bool) {
	if old.Positions == nil {
		return layout.Auto(doc.Graph), false
	}
	oldVertex := make(map[string]int, len(old.Names))
	for v, name := range old.Names {
		oldVertex[name] = v
	}
	positions, placed := make([]graphio.Point, doc.Graph.N()), make([]bool, doc.Graph.N())
	fresh := 0
	for v, name := range doc.Names {
		if was, known := oldVertex[name]; known {
			positions[v], placed[v] = old.Positions[was], true
		} else {
			fresh++
		}
	}
	for _, e := range doc.Graph.Edges() {
		if !placed[e.U] || !placed[e.V] || !old.Graph.Has(oldVertex[doc.Names[e.U]], oldVertex[doc.Names[e.V]]) {
			fresh++
		}
	}
	const oneLine = 3 // an edge and its two ends
	if size := doc.Graph.N() + doc.Graph.M(); fresh == size || fresh > max(oneLine, size/5) {
		return layout.Auto(doc.Graph), false
	}
	return layout.Extend(doc.Graph, positions, placed), true
}

// rescale fits another program's coordinates, whatever their unit, to our
// vertex size. It lays out afresh where they are of no use.
func rescale(doc graphio.Document) []graphio.Point {
	const comfortable, cramped, sprawling = 100, 50, 300
	total := 0.0
	for _, e := range doc.Graph.Edges() {
		total += scene.Distance(doc.Positions[e.U], doc.Positions[e.V])
	}
	if total < 1e-9 {
		return layout.Auto(doc.Graph)
	}
	mean := total / float64(doc.Graph.M())
	if mean > cramped && mean < sprawling {
		return doc.Positions
	}
	scaled := make([]graphio.Point, len(doc.Positions))
	for v, p := range doc.Positions {
		scaled[v] = scene.Add(graphio.Point{}, scene.Add(p, doc.Positions[0], -1), comfortable/mean)
		if scene.Distance(scaled[v], graphio.Point{}) > graphio.MaxCoordinate {
			return layout.Auto(doc.Graph)
		}
	}
	return scaled
}
