package main

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
)

// inFolder makes a folder with the given files the working one.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestCostsLocksSpeciesAndMargins(t *testing.T) {
	inFolder(t, map[string]string{
		"scores.csv":  "source,target,score\na,b,2.5\nb,c,0.75\nc,d,4\n",
		"locked.csv":  "source,target,score\na,b,inf\nb,c,inf\nc,d,inf\n",
		"path.txt":    "a b\nb c\nc d\n",
		"middle.txt":  "b c\n",
		"ends.txt":    "a b\nc d\n",
		"species.txt": "a fly\nb yeast\nc fly\nd yeast\n",
	})
	for line, want := range map[string]string{
		"solve --json scores.csv":                                                    `"cost":1,`,
		"solve --json --costs score scores.csv":                                      `"cost":0.75,"lower":0.75,"optimal":true,"edits":[["b","c"]],"nodes"`,
		"solve --json --costs 3 --threshold 0.5 scores.csv":                          `"cost":0.25,`,
		"solve --json --costs score --threshold 1 scores.csv":                        `"m":2,"cost":0,`,
		"solve --json --costs score --ops edit --insert-cost 0.1 scores.csv":         `"cost":0.1,`,
		"solve --json --costs score --lock middle.txt scores.csv":                    `"cost":2.5,`,
		"solve --json --costs score -k 0.75 scores.csv":                              `"cost":0.75,`,
		"solve --json --costs score -k 0.749 scores.csv":                             `"over_budget":true`,
		"solve --json --costs score --margins scores.csv":                            `"margins":[1.75]`,
		"solve --json --margins path.txt":                                            `"margins":[0]`,
		"solve --json --margins --lock ends.txt path.txt":                            `"margins":["inf"]`,
		"solve --json --margins --lock ends.txt --costs score locked.csv":            `"cost":null,`,
		"solve --json --costs score locked.csv":                                      `"unreachable":true,"conflict":["a","b","c","d"]`,
		"solve --json --ops insert --species species.txt path.txt":                   `"edits":[["a","d"]]`,
		"solve --json --engine paper --species species.txt path.txt":                 `"cost":1,`,
		"solve --costs score --margins scores.csv":                                   "b -- c  (cost 0.75; margin 1.75: in every optimum)",
		"solve --costs score locked.csv":                                             "none even among these vertices: a b c d",
		"solve --json --ops insert --insert-cost 2.5 #g6=Ch":                         `"cost":2.5,`,
		"solve --json --ops insert --insert-cost inf --species species.txt path.txt": `"unreachable":true`,
	} {
		if got := cograph(t, "", line); got.code != 0 || !strings.Contains(got.out, want) {
			t.Errorf("%s: got %+v, want %s", line, got, want)
		}
	}
	for line, want := range map[string]string{
		"solve --engine paper --costs score scores.csv":               "no pair costs",
		"solve --costs confidence scores.csv":                         "confidence",
		"solve --lock nowhere.txt path.txt":                           "--lock nowhere.txt",
		"solve --threshold high path.txt":                             "not a number",
		"solve --insert-cost -1 path.txt":                             "0 or more",
		"solve --lock ends.txt --write-edits ends.txt path.txt":       "would be overwritten",
		"solve --forbid cluster --write-trees trees.nhx path.txt":     "needs a cograph",
		"solve --engine paper --write-families families.tsv path.txt": "needs the fast engine",
	} {
		if got := cograph(t, "", line); got.code == 0 || !strings.Contains(got.log, want) {
			t.Errorf("%s: got %+v, want %q", line, got, want)
		}
	}
}

func TestResultsAreWrittenForEachFamily(t *testing.T) {
	inFolder(t, map[string]string{
		"genes.csv": "source,target,score\nfly_1,cod_1,3\ncod_1,fly_2,0.5\nfly_2,cod_2,3\nfly_3,cod_3,1\n",
	})
	got := cograph(t, "", "solve --costs score --species prefix:_ --margins genes.csv "+
		"--write-edits edits.csv --write-groups groups.csv --write-trees trees.nhx --write-pairs pairs.tsv --write-families families.tsv")
	if got.code != 0 {
		t.Fatalf("%+v", got)
	}
	for name, want := range map[string]string{
		"edits.csv":    "cod_1,fly_2,delete,0.5,2.5",
		"groups.csv":   "fly_3,3,fly",
		"trees.nhx":    "S=cod",
		"pairs.tsv":    "fly_3\tcod_3",
		"families.tsv": "0.5\t0.5\toptimal",
	} {
		if text, err := os.ReadFile(name); err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q:\n%s%v", name, want, text, err)
		}
	}
}

// signedTable lists every pair with its signed cost, divided by 8 to give it decimals.
func signedTable(g *graph.Graph, costs *graph.Costs) string {
	var table strings.Builder
	table.WriteString("source,target,cost\n")
	for v := range g.N() {
		for u := range v {
			signed := costs.Float(costs.Of(g, u, v)) / 8
			if !g.Has(u, v) {
				signed = -signed
			}
			fmt.Fprintf(&table, "%d,%d,%s\n", u, v, strconv.FormatFloat(signed, 'f', -1, 64))
		}
	}
	return table.String()
}

func TestSignedCostsGiveTheKnownOptima(t *testing.T) {
	type decimalLine struct {
		Cost                 *float64
		Optimal, Unreachable bool
		Edits                [][2]string
	}
	for _, c := range testgraphs.Sample(testgraphs.Priced(), 40) {
		for ops, optimum := range c.Optimum {
			ops := graph.Ops(ops)
			a := decodeLines[decimalLine](t, cograph(t, signedTable(c.Graph, c.Costs), "solve --json --costs cost --ops "+ops.String()+" -"))[0]
			if optimum == graph.Locked {
				if a.Cost != nil || !a.Unreachable {
					t.Errorf("%s, %v: %+v, want no solution", c.Name, ops, a)
				}
				continue
			}
			if !a.Optimal || math.Abs(*a.Cost-c.Costs.Float(optimum)/8) > 1e-9 {
				t.Fatalf("%s, %v: %+v, want %d/8", c.Name, ops, a, optimum)
			}
			if err := oracle.CheckWith(c.Graph, c.Costs, ops, pairsOf(a.Edits), optimum); err != nil {
				t.Errorf("%s, %v: %v", c.Name, ops, err)
			}
		}
	}
}
