package main

import (
	"strings"
	"testing"
)

func TestNonsenseIsNeverCalledOptimal(t *testing.T) {
	const prose = "It was the best of plans and the worst of days.\nNobody in the room knew what to do with it.\n"
	if got := cograph(t, prose, "solve -"); strings.Contains(got.out, "optimal") || !strings.Contains(got.out, "may not be a graph") {
		t.Errorf("got %+v", got)
	}
	type line struct {
		Optimal bool
		Doubt   string
	}
	if got := decodeLines[line](t, cograph(t, prose, "solve --json -"))[0]; got.Optimal || got.Doubt == "" {
		t.Errorf("got %+v", got)
	}
	if got := decodeLines[line](t, cograph(t, prose, "solve --json --format adjlist -"))[0]; !got.Optimal || got.Doubt != "" {
		t.Errorf("with the format chosen, got %+v", got)
	}
}
