package graphio_test

import (
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testdocs"
)

func mustRead(t testing.TB, path string) []byte {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// textCase is one entry of testdata/cases/*.txt:
//
//	=== title [typed] [name:FILE] [format:F] [costs:C] [threshold:T] [insert:X] [species:S] [no-weights]
//	the input
//	+++ locks              or species, and below it the text of that file
//	--> format: graph      one line for each graph, as describe writes it
//	--> warning: part      one line for each warning
//	--> error: part
//	--> doubt: part        alone, for what is read but may be nonsense
type textCase struct {
	title, input string
	opts         graphio.ReadOptions
	want         []string
}

func textCases(t testing.TB) (cases []textCase) {
	paths, _ := filepath.Glob("testdata/cases/*.txt")
	for _, path := range paths {
		for _, entry := range strings.Split("\n"+string(mustRead(t, path)), "\n=== ")[1:] {
			title, rest, _ := strings.Cut(entry, "\n")
			parts := strings.Split(strings.TrimRight(rest, "\n"), "\n--> ")
			c := textCase{title: title, input: parts[0] + "\n", want: parts[1:]}
			if input, side, found := strings.Cut(c.input, "\n+++ "); found {
				c.input = input + "\n"
				if kind, text, _ := strings.Cut(side, "\n"); kind == "locks" {
					c.opts.Locks = text
				} else {
					c.opts.SpeciesTable = text
				}
			}
			for word := range strings.FieldsSeq(title) {
				setOption(&c.opts, word)
			}
			cases = append(cases, c)
		}
	}
	return cases
}

func setOption(opts *graphio.ReadOptions, word string) {
	switch key, value, _ := strings.Cut(strings.TrimSuffix(word, "]"), ":"); key {
	case "[typed":
		opts.Typed = true
	case "[no-weights":
		opts.NoWeights = true
	case "[name":
		opts.Name = value
	case "[format":
		opts.Format = graphio.Format(value)
	case "[costs":
		opts.Costs = value
	case "[threshold":
		opts.Threshold, _ = strconv.ParseFloat(value, 64)
	case "[insert":
		opts.InsertCost = value
	case "[species":
		opts.Species = value
	}
}

func outcome(data []byte, opts graphio.ReadOptions) (lines []string) {
	file, err := graphio.Read(data, opts)
	if err != nil {
		return []string{"error: " + err.Error()}
	}
	for i := range file.Count {
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%s: %s", file.Format, testdocs.Describe(file.At(i)))))
	}
	if file.Doubt != "" {
		return []string{"doubt: " + file.Doubt}
	}
	for _, warning := range file.Warnings {
		lines = append(lines, "warning: "+warning)
	}
	return lines
}

func TestCases(t *testing.T) {
	cases := textCases(t)
	if len(cases) == 0 {
		t.Fatal("no cases")
	}
	for _, c := range cases {
		for encoding, data := range encodings(c.input) {
			got := outcome(data, c.opts)
			if !slices.EqualFunc(got, c.want, func(got, want string) bool {
				kind, part, _ := strings.Cut(want, ": ")
				return got == want || (kind == "warning" || kind == "error" || kind == "doubt") && strings.HasPrefix(got, kind) && strings.Contains(got, part)
			}) {
				t.Errorf("%s (%s):\n got %q\nwant %q", c.title, encoding, got, c.want)
				break
			}
		}
	}
}

// encodings returns the ways in which the same text may be saved.
func encodings(text string) map[string][]byte {
	wide := func(text string, order binary.ByteOrder) []byte {
		data, _ := binary.Append(nil, order, utf16.Encode([]rune(text)))
		return data
	}
	utf32, _ := binary.Append(nil, binary.LittleEndian, []rune("\uFEFF"+text))
	return map[string][]byte{
		"UTF-8":           []byte(text),
		"BOM and CRLF":    []byte("\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n")),
		"CR":              []byte(strings.ReplaceAll(text, "\n", "\r")),
		"no last newline": []byte(strings.TrimSuffix(text, "\n")),
		"UTF-16LE":        wide("\uFEFF"+text, binary.LittleEndian),
		"UTF-16BE bare":   wide(text, binary.BigEndian),
		"UTF-32":          utf32,
	}
}

