// Package gallery holds the page's examples: one for each branching rule, the
// graphs of the lessons, random generators and a few real networks.
package gallery

import (
	"fmt"

	"cographlab/core/graphio"
)

// Welcome is the ID of the example that a first visit opens.
const Welcome = "welcome"

// Group is a titled part of the gallery.
type Group struct {
	Title   string
	Entries []Entry
}

// Entry describes one example. Its texts are plain text.
type Entry struct {
	// ID is the name that [Build] takes. A rule's example has the rule's ID.
	ID     string
	Title  string
	Blurb  string
	Credit string // the source of the data, or ""
	// Size is the range of the entry's slider, or nil for a single graph.
	Size *Range
	// Seeded says that each seed gives another graph.
	Seeded bool
	// Settings are those that the example opens with.
	Settings graphio.Settings

	draw drawFunc
}

// drawFunc returns an entry's graph with its names and positions.
type drawFunc func(size int, seed uint64) (graphio.Document, error)

// Range is the range of a slider.
type Range struct {
	Label             string // "c", "t", "r" or "n"
	Min, Max, Default int
}

// Entries returns the gallery in the order to show it.
func Entries() []Group {
	return []Group{
		{"Start here", basics()},
		{"Three shapes of rule", shapes()},
		{"Unavoidable structures", structures()},
		{"Chains", chains()},
		{"Induced paths", paths()},
		{"Other problems", otherProblems()},
		{"Random graphs", generators()},
		{"Larger graphs", large()},
		{"Real networks", networks()},
	}
}

// Find returns the entry with the given ID.
func Find(id string) (Entry, bool) {
	for _, group := range Entries() {
		for _, entry := range group.Entries {
			if entry.ID == id {
				return entry, true
			}
		}
	}
	return Entry{}, false
}

// Build returns an example, ready to open. Size 0 is the entry's default. An
// entry with no slider ignores size, and one that is not seeded ignores seed.
func Build(id string, size int, seed uint64) (graphio.Link, error) {
	entry, found := Find(id)
	if !found {
		return graphio.Link{}, fmt.Errorf("the gallery has no example %q", id)
	}
	if r := entry.Size; r != nil && size == 0 {
		size = r.Default
	} else if r != nil && (size < r.Min || size > r.Max) {
		return graphio.Link{}, fmt.Errorf("example %q takes %s from %d to %d, not %d", id, r.Label, r.Min, r.Max, size)
	}
	document, err := entry.draw(size, seed)
	if err != nil {
		return graphio.Link{}, fmt.Errorf("example %q: %w", id, err)
	}
	return graphio.Link{Document: document, Settings: entry.Settings}, nil
}

// letters returns the names A, B, …, Z, AA, AB, …. Capitals cannot be mistaken
// for a role, which is a small letter or a position on a path.
func letters(n int) []string {
	names := make([]string, n)
	for v := range names {
		for rest := v; rest >= 0; rest = rest/26 - 1 {
			names[v] = string(rune('A'+rest%26)) + names[v]
		}
	}
	return names
}
