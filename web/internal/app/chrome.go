package app

import (
	_ "embed"
	"slices"
	"sync"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/text/html"
)

// themeKey is also read by index.html, before the first paint.
const themeKey = "cograph-lab/theme"

var (
	modes = []feature.Mode{feature.Draw, feature.Watch, feature.Play}
	tabs  = []string{"answer", "steps", "structures", "modules", "factors", "learn"}

	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
	helpSheet      = sync.OnceValue(narrate.Help)
)

// Mode returns what the canvas is used for.
func (s *shell) Mode() feature.Mode { return s.mode }

// SetMode changes the mode, unless the desk is lent.
func (s *shell) SetMode(m feature.Mode) {
	if m == s.mode || s.Lent() {
		return
	}
	s.mode, s.spoken = m, ""
	s.Repaint()
	for _, f := range each[feature.ModeObserver](s) {
		f.ModeChanged(m)
	}
}

// Tab returns the name of the open tab.
func (s *shell) Tab() string { return s.tab }

// ShowTab opens a tab, if there is one of that name.
func (s *shell) ShowTab(name string) {
	if slices.Contains(tabs, name) {
		s.tab = name
		s.Point("")
	}
}

// Dialog returns the name of the open dialog, or "".
func (s *shell) Dialog() string { return s.dialog }

// OpenDialog opens the element "dialog-"+name.
func (s *shell) OpenDialog(name string) {
	s.Leaving()
	s.dialog = name
	for _, f := range each[feature.DialogObserver](s) {
		f.DialogOpened(name)
	}
	s.ShowDialog("dialog-" + name)
}

// CloseDialog closes the open dialog.
func (s *shell) CloseDialog() {
	s.dialog = ""
	s.ShowDialog("")
}

// Embedded reports whether the page has the form for a frame in another page.
func (s *shell) Embedded() bool { return s.embed }

// SetEmbedded chooses that form.
func (s *shell) SetEmbedded(embed bool) { s.embed = embed }

// Say has screen readers announce a text.
func (s *shell) Say(text string) { s.spoken = text }

// Spoken returns what was last said.
func (s *shell) Spoken() string { return s.spoken }

func (s *shell) theme() string {
	if s.Dark() {
		return "dark"
	}
	return "light"
}

func (s *shell) toggleTheme() {
	s.SetDark(!s.Dark())
	// Where storage is blocked, the choice lasts for this visit.
	_ = s.Storage().Set(themeKey, s.theme())
}

// followSystemTheme applies the system's theme, unless the user has chosen one.
func (s *shell) followSystemTheme(dark bool) {
	if chosen, _ := s.Storage().Get(themeKey); chosen == "" {
		s.SetDark(dark)
	}
}

func (s *shell) viewChrome(v host.View) {
	v.Flag("root", "data-ready", true)
	v.Attr("root", "data-mode", string(s.mode))
	v.Attr("root", "data-theme", s.theme())
	v.State("root", "data-embed", s.embed)
	v.Show("loading", false)
	for _, m := range modes {
		v.State("mode-"+string(m), "aria-pressed", m == s.mode)
		v.Flag("mode-"+string(m), "disabled", m != s.mode && s.Lent())
	}
	for _, tab := range tabs {
		v.State("tab-"+tab, "aria-selected", tab == s.tab)
		v.Attr("tab-"+tab, "tabindex", "-1")
		v.Show("panel-"+tab, tab == s.tab)
	}
	v.Attr("tab-"+s.tab, "tabindex", "0")
	v.Flag("undo", "disabled", !s.CanUndo())
	v.Flag("redo", "disabled", !s.CanRedo())
	v.HTML("notice", s.notice.markup())
	v.Text("announcer", s.spoken)
	if s.dialog == "help" {
		v.HTML("help", helpSheet())
	}
}
