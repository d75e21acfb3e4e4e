package graphio_test

import (
	"io"
	"slices"
	"testing"

	"cographlab/core/graphio"
	"cographlab/core/internal/testdocs"
)

// fuzzFormats fuzzes Read with the format forced to each of the given ones, or
// detected for "". The seeds are the samples and cases of those formats.
func fuzzFormats(f *testing.F, formats ...graphio.Format) {
	for _, data := range allSamples(f) {
		if file, err := graphio.Read(data, graphio.ReadOptions{}); formats[0] == "" || err != nil || slices.Contains(formats, file.Format) {
			f.Add(data, false)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, typed bool) {
		for _, format := range formats {
			var file *graphio.File
			var err error
			testdocs.CheckAllocation(t, len(data), func() { file, err = graphio.Read(data, graphio.ReadOptions{Format: format, Typed: typed}) })
			if _, isFault := err.(*graphio.Error); isFault || err == graphio.ErrEmpty {
				continue
			} else if err != nil {
				t.Fatalf("an error of type %T: %v", err, err)
			}
			for _, i := range []int{0, file.Count - 1} {
				if err := checkDocument(file.At(i)); err != nil {
					t.Fatalf("read a bad document: %v", err)
				}
			}
		}
	})
}

func FuzzDetect(f *testing.F)        { fuzzFormats(f, "") }
func FuzzEdgeList(f *testing.F)      { fuzzFormats(f, graphio.EdgeList, graphio.CountsFirst) }
func FuzzCSV(f *testing.F)           { fuzzFormats(f, graphio.CSV, graphio.TSV) }
func FuzzMatrix(f *testing.F)        { fuzzFormats(f, graphio.Matrix, graphio.MatrixMarket) }
func FuzzAdjacencyList(f *testing.F) { fuzzFormats(f, graphio.AdjacencyList, graphio.SIF) }
func FuzzGraph6(f *testing.F)        { fuzzFormats(f, graphio.Graph6, graphio.Sparse6) }
func FuzzDIMACS(f *testing.F)        { fuzzFormats(f, graphio.DIMACS, graphio.PACE, graphio.METIS) }
func FuzzGML(f *testing.F)           { fuzzFormats(f, graphio.GML) }
func FuzzXML(f *testing.F)           { fuzzFormats(f, graphio.GraphML, graphio.GEXF) }
func FuzzDOT(f *testing.F)           { fuzzFormats(f, graphio.DOT) }
func FuzzPajek(f *testing.F)         { fuzzFormats(f, graphio.Pajek) }
func FuzzJSON(f *testing.F)          { fuzzFormats(f, graphio.JSON) }

// FuzzNames round-trips any three names through every format that holds names.
func FuzzNames(f *testing.F) {
	for names := range slices.Chunk(testdocs.AwkwardNames[:len(testdocs.AwkwardNames)/3*3], 3) {
		f.Add(names[0], names[1], names[2], uint8(len(names[0])))
	}
	f.Fuzz(func(t *testing.T, a, b, c string, shape uint8) {
		d := graphio.Document{Graph: smallGraph(shape), Names: []string{a, b, c}}
		if checkDocument(d) != nil {
			return
		}
		for _, format := range formatsWithNames {
			checkRoundTrip(t, d, format)
		}
	})
}

// checkDocument returns an error unless d is fit for a link.
func checkDocument(d graphio.Document) error {
	return graphio.WriteSaved(io.Discard, graphio.Link{Document: d})
}
