package answer

import (
	"io"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/export"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// Exports implements [feature.Exporter].
func (f *Feature) Exports() []feature.ExportGroup {
	doc, missing := f.page.Work().Document, !f.best.Listed()
	edits := feature.Export{
		ID: "edits", Title: "Edits (CSV)", Disabled: missing, Suffix: "-edits.csv", MIME: "text/csv",
		Write: func(w io.Writer) ([]string, error) { return nil, graphio.WriteEdits(w, doc, f.best.Edits) },
	}
	tree := feature.Export{
		ID: "cotree", Title: "Cotree (Newick)", Disabled: missing, Suffix: "-cotree.nwk", MIME: "text/plain",
		Write: func(w io.Writer) ([]string, error) { return nil, graphio.WriteNewick(w, f.resultTree(), doc.Names) },
	}
	if !f.settings.Forbidden.IsP4() {
		tree.Title = "Tree of the result (Newick)"
	}
	results := export.Formats("result", "-result", missing, func() graphio.Document {
		result := doc
		result.Graph = doc.Graph.Toggle(f.best.Edits)
		return result
	})
	return []feature.ExportGroup{
		{Rank: feature.SolutionRank, Title: "The solution", Hint: f.standing(), Exports: []feature.Export{edits, tree}},
		{Rank: feature.ResultRank, Title: "The graph after the edits", Hint: html.F("It is %s.", words.Goal(f.settings.Forbidden)), Exports: results},
	}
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
