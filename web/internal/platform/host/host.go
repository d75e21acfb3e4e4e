// Package host is the boundary between the app, which is plain Go, and the
// browser. Tests stand in for the browser on the other side of it.
package host

import (
	"time"

	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Host is what the app asks of the browser. It never calls back before it has
// returned, and it shows the app's view anew after every callback.
type Host interface {
	Now() time.Time
	After(delay time.Duration, call func()) (cancel func())
	// StartWorker starts the program wasm/<module>. crashed is called at most once, with nil if the cause is unknown.
	StartWorker(module string, receive func(message []byte), crashed func(cause error)) Worker
	Cores() int
	// Background runs a long job on the page's own thread, and then calls done. The
	// page goes on whenever the job calls pause, which it should do often.
	Background(job func(pause func()), done func())

	// Storage outlives the tab; TabStorage only outlives a reload.
	Storage() autosave.Storage
	TabStorage() autosave.Storage
	// Persist asks the browser never to clear Storage of its own accord.
	Persist(done func(granted bool))

	// PageURL returns the page's address without a fragment.
	PageURL() string
	// SetAddress changes the current entry of the browser's history, or with push adds one.
	SetAddress(fragment, entry string, push bool)

	// ShowDialog opens the dialog with the given ID, or with "" closes the open one.
	ShowDialog(id string)
	Focus(id string)
	// Reveal scrolls the element's container to it.
	Reveal(id string)
	// ShowSection marks a story's current section and lab: link. Index -1 is none, at the top of the page.
	ShowSection(index int, link string, scroll Scroll)
	SetFullScreen(on bool)
	ChooseFile()
	Copy(text string, done func(err error))
	Download(name, mime string, content []byte)
	DownloadPNG(name string, p *picture.Picture)
	// Rasterize paints a picture at its own size.
	Rasterize(p *picture.Picture, done func(png []byte, err error))
}

// Scroll says how the page gets to a section.
type Scroll uint8

// The ways to scroll.
const (
	Stay Scroll = iota
	Glide
	Jump
)

// Worker is a solver on a thread of its own.
type Worker interface {
	Post(message []byte)
	Terminate()
}

// Client is what the browser tells the app.
type Client interface {
	// Act reports a control that was used: its data-action, data-input or
	// data-change attribute, with its value.
	Act(action, value string)
	// Key reports whether the app took the key.
	Key(key Key) bool
	Pointer(event gesture.Event)
	Wheel(at scene.Point, factor float64)
	Resize(stage scene.Point)
	// Navigated reports Back, Forward or a new fragment. entry is as given to
	// SetAddress, or "" for an entry that the browser has made.
	Navigated(fragment, entry string)
	// OpenFile takes a file, or the reason why its content could not be had.
	OpenFile(name string, content []byte, err error)
	View() View
}

// Key is a key press outside any text field.
type Key struct {
	Name        string // as KeyboardEvent.key
	Ctrl, Shift bool   // Ctrl stands for Command too
	// In is the data-keys attribute around the focus, "button" on a button or a
	// link, "control" on anything else that has the focus, or "".
	In string
}

var arrows = map[string]scene.Point{"ArrowLeft": {X: -1}, "ArrowRight": {X: 1}, "ArrowUp": {Y: -1}, "ArrowDown": {Y: 1}}

// Direction returns the unit vector of an arrow key, and zero for any other key.
func (k Key) Direction() scene.Point { return arrows[k.Name] }

// IsArrow reports whether the key is one of the four arrows.
func (k Key) IsArrow() bool { return k.Direction() != scene.Point{} }
