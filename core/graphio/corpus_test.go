package graphio_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testdocs"
)

// tableRows returns the rows of a table of expected values, each with all its columns.
func tableRows(t *testing.T, path string) (rows [][]string) {
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(string(mustRead(t, path)), "\r", "")), "\n")
	for _, line := range lines[1:] {
		rows = append(rows, strings.Split(line+strings.Repeat("\t", 6), "\t"))
	}
	return rows
}

// Each file of testdata/misread is of a kind that is easily taken for another
// graph. Its row may allow a refusal instead, which must then name something.
func TestEasilyMisreadFiles(t *testing.T) {
	for _, row := range tableRows(t, "testdata/misread/expected.tsv") {
		name, size, cost, otherwise := row[0], row[1]+" "+row[2], row[3], row[4]
		for _, hint := range []string{name, ""} {
			file, err := graphio.Read(mustRead(t, "testdata/misread/"+name), graphio.ReadOptions{Name: hint})
			if err != nil {
				if cause, mayRefuse := strings.CutPrefix(otherwise, "refusal naming "); !mayRefuse || !strings.Contains(err.Error(), cause) {
					t.Errorf("%s as %q: %v", name, hint, err)
				}
				continue
			}
			if got := fmt.Sprint(file.Graph.N(), file.Graph.M()); got != size || file.Doubt != "" {
				t.Errorf("%s as %q was read as %s: %s %q", name, hint, file.Format, testdocs.Describe(file.Document), file.Warnings)
			}
			if got := fmt.Sprint(oracle.Optimum(file.Graph, graph.Delete)); cost != "" && got != cost {
				t.Errorf("%s costs %s, want %s", name, got, cost)
			}
		}
	}
}

func TestRealOrthologyFiles(t *testing.T) {
	folder := "../../../shared/corpus/orthology"
	if _, err := os.Stat(folder); err != nil {
		t.Skipf("the real files are not in %s", folder)
	}
	for _, row := range tableRows(t, filepath.Join(folder, "expected.tsv")) {
		data := mustRead(t, filepath.Join(folder, row[0]))
		for _, hint := range []string{row[0], ""} {
			file, err := graphio.Read(data, graphio.ReadOptions{Name: hint, Limits: graphio.PageLimits()})
			if err != nil {
				t.Errorf("%s: %v", row[0], err)
				continue
			}
			g := file.Graph
			if got := fmt.Sprint(g.N(), g.M(), len(g.Components())); got != strings.Join(row[1:4], " ") || file.Doubt != "" {
				t.Errorf("%s as %q: got %s from %s, %q; want %q", row[0], hint, got, file.Format, file.Warnings, row[1:4])
			}
		}
	}
}
