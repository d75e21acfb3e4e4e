package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"cographlab/core/graph"
)

// namedBranches is the file of --branches: for each branch its pairs, and for
// each pair two names.
type namedBranches [][][]vertexName

// vertexName is a JSON string, or a number that stands for its own digits.
type vertexName string

func (n *vertexName) UnmarshalJSON(data []byte) error {
	var number json.Number
	if data[0] == '"' {
		return json.Unmarshal(data, (*string)(n))
	}
	err := json.Unmarshal(data, &number)
	*n = vertexName(number)
	return err
}

func readBranches(ctx context.Context, o *options, c console) (namedBranches, error) {
	var data []byte
	var err error
	switch {
	case o.branchesFile != "-":
		data, err = os.ReadFile(o.branchesFile)
	case o.file == "-":
		return nil, usagef("the pattern and --branches cannot both be standard input")
	default:
		o.branchesFile = "stdin"
		data, err = io.ReadAll(patientReader{ctx, c.in})
	}
	var branches namedBranches
	if err == nil {
		branches, err = parseBranches(data)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", o.branchesFile, withoutPath(err))
	}
	return branches, nil
}

// parseBranches also takes a whole line of rule --json.
func parseBranches(data []byte) (namedBranches, error) {
	var line struct{ Branches namedBranches }
	var into any = &line.Branches
	data = bytes.TrimSpace(bytes.TrimPrefix(data, []byte("\uFEFF")))
	if bytes.HasPrefix(data, []byte("{")) {
		into = &line
	}
	const shape = `a list of branches, each a list of pairs, as in [[["a","b"]],[["b","c"],["c","d"]]]`
	err := json.Unmarshal(data, into)
	if _, broken := errors.AsType[*json.SyntaxError](err); broken {
		return nil, fmt.Errorf("this is not JSON (%w); it should be %s", err, shape)
	}
	if err != nil || line.Branches == nil {
		return nil, errors.New("this is not " + shape)
	}
	return line.Branches, nil
}

// in returns the branches as pairs of the pattern. A repeated pair counts once.
func (named namedBranches) in(pattern input) ([][]graph.Pair, error) {
	branches := make([][]graph.Pair, len(named))
	for i, pairs := range named {
		for _, names := range pairs {
			if len(names) != 2 {
				return nil, fmt.Errorf("branch %d: a pair has two names, not %d", i+1, len(names))
			}
			var ends [2]int
			for end, name := range names {
				ends[end] = slices.Index(pattern.Names, string(name))
				if ends[end] < 0 {
					return nil, fmt.Errorf("branch %d: the pattern has no vertex %q", i+1, name)
				}
			}
			if pair := graph.MakePair(ends[0], ends[1]); !slices.Contains(branches[i], pair) {
				branches[i] = append(branches[i], pair)
			}
		}
	}
	return branches, nil
}
