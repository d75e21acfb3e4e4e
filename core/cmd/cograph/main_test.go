package main

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/oracle"
	"cographlab/core/internal/testgraphs"
	"cographlab/core/structure"
)

type outcome struct {
	code     int
	out, log string
}

// answerLine reads solve --json as a script does that expects whole numbers.
type answerLine struct {
	N, M    int
	Cost    *int64
	Lower   int64
	Optimal bool
	Edits   [][2]string
	Stopped string
}

func runWith(ctx context.Context, in io.Reader, args ...string) outcome {
	var out, log strings.Builder
	code := run(ctx, args, console{in: in, out: bufio.NewWriter(&out), log: &log})
	return outcome{code, out.String(), log.String()}
}

// cograph runs a command line, split at blanks, on the given standard input.
func cograph(t *testing.T, stdin, line string) outcome {
	return runWith(t.Context(), strings.NewReader(stdin), strings.Fields(line)...)
}

func decodeLines[T any](t *testing.T, got outcome) (values []T) {
	t.Helper()
	if got.code != 0 {
		t.Fatalf("%+v", got)
	}
	for line := range strings.Lines(got.out) {
		var value T
		if err := json.Unmarshal([]byte(line), &value); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		values = append(values, value)
	}
	return values
}

func pairsOf(names [][2]string) (pairs []graph.Pair) {
	for _, pair := range names {
		u, _ := strconv.Atoi(pair[0])
		v, _ := strconv.Atoi(pair[1])
		pairs = append(pairs, graph.MakePair(u, v))
	}
	return pairs
}

// hardGraph is far beyond what any engine proves.
func hardGraph() *graph.Graph { return testgraphs.Random(testgraphs.Seeded(1), 150, 0.3) }

func TestOutputAndExitCodes(t *testing.T) {
	const path = "a b\nb c\nc d\n"
	for _, c := range []struct {
		line, stdin string
		code        int
		out, log    string // parts of each
	}{
		{"solve --json -", "Ch", 0, `{"n":4,"m":3,"cost":1,"lower":1,"optimal":true,"edits":[["`, ""},
		{"solve - --json --time=5 -k 1", path, 0, `"cost":1`, "stdin: Edge list, 4 vertices, 3 edges"},
		{"solve --json -k 0 -", "Ch", 0, `"cost":null,"lower":1,"optimal":false,"edits":[]`, ""},
		{"solve --json --engine paper -k 0 -", "Ch", 0, `"over_budget":true`, ""},
		{"solve --json -", "?", 0, `"n":0,"m":0,"cost":0`, ""},
		{"solve -", path + "b = 5\nc = 5\nd = 2\na a\n", 0, "Delete 1 edge:\n  a -- b  (cost 5)\n\nCotree:\n  parallel: a\n  └─ series: c\n", "Dropped 1 loop"},
		{"solve -k 0 -", path, 0, "No solution within k = 0", ""},
		{"solve -", "Bg\nBg\n", 0, "\nstdin, graph 2: graph6, 3 vertices, 2 edges\nCost 0, optimal", ""},
		{"solve --forbid cluster --ops insert -", "Bg", 0, "Insert 1 edge:\n  0 -- 2\n", ""},
		{"solve --forbid P3 --engine paper --json -", "Ch", 0, `"plain":true`, "P3 is not prime"},
		{"solve --forbid K3 --ops insert -", "Bw", 0, "No solution: --ops insert cannot", ""},
		{"solve --json #g6=Ch&ops=edit", "", 0, `"cost":1`, "add --ops edit"},
		{"solve -", "\x1b[2J b", 0, `series: "\x1b[2J" b`, ""},
		{"explain -", path + "c e\n", 0, "{d e}", ""},
		{"explain --engine p4 -k 1 -", path + "c e\n", 0, "delete c -- d, delete c -- e (over the budget)", ""},
		{"explain --json -", "Bg", 0, `"step":{"case":"free"},"structures":[]`, ""},
		{"decompose -", "FwA]w", 0, "prime: 0 1 2 5 6\n└─ parallel: 3 4\n", ""},
		{"decompose --json -", "A_", 0, `"cograph":true,"prime":false,"tree":{"kind":"series","children":[{"kind":"leaf","vertex":"0"},`, ""},
		{"decompose --newick -", path, 0, "(a,b,c,d)prime;\n", ""},
		{"convert --to g6 -", path, 0, "Ch\n", "holds no names"},
		{"convert --to pace --graph 2 -", "Ch\nA_\nCh\n", 0, "p cep 2 1\n1 2\n", ""},
		{"convert --to edges --format edges -", "3 2\n1 2\n1 3\n", 0, "2 3\n", ""},
		{"link --base http://localhost/#old --embed -", path, 0, "http://localhost/#v1=", ""},
		{"link -", testgraphs.Random(testgraphs.Seeded(1), 400, 0.5).Graph6(), 0, "#v1=", "Share a file instead"},
		{"--help", "", 0, "Usage: cograph COMMAND", ""},
		{"help link", "", 0, "Usage: cograph link", ""},

		{"solve -", "", 1, "", "stdin: the file holds no graph"},
		{"solve --json -", "Ch\nC\n", 1, `"cost":1`, "line 2: graph6 for 4 vertices is cut off"},
		{"solve no-such-file", "", 1, "", "cograph: no-such-file: "},
		{"solve #v1=abc", "", 1, "", "cut off"},
		{"solve --graph 3 -", "Ch\nCh\n", 1, "", "there is no graph 3"},
		{"convert --to csv -", "Ch\nCh\n", 1, "", "--graph N"},

		{"", "", 2, "", "Usage"},
		{"dissolve -", "", 2, "", "unknown command"},
		{"solve", "", 2, "", "needs a FILE"},
		{"solve a b", "", 2, "", "takes one FILE"},
		{"solve --to csv -", "", 2, "", "no flag --to"},
		{"solve - -k", "", 2, "", "-k needs a value"},
		{"solve -k -1 -", "", 2, "", "not a whole number"},
		{"solve --time soon -", "", 2, "", "not a time"},
		{"solve --engine warp -", "", 2, "", "use fast, paper or p4"},
		{"solve --ops erase -", "", 2, "", "use delete, insert or edit"},
		{"solve --format xls -", "", 2, "", "unknown format"},
		{"solve --engine paper --pin nail -", "", 2, "", "unknown rule"},
		{"solve --pin fan -", "", 2, "", "add --engine paper"},
		{"solve --write-edits in.csv ./in.csv", "", 2, "", "would be overwritten"},
		{"explain --engine fast -", "", 2, "", "no steps"},
		{"convert -", "", 2, "", "needs --to"},
		{"convert --to gml -", "", 2, "", "cannot write"},
	} {
		got := cograph(t, c.stdin, c.line)
		if got.code != c.code || !strings.Contains(got.out, c.out) || !strings.Contains(got.log, c.log) ||
			c.out == "" && got.out != "" {
			t.Errorf("cograph %s:\n got %+.300v\nwant %d, %q and %q", c.line, got, c.code, c.out, c.log)
		}
	}
}

