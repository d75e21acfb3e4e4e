package app

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/url"
	"strconv"
	"strings"
	"testing"
	"time"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/modular"
	"cographlab/web/internal/app/examples"
	"cographlab/web/internal/app/play"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/playback"
)

// stepToTheEnd shows every frame of the tour, and returns the nodes visited.
func (p *page) stepToTheEnd() map[*playback.Node]bool {
	p.do("mode", "watch")
	visited := map[*playback.Node]bool{}
	for run := p.run(); !run.Finished(); {
		visited[run.At] = true
		before := p.attr("stage", "data-step")
		if p.do("step", "1"); p.attr("stage", "data-step") == before {
			p.t.Fatalf("stuck at %s", before)
		}
	}
	return visited
}

func TestEveryExamplePlaysToItsOptimum(t *testing.T) {
	for _, group := range gallery.Entries() {
		for _, entry := range group.Entries {
			if entry.Credit != "" || entry.Seeded {
				continue // counting their trees takes seconds
			}
			p := open(t, examples.Prefix+entry.ID)
			p.do("mode", "watch")
			p.watch().SetViews(len(entry.ID)%2 == 0, len(entry.ID)%3 == 0)
			p.stepToTheEnd()
			p.see("caption", "That is optimal")
			if _, isRule := branch.Lookup(entry.ID); isRule && p.run().Root.Step.Rule.ID != entry.ID {
				t.Errorf("%s opens with %s", entry.ID, p.run().Root.Step.Rule.ID)
			}
		}
	}
}

func randomFragment(rng *rand.Rand, n int) string {
	var edges []graph.Pair
	for v := range n {
		for u := range v {
			if rng.IntN(5) < 2 {
				edges = append(edges, graph.Pair{U: u, V: v})
			}
		}
	}
	return "#g6=" + url.QueryEscape(graph.New(n, edges).Graph6())
}

func TestTheWinningRouteEndsInAnOptimalCograph(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for round := range 45 {
		fragment := fmt.Sprintf("%s&ops=%v&c=%d", randomFragment(rng, 6+round%4), graph.Ops(round%3), 4+round%5)
		p := open(t, fragment)
		p.stepToTheEnd()
		ending, edits := p.run().Ending()
		if g := p.work().Graph; ending != playback.Solution || g.Cost(edits) != p.best().Cost || !modular.IsCograph(g.Toggle(edits)) {
			t.Errorf("%s: ending %d with %v, but the optimum is %d", fragment, ending, edits, p.best().Cost)
		}
	}
}

func TestTheWholeTourMakesTheCallsThatTheSolverCounts(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for round := range 12 {
		k := int64(round % 4)
		p := open(t, fmt.Sprintf("%s&k=%d&engine=%v", randomFragment(rng, 8), k, hfree.Engine(round%2)))
		p.do("route", "all")
		visited := p.stepToTheEnd()
		want, _ := hfree.Solve(context.Background(), p.work().Graph, p.run().Settings, &k, nil)
		if int64(len(visited)) != want.Nodes {
			t.Errorf("round %d: the tour has %d calls, and the solver %d", round, len(visited), want.Nodes)
		}
		p.see("tree-summary", strconv.FormatInt(want.Nodes, 10)+" call")
		if want.OverBudget {
			p.see("caption", "Every route fails")
		} else {
			p.see("caption", "Done")
		}
		for n := range visited {
			own, _ := hfree.Solve(context.Background(), n.Graph, p.run().Settings, &n.K, nil)
			if verdict := n.Verdict(); verdict == playback.Unknown || (verdict == playback.Fails) != own.OverBudget {
				t.Errorf("round %d: node %v has verdict %d, but over budget is %v", round, n.Path, verdict, own.OverBudget)
			}
		}
	}
}

func TestSteppingBackRetracesThePlayback(t *testing.T) {
	p := open(t, "")
	p.do("play", "")
	var seen []string
	for p.watch().Playing() {
		if step := p.attr("stage", "data-step"); len(seen) == 0 || seen[len(seen)-1] != step {
			seen = append(seen, step)
		}
		p.wait(time.Second)
	}
	for i := len(seen) - 1; i >= 0; i-- {
		if p.do("step", "-1"); p.attr("stage", "data-step") != seen[i] {
			t.Fatalf("back at %s, want %s of %v", p.attr("stage", "data-step"), seen[i], seen)
		}
	}
}

func TestALosingBranchIsADeadEnd(t *testing.T) {
	p := open(t, "")
	p.do("node", "0")
	p.stepToTheEnd()
	p.see("explanation", "A dead end")
	p.do("node", "")
	p.stepToTheEnd()
	p.see("caption", "That is optimal")
	p.do("node", "99")
	p.see("notice", "no such node")
}

func TestFollowingHintsWinsTheGame(t *testing.T) {
	p := open(t, "#example=editing")
	p.do("mode", "play")
	for !strings.Contains(p.text("caption"), "out of 100") {
		p.do("hint", "")
		hint := featureOf[*play.Feature](p).Game().Hint.Pair
		p.clickVertex(hint.U)
		p.clickVertex(hint.V)
	}
	p.see("game", "Optimal: 100 out of 100")
	p.do("undo", "")
	p.see("game", "Point at a")
}
