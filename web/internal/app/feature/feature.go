// Package feature lists the ways in which a feature of the page can take part
// in it. The shell looks for each of these interfaces in each feature, so a
// feature implements just those that it needs.
//
// Where only one feature can have its way, the shell asks the last of its list
// first. All others are called in the list's order.
package feature

import (
	"cographlab/core/graph"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Feature is a part of the page with state of its own.
type Feature interface {
	// View adds the feature's part to what the page shows, after every event.
	// It may overwrite what an earlier feature has set.
	View(host.View)
}

// Mode is what the canvas is used for. It is the root element's data-mode, and
// a feature may bring one of its own.
type Mode string

// The modes that have a button in the page's bar.
const (
	Draw  Mode = "draw"
	Watch Mode = "watch"
	Play  Mode = "play"
)

// Actions says what controls do, by their data-action, data-input or
// data-change attribute. No two features may use one name.
type Actions map[string]func(value string)

// Plain adapts an action that takes no value.
func Plain(do func()) func(string) { return func(string) { do() } }

// Actor has controls.
type Actor interface{ Actions() Actions }

// Updater derives state, such as requests to the solver, before any view is made.
type Updater interface{ Update() }

// KeyTaker reports whether it took a key that was pressed outside dialogs and text fields.
type KeyTaker interface{ Key(host.Key) bool }

// KeyOwner is a [KeyTaker] that may leave the keys it does not take to the browser alone.
type KeyOwner interface{ OwnsKeys() bool }

// WorkObserver is told of each change to the work.
type WorkObserver interface{ WorkChanged(work.Change) }

// ModeObserver is told of each new mode.
type ModeObserver interface{ ModeChanged(Mode) }

// DialogObserver is told when the element "dialog-"+name opens.
type DialogObserver interface{ DialogOpened(name string) }

// Saver writes what it has not yet saved, as the work or the page may be about to go.
type Saver interface{ Save() }

// Director may say which scene of a drawable graph is on the canvas.
type Director interface {
	Direct() (shot viewport.Shot, directs bool)
}

// Marker adds marks of interaction to the graph's picture.
type Marker interface{ Mark(*picture.Overlay) }

// Magnifier may enlarge all marks and names on a stage of some size, while the stage takes no pointer.
type Magnifier interface {
	Magnification(stage scene.Point) float64
}

// SurfaceOwner may put something else than the graph on the canvas.
type SurfaceOwner interface {
	// Surface returns nil to leave the canvas alone.
	Surface() viewport.Surface
}

// PairTaker may take the pairs that the user clicks, which then edit nothing.
type PairTaker interface {
	TakesPairs() bool
	TakePair(graph.Pair)
}

// Undoer may take undo and redo for a history of its own, and reports whether it did.
type Undoer interface {
	Undo() bool
	Redo() bool
}

// Router may open an address's fragment of a kind of its own. With an error it
// has changed nothing.
type Router interface {
	Route(fragment string) (taken bool, err error)
}

// Addresser may put a fragment in the address, which it then opens as a [Router].
type Addresser interface {
	// Fragment returns "" to leave the address to the work.
	Fragment() string
}

// Starter may open something on a visit without a link, and reports whether it did.
type Starter interface{ Start() bool }

// FileTaker may open a file, and reports whether the file was its own.
type FileTaker interface {
	TakeFile(name string, content []byte) bool
}