func TestEveryEngineMatchesTheOracle(t *testing.T) {
	rng := testgraphs.Seeded(2)
	var graphs []*graph.Graph
	stdin := ""
	for range 25 {
		g := testgraphs.Random(rng, 4+rng.IntN(5), 0.5)
		graphs, stdin = append(graphs, g), stdin+g.Graph6()+"\n"
	}
	for _, engine := range []string{"fast", "paper", "p4"} {
		for _, ops := range []graph.Ops{graph.Delete, graph.Insert, graph.Edit} {
			lines := decodeLines[answerLine](t, cograph(t, stdin, "solve --json --engine "+engine+" --ops "+ops.String()+" -"))
			if len(lines) != len(graphs) {
				t.Fatalf("%d answers for %d graphs", len(lines), len(graphs))
			}
			for i, a := range lines {
				err := oracle.Check(graphs[i], ops, pairsOf(a.Edits), *a.Cost)
				if err != nil || !a.Optimal || a.Lower != *a.Cost || *a.Cost != oracle.Optimum(graphs[i], ops) {
					t.Errorf("%s, %s, %s: %+v, %v", graphs[i].Graph6(), engine, ops, a, err)
				}
			}
		}
	}
}

// cancelOnWrite ends a context at the first thing logged, as Ctrl-C would once
// the file is announced.
type cancelOnWrite context.CancelFunc

func (cancel cancelOnWrite) Write(p []byte) (int, error) {
	cancel()
	return len(p), nil
}

func TestStoppedSearchesPrintTheirBest(t *testing.T) {
	g := hardGraph()
	var file strings.Builder
	for _, e := range g.Edges() {
		file.WriteString(strconv.Itoa(e.U) + " " + strconv.Itoa(e.V) + "\n")
	}
	for _, engine := range []string{"fast", "paper"} {
		ctx, cancel := context.WithCancel(t.Context())
		var out strings.Builder
		code := run(ctx, []string{"solve", "--json", "--engine", engine, "-"},
			console{in: strings.NewReader(file.String()), out: bufio.NewWriter(&out), log: cancelOnWrite(cancel)})
		for stopped, got := range map[string]outcome{
			"interrupt": {code: code, out: out.String()},
			"time":      cograph(t, file.String(), "solve --json --time 50ms --engine "+engine+" -"),
		} {
			a := decodeLines[answerLine](t, got)[0]
			if a.Cost == nil || a.Stopped != stopped || a.Optimal || a.Lower >= *a.Cost {
				t.Fatalf("%s, %s: %.200s", engine, stopped, got.out)
			}
			if err := oracle.Check(g, graph.Delete, pairsOf(a.Edits), *a.Cost); err != nil {
				t.Errorf("%s, %s: %v", engine, stopped, err)
			}
		}
	}
}

