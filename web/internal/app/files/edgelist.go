package files

import (
	"cmp"
	"strconv"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// TypingPause is how long the edge list rests before it is read.
const TypingPause = 120 * time.Millisecond

func (f *Feature) typeEdges(text string) {
	format := f.source.Reading.Format
	if !f.source.Reading.Typed {
		format = ""
	}
	if f.cancelRead != nil {
		f.cancelRead()
	}
	f.text = text
	f.source = solver.Request{Content: []byte(text), Reading: graphio.ReadOptions{Typed: true, Format: format}}
	f.cancelRead = f.page.After(TypingPause, f.read)
}

func (f *Feature) takeTyped(file *solver.File) {
	doc := file.Unpack()
	f.mirrors = doc
	f.selection.Deselect()
	switch {
	case file.Kept:
		f.page.Edit(doc, "typing")
		f.page.KeepInView()
	case f.page.Work().Graph.N() < 2 || f.page.Lent():
		f.page.Replace("typing", func(w *work.Work) { w.Redraw(doc) })
	default:
		// Another graph altogether: it gets a record of its own, and the old one stays saved.
		f.page.Replace("", func(w *work.Work) {
			old := w.Settings
			*w = work.New(doc, "")
			w.Own, w.Settings = true, graphio.Settings{Engine: old.Engine, Ops: old.Ops, Forbid: old.Forbid, C: old.C}
		})
	}
}

func (f *Feature) list(doc graphio.Document) {
	f.text, f.mirrors = "", doc
	if doc.Graph.M() <= scene.MaxEdges {
		f.text = graphio.EdgeListText(doc)
	}
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Mode() != feature.Draw {
		return
	}
	doc := f.page.Work().Document
	if f.mirrors.Graph != doc.Graph || work.Identity(f.mirrors.Names) != work.Identity(doc.Names) {
		if f.mirrors.Graph != nil {
			f.forget()
		}
		f.list(doc)
	}
	v.Value("edges", f.text)
	v.State("edges", "aria-invalid", f.problem != "" && f.source.Reading.Typed)

	summary := html.Count(doc.Graph.N(), "vertex", "vertices") + ", " + html.Count(doc.Graph.M(), "edge", "edges")
	file := cmp.Or(f.file, &solver.File{Summary: summary})
	v.HTML("edges-status", f.status(file))
	v.HTML("format", formatOptions())
	v.Value("format", string(f.source.Reading.Format))
	v.Show("member", file.Count > 1)
	v.Show("member-label", file.Count > 1)
	v.Text("member-label", "Graph, of "+html.Number(file.Count))
	v.Attr("member", "max", strconv.Itoa(file.Count))
	v.Value("member", strconv.Itoa(f.source.Member+1))
}

func (f *Feature) status(file *solver.File) html.HTML {
	unlisted := f.text == "" && f.mirrors.Graph.M() > 0
	status := html.Paragraph("", html.Text(file.Summary)+html.If(unlisted, ": too many to list here"))
	for _, warning := range file.Warnings {
		status += html.Paragraph("warning", html.Text(warning))
	}
	if f.problem != "" {
		status += html.Paragraph("error", html.Text(words.Sentence(f.problem))+" The drawing is unchanged.")
	}
	return status
}

func formatOptions() html.HTML {
	options := html.Option("", "Automatic")
	for _, format := range graphio.ReadFormats() {
		options += html.Option(string(format.ID), format.Title)
	}
	return options
}
