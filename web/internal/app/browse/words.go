package browse

import (
	"cographlab/core/modular"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/text/html"
)

// Fate says what the solution does with a pair, from whether it is an edge before and after.
func Fate(before, after bool) string {
	switch {
	case before && after:
		return "an edge that stays"
	case before:
		return "deleted"
	case after:
		return "inserted"
	}
	return "no edge"
}

// ModuleName names an inner node of the tree of the part on show.
func (f *Feature) ModuleName(node int) string {
	part := f.Part()
	group := result.GroupName(part.Group[part.Tree.First(node)])
	switch kind := part.Tree.Nodes[node].Kind; {
	case part.Tree.IsGroup(node):
		return group
	case node == 0:
		return "All " + html.Count(len(part.Tree.Groups()), "group", "groups")
	case part.IsDuplication(node):
		return "A duplication in " + group
	case kind == modular.Series && part.SpeciesHue != nil:
		return "A speciation in " + group
	default:
		return "A " + kind.String() + " module in " + group
	}
}

// ComponentWord returns what the page calls one of a solution's components, and several.
func ComponentWord(solution *result.Solution) (one, many string) {
	if len(solution.Species) > 0 {
		return "Family", "Families"
	}
	return "Component", "Components"
}

// VertexCount counts vertices, which are genes if they have species.
func VertexCount(solution *result.Solution, n int) string {
	if len(solution.Species) > 0 {
		return html.Count(n, "gene", "genes")
	}
	return html.Count(n, "vertex", "vertices")
}

// PairName joins the names of a pair's ends.
func PairName(from, to string) html.HTML { return html.F("<bdi>%s</bdi> – <bdi>%s</bdi>", from, to) }
