package answer

import (
	"io"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

const (
	csv  = "text/csv"
	tsv  = "text/tab-separated-values"
	text = "text/plain"

	orthologyRank = feature.SolutionRank + 1
)

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	doc := f.page.Work().Document
	export := func(id, title, suffix, mime string, write func(io.Writer, graphio.Document, []graph.Pair) error) feature.Export {
		return feature.Export{
			ID: id, Title: title, Suffix: suffix, MIME: mime, Disabled: !f.best.Listed(),
			Write: func(w io.Writer) ([]string, error) { return nil, write(w, doc, f.best.Edits) },
		}
	}
	trees := func(id, title, suffix string, job solver.Job) feature.Export {
		return feature.Export{
			ID: id, Title: title, Suffix: suffix, MIME: text, Disabled: !f.best.Listed(),
			Request: func() solver.Request {
				return solver.Request{Job: job, Document: solver.Pack(doc), Edits: f.best.Edits}
			},
		}
	}
	tree := "Cotree (Newick)"
	if !f.settings.Forbidden.IsP4() {
		tree = "Tree of the result (Newick)"
	}
	solution := feature.ExportGroup{Rank: feature.SolutionRank, Title: "The solution", Hint: f.standing(), Exports: []feature.Export{
		{ID: "edits", Title: "Edits (CSV)", Suffix: "-edits.csv", MIME: csv, Disabled: !f.best.Listed(), Write: f.writeEdits},
		export("groups", "Groups (CSV)", "-groups.csv", csv, graphio.WriteGroups),
		trees("cotree", tree, "-cotree.nwk", solver.Newick),
	}}
	groups := []feature.ExportGroup{f.results(doc)}
	switch s := f.Solution(); {
	case s == nil || !f.settings.Forbidden.IsP4():
	case len(s.Species) > 0:
		groups = append(groups, feature.ExportGroup{Rank: orthologyRank, Title: "Orthology", Hint: "A family is a component of the input.", Exports: []feature.Export{
			trees("trees", "Gene trees (NHX)", "-trees.nhx", solver.GeneTrees),
			export("pairs", "Ortholog pairs (TSV)", "-pairs.tsv", tsv, graphio.WritePairs),
			export("families", "Families (TSV)", "-families.tsv", tsv, f.writeComponents),
		}})
	case len(s.Components.Sets) > 1:
		solution.Exports = append(solution.Exports, export("families", "Components (TSV)", "-components.tsv", tsv, f.writeComponents))
	}
	return append(groups, solution)
}

func (f *Feature) results(doc graphio.Document) feature.ExportGroup {
	hint := html.F("It is %s. GraphML, DOT and JSON give each vertex its group, for Gephi or Cytoscape to colour by.", words.Goal(f.settings.Forbidden))
	group := feature.ExportGroup{Rank: feature.ResultRank, Title: "The graph after the edits", Hint: hint}
	for _, format := range graphio.WriteFormats() {
		group.Exports = append(group.Exports, feature.Export{
			ID: "result:" + string(format.ID), Title: format.Title, Suffix: "-result" + format.Extension, MIME: format.MIME, Disabled: !f.best.Listed(),
			Write: func(w io.Writer) ([]string, error) { return graphio.WriteResult(w, doc, f.best.Edits, format.ID) },
		})
	}
	return group
}

// ExportMargins gives the edits' CSV a column of margins, whenever of returns some.
// One that is not settled is -1.
func (f *Feature) ExportMargins(of func(edits []graph.Pair) []int64) { f.marginsOf = of }

func (f *Feature) writeEdits(w io.Writer) (warnings []string, err error) {
	doc, margins := f.page.Work().Document, f.marginsOf(f.best.Edits)
	if margins == nil {
		return nil, graphio.WriteEdits(w, doc, f.best.Edits)
	}
	if slices.Contains(margins, -1) {
		warnings = []string{"Margins that are not settled are left empty."}
	}
	return warnings, graphio.WriteEditMargins(w, doc, f.best.Edits, margins)
}

func (f *Feature) writeComponents(w io.Writer, doc graphio.Document, edits []graph.Pair) error {
	s := result.Read(doc, edits)
	families := make([]graphio.Family, len(s.Components.Sets))
	for i, cost := range s.ComponentCosts() {
		families[i] = graphio.Family{Vertices: s.Components.Sets[i], Cost: cost, Lower: cost}
		if !f.best.Optimal {
			families[i].Lower = f.LowerBound(families[i].Vertices[0])
		}
	}
	return graphio.WriteFamilies(w, doc, families)
}

func (f *Feature) standing() html.HTML {
	switch {
	case !f.best.Listed():
		return "There is none to export."
	case f.best.Optimal:
		return "An optimal solution."
	}
	return "The best solution so far, which is not proven optimal."
}
