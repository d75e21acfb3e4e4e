package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/internal/oracle"
)

// race is one problem on one graph, and how the solvers did on it.
type race struct {
	path    string
	kind    kind
	heldOut bool      // no constant of the engine was fitted on this graph
	known   *interval // from a table
	n, m    int
	ours    *outcome
	rivals  map[string]*outcome // of those that ran
}

func (r *race) name() string { return strings.TrimSuffix(filepath.Base(r.path), ".gr") }

// interval holds the optimum.
type interval struct{ lower, upper float64 }

// outcome is one solver's line of JSON.
type outcome struct {
	Lower   float64
	Cost    *float64 // Cograph Lab's
	Upper   *float64 // the integer program's
	Edits   [][2]string
	Optimal bool
	Seconds float64
}

func (r *race) run(t tools, rivals []rival, s settings) error {
	d, arguments, err := r.pose(t.folder)
	if err != nil {
		return err
	}
	r.n, r.m = d.Graph.N(), d.Graph.M()
	ours, err := t.solve(t.solver, s.limit, r.kind, arguments...)
	if err != nil {
		return fmt.Errorf("cograph: %w", err)
	}
	if err := errors.Join(ours.verify(d, r.kind.ops), ours.agreesWith(r.known, "the table")); err != nil {
		return err
	}
	r.ours, r.rivals = ours, map[string]*outcome{}
	if s.quick && !ours.Optimal && (r.known == nil || r.known.lower < r.known.upper) {
		return nil
	}
	for _, other := range rivals {
		theirs, err := other.solve(s.limit, arguments)
		if err != nil {
			return fmt.Errorf("%s: %w", other.name, err)
		}
		r.rivals[other.name] = theirs
		bounds := &interval{theirs.Lower, math.Inf(1)}
		if theirs.Cost != nil {
			bounds.upper = *theirs.Cost
		}
		if err := ours.agreesWith(bounds, other.name); err != nil {
			return err
		}
	}
	return nil
}

// pose returns the problem's document, and the last arguments of a command that reads it.
func (r *race) pose(scratch string) (graphio.Document, []string, error) {
	data, err := os.ReadFile(r.path)
	if err != nil {
		return graphio.Document{}, nil, err
	}
	file, err := graphio.Read(data, graphio.ReadOptions{})
	if err != nil {
		return graphio.Document{}, nil, err
	}
	if !r.kind.priced {
		return file.Document, []string{r.path}, nil
	}
	path := filepath.Join(scratch, "priced.csv")
	data = withCosts(file.Graph)
	if file, err = graphio.Read(data, graphio.ReadOptions{Costs: "score"}); err != nil {
		return graphio.Document{}, nil, err
	}
	return file.Document, []string{"--costs", "score", path}, os.WriteFile(path, data, 0o644)
}

// withCosts lists the edges with costs drawn evenly from 0.001…2, the same in every run.
func withCosts(g *graph.Graph) []byte {
	rng := rand.New(rand.NewPCG(1, 2))
	list := bytes.NewBufferString("source,target,score\n")
	for _, e := range g.Edges() {
		fmt.Fprintf(list, "v%d,v%d,%.3f\n", e.U, e.V, float64(1+rng.IntN(2000))/1000)
	}
	return list.Bytes()
}

// verify checks that the edits lead to a cograph, at the stated cost.
func (o *outcome) verify(d graphio.Document, ops graph.Ops) error {
	if o.Cost == nil {
		return errors.New("there is no solution")
	}
	vertex := map[string]int{}
	for v, name := range d.Names {
		vertex[name] = v
	}
	var edits []graph.Pair
	for _, names := range o.Edits {
		u, foundU := vertex[names[0]]
		v, foundV := vertex[names[1]]
		if !foundU || !foundV {
			return fmt.Errorf("the edit %q names no pair of vertices", names)
		}
		edits = append(edits, graph.MakePair(u, v))
	}
	o.Edits = nil
	cost := *o.Cost
	if d.Costs != nil {
		cost *= math.Pow10(d.Costs.Decimals)
	}
	return oracle.CheckWith(d.Graph, d.Costs, ops, edits, int64(math.Round(cost)))
}

func (o *outcome) agreesWith(other *interval, source string) error {
	if other != nil && (*o.Cost < other.lower || o.Lower > other.upper) {
		return fmt.Errorf("the bounds %v contradict %s", interval{o.Lower, *o.Cost}, source)
	}
	return nil
}
