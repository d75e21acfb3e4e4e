// Package modules shows the graph's modular decomposition, and lights up the
// module that the user points at.
package modules

import (
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/modular"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/treeview"
	"cographlab/web/internal/text/html"
)

const (
	title        = "Modular decomposition"
	introduction = "Each node is a module: a set of vertices that look alike from outside. " +
		"A cograph has no prime node. Point at a node to see it in the graph."
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Tab() string
	Pointed() string
}

// Answers is what it needs of the answer.
type Answers interface {
	ShownEdits() []graph.Pair
	EditsScene(edits []graph.Pair) *scene.Scene
	CotreeSection() html.HTML
}

// Feature is the Modules tab.
type Feature struct {
	page    Page
	answers Answers
	tree    *modular.Node // made when first shown
	treeOf  *graph.Graph
}

// New returns the feature.
func New(page Page, answers Answers) *Feature { return &Feature{page: page, answers: answers} }

func (f *Feature) decomposition() *modular.Node {
	if g := f.page.Work().Graph; g != f.treeOf {
		f.tree, f.treeOf = modular.Decompose(g), g
	}
	return f.tree
}

// Direct implements [feature.Director].
func (f *Feature) Direct() (viewport.Shot, bool) {
	members, isModule := strings.CutPrefix(f.page.Pointed(), "module:")
	return viewport.Shot{Key: f.page.Pointed(), Preview: true, Make: func() *scene.Scene { return f.spotlight(playback.ParsePath(members)) }}, isModule
}

func (f *Feature) spotlight(members []int) *scene.Scene {
	s := f.answers.EditsScene(f.answers.ShownEdits())
	// The pointer may still rest on a tree of the last graph.
	if slices.Max(members) < len(s.Vertices) {
		s.Spotlight(members)
		s.Outlines = []scene.Outline{{Members: members, Alpha: 1}}
	}
	return s.Finish()
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Tab() == "modules" {
		v.HTML("panel-modules", html.Section(title, f.drawing())+f.answers.CotreeSection())
	}
}

func (f *Feature) drawing() html.HTML {
	w := f.page.Work()
	switch {
	case w.Graph.N() == 0:
		return html.Paragraph("muted", "The graph is empty.")
	case w.Graph.N() > treeview.MaxLeaves:
		return html.Paragraph("muted", html.F("Trees are drawn for up to %d vertices. Export has this one as a Newick file.", treeview.MaxLeaves))
	}
	return html.Paragraph("muted", introduction) + treeview.Modules(f.decomposition(), w.Names, title)
}

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	return []feature.ExportGroup{{Rank: feature.InputRank, Exports: []feature.Export{{
		ID: "modules", Title: "Modules (Newick)", Suffix: "-modules.nwk", MIME: "text/plain",
		Request: func() solver.Request {
			return solver.Request{Job: solver.Newick, Document: solver.Pack(f.page.Work().Document)}
		},
	}}}}
}
