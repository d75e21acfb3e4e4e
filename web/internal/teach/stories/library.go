// Package stories gives a story's scenes and texts their meaning, and holds the
// stories that come with the page. docs/stories.md describes the format.
package stories

import (
	"io/fs"
	"slices"
	"strings"
	"sync"

	"cographlab/assets"
	"cographlab/core/link"
)

// Introduction is the ID of the story that a first visit opens.
const Introduction = "introduction"

// Lesson is a story that comes with the page, from assets/stories/NN-id.md.
type Lesson struct {
	ID string
	link.Story
}

// Lessons returns the page's stories in reading order, the introduction first.
var Lessons = sync.OnceValue(func() []Lesson {
	files, _ := fs.Glob(assets.Files, "stories/*.md") // the pattern is valid
	lessons := make([]Lesson, len(files))
	for i, file := range files {
		content, _ := assets.Files.ReadFile(file)
		story, err := link.ParseStory(content)
		if err != nil {
			panic(file + ": " + err.Error())
		}
		_, id, _ := strings.Cut(strings.TrimSuffix(file, ".md"), "-")
		lessons[i] = Lesson{id, story}
	}
	return lessons
})

// Find returns a lesson's place in [Lessons], or -1.
func Find(id string) int {
	return slices.IndexFunc(Lessons(), func(l Lesson) bool { return l.ID == id })
}
