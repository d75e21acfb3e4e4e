package watch

import (
	"slices"

	"cographlab/core/graph"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// otherSolution returns the edits on which the tour has ended, if they are as cheap as the answer's and not the same.
// A rule that keeps only some optimum may well lose the answer's.
func (f *Feature) otherSolution() []graph.Pair {
	if f.run == nil || !f.run.Finished() {
		return nil
	}
	best := f.answers.Best()
	ending, edits := f.run.Ending()
	if ending != playback.Solution || f.run.Root.Graph.Cost(edits) != best.Cost || len(f.namesOfMissing(best.Edits, edits)) == 0 {
		return nil
	}
	return edits
}

// namesOfMissing names the pairs that are not among the others.
func (f *Feature) namesOfMissing(pairs, others []graph.Pair) (names []html.HTML) {
	w := f.page.Work()
	present := graph.New(w.Graph.N(), others)
	for _, p := range pairs {
		if !present.Has(p.U, p.V) {
			names = append(names, words.Path(w.Names[p.U], w.Names[p.V]))
		}
	}
	return names
}

func (f *Feature) otherOptimumRemark() html.HTML {
	const named = 2
	ours, theirs := f.otherSolution(), f.answers.Best().Edits
	if ours == nil {
		return ""
	}
	return " " + fragments.Fill("other-optimum", html.With{
		"theirs": words.List(f.namesOfMissing(theirs, ours), named), "ours": words.List(f.namesOfMissing(ours, theirs), named),
	})
}

func (f *Feature) adoptEnding() {
	if edits := f.otherSolution(); edits != nil {
		f.answers.Adopt(slices.SortedFunc(slices.Values(edits), graph.ComparePairs))
		f.page.Focus("step-back") // the button goes with its remark
	}
}
