package files

import (
	"strings"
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
	options := f.source.Reading
	if !options.Typed {
		options = graphio.ReadOptions{Typed: true}
	}
	if f.cancelRead != nil {
		f.cancelRead()
	}
	f.text, f.opened = text, nil
	f.source = solver.Request{Content: []byte(text), Reading: options}
	f.cancelRead = f.page.After(TypingPause, f.read)
}

func (f *Feature) takeTyped(file *solver.File) {
	doc := file.Unpack()
	f.mirrors = doc
	f.selection.Deselect()
	redraw := func(w *work.Work) {
		w.Redraw(doc)
		w.Doubt = file.Doubt
	}
	switch {
	case file.Kept:
		f.page.Revise("typing", redraw)
		f.page.KeepInView()
	case f.page.Work().Graph.N() < 2 || f.page.Lent():
		f.page.Replace("typing", redraw)
	default:
		// Another graph altogether: it gets a record of its own, and the old one stays saved.
		f.page.Replace("", func(w *work.Work) {
			old := w.Settings
			*w = f.page.NewDrawing(doc)
			w.Own, w.Doubt = true, file.Doubt
			w.Settings = graphio.Settings{Engine: old.Engine, Ops: old.Ops, Forbid: old.Forbid, C: old.C}
		})
	}
}

func (f *Feature) list(doc graphio.Document) {
	f.text, f.mirrors = "", doc
	if scene.Drawable(doc.Graph) {
		f.text = graphio.EdgeListText(doc)
	}
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Mode() != feature.Draw {
		return
	}
	doc := f.page.Work().Document
	if f.mirrors.Graph != doc.Graph || f.mirrors.Costs != doc.Costs || work.Identity(f.mirrors.Names) != work.Identity(doc.Names) {
		if f.mirrors.Graph != nil {
			f.forget()
		}
		f.list(doc)
		f.weighted = f.text != "" && isWeighted(doc.Graph)
	}
	v.Value("edges", f.text)
	v.State("edges", "aria-invalid", f.problem != "" && f.source.Reading.Typed)
	v.Show("edges", !f.unlisted())
	v.HTML("edges-status", f.status())
	f.viewOptions(v)
}

func (f *Feature) unlisted() bool { return f.text == "" && !scene.Drawable(f.mirrors.Graph) }

func (f *Feature) status() html.HTML {
	g := f.mirrors.Graph
	file := f.file
	if file == nil || f.problem != "" {
		file = &solver.File{Summary: html.Count(g.N(), "vertex", "vertices") + ", " + html.Count(g.M(), "edge", "edges")}
	}
	status := html.Paragraph("", html.Text(file.Summary)+html.If(f.unlisted(), ": too many to list here"))
	if !f.page.Work().Storable() {
		status += html.Paragraph("", "It is too large for the browser to keep, so a reload closes it.")
	}
	for _, warning := range file.Warnings {
		status += html.Paragraph("warning", html.Text(withoutFlags(warning)))
	}
	if f.problem != "" {
		status += html.Paragraph("error", html.Text(words.Sentence(withoutFlags(f.problem)))+" The drawing is unchanged.")
	}
	return status
}

// withoutFlags drops what a reader's message says for the command line, as in "the costs (--costs)".
func withoutFlags(message string) string {
	before, flag, hasFlag := strings.Cut(message, " (--")
	_, after, closed := strings.Cut(flag, ")")
	if !hasFlag || !closed {
		return message
	}
	return before + withoutFlags(after)
}
