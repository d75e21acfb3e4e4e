package link

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"cographlab/core/graph"
	"cographlab/core/internal/nodelink"
	"cographlab/core/internal/phrase"
)

// saved is the member of a saved file that holds all but its graph.
// The keys must never change.
type saved struct {
	Version int        `json:"version"`
	Engine  string     `json:"engine,omitempty"`
	Ops     string     `json:"ops,omitempty"`
	Forbid  string     `json:"forbid,omitempty"`
	C       int        `json:"c,omitempty"`
	K       *int64     `json:"k,omitempty"`
	Pin     string     `json:"pin,omitempty"`
	Step    *savedStep `json:"step,omitempty"`
	Note    string     `json:"note,omitempty"`

	// Since version 2.
	Title string            `json:"title,omitempty"`
	View  map[string]string `json:"view,omitempty"`
}

type savedStep struct {
	Path  []int       `json:"path,omitempty"`
	Frame int         `json:"frame"`
	Picks []savedPick `json:"picks,omitempty"`
}

type savedPick struct {
	Path []int  `json:"path,omitempty"`
	Rule string `json:"rule"`
}

// WriteSaved writes l as node-link JSON with one more member for its settings,
// step and note. Package graphio reads it back; other programs see the graph.
// Embed belongs to links and is not saved.
func WriteSaved(w io.Writer, l Link) error {
	l.Document = l.Named()
	if err := l.Check(); err != nil {
		return err
	}
	s := l.Settings
	member := saved{
		Version: l.leastVersion(), Engine: s.Engine, Ops: s.Ops.String(), Forbid: s.Forbid, C: s.C, K: s.K, Pin: s.Pin,
		Note: l.Note, Title: l.Title, View: l.View,
	}
	if l.Step != nil {
		member.Step = &savedStep{Path: l.Step.Path, Frame: l.Step.Frame}
		for _, pick := range l.Step.Picks {
			member.Step.Picks = append(member.Step.Picks, savedPick(pick))
		}
	}
	text, err := json.Marshal(member)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	nodelink.Write(out, l.Document, text)
	return out.Flush()
}

// DecodeSaved reads the "cographlab" member of a saved file into a link without
// a graph. The Read of package graphio reads the whole file.
func DecodeSaved(text []byte) (Link, error) {
	const longest = 8 * (MaxNoteLength + maxViewLength) // JSON spends up to six bytes on one
	if len(text) > longest {
		return Link{}, fmt.Errorf("the member %q has %s", nodelink.SavedMember, phrase.OverLimit("bytes", longest))
	}
	var member saved
	// A value of the wrong type does not stop Unmarshal, so a newer layout still gives its version.
	err := json.Unmarshal(text, &member)
	_, unparsed := err.(*json.SyntaxError)
	switch {
	case member.Version > newest.version:
		return Link{}, newerVersion("file", member.Version)
	case member.Version < 1 && !unparsed:
		return Link{}, fmt.Errorf("the member %q has no version", nodelink.SavedMember)
	case err != nil:
		return Link{}, fmt.Errorf("the settings in the member %q are damaged", nodelink.SavedMember)
	}
	return member.link()
}

func (member saved) link() (l Link, err error) {
	l.Settings = Settings{Engine: member.Engine, Forbid: member.Forbid, C: member.C, K: member.K, Pin: member.Pin}
	l.Note, l.Title, l.View = member.Note, member.Title, member.View
	if member.Step != nil {
		l.Step = &Step{Path: member.Step.Path, Frame: member.Step.Frame}
		for _, pick := range member.Step.Picks {
			l.Step.Picks = append(l.Step.Picks, Pick(pick))
		}
	}
	if member.Ops != "" {
		l.Settings.Ops, err = graph.ParseOps(member.Ops)
	}
	return l, err
}
