package rule

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/internal/testgraphs"
)

func mustCheck(t *testing.T, p Pattern, branches [][]graph.Pair) Verdict {
	t.Helper()
	verdict, err := Check(t.Context(), p, branches)
	if err != nil {
		t.Fatal(err)
	}
	if !verdict.Safe && (!p.solvedBy(t, verdict.Escape) || covers(branches, verdict.Escape)) {
		t.Fatalf("%s, %v, %v: %v is no escape from %v", p.Graph.Graph6(), p.Ops, p.Forbidden, verdict.Escape, branches)
	}
	return verdict
}

func (p Pattern) solvedBy(t *testing.T, edits []graph.Pair) bool {
	left, _ := p.Forbidden.Find(t.Context(), p.Graph.Toggle(edits))
	return left == nil && !slices.ContainsFunc(edits, func(e graph.Pair) bool { return !p.Ops.Allows(p.Graph.Has(e.U, e.V)) })
}

func covers(branches [][]graph.Pair, edits []graph.Pair) bool {
	return slices.ContainsFunc(branches, func(pairs []graph.Pair) bool {
		return !slices.ContainsFunc(pairs, func(p graph.Pair) bool { return !slices.Contains(edits, p) })
	})
}

func (p Pattern) allowedPairs() []graph.Pair {
	all := graph.New(p.Graph.N(), nil).Complement().Edges()
	return slices.DeleteFunc(all, func(e graph.Pair) bool { return !p.Ops.Allows(p.Graph.Has(e.U, e.V)) })
}

// allSolutions tries every allowed edit set.
func (p Pattern) allSolutions(t *testing.T) (solutions [][]graph.Pair) {
	pairs := p.allowedPairs()
	for mask := range uint64(1) << len(pairs) {
		var edits []graph.Pair
		for i := range (graph.Bitset{mask}).All() {
			edits = append(edits, pairs[i])
		}
		if p.solvedBy(t, edits) {
			solutions = append(solutions, edits)
		}
	}
	return solutions
}

// nearMiss changes a safe rule a little, which may leave it safe.
func nearMiss(rng *rand.Rand, safe [][]graph.Pair, pairs []graph.Pair) [][]graph.Pair {
	branches := slices.Clone(safe)
	for range rng.IntN(4) {
		extra := pairs[rng.IntN(len(pairs))]
		if len(branches) == 0 || rng.IntN(4) == 0 {
			branches = append(branches, []graph.Pair{extra})
			continue
		}
		switch i := rng.IntN(len(branches)); rng.IntN(3) {
		case 0:
			branches = slices.Delete(branches, i, i+1)
		case 1:
			branches[i] = append(slices.Clone(branches[i]), extra)
		case 2:
			branches[i] = branches[i][len(branches[i])/2:]
		}
	}
	return branches
}

func TestCheckAgreesWithBruteForce(t *testing.T) {
	rng := testgraphs.Seeded(1)
	verdicts := map[bool]int{}
	for _, text := range []string{"P4", "P3", "bull", "C4,2K2", "K3,3K1"} {
		h, _ := forbidden.Parse(text)
		for ops, n := range []int{graph.Delete: 7, graph.Insert: 6, graph.Edit: 5} {
			for range 6 {
				p := Pattern{testgraphs.Random(rng, n, 0.48), graph.Ops(ops), h}
				solutions := p.allSolutions(t)
				derived, err := Derive(t.Context(), p)
				if err != nil || !mustCheck(t, p, derived.Branches).Safe {
					t.Fatalf("%s, %v, %s: derived %+v, %v", p.Graph.Graph6(), p.Ops, text, derived, err)
				}
				for range 12 {
					branches := nearMiss(rng, derived.Branches, p.allowedPairs())
					safe := !slices.ContainsFunc(solutions, func(s []graph.Pair) bool { return !covers(branches, s) })
					got := mustCheck(t, p, branches)
					smaller := func(s []graph.Pair) bool { return len(s) < len(got.Escape) && covers([][]graph.Pair{s}, got.Escape) }
					if got.Safe != safe || slices.ContainsFunc(solutions, smaller) {
						t.Fatalf("%s, %v, %s: got %+v for %v", p.Graph.Graph6(), p.Ops, text, got, branches)
					}
					verdicts[safe]++
				}
			}
		}
	}
	if t.Log(verdicts); min(verdicts[true], verdicts[false]) < 200 {
		t.Errorf("one verdict was hardly tried: %v", verdicts)
	}
}

