package narrate

import (
	"slices"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// Describe returns a rule's title with the size of its witness: "Thin spider, c = 5".
func Describe(rule *branch.Rule) html.HTML {
	info, _ := branch.Lookup(rule.ID)
	size := rule.Size
	if info.Parameter == "t" {
		size = rule.T
	}
	return html.Text(info.Title) + html.If(info.Parameter != "", html.F(", <var>%s</var>&nbsp;=&nbsp;%d", info.Parameter, size))
}

// rule explains the node's rule: its figures, its argument and its branches.
func (nr narrator) rule() html.HTML {
	step := nr.node.Step
	var b html.Builder
	b.F(`%s<h2 data-rule="%s">%s</h2>`, nr.eyebrow(), step.Rule.ID, Describe(step.Rule))
	b.F(`<dl class="figures"><div><dt>Branching vector</dt><dd>%s</dd></div><div><dt>Factor</dt><dd>%.4f</dd></div></dl>`,
		vector(step.Rule.Vector(step.Quotient)), step.Rule.Factor(step.Quotient))
	if nominal := step.Rule.Nominal(); nominal.Factor() > step.Rule.Factor(step.Quotient)+1e-9 {
		b.F(`<p class="muted small">Weights make these branches dearer. With unit weights the vector is %s, and the factor %.4f.</p>`, vector(nominal), nominal.Factor())
	}
	if step.Complemented {
		b.Add(`<p class="callout">Inserting an edge is deleting it from the complement, and the complement is where this was found. Read “edge” below as an edge there, or <button type="button" class="lab-link" data-action="view" data-value="complement">switch the picture</button>.</p>`)
	}
	b.Add(nr.branches(), words.JoinPaths(nr.roles().block(readAsset("rules/"+step.Rule.ID+".md"))))
	if step.Rule.ID == "co-path" {
		b.Add(`<p><button type="button" class="lab-link" data-action="view" data-value="complement">Watch it as insertions into the path</button></p>`)
	}
	return b.HTML()
}

// vector sets "(1) + (5)^32" with real exponents.
func vector(v branch.Vector) html.HTML {
	terms := strings.Split(v.String(), " + ")
	set := make([]html.HTML, len(terms))
	for i, term := range terms {
		base, exponent, raised := strings.Cut(term, "^")
		set[i] = html.Text(base) + html.If(raised, html.F("<sup>%s</sup>", exponent))
	}
	return html.Join(set, " + ")
}

// roles gives a rule's text the names of this graph's vertices.
func (nr narrator) roles() values {
	const longestList = 8
	rule := nr.node.Step.Rule
	filled := values{"size": number(rule.Size), "t": number(rule.T), "count": number(rule.Count())}
	groups := map[string][]html.HTML{}
	for _, role := range rule.Roles {
		name := words.Vertex(nr.moduleName(role.Vertex))
		filled["@"+role.Label] = name
		groups[""] = append(groups[""], name)
		if letter, index := picture.SplitRole(role.Label); index != "" {
			groups[letter] = append(groups[letter], name)
		}
	}
	for letter, names := range groups {
		filled["@"+letter+"*"], filled["@"+letter+"$"] = words.List(names, longestList), names[len(names)-1]
	}
	return filled
}

// familyName numbers the branches of a family from 1.
func (nr narrator) familyName(family int) (label, numbers string) {
	first, count := nr.node.FamilyRange(family)
	if count == 1 {
		return "Branch", html.Number(first + 1)
	}
	return "Branches", html.Number(first+1) + "–" + html.Number(first+count)
}

func (nr narrator) ruleCaption() html.HTML {
	step, f := nr.node.Step, nr.frame
	if f.Moment == playback.Structure {
		nr.values["rule"] = "<b>" + Describe(step.Rule) + "</b>"
		nr.values["branch-count"] = html.Text(html.Count(step.Rule.Count(), "branch", "branches"))
		nr.values["factor"] = html.F("%.3f", step.Rule.Factor(step.Quotient))
		return nr.phrase("structure")
	}
	label, numbers := nr.familyName(f.Family)
	nr.values["family"] = html.Text(label + " " + numbers)
	nr.values["parts"], nr.values["needs"] = "edges", "one of its edges must go"
	if nr.run.Settings.Ops != graph.Delete {
		nr.values["parts"], nr.values["needs"] = "gaps", "one of its pairs must change"
	}
	caption := nr.phrase(nr.branchText(step.Rule.Families[f.Family]))
	return caption + html.If(nr.node.Spent(f) > nr.node.K, " "+nr.phrase("over-budget"))
}

func (nr narrator) branchText(family branch.Family) string {
	f := nr.frame
	single := f.To == f.From+1
	if f.Moment == playback.Rung {
		choice := family.Choices[f.From]
		nr.values["witness"], nr.values["either"] = nr.because(choice[0]), nr.either(choice)
		nr.values["rung-count"] = number(f.To - f.From)
		if single {
			return "rung"
		}
		return "rungs"
	}
	moves := family.Moves[f.From:f.To]
	nr.values["witness"], nr.values["changes"] = nr.because(moves[0]), nr.moves(moves, 3)
	switch {
	case moves[0].Conserve:
		nr.values["pairs"], nr.values["stay"] = words.List(nr.conserved(moves), 3), "are conserved: they stay as they are"
		if single {
			nr.values["stay"] = "is conserved: it stays as it is"
		}
		return "conserve"
	case family.Table != nil && slices.Contains(family.Table.Edges, moves[0].Pair):
		return "path"
	case moves[0].Because == nil:
		return "change"
	case !single:
		return "likewise"
	case moves[0].Forced && !nr.run.Settings.UsesRules():
		return "last-case"
	case moves[0].Forced:
		return "forced"
	}
	return "case"
}

// because names the forbidden subgraph behind a move, as a path of the graph itself.
func (nr narrator) because(m branch.Move) html.HTML {
	vertices := m.Because
	if nr.node.Step.Complemented && len(vertices) == 4 {
		vertices = []int{vertices[1], vertices[3], vertices[0], vertices[2]}
	}
	return nr.witness(vertices, nr.moduleName)
}

func (nr narrator) pair(m branch.Move) html.HTML {
	return words.Path(nr.moduleName(m.Pair.U), nr.moduleName(m.Pair.V))
}

func (nr narrator) conserved(moves []branch.Move) (pairs []html.HTML) {
	for _, m := range moves {
		if m.Conserve {
			pairs = append(pairs, nr.pair(m))
		}
	}
	return pairs
}

func (nr narrator) moves(moves []branch.Move, most int) html.HTML {
	return changes(nr.node.Step.Quotient, branch.Changes(moves), nr.moduleName, most)
}

func (nr narrator) either(choice [2]branch.Move) html.HTML {
	return nr.moves(choice[:1], 1) + " or " + nr.pair(choice[1])
}
