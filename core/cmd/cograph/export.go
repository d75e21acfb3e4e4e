package main

import (
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/modular"
)

// export is the file of one --write flag.
type export struct {
	flag, path string
	write      func(w io.Writer, in input, a answer) error
	// needsCograph says that it is about cotrees; holdsMany that graphs can follow one another in it.
	needsCograph, holdsMany bool
	file                    *os.File
}

type exports []*export

func planExports(o *options, c console) (exports, error) {
	format, err := writableFormat(cmp.Or(filepath.Ext(o.outputs["write-graph"]), ".txt"))
	if err != nil {
		return nil, usagef("--write-graph: %v", err)
	}
	writeGraph := func(w io.Writer, in input, a answer) error {
		warnings, err := graphio.WriteResult(w, in.Document, a.Edits, format)
		for _, warning := range warnings {
			c.warn("%s: %s", o.outputs["write-graph"], warning)
		}
		return err
	}
	var planned exports
	for _, e := range (exports{
		{flag: "write-graph", write: writeGraph, holdsMany: holdsMany(format)},
		{flag: "write-edits", write: writeEdits},
		{flag: "write-groups", write: ofEdits(graphio.WriteGroups)},
		{flag: "write-pairs", write: ofEdits(graphio.WritePairs)},
		{flag: "write-cotree", write: writeCotree, needsCograph: true, holdsMany: true},
		{flag: "write-trees", write: ofEdits(graphio.WriteNHX), needsCograph: true, holdsMany: true},
		{flag: "write-families", write: writeFamilies, needsCograph: true},
	}) {
		e.path = o.outputs[e.flag]
		if e.path != "" {
			planned = append(planned, e)
		}
	}
	return planned, planned.check(o)
}

func (all exports) check(o *options) error {
	if o.outputs["write-families"] != "" && o.engine != fastEngine {
		return usagef("--write-families needs the fast engine, which keeps a bound for each family")
	}
	taken := []string{o.file, o.lockFile, o.speciesFile()}
	for _, e := range all {
		if e.needsCograph && !o.settings.Forbidden.IsP4() {
			return usagef("--%s needs a cograph, which --forbid %s does not give", e.flag, o.settings.Forbidden)
		}
		for _, other := range taken {
			if other != "" && sameFile(e.path, other) {
				return usagef("%s would be overwritten: give each --write flag a file of its own", other)
			}
		}
		taken = append(taken, e.path)
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA != nil || errB != nil {
		return filepath.Clean(a) == filepath.Clean(b)
	}
	return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}

// create opens the files before the first search, so that a bad path does not
// waste it. It refuses a second graph for a file that can hold only one.
func (all exports) create() (err error) {
	for _, e := range all {
		if e.file != nil && !e.holdsMany {
			return errors.New("the input has more graphs than the file to write can hold: pick one with --graph N")
		}
		if e.file == nil {
			if e.file, err = os.Create(e.path); err != nil {
				return err
			}
		}
	}
	return nil
}

func (all exports) write(c console, in input, a answer) (err error) {
	if len(all) > 0 && (!a.Status.Solved() || a.Unlisted) {
		c.warn("There is no list of edits for graph %d, so nothing was written for it.", in.number)
		return nil
	}
	for _, e := range all {
		err = errors.Join(err, e.write(e.file, in, a))
	}
	return err
}

func (all exports) close() (err error) {
	for _, e := range all {
		if e.file != nil {
			err = errors.Join(err, e.file.Close())
		}
	}
	return err
}

func ofEdits(write func(io.Writer, graphio.Document, []graph.Pair) error) func(io.Writer, input, answer) error {
	return func(w io.Writer, in input, a answer) error { return write(w, in.Document, a.Edits) }
}

func writeEdits(w io.Writer, in input, a answer) error {
	if a.margins == nil {
		return graphio.WriteEdits(w, in.Document, a.Edits)
	}
	const unknown = -1
	margins := slices.Repeat([]int64{unknown}, len(a.margins))
	for i, m := range a.margins {
		if m.Settled {
			margins[i] = m.Extra
		}
	}
	return graphio.WriteEditMargins(w, in.Document, a.Edits, margins)
}

func writeCotree(w io.Writer, in input, a answer) error {
	return writeTree(w, modular.Decompose(in.Graph.Toggle(a.Edits)), in.Names)
}

func writeFamilies(w io.Writer, in input, a answer) error {
	families := make([]graphio.Family, len(a.Components))
	for i, component := range a.Components {
		families[i] = graphio.Family(component)
	}
	return graphio.WriteFamilies(w, in.Document, families)
}