func allSamples(t testing.TB) (samples [][]byte) {
	paths, _ := filepath.Glob("testdata/[fm]*s*/*.*")
	for _, path := range append(paths, "../link/testdata/saved-v1.json") {
		samples = append(samples, mustRead(t, path))
	}
	for _, c := range textCases(t) {
		samples = append(samples, []byte(c.input))
	}
	return samples
}

// messages holds what the notes of expected.tsv ask a file's warnings or error
// to say. Every other file must be read without a word.
var messages = map[string][]string{
	"counts-first.txt":         {"numbers of vertices and edges"},
	"snap.txt":                 {"9 repeated edges"},
	"loops.txt":                {"1 loop", "1 repeated edge"},
	"semicolon-cp1252.csv":     {"Windows-1252", "9 edge weights"},
	"title-row.csv":            {"as a title"},
	"dimacs.col":               {"9 repeated edges"},
	"metis-edge-weights.graph": {"9 edge weights"},
	"no-labels.gml":            {"1 repeated edge"},
	"no-namespace.graphml":     {"direction of 9 edges"},
	"empty.txt":                {"holds no graph"},
	"short.g6":                 {"2 characters are missing"},
	"out-of-range.gr":          {"line 4: vertex 9"},
	"cut-off.gr":               {"9 edges declared, 5 found"},
	"huge-count.gr":            {"limit of 20,000"},
	"cut-off.graphml":          {"line 9"},
	"zero-weight.json":         {`vertex "a" has the weight "0"; weights are positive integers`},
}

func TestSampleFiles(t *testing.T) {
	rows := strings.Split(strings.TrimSpace(string(mustRead(t, "testdata/files/expected.tsv"))), "\n")
	for _, row := range rows[1:] {
		want := strings.Split(row, "\t")
		name, data := want[0], mustRead(t, "testdata/files/"+want[0])
		for _, hint := range []string{name, "", "misnamed.csv"} {
			got := []string{"error", "", ""}
			var said []string
			if file, err := graphio.Read(data, graphio.ReadOptions{Name: hint}); err != nil {
				said = []string{err.Error()}
			} else {
				got, said = strings.Fields(fmt.Sprint(file.Graph.N(), file.Graph.M(), oracle.Optimum(file.Graph, graph.Delete))), file.Warnings
				if slices.Contains(file.Names, "Bo") && !slices.Contains(file.Names, "Chloé") {
					t.Errorf("%s has the names %q", name, file.Names)
				}
			}
			if !slices.Equal(got, want[1:4]) || !slices.EqualFunc(said, messages[name], strings.Contains) {
				t.Errorf("%s as %q: got %q and %q, want %q and %q", name, hint, got, said, want[1:4], messages[name])
			}
		}
	}
}

func TestStrayBytesLeaveUTF8Alone(t *testing.T) {
	file, err := graphio.Read([]byte("Chloé Zoë\nZoë O\x92Neil\n"), graphio.ReadOptions{})
	if err != nil || !slices.Equal(file.Names, []string{"Chloé", "Zoë", "O’Neil"}) || len(file.Warnings) != 1 {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestBinaryFilesAreNamed(t *testing.T) {
	for data, want := range map[string]string{
		"PK\x03\x04\x14\x00":                  "save the sheet as CSV",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR": "binary file",
		"\x1f\x8b\x08":                        "unpack it first",
	} {
		if _, err := graphio.Read([]byte(data), graphio.ReadOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}

func TestEveryFormatHasACase(t *testing.T) {
	cases := textCases(t)
	for _, info := range graphio.ReadFormats() {
		if !slices.ContainsFunc(cases, func(c textCase) bool { return strings.HasPrefix(c.want[0], string(info.ID)+":") }) {
			t.Errorf("no case reads %s", info.ID)
		}
		if got, err := graphio.ParseFormat(strings.ToUpper(string(info.ID))); got != info.ID {
			t.Errorf("ParseFormat gives %q, %v for %s", got, err, info.ID)
		}
	}
}
