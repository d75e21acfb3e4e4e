//go:build js && wasm

package browser

import (
	"errors"
	"fmt"
	"syscall/js"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/jsbytes"
)

func (p *Page) listenToFiles() {
	chooser, root := p.element("file"), p.document.Get("documentElement")
	p.listen(chooser, "change", nil, func(js.Value) {
		p.readFirst(chooser.Get("files"))
		chooser.Set("value", "") // so that the same file can be chosen again
	})
	p.listen(p.document, "change", nil, func(event js.Value) {
		if field := event.Get("target"); data(field, "file") != "" {
			p.readTable(field)
		}
	})
	carriesFiles := func(event js.Value) bool {
		return event.Get("dataTransfer").Get("types").Call("includes", "Files").Bool()
	}
	p.listen(p.document, "dragover", nil, func(event js.Value) {
		if carriesFiles(event) {
			event.Call("preventDefault")
			root.Call("toggleAttribute", "data-dropping", true)
		}
	})
	p.listen(p.document, "dragleave", nil, func(js.Value) { root.Call("removeAttribute", "data-dropping") })
	p.listen(p.document, "drop", nil, func(event js.Value) {
		root.Call("removeAttribute", "data-dropping")
		if carriesFiles(event) {
			event.Call("preventDefault")
			p.readFirst(event.Get("dataTransfer").Get("files"))
		}
	})
	// On Linux the middle button pastes the last selected text, which would then open as a graph.
	for _, kind := range []string{"mouseup", "auxclick"} {
		p.listen(p.document, kind, nil, func(event js.Value) {
			if event.Get("button").Int() == middleButton && !closest(event, textFields+", a").Truthy() {
				event.Call("preventDefault")
			}
		})
	}
	p.listen(p.document, "paste", nil, func(event js.Value) {
		if closest(event, textFields+", dialog").Truthy() {
			return
		}
		// A spreadsheet offers its cells both as text and as a picture file.
		clipboard := event.Get("clipboardData")
		if text := clipboard.Call("getData", "text/plain").String(); text != "" {
			p.act("paste", text)
		} else {
			p.readFirst(clipboard.Get("files"))
		}
	})
}

func (p *Page) readFirst(files js.Value) {
	if files.Length() == 0 {
		return
	}
	p.read(files.Index(0), p.client.OpenFile)
}

// readTable gives the text of a side file to the action that its chooser names.
func (p *Page) readTable(chooser js.Value) {
	if files := chooser.Get("files"); files.Length() > 0 {
		p.read(files.Index(0), func(name string, content []byte, err error) {
			if err != nil {
				p.client.OpenFile(name, nil, err)
			} else {
				p.client.Act(data(chooser, "file"), string(content))
			}
		})
	}
	chooser.Set("value", "")
}

func (p *Page) read(file js.Value, done func(name string, content []byte, err error)) {
	limit := graphio.PageLimits().Bytes
	name, size := file.Get("name").String(), file.Get("size").Int()
	if size > limit {
		p.Do(func() {
			done(name, nil, fmt.Errorf("it has %.1f MB, and the page takes up to %d MB. The command line takes more", float64(size)/(1<<20), limit>>20))
		})
		return
	}
	await(file.Call("arrayBuffer"), func(buffer js.Value, err error) {
		var content []byte
		if err == nil {
			content = jsbytes.Of(buffer)
		}
		p.Do(func() { done(name, content, err) })
	})
}

// ChooseFile implements host.Host.
func (p *Page) ChooseFile() { p.element("file").Call("click") }

// Copy implements host.Host.
func (p *Page) Copy(text string, done func(error)) {
	clipboard := p.window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() {
		p.Do(func() { done(errors.New("no clipboard")) })
		return
	}
	await(clipboard.Call("writeText", text), func(_ js.Value, err error) { p.Do(func() { done(err) }) })
}

// Download implements host.Host.
func (p *Page) Download(name, mime string, content []byte) {
	p.downloadBlob(name, p.window.Get("Blob").New([]any{jsbytes.Buffer(content)}, map[string]any{"type": mime}))
}

func (p *Page) downloadBlob(name string, blob js.Value) {
	address := p.window.Get("URL").Call("createObjectURL", blob)
	link := p.document.Call("createElement", "a")
	link.Set("href", address)
	link.Set("download", name)
	link.Call("click")
	time.AfterFunc(time.Minute, func() { p.window.Get("URL").Call("revokeObjectURL", address) })
}
