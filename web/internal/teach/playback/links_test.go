package playback_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/teach/internal/replay"
	"cographlab/web/internal/teach/playback"
)

// The fixture is frozen: a failure here means that links already shared would move.
func TestVersion1LinksShowTheSameSteps(t *testing.T) {
	content, err := os.ReadFile("testdata/version1-steps.txt")
	if err != nil {
		t.Fatal(err)
	}
	var link graphio.Link
	var r *replay.Replay
	checked := 0
	for line := range strings.Lines(string(content)) {
		place, want, _ := strings.Cut(strings.TrimSpace(line), " | ")
		switch {
		case place == "" || strings.HasPrefix(place, "//"):
			continue
		case place[0] == '#':
			if link, err = graphio.DecodeLink(place); err != nil {
				t.Fatal(err)
			}
			r = replay.Open(t, link)
		default:
			var frame int
			path, number, _ := strings.Cut(place, "/")
			fmt.Sscan(number, &frame)
			r.Seek(playback.ParsePath(path), func(*playback.Node) int { return frame })
			r.Settle()
		}
		if checked++; shown(link.Names, r.Run) != want {
			t.Errorf("%s shows\n%s\nand used to show\n%s", place, shown(link.Names, r.Run), want)
		}
	}
	if checked < 500 {
		t.Errorf("the fixture has only %d steps", checked)
	}
}

// shown describes the frame that a run is at, free of the page's wording.
func shown(names []string, run *playback.Run) string {
	frame, ready := run.Current()
	if !ready || run.Lost {
		return "nothing"
	}
	n := run.At
	vertex := func(v int) string { return names[n.Origin[v]] }
	module := func(i int) string { return join(n.Step.Modules[i], "+", vertex) }
	pair := func(p graph.Pair) string { return module(p.U) + "-" + module(p.V) }
	text := fmt.Sprintf("k=%d ", n.K)
	switch frame.Moment {
	case playback.Start:
		edits := join(n.Edits(), ",", func(p graph.Pair) string { return names[p.U] + "-" + names[p.V] })
		return text + fmt.Sprintf("start case=%v n=%d changed=%s", n.Step.Case, n.Graph.N(), edits)
	case playback.Modules:
		return text + "modules " + join(n.Step.Modules, ",", func(members []int) string { return join(members, "+", vertex) })
	case playback.Quotient:
		return text + fmt.Sprint("quotient ", n.Step.Quotient.Weights())
	case playback.Solved:
		return text + fmt.Sprint("solved cost=", min(n.Step.Cost, n.K+1))
	case playback.Structure:
		roles := join(n.Step.Rule.Roles, ",", func(r branch.Role) string { return r.Label + ":" + module(r.Vertex) })
		return text + fmt.Sprintf("structure %s branches=%d %s", n.Step.Rule.ID, n.Step.Rule.Count(), roles)
	case playback.Finish:
		return text + "finish"
	}
	moves, choices := frame.Made(n.Step.Rule)
	var conserved []graph.Pair
	for _, move := range moves {
		if move.Conserve {
			conserved = append(conserved, move.Pair)
		}
	}
	first, _ := n.FamilyRange(frame.Family)
	either := join(choices, ",", func(c [2]branch.Move) string { return pair(c[0].Pair) + "/" + pair(c[1].Pair) })
	return text + fmt.Sprintf("%s branch=%d conserved=%s changed=%s either=%s",
		n.Step.Rule.ID, first, join(conserved, ",", pair), join(branch.Changes(moves), ",", pair), either)
}

func join[T any](items []T, separator string, name func(T) string) string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return strings.Join(names, separator)
}
