// Package scan holds a file as text, with a place in it that faults are blamed on.
package scan

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// Scanner is a file's text and a place in it.
type Scanner struct {
	Text  string // valid UTF-8, with \n for every line ending
	At    int    // the offset in Text that an error is blamed on
	Depth int    // of the brackets open at that offset

	Typed bool // the text is from a box that is read at each keystroke
	// NamesField says that the user has named a field of the edges, so they have some.
	NamesField bool
	Name       string    // of the file
	Hint       format.ID // from its extension
	Format     format.ID // chosen or detected; a reader may narrow it down
	Limits     Limits

	Warnings []string
	// Doubt is a sentence on why the text may be no graph at all, or "".
	Doubt string
}

// LineAt returns the number of the line that holds an offset.
func (s *Scanner) LineAt(offset int) int {
	return 1 + strings.Count(s.Text[:min(offset, max(len(s.Text)-1, 0))], "\n")
}

// ColumnAt returns the number, within its line, of the character at an offset.
func (s *Scanner) ColumnAt(offset int) int {
	before := s.Text[:min(offset, len(s.Text))]
	return 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
}

// Fork returns a scanner for a trial, whose warnings are not kept.
func (s *Scanner) Fork(text string) *Scanner { return &Scanner{Text: text, Limits: s.Limits} }

// CheckDepth refuses nesting beyond the limit.
func (s *Scanner) CheckDepth(depth int) {
	if depth > MaxDepth {
		s.Fail("%s", phrase.OverLimit("levels of nesting", MaxDepth))
	}
}

// Warn adds a sentence to the warnings.
func (s *Scanner) Warn(message string, args ...any) {
	s.Warnings = append(s.Warnings, fmt.Sprintf(message, args...))
}

// Enter moves past an opening bracket.
func (s *Scanner) Enter() {
	s.At++
	s.Depth++
	s.CheckDepth(s.Depth)
}

// Leave moves past a closing bracket.
func (s *Scanner) Leave() {
	s.At++
	s.Depth--
}

// Peek moves to the next character that matters and returns it, or 0 at the end.
func (s *Scanner) Peek() byte {
	for ; s.At < len(s.Text); s.At++ {
		switch c := s.Text[s.At]; {
		case c == ' ' || c == '\n' || c == '\t':
		case c == '#' || c == '/' && strings.HasPrefix(s.Text[s.At:], "//"):
			s.At += len(FirstLine(s.Text[s.At:])) - 1
		default:
			return c
		}
	}
	return 0
}

// Unexpected fails at s.At, saying what should have stood there.
func (s *Scanner) Unexpected(wanted string) {
	if s.At >= len(s.Text) {
		s.Fail("expected %s, but the file ends: it may be cut off", wanted)
	}
	s.Fail("expected %s, found %s", wanted, phrase.Excerpt(FirstLine(s.Text[s.At:])))
}

// EdgeListMark, as the first line, turns off all guessing: what follows is an
// edge list without title, header or counts.
const EdgeListMark = "# edge list"

// Marked reports whether the text starts with EdgeListMark, or with the mark of one with costs.
func (s *Scanner) Marked() bool {
	line := strings.TrimSpace(FirstLine(s.Text[:min(len(s.Text), 200)]))
	return line == EdgeListMark || line == owncosts.ListMark
}
