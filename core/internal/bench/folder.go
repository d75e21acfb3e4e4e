package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graph"
)

// listRaces returns a race for each graph of the folder that the pattern chooses.
// In the order of their names, every second graph is held out.
//
// Two tables may lie beside the folder. If there is a graphs.tsv, only the graphs
// that it names count, and its columns lower and best bound the deletion optimum.
// A released.tsv bounds each kind of edit, in columns such as edit_lower and
// edit_best, and goes first.
func listRaces(folder, pattern string, k kind) ([]*race, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	named, err := readKnown(filepath.Join(folder, "..", "graphs.tsv"), "")
	if err != nil {
		return nil, err
	}
	known, err := readKnown(filepath.Join(folder, "..", "released.tsv"), k.ops.String()+"_")
	if err != nil {
		return nil, err
	}
	if known == nil && k.ops == graph.Delete {
		known = named
	}
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
		return filepath.Ext(e.Name()) != ".gr" || named != nil && named[e.Name()] == nil
	})
	var races []*race
	for i, entry := range entries {
		chosen, err := filepath.Match(pattern, entry.Name())
		if err != nil {
			return nil, fmt.Errorf("-only %q: %w", pattern, err)
		}
		if !chosen {
			continue
		}
		r := &race{path: filepath.Join(folder, entry.Name()), kind: k, heldOut: i%2 == 1}
		if !k.priced {
			r.known = known[entry.Name()]
		}
		races = append(races, r)
	}
	if len(races) == 0 {
		return nil, fmt.Errorf("%s holds no .gr file to run", folder)
	}
	return races, nil
}

// readKnown reads a table of bounds, whose columns have the given prefix, or returns nil if there is none.
func readKnown(path, prefix string) (map[string]*interval, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	head := strings.Fields(lines[0])
	file, lower, best := slices.Index(head, "file"), slices.Index(head, prefix+"lower"), slices.Index(head, prefix+"best")
	if min(file, lower, best) < 0 {
		return nil, fmt.Errorf("%s lacks one of the columns file, %[2]slower and %[2]sbest", path, prefix)
	}
	known := map[string]*interval{}
	for i, line := range lines[1:] {
		fields := strings.Fields(line)
		if len(fields) != len(head) {
			return nil, fmt.Errorf("%s:%d: %d fields under %d headings", path, i+2, len(fields), len(head))
		}
		low, lowErr := strconv.ParseFloat(fields[lower], 64)
		high, highErr := strconv.ParseFloat(fields[best], 64)
		if err := errors.Join(lowErr, highErr); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, i+2, err)
		}
		known[fields[file]] = &interval{low, high}
	}
	return known, nil
}
