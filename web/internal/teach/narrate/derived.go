package narrate

import (
	_ "embed"
	"slices"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/hfree"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// This file narrates what only the derived and the p4-sparse engine do. Its
// sentences are in assets/steps/derived.md.

var (
	//go:embed derived.html
	derivedSource    string
	derivedFragments = html.ParseFragments(derivedSource)
)

// engineNext returns the text on what comes next, where the engine has its own.
func (nr narrator) engineNext(otherwise string) string {
	switch step := nr.node.Step; {
	case step.Case == hfree.Plain && nr.run.Settings.Engine == hfree.P4Sparse:
		return "next-p4-sparse"
	case step.Shape != "" && len(step.Modules) == step.Graph.N():
		return "next-shape"
	}
	return otherwise
}

// solvedShape returns the text on a quotient that is solved for its shape.
func (nr narrator) solvedShape() string {
	step := nr.node.Step
	nr.values["shape"] = nr.phrase("shape-" + string(step.Shape))
	nr.values["outcome"] = nr.phrase("shape-over-budget")
	if step.Cost <= step.K {
		nr.values["solved"] = changes(step.Quotient, step.QuotientEdits, nr.moduleName, 4)
		nr.values["outcome"] = nr.phrase("shape-solved")
	}
	if step.Shape == hfree.ThinSpider || step.Shape == hfree.ThickSpider {
		return "solved-spider"
	}
	return "solved-path"
}

// derived narrates the frames of a rule that a machine listed.
func (nr narrator) derived() Narration {
	step := nr.node.Step
	rule, from := step.Rule, step.Rule.Derivation
	pattern := playback.Pattern(rule)
	if nr.frame.Growing() {
		return nr.narration(nr.growth(pattern))
	}
	vector := rule.Vector(step.Quotient)
	nr.values["subgraph"], nr.values["size"] = nr.list(from.Subgraph), number(len(from.Subgraph))
	nr.values["pattern-size"], nr.values["name"] = number(len(pattern)), html.Text(from.Name)
	nr.values["set-count"] = html.Text(html.Count(rule.Count(), "minimal edit set", "minimal edit sets"))
	nr.values["factor"] = html.F("%.3f", vector.Factor())
	key := "derived-part"
	switch {
	case rule.Count() == 0:
		key = "derived-none"
	case from.Name != "":
		key = "p4-sparse"
	case len(from.Subgraph) == len(pattern):
		key = "derived-whole"
	}
	caption := nr.phrase(key)
	groups := playback.Groups(step)
	if at := slices.IndexFunc(groups, func(g playback.Group) bool { return g.Has(nr.frame.Family) }); nr.frame.InBranch() {
		caption = nr.groupCaption(groups[at])
	}
	var rows html.Builder
	for _, g := range groups {
		rows.Add(nr.groupRow(g))
	}
	return Narration{Caption: caption, Explanation: derivedFragments.Fill("rule", html.With{
		"eyebrow": nr.eyebrow(), "id": rule.ID, "title": Describe(rule),
		"vector": ShortVector(vector), "factor": html.F("%.4f", vector.Factor()),
		"rows": rows.HTML(), "text": nr.block(readAsset("rules/" + rule.ID + ".md")),
	})}
}

func (nr narrator) list(vertices []int) html.HTML {
	names := make([]html.HTML, len(vertices))
	for i, v := range vertices {
		names[i] = words.Vertex(nr.moduleName(v))
	}
	return words.List(names, len(names))
}

func (nr narrator) growth(pattern []int) string {
	f := nr.frame
	nr.values["added"], nr.values["size"] = nr.list(pattern[f.From:f.To]), number(f.To)
	switch copied := nr.node.Step.Rule.Derivation.Stages[0]; {
	case f.From == 0:
		nr.values["witness"] = nr.witness(pattern[:copied], nr.moduleName)
		return "grow-copy"
	case nr.node.Step.Case == hfree.Plain || copied < 4:
		return "grow-any"
	}
	return "grow-prime"
}

// ShortVector leaves out the dearest runs, of which weights can make hundreds.
func ShortVector(v branch.Vector) html.HTML {
	const longest = 12
	return vector(v[:min(len(v), longest)]) + html.If(len(v) > longest, " + …")
}

// Changes says what becomes of some pairs of g, and names the first most of each kind.
func Changes(g *graph.Graph, pairs []graph.Pair, name func(int) string, most int) html.HTML {
	return changes(g, pairs, name, most)
}

func groupOutlook(child *playback.Node) html.HTML {
	name := "Branch " + number(child.Index+1)
	if child.Verdict() == playback.Wins {
		return derivedFragments.Fill("winner", html.With{"name": name})
	}
	return name + [...]html.HTML{
		playback.Unknown: " is not judged yet", playback.Fails: " fails further down", playback.Succeeds: " stays within the budget",
	}[child.Verdict()]
}

func groupNumbers(g playback.Group) html.HTML {
	return number(g.First+1) + html.If(g.Count > 1, "–"+number(g.First+g.Count))
}

func groupCost(g playback.Group) html.HTML {
	return number(g.Least) + html.If(g.Most > g.Least, " to "+number(g.Most))
}

func (nr narrator) groupCaption(g playback.Group) html.HTML {
	nr.values["numbers"], nr.values["cost"], nr.values["count"] = groupNumbers(g), groupCost(g), number(g.Count)
	nr.values["changes"] = nr.moves(nr.node.Step.Rule.Families[g.First].Moves, 3)
	key := "derived-group"
	if g.Count == 1 {
		key = "derived-branch"
	}
	return nr.phrase(key) + html.If(g.Least > nr.node.K, " "+nr.phrase("derived-over-budget"))
}

// groupRow leads to the group's representative, and lists its first other members.
func (nr narrator) groupRow(g playback.Group) html.HTML {
	const mostListed = 40
	n, families := nr.node, nr.node.Step.Rule.Families
	child, current := n.Representative(g), nr.frame.InBranch() && g.Has(nr.frame.Family)
	row := html.With{
		"path": playback.FormatPath(child.Path), "current": current, "id": html.If(current, ` id="current-branch"`),
		"numbers": groupNumbers(g), "what": nr.moves(families[g.First].Moves, 6), "outlook": outlook(child, false), "members": "",
	}
	if g.Count == 1 {
		return derivedFragments.Fill("row", row)
	}
	row["what"] = html.F("%s branches of cost %s", number(g.Count), groupCost(g))
	row["outlook"] = groupOutlook(child)
	if g.Least > n.K {
		row["outlook"] = "All over budget"
		return derivedFragments.Fill("row", row)
	}
	var members html.Builder
	for i := g.First; i < g.First+min(g.Count, mostListed); i++ {
		members.Add(derivedFragments.Fill("member", html.With{
			"path": playback.FormatPath(append(slices.Clip(n.Path), i)), "number": number(i + 1), "what": nr.moves(families[i].Moves, 12),
		}))
	}
	summary := html.HTML("List them")
	if g.Count > mostListed {
		summary = html.F("List the first %d", mostListed)
	}
	row["members"] = derivedFragments.Fill("members", html.With{"summary": summary, "members": members.HTML()})
	return derivedFragments.Fill("row", row)
}
