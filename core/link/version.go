package link

import (
	"errors"
	"fmt"
	"slices"

	"cographlab/core/internal/document"
)

// layout is what one version of links and saved files can hold. Every version
// must stay readable.
type layout struct {
	version                         int
	allFlags                        int
	maxVertices, maxEdges, maxBytes int
	engines                         []string
}

var (
	version1 = layout{
		version: 1, allFlags: hasNote<<1 - 1,
		maxVertices: document.MaxVertices, maxEdges: document.MaxEdges, maxBytes: document.MaxBytes,
		engines: []string{"", "paper", "p4"},
	}
	// Version 2 holds whatever the page can open.
	version2 = layout{
		version: 2, allFlags: hasSpecies<<1 - 1,
		maxVertices: document.PageVertices, maxEdges: document.PageEdges, maxBytes: document.PageBytes,
		engines: []string{"", "paper", "p4", "derived", "p4-sparse"},
	}
	layouts = []layout{version1, version2}
	newest  = version2
)

// leastVersion returns the first version that holds l, so that older copies of
// the page open as many links as they can.
func (l Link) leastVersion() int {
	fits := l.Graph.N() <= version1.maxVertices && l.Graph.M() <= version1.maxEdges
	if fits && l.Title == "" && len(l.View) == 0 && l.Costs == nil && slices.Contains(version1.engines, l.Settings.Engine) {
		return version1.version
	}
	return version2.version
}

// ErrNewer is wrapped by the error for a link or a saved file of a later release.
var ErrNewer = errors.New("a newer Cograph Lab")

func newerVersion(thing string, version int) error {
	return fmt.Errorf("the %s comes from %w (format %d, and this one reads up to %d): "+
		"reload the page, or update the program", thing, ErrNewer, version, newest.version)
}
