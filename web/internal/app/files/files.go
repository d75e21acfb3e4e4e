// Package files reads graphs from files, from the clipboard and from the edge
// list, and keeps that list in step with the drawing.
package files

import (
	"errors"
	"slices"
	"strings"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	NewDrawing(graphio.Document) work.Work
	Focus(id string)
	Reveal(id string)
	Open(work.Work)
	Revise(burst string, change func(*work.Work))
	Replace(burst string, change func(*work.Work))
	Lent() bool
	OpenLink(fragment, title string, adjust func(*work.Work)) error
	FollowLink(fragment string)
	OpenFile(name string, content []byte)
	ChooseFile()
	KeepInView()
	Mode() feature.Mode
	Inform(text string)
	Report(text string, button html.HTML)
	Dismiss()
	Offer(text string, button html.HTML)
	Complain(what string, cause error)
	Lane(feature.Lane) *solver.Lane
	After(delay time.Duration, call func()) (cancel func())
}

// Selection refers to vertices by their numbers, which typing can change.
type Selection interface{ Deselect() }

// Panels holds the edge list.
type Panels interface{ ShowEdgeList() }

// Feature is the state of reading.
type Feature struct {
	page      Page
	selection Selection
	panels    Panels
	reading
}

// reading is the last text or file that was read.
type reading struct {
	// text is what the box holds, and mirrors is the document that it stands for.
	text    string
	mirrors graphio.Document
	// source is read again when an option changes. opened is the work that came of it, if it is a file.
	opened     *autosave.Slot
	source     solver.Request
	file       *solver.File
	weighted   bool
	problem    string
	task       *solver.Task
	cancelRead func()
}

// New returns the feature.
func New(page Page, selection Selection, panels Panels) *Feature {
	return &Feature{page: page, selection: selection, panels: panels}
}

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"choose-file":    feature.Plain(f.page.ChooseFile),
		"cancel-reading": feature.Plain(f.cancelReading),
		"paste":          f.paste,
		"edge-list":      func(string) { f.showControl("edges") },
		"edges":          f.typeEdges,
		"format":         f.chooseFormat,
		"member":         f.chooseMember,
		"weights":        f.chooseWeights,
		"choose-costs":   func(string) { f.showControl("cost-column") },
		"cost-column":    f.chooseCosts,
		"threshold":      f.setThreshold,
		"insert-cost":    f.setInsertCost,
		"species-source": f.chooseSpecies,
		"species-table":  f.takeSpeciesTable,
	}
}

// WorkChanged implements [feature.WorkObserver].
func (f *Feature) WorkChanged(change work.Change) {
	f.task.Cancel()
	if change.Cause == work.Opened || change.Cause == work.Travelled {
		f.forget()
	}
}

// forget drops the last reading, so that the box lists the drawing anew.
func (f *Feature) forget() {
	f.task.Cancel()
	if f.cancelRead != nil {
		f.cancelRead()
	}
	f.reading = reading{}
}

// TakeFile implements [feature.FileTaker]. It takes every file.
func (f *Feature) TakeFile(name string, content []byte) bool {
	f.source, f.opened, f.file = solver.Request{Content: content, Reading: graphio.ReadOptions{Name: name}}, nil, nil
	f.read()
	return true
}

// paste opens text from the clipboard: a link to this page, or a graph.
func (f *Feature) paste(text string) {
	address, fragment, hasFragment := strings.Cut(strings.TrimSpace(text), "#")
	if hasFragment && strings.HasPrefix(address, "http") && !strings.ContainsAny(address, " \n") {
		f.page.FollowLink("#" + fragment)
	} else if text != "" {
		f.page.OpenFile("Pasted text", []byte(text))
	}
}

func (f *Feature) read() {
	source, request := f.source, f.source
	request.Job, request.Reading.Limits = solver.Read, graphio.PageLimits()
	// The vertices keep their places through typing, and through another reading of one graph.
	if w := f.page.Work(); w.Drawable() && (source.Reading.Typed || f.opened == w.Slot && f.file.Count == 1) {
		request.Document = solver.Pack(w.Document)
	}
	f.task.Cancel()
	f.task = f.page.Lane(feature.FilesLane).Submit(request, func(reply solver.Reply) {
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
		f.problem, f.file = "", reply.File
		f.weighted = isWeighted(reply.File.Graph.Graph)
	})
	if !source.Reading.Typed {
		f.reportIfSlow(f.task, source.Reading.Name)
	}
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

func (f *Feature) showControl(id string) {
	f.panels.ShowEdgeList()
	f.page.Reveal(id)
	f.page.Focus(id)
}
