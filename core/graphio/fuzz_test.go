package graphio_test

import (
	"io"
	"runtime/debug"
	"slices"
	"testing"

	"cographlab/core/graphio"
	"cographlab/core/internal/testdocs"
	"cographlab/core/internal/testgraphs"
)

// fuzzedOptions are picked from by number, so that a mutation reaches them all.
var fuzzedOptions = []graphio.ReadOptions{
	{}, {Typed: true}, {Costs: "weight"}, {Costs: "3", Threshold: 0.5, InsertCost: "inf"}, {Costs: "evalue", Threshold: 1e-5},
	{Costs: graphio.NoCosts, Species: graphio.NoSpecies, NoWeights: true}, {Species: "species"}, {Species: "3,4", Costs: "bitscore"}, {Species: "suffix:2"},
}

// fuzzFormats fuzzes Read with the format forced to each of the given ones, or
// detected for "". The seeds are the samples and cases of those formats.
func fuzzFormats(f *testing.F, formats ...graphio.Format) {
	for i, data := range allSamples(f) {
		if file, err := graphio.Read(data, graphio.ReadOptions{}); formats[0] == "" || err != nil || slices.Contains(formats, file.Format) {
			f.Add(data, uint8(0))
			f.Add(data, uint8(i))
		}
	}
	for _, c := range textCases(f) {
		if c.opts.Name != "" {
			f.Add([]byte(c.input), uint8(0))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		opts := fuzzedOptions[int(choice)%len(fuzzedOptions)]
		for _, opts.Format = range formats {
			checkRead(t, data, opts)
		}
	})
}

// checkRead asks for a sound document or a proper error, within bounded memory.
func checkRead(t *testing.T, data []byte, opts graphio.ReadOptions) {
	defer func() {
		if r := recover(); r != nil {
			t.Errorf("%q with %+v panics: %v\n%s", data, opts, r, debug.Stack())
		}
	}()
	var file *graphio.File
	var err error
	testdocs.CheckAllocation(t, len(data), func() { file, err = graphio.Read(data, opts) })
	if _, isFault := err.(*graphio.Error); isFault || err == graphio.ErrEmpty {
		return
	} else if err != nil {
		t.Fatalf("an error of type %T: %v", err, err)
	}
	for _, i := range []int{0, file.Count - 1} {
		if err := checkDocument(file.At(i)); err != nil {
			t.Fatalf("%q with %+v gave a bad document: %v", data, opts, err)
		}
	}
}

func FuzzLocksAndSpecies(f *testing.F) {
	f.Add("a b\nb c inf\n")
	f.Add("source,target\na,\"c\"\n")
	f.Fuzz(func(t *testing.T, text string) {
		checkRead(t, []byte("a b\nb c\n"), graphio.ReadOptions{Locks: text})
		checkRead(t, []byte("a b\nb c\n"), graphio.ReadOptions{SpeciesTable: text})
	})
}

func FuzzDetect(f *testing.F)        { fuzzFormats(f, "") }
func FuzzEdgeList(f *testing.F)      { fuzzFormats(f, graphio.EdgeList, graphio.CountsFirst) }
func FuzzCSV(f *testing.F)           { fuzzFormats(f, graphio.CSV, graphio.TSV) }
func FuzzMatrix(f *testing.F)        { fuzzFormats(f, graphio.Matrix, graphio.MatrixMarket) }
func FuzzAdjacencyList(f *testing.F) { fuzzFormats(f, graphio.AdjacencyList, graphio.SIF) }
func FuzzGraph6(f *testing.F)        { fuzzFormats(f, graphio.Graph6, graphio.Sparse6) }
func FuzzDIMACS(f *testing.F)        { fuzzFormats(f, graphio.DIMACS, graphio.PACE) }
func FuzzGML(f *testing.F)           { fuzzFormats(f, graphio.GML) }
func FuzzXML(f *testing.F)           { fuzzFormats(f, graphio.GraphML, graphio.GEXF) }
func FuzzDOT(f *testing.F)           { fuzzFormats(f, graphio.DOT) }
func FuzzPajek(f *testing.F)         { fuzzFormats(f, graphio.Pajek) }
func FuzzProteinortho(f *testing.F)  { fuzzFormats(f, graphio.Proteinortho) }
func FuzzOrthoFinder(f *testing.F)   { fuzzFormats(f, graphio.OrthoFinder) }
func FuzzOrthoXML(f *testing.F)      { fuzzFormats(f, graphio.OrthoXML) }
func FuzzBLAST(f *testing.F)         { fuzzFormats(f, graphio.BLAST) }
func FuzzMCL(f *testing.F)           { fuzzFormats(f, graphio.MCL) }
func FuzzABC(f *testing.F)           { fuzzFormats(f, graphio.ABC) }
func FuzzCostMatrix(f *testing.F)    { fuzzFormats(f, graphio.CostMatrix) }
func FuzzMETIS(f *testing.F)         { fuzzFormats(f, graphio.METIS) }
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

// TestDamagedSamples cuts and splices the samples, which reaches the states of
// half-saved files sooner than a fuzzer does.
func TestDamagedSamples(t *testing.T) {
	rng, samples, formats := testgraphs.Seeded(6), allSamples(t), graphio.ReadFormats()
	rounds := 4000
	if testgraphs.Exhaustive() {
		rounds = 600_000
	}
	for range rounds {
		data, other := samples[rng.IntN(len(samples))], samples[rng.IntN(len(samples))]
		from := rng.IntN(len(data) + 1)
		to := min(from+rng.IntN(12), len(data))
		start := rng.IntN(len(other) + 1)
		data = [][]byte{
			data[:from], data[from:], slices.Concat(data[:from], data[to:]),
			slices.Concat(data[:from], other[start:min(start+rng.IntN(12), len(other))], data[to:]),
		}[rng.IntN(4)]
		opts := fuzzedOptions[rng.IntN(len(fuzzedOptions))]
		if rng.IntN(4) == 0 {
			opts.Format = formats[rng.IntN(len(formats))].ID
		}
		checkRead(t, data, opts)
	}
}
