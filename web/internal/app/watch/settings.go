package watch

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

func (f *Feature) setBudget(text string) {
	const largest = 1 << 53
	if strings.TrimSpace(text) == "" {
		f.page.Configure(func(s *graphio.Settings) { s.K = nil })
	} else if k, valid := f.wholeNumber("k", text, 0, largest); valid {
		f.page.Configure(func(s *graphio.Settings) { s.K = &k })
	}
}

func (f *Feature) setC(text string) {
	if strings.TrimSpace(text) == "" {
		f.page.Configure(func(s *graphio.Settings) { s.C = 0 })
	} else if c, valid := f.wholeNumber("C", text, 1, graphio.MaxVertices); valid {
		f.page.Configure(func(s *graphio.Settings) { s.C = int(c) })
	}
}

func (f *Feature) wholeNumber(name, text string, least, most int64) (int64, bool) {
	number, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	valid := err == nil && number >= least && number <= most
	if !valid {
		f.page.Complain(name+" was not changed", fmt.Errorf("it must be a whole number from %d to %d, and “%s” is not", least, most, text))
	}
	return number, valid
}

func (f *Feature) viewSettings(v host.View) {
	s, solving := f.page.Work().Settings, f.page.SolverSettings()
	var engines html.Builder
	for _, engine := range solving.Engines() {
		engines.Add(html.Option(engine.String(), words.Engine(engine, solving)))
	}
	var pins html.Builder
	pins.Add(html.Option("", "The lowest factor"))
	for _, rule := range branch.Catalogue() {
		pins.Add(html.If(rule.Group != branch.Generic, html.Option(rule.ID, rule.Title)))
	}
	v.HTML("pin", pins.HTML())
	v.Value("pin", s.Pin)
	v.HTML("engine", engines.HTML())
	v.Value("engine", playback.ListedEngine(solving).String())
	v.Flag("pin", "disabled", playback.ListedEngine(solving) != hfree.Paper)
	v.Value("c", strconv.Itoa(cmp.Or(s.C, solving.Engine.DefaultC())))
	v.Value("k", "")
	if s.K != nil {
		v.Value("k", strconv.FormatInt(*s.K, 10))
	}
}
