package app

import (
	"cmp"
	"strconv"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

const typingPause = 120 * time.Millisecond

func (a *App) typeEdges(text string) {
	r := &a.reader
	format := r.source.Reading.Format
	if !r.source.Reading.Typed {
		format = ""
	}
	if r.pause != nil {
		r.pause()
	}
	r.text = text
	r.source = solver.Request{Content: []byte(text), Reading: graphio.ReadOptions{Typed: true, Format: format}}
	r.pause = a.host.After(typingPause, a.read)
}

func (a *App) takeTyped(file *solver.File) {
	doc := file.Unpack()
	if file.Kept || a.work().Graph.N() < 2 || a.problem.sketching() {
		a.edit(doc, "typing")
	} else {
		// Another graph altogether: it gets a record of its own, and the old one stays saved.
		a.save()
		a.revise("", func(w *work) {
			settings := w.settings
			*w = newWork(doc, "")
			w.own, w.settings = true, graphio.Settings{Engine: settings.Engine, Ops: settings.Ops, Forbid: settings.Forbid, C: settings.C}
		})
	}
	a.reader.mirrors = doc
	if a.editor.clear(); file.Kept {
		a.keepInView()
	} else {
		a.stage.reset()
	}
}

func (r *reader) list(doc graphio.Document) {
	if r.text, r.mirrors = "", doc; doc.Graph.M() <= scene.MaxEdges {
		r.text = graphio.EdgeListText(doc)
	}
}

func (a *App) viewReader(v host.View) {
	r, doc := &a.reader, a.work().Document
	if r.mirrors.Graph != doc.Graph || !sameSlice(r.mirrors.Names, doc.Names) {
		if r.mirrors.Graph != nil {
			*r = r.cleared()
		}
		r.list(doc)
	}
	v.Value("edges", r.text)
	v.State("edges", "aria-invalid", r.problem != "" && r.source.Reading.Typed)

	var status, formats html.Builder
	summary := html.Count(doc.Graph.N(), "vertex", "vertices") + ", " + html.Count(doc.Graph.M(), "edge", "edges")
	file := cmp.Or(r.file, &solver.File{Summary: summary})
	status.F(`<p>%s%s</p>`, file.Summary, html.If(r.text == "" && doc.Graph.M() > 0, ": too many to list here"))
	for _, warning := range file.Warnings {
		status.F(`<p class="warning">%s</p>`, warning)
	}
	if r.problem != "" {
		status.F(`<p class="error">%s The drawing is unchanged.</p>`, words.Sentence(r.problem))
	}
	v.HTML("edges-status", status.HTML())

	formats.Add(option("", "Automatic"))
	for _, format := range graphio.ReadFormats() {
		formats.Add(option(string(format.ID), format.Title))
	}
	v.HTML("format", formats.HTML())
	v.Value("format", string(r.source.Reading.Format))
	v.Show("member", file.Count > 1)
	v.Show("member-label", file.Count > 1)
	v.Text("member-label", "Graph, of "+html.Number(file.Count))
	v.Attr("member", "max", strconv.Itoa(file.Count))
	v.Value("member", strconv.Itoa(r.source.Member+1))
}
