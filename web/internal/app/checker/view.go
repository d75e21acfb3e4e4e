package checker

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/narrate"
	"cographlab/web/internal/teach/rulecraft"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

const (
	rowsPerPage = 24
	// What the user can point at: a branch, with its number, or the escape.
	branchSubject, escapeSubject = "rule-branch:", "escape"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

var papersRules = sync.OnceValue(func() html.HTML {
	options := html.Option("", "Choose…")
	for _, info := range branch.Catalogue() {
		options += html.If(info.Group != branch.Generic, html.Option(info.ID, info.Title))
	}
	return options
})

func (f *Feature) pointedBranch() (i int, pointed bool) {
	number, pointed := strings.CutPrefix(f.page.Pointed(), branchSubject)
	i, _ = strconv.Atoi(number)
	return i, pointed && f.Draft().Branch(i) != nil
}

// shown returns the pairs on the canvas, and whether they are the escape.
func (f *Feature) shown() (pairs []graph.Pair, escape bool) {
	if i, pointed := f.pointedBranch(); pointed {
		return f.Draft().Branch(i), false
	}
	if f.unsafe() && (f.escaping || f.page.Pointed() == escapeSubject) {
		return f.judgement.ruling.Escape, true
	}
	return f.Draft().Branch(f.current), false
}

type sceneKey string

// Direct implements [feature.Director].
func (f *Feature) Direct() (viewport.Shot, bool) {
	if !f.active() {
		return viewport.Shot{}, false
	}
	draft := f.Draft()
	pairs, _ := f.shown()
	draw := func() *scene.Scene { return draft.Scene(f.page.Work().Document, pairs) }
	return viewport.Shot{Key: sceneKey(fmt.Sprint(draft.Vertices, pairs)), Make: draw}, true
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	v.Show("rule-step", f.stepRule() != nil)
	v.Show("rule-return", f.drawing && f.page.Mode() == feature.Draw)
	if !f.active() {
		return
	}
	draft, settings := f.Draft(), f.page.SolverSettings()
	v.State("rule-vertices", "aria-pressed", f.picking)
	v.State("rule-pairs", "aria-pressed", !f.picking)
	v.Flag("undo", "disabled", len(f.drafts.Past) == 0)
	v.Flag("redo", "disabled", len(f.drafts.Future) == 0)
	v.Value("rule-ops", settings.Ops.String())
	v.Value("rule-forbid", settings.Forbidden.String())
	v.HTML("rule-paper", papersRules())
	v.Value("rule-paper", draft.Source)
	v.HTML("rule-pattern", f.pattern())
	v.Flag("rule-no-pattern", "disabled", len(draft.Vertices) == 0)
	v.Flag("rule-derive", "disabled", !draft.Own || len(draft.Vertices) > rulecraft.MaxDerived(settings.Ops))
	v.Flag("rule-clear", "disabled", len(draft.Branches) == 0)
	v.HTML("rule-branches", f.rows())

	state, headline, detail := f.verdict()
	v.Attr("rule-verdict", "data-state", state)
	v.HTML("rule-verdict", fragments.Fill("verdict", html.With{"headline": headline, "detail": detail}))
	v.Text("budget", badges[state])
	v.HTML("rule-figures", f.figures())
	v.HTML("rule-escape", f.escape())
	v.HTML("caption", f.caption())
	v.HTML("announcer", html.If(f.editor.UsesKeyboard(), html.Text(f.page.Spoken()+" "))+headline)
}

func (f *Feature) names(vertices []int) html.HTML {
	names := make([]html.HTML, len(vertices))
	for i, v := range vertices {
		names[i] = words.Vertex(f.doc.Names[v])
	}
	return words.List(names, len(names))
}

func (f *Feature) changes(pairs []graph.Pair, most int) html.HTML {
	return narrate.Changes(f.doc.Graph, pairs, func(v int) string { return f.doc.Names[v] }, most)
}

func (f *Feature) pattern() html.HTML {
	switch vertices := f.Draft().Vertices; len(vertices) {
	case 0:
		return "No vertex is picked."
	case f.doc.Graph.N():
		return html.F("The whole graph, %s.", html.Count(len(vertices), "vertex", "vertices"))
	default:
		return "The subgraph on " + f.names(vertices) + "."
	}
}

// badges repeat the verdict beside the canvas, where the panel may be out of sight.
var badges = map[string]string{"safe": "Safe", "unsafe": "Not safe", "exchange": "Exchange", "busy": "…", "none": "No rule"}

// verdict returns the state for the style sheet, and the words.
func (f *Feature) verdict() (state string, headline, detail html.HTML) {
	draft, settings, ruling := f.Draft(), f.page.SolverSettings(), f.judgement.ruling
	with := html.With{"most": rulecraft.MaxDerived(settings.Ops), "goal": words.Goal(settings.Forbidden)}
	say := func(state string, headline html.HTML, fragment string) (string, html.HTML, html.HTML) {
		return state, headline, fragments.Fill(fragment, with)
	}
	switch {
	case f.judgement.problem != "":
		return "none", "No verdict", html.Text(words.Sentence(f.judgement.problem))
	case f.judgement.task.Active() && draft.Own:
		return say("busy", "Checking…", "checking")
	case f.judgement.task.Active():
		return say("busy", "Deriving…", "deriving")
	case ruling == nil && draft.Own:
		return say("none", "No branch yet", "no-branch")
	case ruling == nil && len(draft.Vertices) == 0:
		return say("none", "Pick a pattern", "no-pattern")
	case ruling == nil:
		return say("none", "Too large to derive", "too-large")
	case !ruling.Safe && f.keepsSomeOptimum():
		return say("exchange", "Keeps only some optimum", "unsafe")
	case !ruling.Safe:
		return say("unsafe", "Not safe", "unsafe")
	case draft.Own:
		return say("safe", "Safe", "safe")
	case ruling.Subgraph == nil:
		return say("none", "Nothing to branch on", "free")
	}
	with["subgraph"], with["partial"] = "the subgraph on "+f.names(ruling.Subgraph), html.If(ruling.Partial, " "+fragments.Get("partial"))
	if len(ruling.Subgraph) == len(draft.Vertices) {
		with["subgraph"] = "the whole pattern"
	}
	if len(draft.Branches) == 0 {
		return say("safe", "No solution", "no-solution")
	}
	return say("safe", "Safe: the best derived rule", "derived")
}

func (f *Feature) keepsSomeOptimum() bool {
	info, _ := branch.Lookup(f.Draft().Source)
	return info.Exchange || info.Dynamic
}

func (f *Feature) figures() html.HTML {
	if len(f.Draft().Branches) == 0 {
		return ""
	}
	vector := f.Draft().Vector(f.doc.Graph)
	return fragments.Fill("figures", html.With{"vector": narrate.ShortVector(vector), "factor": html.F("%.4f", vector.Factor())})
}

// escape draws the solution that an unsafe rule loses.
func (f *Feature) escape() html.HTML {
	if !f.unsafe() {
		return ""
	}
	pairs, remark := f.judgement.ruling.Escape, "any-exchange"
	if len(pairs) == 0 {
		return fragments.Fill("empty-escape", html.With{"goal": words.Goal(f.page.SolverSettings().Forbidden)})
	}
	if info, _ := branch.Lookup(f.Draft().Source); info.Exchange {
		remark = "exchange"
	} else if info.Dynamic {
		remark = "dynamic"
	}
	return fragments.Fill("escape", html.With{
		"picture": html.HTML(picture.Still(f.Draft().Alone(f.doc, pairs), f.page.Palette()).SVG()),
		"changes": f.changes(pairs, 8), "shown": f.escaping, "remark": fragments.Get(remark),
	})
}

func (f *Feature) rows() html.HTML {
	branches := f.Draft().Branches
	end := min(f.firstRow+rowsPerPage, len(branches))
	var rows html.Builder
	for i := f.firstRow; i < end; i++ {
		rows.Add(fragments.Fill("row", html.With{
			"index": i, "number": html.Number(i + 1), "current": i == f.current && !f.escaping,
			"changes": f.changes(branches[i], 12), "cost": html.Number(f.doc.Graph.Cost(branches[i])),
		}))
	}
	if f.current >= len(branches) && !f.picking && !f.judgement.task.Active() {
		rows.Add(fragments.Fill("new-row", html.With{"number": html.Number(len(branches) + 1)}))
	}
	pager := fragments.Fill("pager", html.With{
		"first": html.Number(f.firstRow + 1), "last": html.Number(end), "count": html.Number(len(branches)),
		"earlier": f.firstRow - rowsPerPage, "at-start": f.firstRow == 0, "later": end, "at-end": end == len(branches),
	})
	return fragments.Fill("rows", html.With{"rows": rows.HTML(), "pager": html.If(len(branches) > rowsPerPage, pager)})
}

func (f *Feature) caption() html.HTML {
	with := html.With{"number": html.Number(min(f.current, len(f.Draft().Branches)) + 1)}
	pairs, escape := f.shown()
	switch i, pointed := f.pointedBranch(); {
	case pointed:
		return fragments.Fill("caption-branch", html.With{"number": html.Number(i + 1), "changes": f.changes(pairs, 3)})
	case escape && len(pairs) > 0:
		return fragments.Fill("caption-escape", html.With{"changes": f.changes(pairs, 3)})
	case f.picking:
		return fragments.Fill("caption-vertices", html.With{"drawn": html.If(pairs != nil, html.F("<b>Branch %s</b> is drawn. ", with["number"]))})
	}
	return fragments.Fill("caption-"+f.question.Ops.String(), with)
}
