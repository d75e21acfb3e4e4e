// Package files reads graphs from files, from the clipboard and from the edge
// list, and keeps that list in step with the drawing.
package files

import (
	"strings"
	"time"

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
	ShowTab(name string)
	Inform(text string)
	Report(text string, button html.HTML)
	Dismiss()
	Offer(text string, button html.HTML)
	Complain(what string, cause error)
	Lane(feature.Lane) *solver.Lane
	Background(job func(pause func()), done func())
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

func (f *Feature) showControl(id string) {
	f.panels.ShowEdgeList()
	f.page.Reveal(id)
	f.page.Focus(id)
}
