package files

import (
	"errors"
	"slices"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

func (f *Feature) read() {
	source, request := f.source, f.source
	request.Job, request.Reading.Limits = solver.Read, graphio.PageLimits()
	// The vertices keep their places through typing, and through another reading of one graph.
	if w := f.page.Work(); w.Drawable() && (source.Reading.Typed || f.opened == w.Slot && f.file.Count == 1) {
		request.Document = solver.Pack(w.Document)
	}
	f.task.Cancel()
	f.task = f.page.Lane(feature.FilesLane).Submit(request, func(reply solver.Reply) {
		if reply.File == nil || scene.Drawable(reply.File.Graph.Graph) {
			f.take(source, reply)
			return
		}
		// Decoding a large graph and opening it each take a while, so the page gets a turn in between.
		f.page.Background(func(pause func()) { pause() }, func() { f.take(source, reply) })
	})
	if !source.Reading.Typed {
		f.reportIfSlow(f.task, source.Reading.Name)
	}
}

func (f *Feature) take(source solver.Request, reply solver.Reply) {
	switch {
	case reply.Error != "":
		f.problem = reply.Error
		if !source.Reading.Typed {
			f.panels.ShowEdgeList()
			f.page.Complain(source.Reading.Name+" could not be read", errors.New(withoutFlags(reply.Error)))
		}
		return
	case source.Reading.Typed:
		f.takeTyped(reply.File)
	default:
		f.open(reply.File, source.Reading.Name)
		f.list(f.page.Work().Document)
		f.source, f.opened = source, f.page.Work().Slot
	}
	f.problem, f.file, f.weighted = "", reply.File, isWeighted(reply.File.Graph.Graph)
}

func (f *Feature) reportIfSlow(task *solver.Task, name string) {
	const moment = 400 * time.Millisecond
	f.page.After(moment, func() {
		if task.Active() {
			f.page.Report("Reading "+name+"…", html.Button("outlined", "cancel-reading", "", "Cancel"))
		}
	})
}

func (f *Feature) cancelReading() {
	f.forget()
	f.page.Dismiss()
}

func isWeighted(g *graph.Graph) bool {
	return slices.ContainsFunc(g.Weights(), func(weight int64) bool { return weight != 1 })
}

func (f *Feature) open(file *solver.File, name string) {
	before, again := f.page.Work(), f.opened == f.page.Work().Slot
	adjust := func(w *work.Work) {
		w.Document, w.Doubt = file.Unpack(), file.Doubt
		// What may be a misreading, or one graph of many, is not saved until the user works on it.
		w.Own = file.Count == 1 && file.Doubt == "" && w.Storable()
		// Another reading of the same file leaves no trail of saved drawings, unless the user has changed this one.
		if again && work.Identity(before.Positions) == work.Identity(f.mirrors.Positions) {
			w.Slot = before.Slot
		}
		if again {
			w.Title, w.Note, w.Settings = before.Title, before.Note, before.Settings
		}
	}
	if file.Saved == "" {
		w := work.New(graphio.Document{}, name)
		adjust(&w)
		f.page.Open(w)
	} else if err := f.page.OpenLink(file.Saved, name, adjust); err != nil {
		f.page.Complain(name+" could not be opened", err)
		return
	}
	if !again && file.Saved == "" {
		f.page.ShowTab("answer")
	}
	if !again {
		f.announce(file)
	}
}

// announce says how a file was read, and shows the choices where it leaves some open.
func (f *Feature) announce(file *solver.File) {
	text, offersCosts := "Read as "+file.Summary+".", len(file.CostFields) > 0 && !file.Priced
	if len(file.Warnings) > 0 && !offersCosts {
		text += " The edge list has " + html.Count(len(file.Warnings), "note", "notes") + " on it."
	}
	if offersCosts || len(file.Warnings) > 0 || file.Count > 1 {
		f.panels.ShowEdgeList()
	}
	switch {
	case !offersCosts || file.Doubt != "":
		f.page.Inform(text)
	case len(file.CostFields) == 1:
		field := file.CostFields[0]
		f.page.Offer(text, html.Button("outlined", "cost-column", field, html.F("Use %s as costs", fieldName(field))))
	default:
		f.page.Offer(text, html.Button("outlined", "choose-costs", "", "Use a column as costs"))
	}
}
