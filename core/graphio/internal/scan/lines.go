package scan

import (
	"iter"
	"slices"
	"strings"

	"cographlab/core/internal/phrase"
)

// Lines yields each line, trimmed, and keeps s.At on it. It leaves out those
// that start with one of the given comment characters, but not blank ones.
func (s *Scanner) Lines(comments string) iter.Seq[string] {
	return func(yield func(string) bool) {
		offset := 0
		for line := range strings.Lines(s.Text) {
			s.At = offset
			offset += len(line)
			line = strings.TrimSpace(line)
			if (line == "" || strings.IndexByte(comments, line[0]) < 0) && !yield(line) {
				return
			}
		}
	}
}

// Fields splits a line at blanks, reusing the given slice.
func (s *Scanner) Fields(line string, reuse []string) []string {
	reuse = reuse[:0]
	for field := range strings.FieldsSeq(line) {
		s.CheckWidth(len(reuse))
		reuse = append(reuse, field)
	}
	return reuse
}

// CheckWidth refuses one more cell in a row that is full.
func (s *Scanner) CheckWidth(cells int) {
	if cells >= s.Limits.Cells() {
		s.Fail("the line has %s", phrase.OverLimit("entries", s.Limits.Cells()))
	}
}

// FirstLine returns text up to its first line ending.
func FirstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// Head returns the first lines that are neither blank nor comments.
func (s *Scanner) Head(count int) []string { return slices.Collect(s.HeadLines(count)) }

// HeadLines yields the lines of head one at a time, and leaves s.At where it was.
func (s *Scanner) HeadLines(count int) iter.Seq[string] {
	return func(yield func(string) bool) {
		defer func(at int) { s.At = at }(s.At)
		seen := 0
		for line := range s.Lines("#%") {
			if line == "" || strings.HasPrefix(line, "//") {
				continue
			}
			seen++
			if !yield(line) || seen == count {
				return
			}
		}
	}
}
