// Package files reads graphs from files, from the clipboard and from the edge
// list, and keeps that list in step with the drawing.
package files

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Open(work.Work)
	Edit(doc graphio.Document, burst string)
	Replace(burst string, change func(*work.Work))
	Lent() bool
	OpenLink(fragment, title string, adjust func(*work.Work)) error
	FollowLink(fragment string)
	OpenFile(name string, content []byte)
	ChooseFile()
	KeepInView()
	Mode() feature.Mode
	Inform(text string)
	Complain(what string, cause error)
	Lane(feature.Lane) *solver.Lane
	After(delay time.Duration, call func()) (cancel func())
}

// Selection refers to vertices by their numbers, which typing can change.
type Selection interface{ Deselect() }

// Feature is the state of reading.
type Feature struct {
	page      Page
	selection Selection
	reading
}

// reading is the last text or file that was read.
type reading struct {
	// text is what the box holds, and mirrors is the document that it stands for.
	text    string
	mirrors graphio.Document
	// source is read again for another format or member.
	source     solver.Request
	file       *solver.File
	problem    string
	task       *solver.Task
	cancelRead func()
}

// New returns the feature.
func New(page Page, selection Selection) *Feature { return &Feature{page: page, selection: selection} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions {
	return feature.Actions{
		"choose-file": feature.Plain(f.page.ChooseFile),
		"paste":       f.paste,
		"edges":       f.typeEdges,
		"format":      f.chooseFormat,
		"member":      f.chooseMember,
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
	f.source = solver.Request{Content: content, Reading: graphio.ReadOptions{Name: name}}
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

func (f *Feature) chooseFormat(format string) {
	if f.source.Content == nil {
		f.source = solver.Request{Content: []byte(f.text), Reading: graphio.ReadOptions{Typed: true}}
	}
	f.source.Reading.Format, f.source.Member = graphio.Format(format), 0
	f.read()
}

func (f *Feature) chooseMember(text string) {
	if number, err := strconv.Atoi(text); err == nil && f.file != nil {
		f.source.Member = min(max(number, 1), f.file.Count) - 1
		f.read()
	}
}

func (f *Feature) read() {
	source, request := f.source, f.source
	request.Job = solver.Read
	if w := f.page.Work(); source.Reading.Typed && w.Drawable() {
		request.Document = solver.Pack(w.Document)
	}
	f.task.Cancel()
	f.task = f.page.Lane(feature.FilesLane).Submit(request, func(reply solver.Reply) {
		switch {
		case reply.Error != "":
			if !source.Reading.Typed {
				f.page.Complain(source.Reading.Name+" could not be read", errors.New(reply.Error))
			}
		case source.Reading.Typed:
			f.takeTyped(reply.File)
		default:
			f.open(reply.File, source.Reading.Name)
			f.list(f.page.Work().Document)
			f.source = source
		}
		f.problem, f.file = reply.Error, reply.File
	})
}

func (f *Feature) open(file *solver.File, name string) {
	if file.Saved == "" {
		f.page.Open(f.workOf(file, name))
	} else if err := f.page.OpenLink(file.Saved, name, func(w *work.Work) { w.Own = true }); err != nil {
		f.page.Complain(name+" could not be opened", err)
		return
	}
	text := "Read as " + file.Summary + "."
	if len(file.Warnings) > 0 {
		text += " See the " + html.Count(len(file.Warnings), "note", "notes") + " under the edge list."
	}
	f.page.Inform(text)
}

func (f *Feature) workOf(file *solver.File, name string) work.Work {
	w := work.New(file.Unpack(), name)
	// Leafing through the graphs of one file, or through its readings, leaves no trail of saved drawings.
	w.Own = file.Count == 1
	if now := f.page.Work(); now.Title == name && f.file != nil && now.Own {
		w.Slot = now.Slot
	}
	return w
}
