package link

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"cographlab/core/internal/phrase"
)

// A story's file is Markdown. What is not prose stands in comments, so any viewer can show it.
const (
	storyOpener   = "<!-- cograph-lab story"
	sceneOpener   = "<!-- scene:"
	commentCloser = "-->"
	byteOrderMark = "\ufeff"
)

// IsStoryFile reports whether content starts as a story's file does, of any version.
func IsStoryFile(content []byte) bool {
	return bytes.HasPrefix(bytes.TrimLeft(content, byteOrderMark+" \r\n"), []byte(storyOpener))
}

// FormatStory returns the file that [ParseStory] turns back into s, but for the
// blank space around its titles and texts.
func FormatStory(s Story) ([]byte, error) {
	if err := s.Check(); err != nil {
		return nil, err
	}
	file := fmt.Appendf(nil, "%s %d %s\n# %s\n", storyOpener, storyVersion, commentCloser, s.Title)
	if s.Summary != "" {
		file = fmt.Appendf(file, "\n> %s\n", s.Summary)
	}
	for _, section := range s.Sections {
		file = fmt.Appendf(file, "\n%s %s %s\n## %s\n\n", sceneOpener, section.Scene, commentCloser, section.Title)
		for line := range strings.Lines(trimBlankLines(withLineFeeds(section.Text))) {
			if resemblesScene(line) {
				file = append(file, '\\')
			}
			file = append(file, line...)
		}
		file = append(file, '\n')
	}
	if len(file) > MaxStoryBytes {
		return nil, errStoryTooLarge
	}
	return file, nil
}

// ParseStory reads a story's file.
func ParseStory(content []byte) (Story, error) {
	if len(content) > MaxStoryBytes {
		return Story{}, errStoryTooLarge
	}
	if !IsStoryFile(content) {
		return Story{}, fmt.Errorf("a story starts with the line %s %d %s", storyOpener, storyVersion, commentCloser)
	}
	parts := strings.Split(withLineFeeds(string(content)), "\n"+sceneOpener)
	story, err := parseStoryHead(parts[0])
	if err != nil {
		return Story{}, err
	}
	for i, part := range parts[1:] {
		section, err := parseSection(part)
		if err != nil {
			return Story{}, fmt.Errorf("in step %d, %w", i+1, err)
		}
		story.Sections = append(story.Sections, section)
	}
	if err := story.Check(); err != nil {
		return Story{}, err
	}
	return story, nil
}

func parseStoryHead(head string) (Story, error) {
	_, head, _ = strings.Cut(head, storyOpener)
	number, rest, closed := cutComment(head)
	version, err := strconv.Atoi(number)
	switch {
	case !closed || err != nil || version < 1:
		return Story{}, errors.New("the story's first line has no version")
	case version > storyVersion:
		return Story{}, newerStory(version)
	}
	title, rest := cutMarkedLine(rest, "#")
	summary, rest := cutMarkedLine(rest, ">")
	if rest != "" {
		return Story{}, fmt.Errorf("the text %s belongs to no step: start each step with a line %s … %s",
			phrase.Excerpt(rest), sceneOpener, commentCloser)
	}
	return Story{Title: title, Summary: summary}, nil
}

func parseSection(part string) (Section, error) {
	scene, rest, closed := cutComment(part)
	if !closed {
		return Section{}, fmt.Errorf("the scene's line does not end in %s", commentCloser)
	}
	title, rest := cutMarkedLine(rest, "##")
	var text strings.Builder
	for line := range strings.Lines(rest) {
		if resemblesScene(line) {
			line = strings.TrimPrefix(line, `\`)
		}
		text.WriteString(line)
	}
	return Section{Title: title, Text: text.String(), Scene: scene}, nil
}

// cutComment takes the rest of a comment that fills a line.
func cutComment(text string) (inside, rest string, closed bool) {
	line, rest, _ := strings.Cut(text, "\n")
	inside, closed = strings.CutSuffix(strings.TrimSpace(line), commentCloser)
	return strings.TrimSpace(inside), rest, closed
}

// cutMarkedLine takes a line that opens with exactly the given marks, if text starts with one.
func cutMarkedLine(text, marks string) (title, rest string) {
	text = trimBlankLines(text)
	line, rest, _ := strings.Cut(text, "\n")
	if title, found := strings.CutPrefix(line+" ", marks+" "); found {
		return strings.TrimSpace(title), trimBlankLines(rest)
	}
	return "", text
}

// resemblesScene says which lines of a text have one more backslash in the file.
func resemblesScene(line string) bool {
	return strings.HasPrefix(strings.TrimLeft(line, `\`), sceneOpener)
}

var lineFeeds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func withLineFeeds(text string) string { return lineFeeds.Replace(text) }

// trimBlankLines keeps the indent of the first line, which Markdown reads.
func trimBlankLines(text string) string {
	text = strings.TrimRight(text, " \t\n")
	blank := len(text) - len(strings.TrimLeft(text, " \t\n"))
	return text[strings.LastIndexByte(text[:blank], '\n')+1:]
}
