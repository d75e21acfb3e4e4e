// Package link turns a drawing with its settings into a URL fragment and back,
// and puts the same into a file. docs/links.md has the layouts.
//
// It imports no reader of graph files, so a program that only shares stays small.
package link

import (
	"cographlab/core/graph"
	"cographlab/core/internal/document"
)

// MaxLength is the longest fragment worth sharing as a link; mail and chat
// programs cut longer ones. [Encode] and [Decode] do not enforce it.
const MaxLength = 8000

// MaxNoteLength bounds the bytes in a link's note.
const MaxNoteLength = 1 << 20

// MaxTitleLength bounds the characters in a title.
const MaxTitleLength = 200

// Document is a graph with its Names, Positions and Costs.
type Document = document.Document

// Point is a place in a drawing, with the fields X and Y.
type Point = document.Point

// Link is all that a share link, an autosave or a saved file holds.
type Link struct {
	Document
	Settings Settings
	// Step is the place in the playback, or nil while drawing.
	Step *Step
	// Note is the author's Markdown.
	Note string
	// Embed asks for the bare form of the page, for slides and course pages.
	Embed bool
	// Title is the name of the drawing, or "".
	Title string
	// View says how the page shows the graph. Each feature of the page has keys
	// of its own, and passes over a value that it does not know.
	View map[string]string
}

// Settings are the choices that shape a run. The zero value is the default.
type Settings struct {
	Engine string // "" or "paper", "p4", "derived" or "p4-sparse"
	Ops    graph.Ops
	Forbid string // the set H as the --forbid flag takes it; "" is P4
	C      int    // 0 is the default
	K      *int64 // the budget; nil is the optimum
	Pin    string // the rule to prefer in every step; "" is the lowest factor
}

// Step names one moment of a playback.
type Step struct {
	// Path holds the child numbers that lead from the root to a node.
	Path []int
	// Frame counts the moments within that node.
	Frame int
	// Picks are the rules that the user chose for single nodes.
	Picks []Pick
}

// Pick overrules Settings.Pin at the node that Path leads to.
type Pick struct {
	Path []int
	Rule string
}
