// Bench runs the WebAssembly build of the command line under node, races it
// against an integer program on HiGHS or an earlier commit, and prints the
// results as Markdown.
//
//	go run ./core/internal/bench [flags] FOLDER
//
// Run it from the root of the repository. FOLDER holds graphs in the PACE .gr
// format. Tables of known bounds may lie beside it: see [listRaces].
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
	"time"

	"cographlab/core/graph"
)

type settings struct {
	limit   time.Duration
	kinds   []kind
	only    string
	peer    bool
	against string // a commit
	quick   bool
	cpu     bool
}

// kind is a problem to pose on each graph.
type kind struct {
	ops    graph.Ops
	priced bool // each edge has a cost of its own
}

const pricedSuffix = "+costs"

func (k kind) String() string {
	if k.priced {
		return k.ops.String() + pricedSuffix
	}
	return k.ops.String()
}

func parseKinds(list string) (kinds []kind, err error) {
	for name := range strings.SplitSeq(list, ",") {
		var k kind
		name, k.priced = strings.CutSuffix(name, pricedSuffix)
		if k.ops, err = graph.ParseOps(name); err != nil {
			return nil, err
		}
		kinds = append(kinds, k)
	}
	return kinds, nil
}

func main() {
	var s settings
	flag.DurationVar(&s.limit, "time", 10*time.Second, "time for each solver on each graph")
	flag.StringVar(&s.only, "only", "*", "run the graphs whose file names match this `pattern`")
	flag.BoolVar(&s.peer, "peer", true, "run the integer program too")
	flag.StringVar(&s.against, "against", "", "run this `commit` too")
	flag.BoolVar(&s.quick, "quick", false, "run the others only where the optimum is proven or was known")
	flag.BoolVar(&s.cpu, "cpu", false, "give Cograph Lab processor time for its clock, as on a busy machine")
	kinds := flag.String("ops", "delete,edit,insert,edit"+pricedSuffix, "`kinds` of edit, each of which may end in "+pricedSuffix)
	flag.Parse()
	if flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: make bench GRAPHS=FOLDER [BENCH_FLAGS='flags'], where FOLDER holds .gr files")
		flag.PrintDefaults()
		os.Exit(2)
	}
	var err error
	if s.kinds, err = parseKinds(*kinds); err == nil {
		err = run(flag.Arg(0), s)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(folder string, s settings) error {
	lists := make([][]*race, len(s.kinds))
	for i, k := range s.kinds {
		var err error
		if lists[i], err = listRaces(folder, s.only, k); err != nil {
			return err
		}
	}
	t, err := prepareTools(s)
	if err != nil {
		return err
	}
	var faults []error
	for i, races := range lists {
		fmt.Printf("## %v\n\n", s.kinds[i])
		rivals := t.rivals(s.kinds[i])
		printHead(os.Stdout, rivals)
		for _, r := range races {
			if err := r.run(t, rivals, s); err != nil {
				faults = append(faults, fmt.Errorf("%s, %v: %w", r.name(), r.kind, err))
				continue
			}
			r.print(os.Stdout, rivals)
		}
		printSummary(os.Stdout, races, rivals, s.limit)
	}
	return errors.Join(faults...)
}
