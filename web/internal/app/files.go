package app

import (
	"strconv"
	"strings"

	"cographlab/core/graphio"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
)

// OpenFile implements [host.Client].
func (a *App) OpenFile(name string, content []byte, err error) {
	a.closeDialog()
	if err != nil {
		a.complain(name+" was not opened", err)
		return
	}
	a.reader.source = solver.Request{Content: content, Reading: graphio.ReadOptions{Name: name}}
	a.read()
}

// paste opens text from the clipboard: a link to this page, or a graph.
func (a *App) paste(text string) {
	if address, fragment, isLink := strings.Cut(strings.TrimSpace(text), "#"); isLink && strings.HasPrefix(address, "http") && !strings.ContainsAny(address, " \n") {
		a.OpenFragment("#" + fragment)
	} else if text != "" {
		a.OpenFile("Pasted text", []byte(text), nil)
	}
}

func (a *App) chooseMember(text string) {
	if number, err := strconv.Atoi(text); err == nil && a.reader.file != nil {
		a.reader.source.Member = min(max(number, 1), a.reader.file.Count) - 1
		a.read()
	}
}

func (a *App) takeFile(file *solver.File, name string) {
	own := func(w *work) { w.own = true }
	if file.Saved != "" {
		if err := a.openLink(file.Saved, name, own); err != nil {
			a.complain(name+" could not be opened", err)
			return
		}
	} else {
		w := newWork(file.Unpack(), name)
		// Leafing through the graphs of one file leaves no trail of saved drawings.
		if w.own = file.Count == 1; a.work().title == name && a.reader.file != nil && a.work().own {
			w.slot = a.work().slot
		}
		a.open(w)
	}
	text := "Read as " + file.Summary + "."
	if len(file.Warnings) > 0 {
		text += " See the " + html.Count(len(file.Warnings), "note", "notes") + " under the edge list."
	}
	a.inform(text)
}
