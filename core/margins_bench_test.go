package core_test

import (
	"slices"
	"testing"

	"cographlab/core"
	"cographlab/core/internal/testgraphs"
)

// karate is Zachary's karate club (1977), in graph6.
const karate = "a~aC^a_GCWO?c?{??????@_B?????E??????o?????????????????@_???@???KG???????Ca@???C???EO__qkF?K[zNw"

// BenchmarkMargins times all the margins of the karate club.
func BenchmarkMargins(b *testing.B) {
	p := core.Problem{Graph: testgraphs.Parse(karate)}
	optimum, _ := core.Solve(b.Context(), p, core.Options{})
	for b.Loop() {
		margins, err := core.Margins(b.Context(), p, optimum, core.MarginOptions{})
		if err != nil || len(margins) != 20 || slices.ContainsFunc(margins, func(m core.Margin) bool { return !m.Settled }) {
			b.Fatalf("%+v, %v", margins, err)
		}
	}
}
