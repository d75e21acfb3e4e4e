package narrate

import (
	"cmp"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/modular"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// Narration is what the page says about a frame.
type Narration struct {
	Caption     html.HTML // a sentence or two, below the graph
	Explanation html.HTML // the panel beside it
	Line        int       // of the pseudo-code
}

// narrator narrates one frame of one node.
type narrator struct {
	values
	doc   graphio.Document
	run   *playback.Run
	node  *playback.Node
	frame playback.Frame
}

// Frame narrates the frame that a run is at. optimum is the proven optimum, or -1.
func Frame(doc graphio.Document, run *playback.Run, frame playback.Frame, optimum int64) Narration {
	n := run.At
	nr := narrator{doc: doc, run: run, node: n, frame: frame, values: values{
		"k":        number(n.K),
		"c":        number(cmp.Or(run.Settings.C, run.Settings.Engine.DefaultC())),
		"obstacle": words.Obstacle(run.Settings.Forbidden),
		"goal":     words.Goal(run.Settings.Forbidden),
	}}
	var told Narration
	switch frame.Moment {
	case playback.Start:
		told = nr.narration(nr.start())
		told.Explanation += nr.choices()
	case playback.Modules, playback.Quotient:
		told = nr.narration(nr.modules())
	case playback.Solved:
		told = nr.narration(nr.solved())
	case playback.Finish:
		told = nr.finish(optimum)
	default:
		if n.Derived() {
			told = nr.derived()
		} else {
			told = Narration{Caption: nr.ruleCaption(), Explanation: nr.rule()}
		}
	}
	told.Line = runningLine(n, frame)
	return told
}

func number[T int | int64](n T) html.HTML { return html.Text(html.Number(n)) }

func (nr narrator) narration(key string) Narration {
	text := lookup(key)
	caption := nr.inline(text.lead)
	return Narration{Caption: caption, Explanation: html.F(`%s<h2>%s</h2><p>%s</p>%s`, nr.eyebrow(), nr.inline(text.title), caption, nr.block(text.rest))}
}

func (nr narrator) eyebrow() html.HTML {
	if nr.frame.Moment == playback.Finish {
		return `<p class="eyebrow">Result</p>`
	}
	return html.F(`<p class="eyebrow">Depth %d · %s · budget %s</p>`,
		len(nr.node.Path), html.Count(nr.node.Graph.N(), "vertex", "vertices"), html.Number(nr.node.K))
}

func (nr narrator) start() string {
	n, step := nr.node, nr.node.Step
	key := "start"
	nr.values["how"], nr.values["above"] = "", ""
	nr.values["advice"] = nr.phrase("advice-" + nr.run.Settings.Ops.String())
	if n.Parent != nil {
		key = "module"
		nr.values["module"] = words.Vertex(words.Names(nr.doc.Names).Set(n.Origin))
		if n.Parent.Branches() {
			key = "branch"
			above := narrator{doc: nr.doc, node: n.Parent}
			nr.values["branch"], nr.values["cost"] = number(n.Index+1), number(n.Cost)
			nr.values["changes"] = above.moves(n.Parent.Step.Rule.Branch(n.Index), 4)
		}
		nr.values["how"], nr.values["above"] = nr.phrase("how-"+key), nr.phrase("above-"+key)
	}
	next := "next-prime"
	switch {
	case step.Case == hfree.OutOfBudget:
		nr.values["witness"] = nr.witness(step.Copy.Vertices, nr.vertexName)
		fallthrough
	case step.Case == hfree.Free, step.Case == hfree.Unreachable:
		return step.Case.String()
	case step.Case == hfree.Small:
		next = "next-small"
	case step.Case == hfree.Plain:
		next = "next-plain"
	case len(step.Modules) < n.Graph.N():
		next = "next-modules"
	}
	nr.values["next"] = nr.phrase(nr.engineNext(next))
	return key
}

func (nr narrator) modules() string {
	step := nr.node.Step
	nr.values["module-count"] = number(len(step.Modules))
	if nr.frame.Moment == playback.Quotient {
		nr.values["quotient-next"] = nr.phrase("quotient-solve")
		if step.Rule != nil {
			nr.values["quotient-next"] = nr.phrase("quotient-branch")
		} else if step.Shape != "" {
			nr.values["quotient-next"] = nr.phrase("quotient-shape")
		}
		return "quotient"
	}
	if step.Kind != modular.Prime {
		key := "modules-" + step.Kind.String()
		// Only 2K1 and K2 fit into a quotient without edges, or with all of them.
		if step.Rule != nil || step.Cost > 0 {
			key += "-forbidden"
		}
		return key
	}
	var large []html.HTML
	for i, module := range step.Modules {
		if len(module) > 1 {
			large = append(large, words.Vertex(nr.moduleName(i)))
		}
	}
	nr.values["modules"] = words.List(large, 3)
	return "modules-prime"
}

func (nr narrator) solved() string {
	step := nr.node.Step
	nr.values["solved-cost"] = number(step.Cost)
	switch {
	case step.Shape != "":
		return nr.solvedShape()
	case step.Cost > step.K:
		return "solved-over-budget"
	case step.Case == hfree.Small:
		nr.values["solved"] = changes(step.Graph, step.Edits, nr.vertexName, 4)
		return "small"
	}
	nr.values["solved"] = changes(step.Quotient, step.QuotientEdits, nr.moduleName, 4)
	return "quotient-solved"
}

func (nr narrator) finish(optimum int64) Narration {
	switch ending, edits := nr.run.Ending(); ending {
	case playback.Solution:
		cost := nr.doc.Graph.Cost(edits)
		nr.values["total"], nr.values["total-cost"] = html.Text(strings.ToLower(words.Edits(nr.doc.Graph, edits))), number(cost)
		nr.values["optimal"] = html.If(cost == optimum, nr.phrase("optimal"))
		if cost == 0 {
			return nr.narration("nothing-to-do")
		}
		return nr.narration("solution")
	case playback.DeadEnd:
		told := nr.narration("dead-end")
		told.Explanation += `<p><button type="button" class="outlined" data-action="node" data-value="">Start over on the winning branch</button></p>`
		return told
	case playback.NoSolution:
		return nr.narration("no-solution")
	}
	return nr.narration("undecided")
}

func (nr narrator) vertexName(v int) string { return nr.doc.Names[nr.node.Origin[v]] }

func (nr narrator) moduleName(i int) string {
	return words.Names(nr.doc.Names).Set(nr.node.InDocument(nr.node.Step.Modules[i]))
}

func (nr narrator) witness(vertices []int, name func(int) string) html.HTML {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = name(v)
	}
	return words.Copy(nr.run.Settings.Forbidden, names...)
}

// changes says "delete a–b and c–d, insert e–f".
func changes(g *graph.Graph, pairs []graph.Pair, name func(int) string, most int) html.HTML {
	var deleted, inserted, clauses []html.HTML
	for _, p := range pairs {
		if pair := words.Path(name(p.U), name(p.V)); g.Has(p.U, p.V) {
			deleted = append(deleted, pair)
		} else {
			inserted = append(inserted, pair)
		}
	}
	if deleted != nil {
		clauses = append(clauses, "delete "+words.List(deleted, most))
	}
	if inserted != nil {
		clauses = append(clauses, "insert "+words.List(inserted, most))
	}
	return html.Join(clauses, ", ")
}
