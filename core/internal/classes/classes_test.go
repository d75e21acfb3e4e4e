package classes

import (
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
	for names, want := range map[string]exact.Class{
		"P5,bull": exact.Cograph, "C4": exact.TriviallyPerfect, "K3": exact.Bicluster, "claw": exact.Cluster, "2K2": exact.Threshold,
	} {
		set, _ := forbidden.Parse(names)
		if got, found := Inside(set); !found || got != want {
			t.Errorf("%s: got class %d, found %v", names, got, found)
		}
	}
	set, _ := forbidden.Parse("3K1")
	if _, found := Inside(set); found {
		t.Error("every class holds 3K1")
	}
}
