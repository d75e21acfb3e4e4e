package learn

import (
	_ "embed"
	"slices"
	"sync"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/lessons"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
	course         = sync.OnceValue(lessons.All)
)

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	if f.page.Tab() != "learn" {
		return
	}
	if at := slices.IndexFunc(course(), func(l lessons.Lesson) bool { return l.ID == f.lesson }); at >= 0 {
		v.HTML("panel-learn", f.lessonAt(at))
	} else {
		v.HTML("panel-learn", contents())
	}
}

func contents() html.HTML {
	var rows html.Builder
	for i, lesson := range course() {
		rows.Add(fragments.Fill("row", html.With{"id": lesson.ID, "number": i + 1, "title": lesson.Title, "summary": lesson.Summary}))
	}
	return fragments.Fill("contents", html.With{"rows": rows.HTML()})
}

func (f *Feature) lessonAt(at int) html.HTML {
	all := course()
	lesson := all[at]
	if f.bodies[lesson.ID] == "" {
		f.bodies[lesson.ID] = html.HTML(markdown.Render(lesson.Body, nil))
	}
	var previous, next html.HTML
	if at > 0 {
		previous = html.Button("outlined", "lesson", all[at-1].ID, "Previous")
	}
	if at+1 < len(all) {
		next = html.Button("primary", "lesson", all[at+1].ID, "Next lesson")
	}
	return fragments.Fill("lesson", html.With{
		"number": at + 1, "count": len(all), "title": lesson.Title, "body": f.bodies[lesson.ID], "previous": previous, "next": next,
	})
}
