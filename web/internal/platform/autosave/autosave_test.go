package autosave

import (
	"os"
	"slices"
	"testing"
	"time"

	"cographlab/core/graphio"
)

// The fixture is a record as version 1 wrote it. It must never change.
func TestVersion1StillOpens(t *testing.T) {
	frozen, err := os.ReadFile("testdata/v1.json")
	if err != nil {
		t.Fatal(err)
	}
	records, err := List(Memory{"cograph-lab/drawing/abc": string(frozen)})
	if err != nil || len(records) != 1 || records[0].Title != "Friends" || records[0].Saved != 1797850000000 {
		t.Fatalf("got %+v, %v", records, err)
	}
	link, err := graphio.DecodeLink(records[0].Link)
	if err != nil || !slices.Equal(link.Names, []string{"Ana", "Bo", "Chloé", "Dev"}) || link.Graph.M() != 3 ||
		link.Graph.Weight(1) != 3 || link.Positions[3] != (graphio.Point{X: 300, Y: -40}) || link.Note != "A *path*." {
		t.Errorf("got %+v, %v", link, err)
	}
}

func TestRecordsThatCannotBeReadAreLeftAlone(t *testing.T) {
	const newer = `{"version":2,"link":"x"}`
	storage := Memory{keyPrefix + "new": newer, keyPrefix + "cut": "{", "other": "1"}
	slot := Slot{"new", "x"}
	if err := slot.Save(storage, "", "y", time.Time{}); err != nil {
		t.Fatal(err)
	}
	if records, _ := List(storage); len(records) != 1 || len(storage) != 4 || storage[keyPrefix+"new"] != newer {
		t.Errorf("listed %v of %v", records, storage)
	}
}
