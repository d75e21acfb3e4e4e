package graphio

import (
	"io"

	"cographlab/core/link"
)

// Link is all that a share link, an autosave or a saved file holds: a
// [link.Link] around a [Document].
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
type Settings link.Settings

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
type Pick link.Pick

// EncodeLink returns the URL fragment of l, as [link.Encode] describes.
func EncodeLink(l Link) (string, error) { return link.Encode(l.inner()) }

// DecodeLink reads a URL fragment, as [link.Decode] describes.
func DecodeLink(fragment string) (Link, error) {
	l, err := link.Decode(fragment)
	return publicLink(l), err
}

// WriteSaved writes l as [link.WriteSaved] describes. [Read] returns it as [File.Link].
func WriteSaved(w io.Writer, l Link) error { return link.WriteSaved(w, l.inner()) }

func publicLink(l link.Link) Link {
	out := Link{
		Document: publicDocument(l.Document), Settings: Settings(l.Settings),
		Note: l.Note, Embed: l.Embed, Title: l.Title, View: l.View,
	}
	if step := l.Step; step != nil {
		picks := convertAll(step.Picks, func(pick link.Pick) Pick { return Pick(pick) })
		out.Step = &Step{Path: step.Path, Frame: step.Frame, Picks: picks}
	}
	return out
}

func (l Link) inner() link.Link {
	out := link.Link{
		Document: l.Document.inner(), Settings: link.Settings(l.Settings),
		Note: l.Note, Embed: l.Embed, Title: l.Title, View: l.View,
	}
	if step := l.Step; step != nil {
		picks := convertAll(step.Picks, func(pick Pick) link.Pick { return link.Pick(pick) })
		out.Step = &link.Step{Path: step.Path, Frame: step.Frame, Picks: picks}
	}
	return out
}
