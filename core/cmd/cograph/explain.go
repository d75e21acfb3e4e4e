package main

import (
	"context"
	"math"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/core/structure"
)

// explanation is a line of explain --json. Fields may be added but never changed.
type explanation struct {
	N    int      `json:"n"`
	M    int      `json:"m"`
	Step stepJSON `json:"step"`
	// Complemented says that the rule and the structures lie in the complement.
	Complemented bool            `json:"complemented,omitempty"`
	Structures   []structureJSON `json:"structures"`
}

type stepJSON struct {
	Case      string     `json:"case"`
	Forbidden []string   `json:"forbidden,omitempty"`
	Kind      string     `json:"kind,omitempty"`
	Modules   [][]string `json:"modules,omitempty"`
	Cost      int64      `json:"cost,omitempty"`
	Shape     string     `json:"shape,omitempty"`
	Rule      *ruleJSON  `json:"rule,omitempty"`
}

type ruleJSON struct {
	ID       string       `json:"id"`
	Size     int          `json:"size"`
	Roles    []roleJSON   `json:"roles"`
	Vector   string       `json:"vector"`
	Factor   float64      `json:"factor"`
	Count    int          `json:"count"`
	Branches []branchJSON `json:"branches"` // the first mostBranchesShown
	Stages   []int        `json:"stages,omitempty"`
	Subgraph [][]string   `json:"subgraph,omitempty"`
}

type roleJSON struct {
	Label    string   `json:"label"`
	Vertices []string `json:"vertices"`
}

type branchJSON struct {
	Cost  int64       `json:"cost"`
	Edits [][2]string `json:"edits"`
}

type structureJSON struct {
	Kind     string   `json:"kind"`
	Size     int      `json:"size"`
	Vertices []string `json:"vertices"`
	Factor   float64  `json:"factor"`
	Rule     string   `json:"rule"`
	Vector   string   `json:"vector"`
}

// mostBranchesShown cuts short a rule with 2^t branches.
const mostBranchesShown = 16

// ampleBudget is more than any solution costs.
const ampleBudget = graph.MaxTotalWeight * graph.MaxTotalWeight / 2

// found is a structure with the rule that it gives.
type found struct {
	structure.Copy
	rule   branch.Rule
	vector branch.Vector
}

func explain(ctx context.Context, o *options, c console) error {
	if err := o.checkStepEngine(); err != nil {
		return err
	}
	warnOfProblem(o, c)
	k := int64(ampleBudget)
	if o.budget != nil {
		k = *o.budget
	}
	return eachGraph(ctx, o, c, func(in input) error {
		in.announce(c, !o.given["json"])
		in.warnOfSettings(o, c)
		if o.problem(in).Costs != nil {
			c.warn("Algorithm 1 takes vertex weights only: this is its step without the pair costs, locks and species.")
		}
		node, err := hfree.Step(ctx, in.Graph, k, o.settings)
		if err != nil {
			return err
		}
		host, complemented := in.Graph, o.settings.UsesRules() && o.settings.Ops == graph.Insert
		if complemented {
			host = host.Complement()
		}
		var structures []found
		for _, s := range structure.FindAll(host) {
			rule := branch.ForCopy(host, s)
			structures = append(structures, found{s, rule, rule.Vector(host)})
		}
		if o.given["json"] {
			printJSON(c, explanation{in.Graph.N(), in.Graph.M(), in.stepJSON(node), complemented, in.structuresJSON(structures)})
		} else {
			printStep(c, in, node, o)
			printStructures(c, in, structures, complemented)
		}
		return nil
	})
}

func factor(v branch.Vector) float64 { return math.Round(v.Factor()*1e4) / 1e4 }

func (in input) stepJSON(node *hfree.Node) stepJSON {
	step := stepJSON{Case: node.Case.String(), Cost: node.Cost, Shape: string(node.Shape)}
	if node.Copy != nil {
		step.Forbidden = in.names(node.Copy.Vertices)
	}
	if node.Case == hfree.Branch || node.Case == hfree.Split {
		step.Kind = node.Kind.String()
		for _, module := range node.Modules {
			step.Modules = append(step.Modules, in.names(module))
		}
	}
	if rule := node.Rule; rule != nil {
		vector := rule.Vector(node.Quotient)
		step.Rule = &ruleJSON{ID: rule.ID, Size: rule.Size, Vector: vector.String(), Factor: factor(vector), Count: rule.Count()}
		for _, role := range rule.Roles {
			step.Rule.Roles = append(step.Rule.Roles, roleJSON{role.Label, in.names(node.Modules[role.Vertex])})
		}
		if from := rule.Derivation; from != nil {
			step.Rule.Stages = from.Stages
			for _, v := range from.Subgraph {
				step.Rule.Subgraph = append(step.Rule.Subgraph, in.names(node.Modules[v]))
			}
		}
		for i := range min(rule.Count(), mostBranchesShown) {
			child := node.Child(i)
			step.Rule.Branches = append(step.Rule.Branches, branchJSON{child.Cost, in.pairNames(child.Pairs)})
		}
	}
	return step
}

func (in input) structuresJSON(structures []found) []structureJSON {
	list := []structureJSON{}
	for _, s := range structures {
		list = append(list, structureJSON{s.Kind.Name(), s.Size, in.names(s.Vertices), factor(s.vector), s.rule.ID, s.vector.String()})
	}
	return list
}
