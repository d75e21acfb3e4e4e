package app

import (
	"cographlab/web/internal/app/animate"
	"cographlab/web/internal/app/answer"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/app/checker"
	"cographlab/web/internal/app/compose"
	"cographlab/web/internal/app/costs"
	"cographlab/web/internal/app/drawings"
	"cographlab/web/internal/app/editor"
	"cographlab/web/internal/app/examples"
	"cographlab/web/internal/app/export"
	"cographlab/web/internal/app/factors"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/files"
	"cographlab/web/internal/app/inspect"
	"cographlab/web/internal/app/learn"
	"cographlab/web/internal/app/legend"
	"cographlab/web/internal/app/modules"
	"cographlab/web/internal/app/note"
	"cographlab/web/internal/app/panels"
	"cographlab/web/internal/app/play"
	"cographlab/web/internal/app/present"
	"cographlab/web/internal/app/problem"
	"cographlab/web/internal/app/share"
	"cographlab/web/internal/app/structures"
	"cographlab/web/internal/app/tables"
	"cographlab/web/internal/app/title"
	"cographlab/web/internal/app/views"
	"cographlab/web/internal/app/watch"
	"cographlab/web/internal/app/wholetree"
	"cographlab/web/internal/app/why"
)

// addFeatures lists the page's features. Each sees of the shell, and of the
// features before it, only the interface that it declares. Later ones are on top.
func (s *shell) addFeatures() {
	notes := add(s, note.New(s))
	editing := add(s, editor.New(s))
	add(s, title.New(s))
	folds := add(s, panels.New(s))
	add(s, files.New(s, editing, folds))
	answers := add(s, answer.New(s))
	add(s, problem.New(s, answers))
	player := add(s, watch.New(s, answers, notes))
	browser := add(s, browse.New(s, answers, editing))
	reasons := add(s, why.New(s, answers, browser))
	viewing := add(s, views.New(s, answers, browser, reasons, player))
	add(s, tables.New(s, answers, browser, reasons))
	add(s, inspect.New(s, answers, browser, reasons))
	add(s, modules.New(s, answers))
	add(s, play.New(s, answers, editing))
	add(s, structures.New(s, player))
	add(s, factors.New(s))
	add(s, legend.New(s))
	add(s, viewing.Captions())
	add(s, costs.New(s, answers, editing))
	add(s, checker.New(s, editing, player))
	trees := add(s, wholetree.New(s, player))
	add(s, examples.New(s, player, notes))
	stories := add(s, learn.New(s, player))
	add(s, compose.New(s, stories, player))
	add(s, present.New(s, stories, player))
	add(s, drawings.New(s))
	add(s, share.New(s, stories))
	add(s, export.New(s))
	add(s, animate.New(s, stories, player, answers, trees))
	s.graphPointer = editing
}

func add[F feature.Feature](s *shell, f F) F {
	s.features = append(s.features, f)
	return f
}