// A rule that trades edges or solves a path keeps only some optimum, so the
// checker must find a solution that it loses.
func TestThePapersRulesAreSafeOnTheirOwnVertices(t *testing.T) {
	for _, info := range branch.Catalogue() {
		g, ok := branch.Example(info.ID)
		if !ok {
			continue
		}
		found, _ := branch.Find(g, info.ID)
		var vertices []int
		for _, role := range found.Roles {
			if !slices.Contains(vertices, role.Vertex) {
				vertices = append(vertices, role.Vertex)
			}
		}
		branches := make([][]graph.Pair, found.Count())
		for i := range branches {
			for _, p := range branch.Changes(found.Branch(i)) {
				branches[i] = append(branches[i], graph.MakePair(slices.Index(vertices, p.U), slices.Index(vertices, p.V)))
			}
		}
		if got := mustCheck(t, Pattern{Graph: g.Induced(vertices)}, branches); got.Safe == (info.Exchange || info.Dynamic) {
			t.Errorf("%s: got %+v", info.ID, got)
		}
	}
}

func TestLargePatterns(t *testing.T) {
	rng := testgraphs.Seeded(2)
	for ops, core := range []int{graph.Delete: MaxDerived, graph.Insert: 9, graph.Edit: 9} {
		for _, n := range []int{16, MaxChecked} {
			p := Pattern{Graph: testgraphs.Random(rng, n, 0.5), Ops: graph.Ops(ops)}
			derived, err := Derive(t.Context(), Pattern{Graph: p.Graph.Induced(p.vertices()[:core]), Ops: p.Ops})
			if err != nil || !mustCheck(t, p, derived.Branches).Safe || mustCheck(t, p, derived.Branches[1:]).Safe {
				t.Errorf("%s, %v: a wrong verdict on %d branches (%v)", p.Graph.Graph6(), p.Ops, len(derived.Branches), err)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	if _, err := Derive(t.Context(), Pattern{Graph: graph.New(MaxDerived+1, nil)}); err == nil || !strings.Contains(err.Error(), "at most 10") {
		t.Errorf("got %v", err)
	}
	if _, err := Check(t.Context(), Pattern{Graph: graph.New(MaxChecked+1, nil)}, nil); err == nil || !strings.Contains(err.Error(), "at most 24") {
		t.Errorf("got %v", err)
	}
	p4 := graph.New(4, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}})
	for _, bad := range []graph.Pair{{U: 0, V: 2}, {U: 1, V: 1}, {U: 3, V: 4}, {U: -1, V: 0}} {
		var fault *PairError
		if _, err := Check(t.Context(), Pattern{Graph: p4}, [][]graph.Pair{{{U: 0, V: 1}}, {bad}}); !errors.As(err, &fault) || fault.Branch != 1 || fault.Pair != bad {
			t.Errorf("%v: got %v", bad, err)
		}
	}
}

func TestPatternsThatNeedNoBranching(t *testing.T) {
	for n := range 4 {
		free := Pattern{Graph: graph.New(n, nil)}
		if got, err := Derive(t.Context(), free); err != nil || len(got.Branches) != 1 || !mustCheck(t, free, got.Branches).Safe || mustCheck(t, free, nil).Safe {
			t.Errorf("%d lone vertices: got %+v, %v", n, got, err)
		}
	}
	h, _ := forbidden.Parse("3K1")
	stuck := Pattern{Graph: graph.New(4, nil), Forbidden: h}
	if got, err := Derive(t.Context(), stuck); err != nil || len(got.Branches) != 0 || !mustCheck(t, stuck, nil).Safe {
		t.Errorf("without a solution: got %+v, %v", got, err)
	}
}
