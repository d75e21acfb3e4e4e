package classes

import (
	"slices"
	"testing"

	"cographlab/core/exact"
	"cographlab/core/hfree/forbidden"
)

// A key that is not spelled as a set spells itself would silently never match.
func TestEverySetIsRecognised(t *testing.T) {
	for names, want := range byMinimalGraphs {
		set, err := forbidden.Parse("P5," + names)
		if got, known := OfCotrees(set); err != nil || !known || got != want {
			t.Errorf("%s: got %+v, known %v, %v", names, got, known, err)
		}
	}
	if set, err := forbidden.Parse("split"); err != nil || !IsSplit(set) {
		t.Errorf("split graphs are not recognised: %v", err)
	}
}

func TestInside(t *testing.T) {
	for names, want := range map[string][]Cotrees{
		"P5,bull": {{exact.Cograph, false}},
		"K3":      {{exact.Bicluster, false}},
		"claw":    {{exact.Bicluster, true}, {exact.Cluster, false}},
		"K3,3K1":  nil,
	} {
		set, _ := forbidden.Parse(names)
		if got := Inside(set); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", names, got, want)
		}
	}
}
