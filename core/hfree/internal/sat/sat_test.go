package sat

import (
	"context"
	"errors"
	"slices"
	"testing"

	"cographlab/core/internal/testgraphs"
)

func satisfies(clauses [][]Literal, value func(variable int) bool) bool {
	return !slices.ContainsFunc(clauses, func(c []Literal) bool {
		return !slices.ContainsFunc(c, func(l Literal) bool { return l == Is(l.variable(), value(l.variable())) })
	})
}

func TestAgreesWithTruthTablesAsClausesArrive(t *testing.T) {
	const variables = 10
	rng := testgraphs.Seeded(1)
	for range 100 {
		s := New(variables, 1<<40)
		var clauses [][]Literal
		for possible := true; possible; {
			for range 5 {
				var c []Literal
				for _, v := range rng.Perm(variables)[:1+min(rng.IntN(30), 2)] {
					c = append(c, Is(v, rng.IntN(2) == 0))
				}
				s.Add(c...)
				clauses = append(clauses, c)
			}
			possible = false
			for row := 0; row < 1<<variables && !possible; row++ {
				possible = satisfies(clauses, func(v int) bool { return row>>v&1 != 0 })
			}
			model, err := s.Solve(t.Context())
			if err != nil || (model != nil) != possible || possible && !satisfies(clauses, func(v int) bool { return model[v] }) {
				t.Fatalf("%v: got %v, %v", clauses, model, err)
			}
		}
	}
}

// pigeons puts one more pigeon than there are holes into separate holes.
func pigeons(holes int, effort int64) *Solver {
	s := New((holes+1)*holes, effort)
	for pigeon := range holes + 1 {
		var somewhere []Literal
		for hole := range holes {
			somewhere = append(somewhere, Is(pigeon*holes+hole, true))
			for other := range pigeon {
				s.Add(Is(pigeon*holes+hole, false), Is(other*holes+hole, false))
			}
		}
		s.Add(somewhere...)
	}
	return s
}

func TestRefutesOrGivesUp(t *testing.T) {
	if model, err := pigeons(7, 1<<40).Solve(t.Context()); model != nil || err != nil {
		t.Errorf("got %v, %v", model, err)
	}
	if _, err := pigeons(12, 100_000).Solve(t.Context()); !errors.Is(err, ErrEffort) {
		t.Errorf("got %v with little effort", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := pigeons(12, 1<<40).Solve(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v when cancelled", err)
	}
}
