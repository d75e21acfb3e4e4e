// Package lessons holds the short course that the page shows beside the canvas,
// and reads the links by which a lesson drives it.
//
// A lesson is assets/lessons/NN-id.md: a title line, a paragraph that sums it
// up, then the body.
package lessons

import (
	"io/fs"
	"strings"

	"cographlab/assets"
)

// Lesson is one lesson. Title and Summary are plain text.
type Lesson struct {
	ID      string
	Title   string
	Summary string
	// Body is Markdown, without the title or the summary. Its headings are of level 3.
	Body string
}

// All returns the lessons in reading order.
func All() []Lesson {
	files, _ := fs.ReadDir(assets.Files, "lessons") // embedded files cannot fail to read
	lessons := make([]Lesson, len(files))
	for i, file := range files {
		text, _ := assets.Files.ReadFile("lessons/" + file.Name())
		_, id, _ := strings.Cut(strings.TrimSuffix(file.Name(), ".md"), "-")
		title, rest, _ := strings.Cut(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n\n")
		summary, body, _ := strings.Cut(rest, "\n\n")
		lessons[i] = Lesson{ID: id, Title: strings.TrimPrefix(title, "# "), Summary: summary, Body: body}
	}
	return lessons
}
