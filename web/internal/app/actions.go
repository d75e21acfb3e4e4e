package app

import (
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/stage/scene"
)

// allActions joins the shell's own actions and those of the features.
func (s *shell) allActions() feature.Actions {
	all := feature.Actions{
		"mode":           func(name string) { s.SetMode(feature.Mode(name)) },
		"tab":            s.ShowTab,
		"dialog":         s.OpenDialog,
		"close":          feature.Plain(s.CloseDialog),
		"dismiss":        feature.Plain(s.Dismiss),
		"theme":          feature.Plain(s.toggleTheme),
		"system-dark":    func(on string) { s.followSystemTheme(on == "true") },
		"reduced-motion": func(on string) { s.SetReducedMotion(on == "true") },
		"leave":          feature.Plain(s.Leaving),
		"undo":           feature.Plain(s.undo),
		"redo":           feature.Plain(s.redo),
		"zoom":           s.zoomStep,
		"fit":            feature.Plain(s.Fit),
		"point":          s.Point,
	}
	for _, f := range each[feature.Actor](s) {
		for name, do := range f.Actions() {
			if all[name] != nil {
				panic("app: two actions are called " + name)
			}
			all[name] = do
		}
	}
	return all
}

func (s *shell) undo() {
	for _, f := range topFirst[feature.Undoer](s) {
		if f.Undo() {
			return
		}
	}
	s.Undo()
}

func (s *shell) redo() {
	for _, f := range topFirst[feature.Undoer](s) {
		if f.Redo() {
			return
		}
	}
	s.Redo()
}

func (s *shell) zoomStep(direction string) {
	factor := 1.25
	if direction == "out" {
		factor = 1 / factor
	}
	s.Zoom(scene.Between(scene.Point{}, s.Camera().Size, 0.5), factor)
}
