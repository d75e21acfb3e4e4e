//go:build unix

package e2e

import (
	"errors"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/tooling/drive"
	"cographlab/web/internal/tooling/webdriver"
)

func TestOtherBrowsersOpenALinkDrawAnswerAndStep(t *testing.T) {
	t.Parallel()
	// A path in the shape of an M. An edge between its feet closes a C5.
	link, err := graphio.EncodeLink(graphio.Link{Document: graphio.Document{
		Graph:     graph.New(5, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}}),
		Names:     []string{"a", "b", "c", "d", "e"},
		Positions: []graphio.Point{{X: -40, Y: 40}, {X: -40, Y: -40}, {}, {X: 40, Y: -40}, {X: 40, Y: 40}},
	}})
	if err != nil {
		t.Fatal(err)
	}
	const foot = 54 // from the middle of the stage, at the zoom of a small graph

	for name, start := range map[string]func(testing.TB) (*webdriver.Session, error){"Firefox": webdriver.Firefox, "WebKit": webdriver.WebKit} {
		t.Run(name, func(t *testing.T) {
			s, err := start(t)
			if errors.Is(err, webdriver.ErrMissing) && skipLoudly(name, err) == 0 {
				t.SkipNow()
			} else if err != nil {
				t.Fatal(err)
			}
			s.Open(address + link)
			s.Until(`document.querySelector("#result[data-cost='1'][data-optimal='true']")`)
			s.Until(drive.Lab + ".draws = []")
			s.Click("#pen", 0, 0)
			s.Click("#stage", -foot, foot)
			s.Click("#stage", foot, foot)
			s.Until(`document.querySelector("#result[data-cost='2'][data-optimal='true']")`)
			s.Click("#mode-watch", 0, 0)
			s.Until(`document.querySelector("#stage[data-step='/0']")`)
			s.Click("#step-next", 0, 0)
			s.Until(`document.querySelector("#stage[data-step='/1']")`)
			s.Until(drive.Lab + `.draws.length > 0 && document.querySelector("#stage-message").hidden`)
		})
	}
}
