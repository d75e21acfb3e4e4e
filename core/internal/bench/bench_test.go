package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/testgraphs"
)

func TestVerifyRejectsWrongAnswers(t *testing.T) {
	path := graphio.Document{Graph: testgraphs.Parse("Ch"), Names: []string{"a", "b", "c", "d"}}
	for name, c := range map[string]struct {
		outcome outcome
		valid   bool
	}{
		"right":          {outcome{Cost: new(float64(1)), Edits: [][2]string{{"c", "b"}}}, true},
		"no solution":    {outcome{}, false},
		"P4 left":        {outcome{Cost: new(float64(0))}, false},
		"wrong cost":     {outcome{Cost: new(float64(2)), Edits: [][2]string{{"b", "c"}}}, false},
		"unknown vertex": {outcome{Cost: new(float64(1)), Edits: [][2]string{{"b", "x"}}}, false},
	} {
		if err := c.outcome.verify(path, graph.Delete); (err == nil) != c.valid {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestTableChoosesTheGraphs(t *testing.T) {
	root := t.TempDir()
	folder := filepath.Join(root, "graphs")
	if err := os.Mkdir(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"graphs.tsv": "file\tlower\tbest\na.gr\t3\t5\n", "graphs/a.gr": "", "graphs/b.gr": ""} {
		if err := os.WriteFile(filepath.Join(root, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	races, err := listRaces(folder, "*", kind{})
	if err != nil || len(races) != 1 || *races[0].known != (interval{3, 5}) {
		t.Fatalf("got %v, %v", races, err)
	}
	if (&outcome{Lower: 6, Cost: new(float64(6))}).agreesWith(races[0].known, "the table") == nil {
		t.Error("a bound above the best known solution was accepted")
	}
}

func TestHalvesAndReferencesDoNotDependOnThePattern(t *testing.T) {
	root := t.TempDir()
	folder := filepath.Join(root, "graphs")
	if err := os.Mkdir(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"released.tsv": "file\tedit_lower\tedit_best\nb.gr\t1\t2\n", "graphs/a.gr": "", "graphs/b.gr": "p cep 3 2\n1 2\n2 3\n"} {
		if err := os.WriteFile(filepath.Join(root, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	kinds, err := parseKinds("edit,edit+costs")
	if err != nil {
		t.Fatal(err)
	}
	plain, err := listRaces(folder, "b*", kinds[0])
	if err != nil || len(plain) != 1 || !plain[0].heldOut || *plain[0].known != (interval{1, 2}) {
		t.Fatalf("got %v, %v", plain, err)
	}
	priced, err := listRaces(folder, "b*", kinds[1])
	if err != nil || priced[0].known != nil {
		t.Fatalf("with costs, got %v, %v", priced, err)
	}
	if d, _, err := priced[0].pose(root); err != nil || d.Graph.M() != 2 || d.Costs == nil || len(d.Costs.Listed) != 2 {
		t.Errorf("with costs, got %v, %v", d, err)
	}
}

func TestSummary(t *testing.T) {
	proof := func(seconds float64) *outcome {
		return &outcome{Lower: 5, Cost: new(5.0), Optimal: true, Seconds: seconds}
	}
	peer := func(seconds float64) map[string]*outcome { return map[string]*outcome{"HiGHS": proof(seconds)} }
	var text strings.Builder
	printSummary(&text, []*race{
		{ours: proof(1), rivals: peer(2)},
		{ours: proof(0.5), rivals: peer(4), heldOut: true},
		{ours: &outcome{Lower: 3, Cost: new(4.0)}, rivals: peer(1)},
	}, []rival{{name: "HiGHS"}}, time.Second)
	for _, want := range []string{"Proven in 1s | 2 | 1 | 1 |", "HiGHS alone | 1 | 1 | 0 |", "prove it | 4.00 | 2.00 | 8.00 |", "cost | 25.0% | 25.0% |  |"} {
		if !strings.Contains(text.String(), want) {
			t.Errorf("no %q in %s", want, &text)
		}
	}
}
