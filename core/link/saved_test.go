package link_test

import (
	"os"
	"testing"

	"cographlab/core/graphio"
)

// Never change testdata/saved-v2.json.
func TestSavedVersion2StaysReadable(t *testing.T) {
	data, err := os.ReadFile("testdata/saved-v2.json")
	if err != nil {
		t.Fatal(err)
	}
	file, err := graphio.Read(data, graphio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	checkSameLink(t, *file.Link, frozenLink2())
}
