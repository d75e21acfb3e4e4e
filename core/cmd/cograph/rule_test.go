package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRule(t *testing.T) {
	const p4, p5 = "a b\nb c\nc d\n", "a b\nb c\nc d\nd e\n"
	const plain = `{"safe":true,"vector":[1,1,1],"factor":3,"branches":[[["a","b"]],[["b","c"]],[["c","d"]]]}` + "\n"
	for _, c := range []struct {
		flags, pattern, branches string
		code                     int
		want                     string // part of the output, or of the error
	}{
		{"--json", p4, "", 0, plain},
		{"--json", p4, plain, 0, plain},
		{"--json --ops edit", p4, "", 0, `"factor":6,`},
		{"--json --ops insert --forbid P3", "a b\nb c\n", "", 0, `"factor":1,"branches":[[["a","c"]]]`},
		{"--json", p4 + "a = 2\n", "", 0, `"vector":[1,1,2],"factor":2.4142`},
		{"--json", "a b\n", "", 0, `{"safe":true,"vector":[0],"factor":null,"branches":[[]]}`},
		{"--json", "a b\n", "[]", 0, `{"safe":false,"vector":[],"factor":1,"branches":[],"counterexample":[]}`},
		{"--json", p4, `[[["b","a"],["a","b"]],[["b","c"]]]`, 0, `"vector":[1,1],"factor":2,"branches":[[["a","b"]],[["b","c"]]],"counterexample":[["c","d"]]}`},
		{"--json", "Ch", "[[[0,1]],[[1,2]],[[2,3]]]", 0, `"safe":true`},
		{"", p5, "", 0, "Vector: (1, 1, 2)\nFactor: 2.4142\n  Branch 1, cost 1: delete b -- c\n"},
		{"", p5, `[[["b","c"]],[["c","d"]]]`, 0, "contains no branch:\n  delete a -- b, delete d -- e\n"},
		{"--forbid 2K1", p4, "", 0, "cannot rid the pattern of 2K1"},
		{"", p4, `[[["a","c"]]]`, 1, "branch 1: a -- c is no edge, so it cannot be deleted"},
		{"", p4, `[[],[["a","x"]]]`, 1, `branch 2: the pattern has no vertex "x"`},
		{"", p4, `[[["a"]]]`, 1, "a pair has two names, not 1"},
		{"", p4, `[["a","b"]]`, 1, "is not a list of branches"},
		{"", p4, `{"rule":1}`, 1, "is not a list of branches"},
		{"", p4, `a b`, 1, "is not JSON"},
		{"", "JhCGGC@?G?_", "", 1, "has 11 vertices, and deriving a rule takes at most 10"},
		{"--branches -", p4, "", 2, "cannot both be standard input"},
	} {
		args := append(strings.Fields("rule "+c.flags), "-")
		if c.branches != "" {
			file := filepath.Join(t.TempDir(), "branches.json")
			if err := os.WriteFile(file, []byte(c.branches), 0o600); err != nil {
				t.Fatal(err)
			}
			args = append(args, "--branches", file)
		}
		if got := runWith(t.Context(), strings.NewReader(c.pattern), args...); got.code != c.code || !strings.Contains(got.out+got.log, c.want) {
			t.Errorf("%+v: got %+v", c, got)
		}
	}
}

func TestTheDerivedAndP4SparseEngines(t *testing.T) {
	const petersen, p9, fork = "IheA@GUAo", "HhCGGC@", "a b\nb c\nc d\nc e\n"
	for _, c := range []struct{ line, stdin, want string }{
		{"solve --engine derived --json -", petersen, `"cost":8,"lower":8,"optimal":true`},
		{"solve --engine p4-sparse --json -", petersen, `"cost":8,"lower":8,"optimal":true`},
		{"solve --engine p4-sparse --forbid bull -", petersen, "use the derived engine"},
		{"explain --engine derived --ops edit -", petersen, "Rule: Derived rule (derived), size 8"},
		{"explain --engine derived --json -", petersen, `"stages":[4,6,8],"subgraph":[`},
		{"explain --engine derived -", p9, "The quotient is a path"},
		{"explain --engine derived -", fork, "fewer than C = 8 vertices"},
		{"explain --engine p4-sparse --ops edit -", fork, "Factor: 4.6119"},
		{"explain --engine p4-sparse --json -", "Ch", `"shape":"thin-spider"`},
	} {
		if got := cograph(t, c.stdin, c.line); !strings.Contains(got.out+got.log, c.want) {
			t.Errorf("%s: got %+v", c.line, got)
		}
	}
}
