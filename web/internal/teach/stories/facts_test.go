package stories

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core"
	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/modular"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/internal/replay"
)

// fact computes one thing about a scene. A name may have an argument after a
// colon. A real number gets as many decimals as like has.
func (s shown) fact(name, like string) string {
	name, argument, _ := strings.Cut(name, ":")
	for _, source := range []func(name, argument string) any{s.graphFact, s.searchFact, s.ruleFact, s.derivedFact, s.arithmetic} {
		switch value := source(name, argument).(type) {
		case nil:
		case float64:
			_, decimals, _ := strings.Cut(like, ".")
			return fmt.Sprintf("%.*f", len(decimals), value)
		default:
			return strings.ReplaceAll(fmt.Sprint(value), " ", "")
		}
	}
	s.t.Fatalf("there is no fact %q", name)
	return ""
}

func (s shown) vertices(text string) []int {
	named, err := groups(text, s.Names, false)
	if err != nil {
		s.t.Fatal(err)
	}
	return named[0]
}

func (s shown) graphFact(name, argument string) any {
	switch name {
	case "n":
		return s.Graph.N()
	case "cograph": // after the marked edits
		return modular.IsCograph(s.edited())
	case "marked":
		return len(s.Marks.Delete) + len(s.Marks.Insert)
	case "p4":
		return isP4(s.Graph, s.vertices(argument))
	case "p4s-from":
		return len(s.verticesWhere(func(v int) bool { return isP4(s.Graph, append(s.vertices(argument), v)) }))
	case "sees":
		return s.names(s.verticesWhere(func(v int) bool { return s.Graph.Has(v, s.vertices(argument)[0]) })...)
	case "cost":
		return s.Costs.Of(s.Graph, s.vertices(argument)[0], s.vertices(argument)[1])
	case "types":
		return chainTypes(s.Graph, s.vertices(argument)[0])
	case "deleted":
		return s.edgesWith(func(e scene.Edge) float64 { return e.Deleted })
	case "conserved":
		return s.edgesWith(func(e scene.Edge) float64 { return e.Conserved })
	case "ladders":
		return s.laddersWith(argument)
	case "holds":
		_, found := branch.Find(s.Graph, argument)
		return found
	}
	return nil
}

func (s shown) verticesWhere(holds func(v int) bool) (vertices []int) {
	for v := range s.Graph.N() {
		if holds(v) {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// laddersWith lists the edges that start a ladder with so many rungs.
func (s shown) laddersWith(rungs string) string {
	var starts []string
	for _, e := range s.Graph.Edges() {
		for _, start := range [][2]int{{e.U, e.V}, {e.V, e.U}} {
			isRung := func(x int) bool {
				return s.verticesWhere(func(y int) bool {
					return s.showsVertex(s.Names[y]) && isP4(s.Graph, []int{start[0], start[1], x, y})
				}) != nil
			}
			if strconv.Itoa(len(s.verticesWhere(isRung))) == rungs {
				starts = append(starts, s.names(e.U, e.V))
			}
		}
	}
	return strings.Join(starts, ",")
}

// chainTypes reads the vertices up to last as a chain.
func chainTypes(g *graph.Graph, last int) string {
	types := "0"
	for v := 1; v <= last; v++ {
		one := g.Has(v-1, v)
		for earlier := range v - 1 {
			if g.Has(earlier, v) == one {
				return "no chain"
			}
		}
		types += map[bool]string{false: "0", true: "1"}[one]
	}
	return types
}

func (s shown) solve(costs *graph.Costs) core.Result {
	settings := replay.Settings(s.t, s.Settings)
	problem := core.Problem{Graph: s.Graph, Ops: settings.Ops, Forbidden: settings.Forbidden, Costs: costs}
	result, err := core.Solve(s.t.Context(), problem, core.Options{Engine: core.Fast{}})
	if err != nil || result.Status != core.Optimal {
		s.t.Fatalf("no optimum: %v", err)
	}
	return result
}

func (s shown) searchFact(name, _ string) any {
	settings := replay.Settings(s.t, s.Settings)
	switch name {
	case "optimum":
		return s.solve(s.Costs).Cost
	case "only-optimum": // its edits, none of which another optimum avoids
		best := s.solve(s.Costs)
		var edits []string
		for _, p := range best.Edits {
			if s.solve(s.Costs.With(graph.Price{Pair: p, Cost: graph.Locked})).Cost == best.Cost {
				return "several"
			}
			edits = append(edits, s.names(p.U, p.V))
		}
		return strings.Join(edits, ",")
	case "calls", "unsound-answer":
		settings.Regardless = name == "unsound-answer"
		result, err := hfree.Solve(s.t.Context(), s.Graph, settings, s.Settings.K, nil)
		if err != nil {
			s.t.Fatal(err)
		}
		if settings.Regardless {
			return result.Cost
		}
		return result.Nodes
	}
	return nil
}

func (s shown) ruleFact(name, _ string) any {
	if s.run == nil {
		return nil
	}
	switch step := s.run.At.Step; name {
	case "modules":
		var modules []string
		for _, module := range step.Modules {
			modules = append(modules, s.names(module...))
		}
		return strings.Join(modules, ",")
	case "weights":
		return strings.ReplaceAll(fmt.Sprint(step.Quotient.Weights()), " ", ",")
	case "rule":
		return step.Rule.ID
	case "c":
		return step.Rule.Size
	case "t":
		return step.Rule.T
	case "branches":
		return step.Rule.Count()
	case "vector":
		return step.Rule.Vector(step.Quotient)
	case "factor":
		return step.Rule.Factor(step.Quotient)
	}
	return nil
}

// arithmetic holds the facts that need no graph.
func (s shown) arithmetic(name, argument string) any {
	argument, size, _ := strings.Cut(argument, "@")
	number, _ := strconv.Atoi(size)
	switch name {
	case "factor-of": // a vector, or rule@size
		return s.factorOf(argument, number)
	case "million-leaves": // vector@k
		return math.Pow(s.factorOf(argument, 0), float64(number)) / 1e6
	case "least-c": // at which every rule with a size is below a factor
		bound, _ := strconv.ParseFloat(argument, 64)
		for c := 9; ; c++ {
			if !slices.ContainsFunc(branch.Catalogue(), func(r branch.Info) bool { return r.Parameter == "c" && r.Vector(c).Factor() >= bound }) {
				return c
			}
		}
	}
	return nil
}

func (s shown) factorOf(text string, size int) float64 {
	if rule, isRule := branch.Lookup(text); isRule {
		return rule.Vector(size).Factor()
	}
	vector, err := branch.ParseVector(text)
	if err != nil {
		s.t.Fatal(err)
	}
	return vector.Factor()
}
