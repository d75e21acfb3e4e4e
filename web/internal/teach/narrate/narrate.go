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

// teller narrates one frame of one node.
type teller struct {
	values
	doc   graphio.Document
	run   *playback.Run
	node  *playback.Node
	frame playback.Frame
}

// Frame narrates the frame that a run is at. optimum is the proven optimum, or -1.
func Frame(doc graphio.Document, run *playback.Run, frame playback.Frame, optimum int64) Narration {
	n := run.At
	t := teller{doc: doc, run: run, node: n, frame: frame, values: values{
		"k":        number(n.K),
		"c":        number(cmp.Or(run.Settings.C, hfree.DefaultC)),
		"obstacle": words.Obstacle(run.Settings.Forbidden),
		"goal":     words.Goal(run.Settings.Forbidden),
	}}
	var told Narration
	switch frame.Moment {
	case playback.Start:
		told = t.tell(t.start())
		told.Explanation += t.choices()
	case playback.Modules, playback.Quotient:
		told = t.tell(t.modules())
	case playback.Solved:
		told = t.tell(t.solved())
	case playback.Finish:
		told = t.finish(optimum)
	default:
		told = Narration{Caption: t.ruleCaption(), Explanation: t.rule()}
	}
	told.Line = runningLine(n, frame)
	return told
}

func number[T int | int64](n T) html.HTML { return html.Text(html.Number(n)) }

func (t teller) tell(key string) Narration {
	text := lookup(key)
	caption := t.inline(text.lead)
	return Narration{Caption: caption, Explanation: html.F(`%s<h2>%s</h2><p>%s</p>%s`, t.eyebrow(), t.inline(text.title), caption, t.block(text.rest))}
}

func (t teller) eyebrow() html.HTML {
	if t.frame.Moment == playback.Finish {
		return `<p class="eyebrow">Result</p>`
	}
	return html.F(`<p class="eyebrow">Depth %d · %s · budget %s</p>`,
		len(t.node.Path), html.Count(t.node.Graph.N(), "vertex", "vertices"), html.Number(t.node.K))
}

func (t teller) start() string {
	n, step := t.node, t.node.Step
	key := "start"
	t.values["how"] = ""
	if n.Parent != nil {
		key = "module"
		t.values["module"] = words.Vertex(words.Names(t.doc.Names).Set(n.Origin))
		if n.Parent.Branches() {
			key = "branch"
			above := teller{doc: t.doc, node: n.Parent}
			t.values["branch"], t.values["cost"] = number(n.Index+1), number(n.Cost)
			t.values["changes"] = above.moves(n.Parent.Step.Rule.Branch(n.Index), 4)
		}
		t.values["how"] = t.phrase("how-" + key)
	}
	next := "next-prime"
	switch {
	case step.Case == hfree.OutOfBudget:
		t.values["witness"] = t.witness(step.Copy.Vertices, t.vertexName)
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
	t.values["next"] = t.phrase(next)
	return key
}

func (t teller) modules() string {
	step := t.node.Step
	t.values["module-count"] = number(len(step.Modules))
	if t.frame.Moment == playback.Quotient {
		t.values["quotient-next"] = t.phrase("quotient-solve")
		if step.Rule != nil {
			t.values["quotient-next"] = t.phrase("quotient-branch")
		}
		return "quotient"
	}
	if step.Kind != modular.Prime {
		return "modules-" + step.Kind.String()
	}
	var large []html.HTML
	for i, module := range step.Modules {
		if len(module) > 1 {
			large = append(large, words.Vertex(t.moduleName(i)))
		}
	}
	t.values["modules"] = words.List(large, 3)
	return "modules-prime"
}

func (t teller) solved() string {
	step := t.node.Step
	t.values["solved-cost"] = number(step.Cost)
	switch {
	case step.Cost > step.K:
		return "too-dear"
	case step.Case == hfree.Small:
		t.values["solved"] = changes(step.Graph, step.Edits, t.vertexName, 4)
		return "small"
	}
	t.values["solved"] = changes(step.Quotient, step.QuotientEdits, t.moduleName, 4)
	return "quotient-solved"
}

func (t teller) finish(optimum int64) Narration {
	switch ending, edits := t.run.Ending(); ending {
	case playback.Solution:
		cost := t.doc.Graph.Cost(edits)
		t.values["total"], t.values["total-cost"] = html.Text(strings.ToLower(words.Edits(t.doc.Graph, edits))), number(cost)
		t.values["optimal"] = html.If(cost == optimum, t.phrase("optimal"))
		if cost == 0 {
			return t.tell("nothing-to-do")
		}
		return t.tell("solution")
	case playback.DeadEnd:
		told := t.tell("dead-end")
		told.Explanation += `<p><button type="button" class="outlined" data-action="node" data-value="">Start over on the winning branch</button></p>`
		return told
	case playback.NoSolution:
		return t.tell("no-solution")
	}
	return t.tell("undecided")
}

func (t teller) vertexName(v int) string { return t.doc.Names[t.node.Origin[v]] }

func (t teller) moduleName(i int) string {
	return words.Names(t.doc.Names).Set(t.node.InDocument(t.node.Step.Modules[i]))
}

func (t teller) witness(vertices []int, name func(int) string) html.HTML {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = name(v)
	}
	return words.Copy(t.run.Settings.Forbidden, names...)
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
