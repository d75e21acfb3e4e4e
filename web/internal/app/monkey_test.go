package app

import (
	"cmp"
	"fmt"
	stdhtml "html"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/core/modular"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/scene"
)

var (
	control = regexp.MustCompile(`data-action="([^"]+)"(?: data-value="([^"]*)")?|data-hover="([^"]+)"`)
	// typed is what the monkey enters into fields, some of it wrong.
	typed = map[string][]string{
		"edges": {"", "a", "a b\nb c\nc d", "a b\nb c\nc d\nd e\ne a\nf", "1 2\n2 3\n3 4\n2 = 3\n5 6\n6 7\n7 8", "p cep 2 5", "\"<b>\" \"{{k}}\"\n\"{{k}}\" x\nx y"},
		"ops":   {"delete", "insert", "edit"}, "forbid": {"P4", "P3", "bull", "K3,3K1", "P4,P5", "?!"},
		"k": {"", "0", "2", "x"}, "c": {"", "1", "6", "30"}, "engine": {"paper", "p4"}, "pin": {"", "fan", "dome"},
		"rename": {"a", "", "long name"}, "weight": {"2", "0"}, "scrub": {"0", "3", "11", "999"}, "route": {"all", "winning"},
		"pair-cost": {"", "0.5", "inf", "x"}, "species": {"", "yeast"}, "title": {"", "Mine"}, "weights": {"use", "ignore"},
		"cost-column": {"none", "", "3"}, "threshold": {"0.5", "x"}, "species-source": {"none", "prefix:1"},
		"format": {"", "graph6", "csv"}, "member": {"2"}, "note": {"", "# Hi"}, "paste": {"a b 0.2\nb c 3\nc d 1", "Ch\nDhc", "http://x/#g6=Ch", "?"},
	}
	keys = strings.Fields("ArrowLeft ArrowRight ArrowUp ArrowDown Enter Delete Escape F2 Home End n p s c 1 2 3 z y")
	// slow are the controls whose jobs take seconds, and the examples with large trees.
	slow = regexp.MustCompile(`^(race|count)|karate|miserables|florentine|random|noisy|hidden-blocks|gene-families`)
)

// monkey makes one random move among those that the page offers, and describes it.
func (p *page) monkey(rng *rand.Rand) string {
	pick := func(options []string) string { return options[rng.IntN(len(options))] }
	at := scene.Point{X: 800 * rng.Float64(), Y: 600 * rng.Float64()}
	if vertices := p.shell.Scene().Vertices; len(vertices) > 0 && rng.IntN(4) > 0 {
		at = p.shell.Camera().ToScreen(vertices[rng.IntN(len(vertices))].At)
	}
	switch rng.IntN(10) {
	case 0:
		p.Pointer(gesture.Event{Phase: gesture.Move, At: at})
		p.refresh()
		for _, phase := range []gesture.Phase{gesture.Down, gesture.Move, gesture.Up} {
			p.Pointer(gesture.Event{Phase: phase, At: scene.Add(at, scene.Point{X: float64(phase)}, float64(rng.IntN(2)*20))})
			p.refresh()
		}
		return "pointer"
	case 1:
		key := host.Key{Name: pick(keys), Shift: rng.IntN(5) == 0, Ctrl: rng.IntN(5) == 0, In: pick([]string{"stage", "stage", "tree", "tabs"})}
		p.Key(key)
		return fmt.Sprint(key)
	case 2:
		field := pick(slices.Sorted(maps.Keys(typed)))
		value := pick(typed[field])
		p.Act(field, value)
		return field + "=" + value
	case 3:
		p.wait(time.Duration(rng.IntN(4000)) * time.Millisecond)
		return "wait"
	case 4:
		if to := p.entry + rng.IntN(3) - 1; to != p.entry && to >= 0 && to < len(p.entries) {
			p.travel(to - p.entry)
			return "back or forward"
		}
		if rng.IntN(4) == 0 {
			p.reload()
			return "reload"
		}
	}
	// Controls of closed tabs count too: a click may be on its way as the page changes.
	sources := []string{markup}
	for slot, content := range p.shown {
		if slot.Part == host.Content && control.MatchString(content) {
			sources = append(sources, content)
		}
	}
	slices.Sort(sources)
	source := pick(sources)
	if rng.IntN(3) == 0 {
		source = markup
	}
	matches := control.FindAllStringSubmatch(source, -1)
	match := matches[rng.IntN(len(matches))]
	action, value := cmp.Or(match[1], "point"), stdhtml.UnescapeString(match[2]+match[3])
	if move := action + " " + value; !slow.MatchString(move) {
		p.Act(action, value)
		return move
	}
	return "nothing"
}

// seeds returns how many random runs to make: few, unless COGRAPH_FULL is set.
func seeds(few, many uint64) uint64 {
	if os.Getenv("COGRAPH_FULL") == "" {
		return few
	}
	return many
}

func TestRandomUseNeverBreaksThePage(t *testing.T) {
	for seed := range seeds(12, 400) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(seed, 0))
			p := openWith(t, autosave.Memory{}, Start{})
			p.hurried = true
			var moves []string
			defer func() { t.Logf("the last moves: %q", moves[max(0, len(moves)-12):]) }()
			for range 250 {
				moves = append(moves, p.monkey(rng))
				// Often the next move comes before the solver has answered.
				if p.refresh(); rng.IntN(3) > 0 {
					p.settle()
				}
				p.NextPicture(true)
				if n := p.best(); n.Found && p.shell.SolverSettings().Forbidden.IsP4() && !modular.IsCograph(p.work().Graph.Toggle(n.Edits)) {
					t.Fatal("the answer on show does not solve the graph on show")
				}
			}
		})
	}
}
