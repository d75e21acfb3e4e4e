package solver

import (
	"bytes"
	"slices"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

func TestARequestCarriesCostsNamesAndAFileWhole(t *testing.T) {
	costs := &graph.Costs{Decimals: 2, Delete: 100, Insert: graph.Locked, Species: []string{"yeast", "", "yeast", "mould"}}
	sent := graphio.Document{
		Graph: graph.New(4, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 3}}),
		Names: []string{"a", "Chloé", `"\`, "d"},
		Costs: costs.With(graph.Price{Pair: graph.Pair{U: 1, V: 3}, Cost: graph.Locked}, graph.Price{Pair: graph.Pair{U: 2, V: 3}}),
	}
	content := []byte("a b\x00\xff")
	request, err := DecodeRequest(Request{Document: Pack(sent), Content: content}.Encode())
	got := request.Unpack()
	if err != nil || !got.Costs.Equal(sent.Costs) || !slices.Equal(got.Names, sent.Names) || !bytes.Equal(request.Content, content) {
		t.Errorf("got %+v with %+v and %q, %v", got, got.Costs, request.Content, err)
	}
	if request, _ := DecodeRequest(Request{Document: Of(sent.Graph)}.Encode()); request.Unpack().Costs != nil {
		t.Error("a bare graph arrives with costs")
	}
}