func TestAnswersStreamAndWaitingCanBeInterrupted(t *testing.T) {
	stdin, feed := io.Pipe()
	answers, stdout := io.Pipe()
	defer feed.Close()
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan int)
	go func() {
		done <- run(ctx, []string{"solve", "--json", "-"}, console{in: stdin, out: bufio.NewWriter(stdout), log: io.Discard})
	}()
	lines := bufio.NewScanner(answers)
	for range 2 {
		io.WriteString(feed, "Ch\n")
		if !lines.Scan() || !strings.Contains(lines.Text(), `"cost":1`) {
			t.Fatalf("got %q", lines.Text())
		}
	}
	if cancel(); <-done != 0 {
		t.Error("an interrupt after an answer was a failure")
	}
	if got := runWith(ctx, stdin, "solve", "-"); got.code != exitInterrupted {
		t.Errorf("an interrupt before any answer gave %+v", got)
	}
}

func TestProgressIsDrawnAndErased(t *testing.T) {
	var log strings.Builder
	run(t.Context(), []string{"solve", "--json", "--time", "1s", "-"},
		console{in: strings.NewReader(hardGraph().Graph6()), out: bufio.NewWriter(io.Discard), log: &log, terminal: true})
	if !strings.Contains(log.String(), "lower bound") || !strings.HasSuffix(log.String(), eraseLine) {
		t.Errorf("got %q", &log)
	}
}

func TestSolveWritesFiles(t *testing.T) {
	dir := t.TempDir()
	files := map[string]string{
		"left.txt":  "b c\nc d\na\nb = 5\nc = 5\nd = 2\n",
		"edits.csv": "source,target,edit,cost\na,b,delete,5\n",
		"tree.nwk":  "(a,((b,d)parallel,c)series)parallel;\n",
	}
	got := runWith(t.Context(), strings.NewReader("a b\nb c\nc d\nb = 5\nc = 5\nd = 2\n"), "solve", "-", "--write-graph", filepath.Join(dir, "left.txt"),
		"--write-edits", filepath.Join(dir, "edits.csv"), "--write-cotree", filepath.Join(dir, "tree.nwk"))
	for name, want := range files {
		if data, err := os.ReadFile(filepath.Join(dir, name)); string(data) != want || got.code != 0 {
			t.Errorf("%s holds %q, want %q (%v, %s)", name, data, want, err, got.log)
		}
	}
}

func TestExplainNamesEachStructure(t *testing.T) {
	for _, kind := range structure.Kinds() {
		g, _ := structure.Build(kind, 6)
		e := decodeLines[explanation](t, cograph(t, g.Graph6(), "explain --json -"))[0]
		if !slices.ContainsFunc(e.Structures, func(s structureJSON) bool {
			return s.Kind == kind.Name() && s.Size == 6 && len(s.Vertices) == g.N() && s.Factor >= 1 && s.Factor <= 3
		}) {
			t.Errorf("%s: got %+v", kind, e.Structures)
		}
	}
}

func TestLinkHoldsGraphAndSettings(t *testing.T) {
	got := cograph(t, "a b\na = 2\n", "link --ops edit -k 3 -C 5 --engine p4 --pin fan --forbid c5,p5 --note Hello -")
	l, err := graphio.DecodeLink(got.out)
	if err != nil {
		t.Fatal(got, err)
	}
	want := graphio.Settings{Engine: "p4", Ops: graph.Edit, Forbid: "P5,C5", C: 5, K: l.Settings.K, Pin: "fan"}
	if l.Settings != want || *l.Settings.K != 3 || l.Note != "Hello" || !l.Graph.Equal(testgraphs.Parse("A_", 2, 1)) {
		t.Errorf("got %+v", l)
	}
	// A link turned into a saved file and back is the same link.
	if again := cograph(t, cograph(t, "", "convert --to json "+got.out).out, "link -"); again.out != got.out {
		t.Errorf("%q came back as %+v", got.out, again)
	}
}

func TestHelpAndManualListEveryFlag(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/command-line.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, cmd := range commands {
		help := cograph(t, "", cmd.name+" --help").out
		for _, name := range slices.Concat(cmd.flags, readingFlags) {
			if allFlags[name].help == "" || !strings.Contains(help, "  "+dashed(name)+" ") || !strings.Contains(string(manual), "`"+dashed(name)) {
				t.Errorf("%s of %s is not documented", dashed(name), cmd.name)
			}
		}
	}
}
