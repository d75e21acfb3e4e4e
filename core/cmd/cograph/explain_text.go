package main

import (
	"cmp"
	"slices"
	"strconv"

	"cographlab/core/branch"
	"cographlab/core/hfree"
)

func printStep(c console, in input, node *hfree.Node, o *options) {
	c.printf("\n")
	if node.Copy != nil {
		c.printf("An induced %s: %s\n", node.Copy.Of.Name, in.showAll(node.Copy.Vertices))
	}
	switch node.Case {
	case hfree.Free:
		c.printf("The graph has no induced %s, so there is nothing to do.\n", o.settings.Forbidden)
	case hfree.OutOfBudget:
		c.printf("The budget is used up, so the call fails.\n")
	case hfree.Unreachable:
		c.printf("--ops %s cannot rid the graph of %s.\n", o.settings.Ops, o.settings.Forbidden)
	case hfree.Small:
		c.printf("The graph has fewer than C = %d vertices and is solved outright: %s.\n", cmp.Or(o.settings.C, o.settings.Engine.DefaultC()), costOf(node))
	case hfree.Split:
		printModules(c, in, node)
		if node.Shape != "" {
			c.printf("The quotient is a %s, which needs no branching.\n", node.Shape)
		}
		c.printf("The quotient is solved outright (%s), and each of those modules by a call of its own.\n", costOf(node))
	case hfree.Branch:
		printModules(c, in, node)
		printRule(c, in, node)
	case hfree.Plain:
		printRule(c, in, node)
	}
}

func costOf(node *hfree.Node) string {
	if node.Cost > node.K {
		return "over the budget"
	}
	return "cost " + strconv.FormatInt(node.Cost, 10)
}

func (in input) showModule(module []int) string {
	if len(module) == 1 {
		return in.show(module[0])
	}
	return "{" + in.showAll(module) + "}"
}

func printModules(c console, in input, node *hfree.Node) {
	large := slices.DeleteFunc(slices.Clone(node.Modules), func(module []int) bool { return len(module) == 1 })
	if len(large) == 0 {
		c.printf("The graph is prime, so it is its own quotient.\n")
		return
	}
	c.printf("The quotient is %s, on %d vertices. Modules of several vertices:\n%s",
		node.Kind, len(node.Modules), wrap(" ", joinEach(large, " ", in.showModule)))
}

func printRule(c console, in input, node *hfree.Node) {
	rule := node.Rule
	info, _ := branch.Lookup(rule.ID)
	c.printf("\nRule: %s (%s), size %d", info.Title, rule.ID, rule.Size)
	if node.Complemented {
		c.printf(", in the complement")
	}
	roles := joinEach(rule.Roles, " ", func(r branch.Role) string { return r.Label + "=" + in.showModule(node.Modules[r.Vertex]) })
	vector := rule.Vector(node.Quotient)
	c.printf("\n%s", wrap("  Roles: ", roles))
	if from := rule.Derivation; from != nil {
		subgraph := joinEach(from.Subgraph, " ", func(v int) string { return in.showModule(node.Modules[v]) })
		c.printf("  The branches are the minimal edit sets of the %s on %s.\n", cmp.Or(from.Name, "subgraph"), subgraph)
	}
	c.printf("%s  Factor: %.4f\n", wrap("  Vector:", vector.String()), vector.Factor())
	const mostEdits = 4
	for i := range min(rule.Count(), mostBranchesShown) {
		child := node.Child(i)
		c.printf("  Branch %d, cost %d: %s", i+1, child.Cost, in.showEdits(child.Pairs[:min(len(child.Pairs), mostEdits)]))
		if more := len(child.Pairs) - mostEdits; more > 0 {
			c.printf(" and %d more", more)
		}
		if child.K < 0 {
			c.printf(" (over the budget)")
		}
		c.printf("\n")
	}
	if more := rule.Count() - mostBranchesShown; more > 0 {
		c.printf("  and %d more\n", more)
	}
}

func printStructures(c console, in input, structures []found, complemented bool) {
	where := "the graph"
	if complemented {
		where = "the complement"
	}
	if len(structures) == 0 {
		c.printf("\nNo structure was found in %s.\n", where)
		return
	}
	c.printf("\nThe largest structures found in %s:\n  %-12s %4s  %-6s  %s\n", where, "kind", "size", "factor", "vertices")
	for _, s := range structures {
		c.printf("  %-12s %4d  %.4f  %s\n", s.Kind.Name(), s.Size, s.vector.Factor(), in.showAll(s.Vertices))
	}
}
