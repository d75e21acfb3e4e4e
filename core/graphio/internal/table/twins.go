package table

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// twinEndings are what tells the two ends apart in names such as "gene1" and "gene2".
var twinEndings = [][2]string{{"1", "2"}, {"a", "b"}, {"x", "y"}, {"u", "v"}, {"i", "j"}}

// matchTwins finds names such as "protein1" and "protein2", or "Gene A" and
// "Gene B", unless the vertices are named in the same way.
func matchTwins(r Row, rest Table) (h Header, found bool) {
	var names []string
	for _, c := range r.Cells[:min(len(r.Cells), mostNames)] {
		names = append(names, Simplify(c.Text))
	}
	for source, name := range names {
		for _, endings := range twinEndings {
			stem, ok := strings.CutSuffix(name, endings[0])
			if !ok || !mayBeStem(stem, endings[0], rest.Separator) {
				continue
			}
			target := slices.Index(names, stem+endings[1])
			if target < 0 || slices.ContainsFunc(rest.Sample, func(below Row) bool { return isNamedLike(below.At(source), stem, endings[0]) }) {
				continue
			}
			if !describesEnds(stem) {
				return Header{Source: source, Target: target}, true
			}
			if !found && source < 2 { // a food web joins species
				h, found = Header{Source: source, Target: target}, true
			}
		}
	}
	return h, found
}

// mayBeStem rules out twins that are likelier two vertices, such as "n1" and "n2".
func mayBeStem(stem, ending string, separator byte) bool {
	switch {
	case len(stem) >= 4:
		return true
	case separator == Words:
		return false
	case stem == "":
		return ending != "1"
	}
	return slices.Contains([]string{"v", "id", "col", "var"}, stem)
}

// isNamedLike reports "node7" beside the twin "node1", or "nodeC" beside "nodeA".
func isNamedLike(c Cell, stem, twinEnding string) bool {
	ending, ok := strings.CutPrefix(Simplify(c.Text), stem)
	if twinEnding == "1" {
		return ok && scan.IsNatural(ending)
	}
	return ok && len(ending) == 1 && !scan.IsNatural(ending)
}

// describesEnds reports the stem of twins that say something of the ends, as "species1" and "species2" do.
func describesEnds(stem string) bool {
	return scan.HasAnyPrefix(stem, "species", "organism", "taxon", "taxid", "genome", "score", "length", "weight", "start", "chr")
}
