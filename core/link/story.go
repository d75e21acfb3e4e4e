package link

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"cographlab/core/internal/phrase"
)

// storyVersion is the newest layout of stories. Every earlier one must stay readable.
const storyVersion = 1

// The limits of a story.
const (
	MaxStoryBytes   = 2 << 20 // of the whole, as a file
	MaxSections     = 200
	MaxSectionBytes = 20_000 // of one section's text
	MaxStoryTitle   = 200    // characters of a title or the summary
)

// Story is Markdown in sections, each with a scene. docs/stories.md has its layouts.
type Story struct {
	Title    string // plain text
	Summary  string // a line of plain text, or ""
	Sections []Section
}

// Section is one step of a story.
type Section struct {
	Title string // plain text
	Text  string // Markdown
	// Scene is the fragment of a link, without its #. Its meaning is the page's
	// business: it may name one of the page's examples, or mark vertices.
	Scene string
}

// Check reports what would keep s from being written.
func (s Story) Check() error {
	switch {
	case len(s.Sections) == 0:
		return errors.New("the story has no steps")
	case len(s.Sections) > MaxSections:
		return errors.New("the story has " + phrase.OverLimit("steps", MaxSections))
	}
	if err := cmp.Or(checkLine("title", s.Title), checkLine("summary", s.Summary)); err != nil {
		return fmt.Errorf("the story's %w", err)
	}
	for i, section := range s.Sections {
		if err := section.check(); err != nil {
			return fmt.Errorf("in step %d, the %w", i+1, err)
		}
	}
	return nil
}

func (s Section) check() error {
	switch {
	case len(s.Text) > MaxSectionBytes:
		return errors.New("text has " + phrase.OverLimit("bytes", MaxSectionBytes))
	case !utf8.ValidString(s.Text):
		return errors.New("text is not valid UTF-8")
	case strings.TrimSpace(s.Scene) == "":
		return errors.New("scene is empty")
	case !isOneLine(s.Scene):
		return errors.New("scene is not one line of text")
	}
	return checkLine("title", s.Title)
}

func checkLine(name, line string) error {
	switch {
	case !isOneLine(line):
		return errors.New(name + " is not one line of text")
	case utf8.RuneCountInString(line) > MaxStoryTitle:
		return errors.New(name + " has " + phrase.OverLimit("characters", MaxStoryTitle))
	}
	return nil
}

func isOneLine(text string) bool { return utf8.ValidString(text) && !strings.ContainsAny(text, "\r\n") }

var errStoryTooLarge = fmt.Errorf("the story is larger than the limit of %d MB", MaxStoryBytes>>20)

func newerStory(version int) error {
	return fmt.Errorf("the story comes from %w (format %d, and this one reads up to %d): reload the page",
		ErrNewer, version, storyVersion)
}
