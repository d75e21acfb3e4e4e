package app

import (
	"slices"
	"strings"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
)

// shortcuts are the keys that work wherever the focus is.
var shortcuts = map[string]struct{ action, value string }{
	"?": {"dialog", "help"}, "f": {"fit", ""}, "+": {"zoom", "in"}, "=": {"zoom", "in"}, "-": {"zoom", "out"},
	"1": {"mode", string(feature.Draw)}, "2": {"mode", string(feature.Watch)}, "3": {"mode", string(feature.Play)},
}

// Key implements [host.Client].
func (a *App) Key(k host.Key) bool {
	s := a.shell
	if len(k.Name) == 1 {
		k.Name = strings.ToLower(k.Name)
	}
	switch {
	case s.dialog != "":
		return false
	case k.Ctrl:
		return s.undoKey(k)
	case k.In == "tabs" && s.tabKey(k):
		return true
	}
	for _, f := range topFirst[feature.KeyTaker](s) {
		if f.Key(k) {
			return true
		}
		if owner, mayOwn := f.(feature.KeyOwner); mayOwn && owner.OwnsKeys() {
			return false
		}
	}
	shortcut, found := shortcuts[k.Name]
	if found {
		a.Act(shortcut.action, shortcut.value)
	}
	return found
}

func (s *shell) undoKey(k host.Key) bool {
	switch {
	case k.Name == "z" && !k.Shift:
		s.undo()
	case k.Name == "z" || k.Name == "y":
		s.redo()
	default:
		return false
	}
	return true
}

func (s *shell) tabKey(k host.Key) bool {
	by := int(k.Direction().X)
	if by == 0 {
		return false
	}
	s.tab = tabs[(slices.Index(tabs, s.tab)+by+len(tabs))%len(tabs)]
	s.Focus("tab-" + s.tab)
	return true
}
