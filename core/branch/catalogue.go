package branch

import (
	"slices"

	"cographlab/core/structure"
)

// Group sorts the rules by their witness.
type Group string

// The groups, in the order of the catalogue.
const (
	Specific Group = "specific structure"
	Chain    Group = "chain"
	Path     Group = "path"
	Bare     Group = "bare shape"
	Generic  Group = "any forbidden graph"
	// Machine holds the rules with a [Derivation], which are not in the catalogue.
	Machine Group = "derived by machine"
)

// Info describes a rule, apart from any graph.
type Info struct {
	ID, Title string
	Group     Group
	// Exchange marks a rule that covers some optimal solution, not all, by
	// trading one edge of cost 1 for another.
	Exchange bool
	// Dynamic marks a rule that solves a path by a [PathTable]. It too covers
	// some optimal solution, not all.
	Dynamic bool
	// Parameter is the letter that the vector depends on: "c", "t" or "r". It is
	// empty for a fixed vector. Least is its least value.
	Parameter string
	Least     int

	vector func(c int) Vector
}

// Vector returns the rule's vector under unit weights, for a parameter c of at
// least [Info.Least]. A fixed vector ignores c. "costly-edge" counts its costly
// edge as 2. "whole-path", "forbidden-copy" and the [Machine] rules have no
// vector of their own: nil.
func (info Info) Vector(c int) Vector {
	if info.vector == nil {
		return nil
	}
	return info.vector(c)
}

// Catalogue returns every rule of the paper engine, by group.
func Catalogue() []Info { return slices.Clone(catalogue) }

// Lookup returns the rule with the given ID.
func Lookup(id string) (Info, bool) {
	for _, infos := range [][]Info{catalogue, machineRules} {
		if i := slices.IndexFunc(infos, func(info Info) bool { return info.ID == id }); i >= 0 {
			return infos[i], true
		}
	}
	return Info{}, false
}

var machineRules = []Info{
	{ID: "derived", Title: "Derived rule", Group: Machine},
	{ID: "p4-sparse", Title: "Five vertices with two P4s", Group: Machine},
}

var catalogue = slices.Concat(
	[]Info{
		named(Specific, structure.Star, "Subdivided star", fanVector, 1),
		named(Specific, structure.CoStar, "Complement of a subdivided star", ladderVector, 1),
		named(Specific, structure.Line, "Line graph of K(2,c)", fanVector, 2),
		named(Specific, structure.CoLine, "Complement of the line graph of K(2,c)", ladderVector, 2),
		named(Specific, structure.ThinSpider, "Thin spider", ladderVector, 1),
		named(Specific, structure.ThickSpider, "Thick spider", bridgeVector, 2),
		named(Specific, structure.Half, "Half-graph", ladderVector, 1),
		named(Specific, structure.CoHalf, "Complement of a half-graph", ladderVector, 1),
		named(Specific, structure.HPrime, "H′ graph", fanVector, 1),
		named(Specific, structure.CoHPrime, "Complement of an H′ graph", fanVector, 1),
		named(Specific, structure.HStar, "H* graph", ladderVector, 1),
		named(Specific, structure.CoHStar, "Complement of an H* graph", ladderVector, 1),
		named(Chain, structure.Chain011, "Chain ending in 011", fanVector, 4),
		named(Chain, structure.Chain001, "Chain ending in 001", ladderVector, 4),
		named(Chain, structure.Chain0101, "Chain ending in 0101", bridgeVector, 5),
		named(Chain, structure.CoPath, "Complement of a path", coPathVector, 0),
		{ID: "whole-path", Title: "Whole path", Group: Path, Dynamic: true},
	},
	patternInfos(patterns[1], patterns[0]),
	[]Info{
		{ID: "degree-two-run", Title: "Degree-two run", Group: Path, Dynamic: true, Parameter: "r", Least: leastRun, vector: runVector},
		{ID: "many-neighbours", Title: "Many neighbours", Group: Path, Parameter: "t", Least: leastFan, vector: fanVector},
		{ID: "dome", Title: "Dome", Group: Path, Parameter: "t", Least: leastFan, vector: fanVector},
	},
	patternInfos(patterns[2:]...),
	[]Info{
		{ID: "fan", Title: "Bare fan", Group: Bare, Parameter: "t", Least: leastFan, vector: fanVector},
		{ID: "ladder", Title: "Bare ladder", Group: Bare, Parameter: "t", Least: 2, vector: ladderVector},
		{ID: "bridge", Title: "Bare bridge", Group: Bare, Parameter: "t", Least: 1, vector: bridgeVector},
		{ID: "p4", Title: "Plain P4", Group: Bare, vector: func(int) Vector { return fanVector(1) }},
		{ID: "forbidden-copy", Title: "Copy of a forbidden graph", Group: Generic},
	},
)

// named describes the rule of a structure whose shape has t = c − lost.
func named(group Group, kind structure.Kind, title string, shape func(t int) Vector, lost int) Info {
	return Info{
		ID: string(kind), Title: title, Group: group, Parameter: "c", Least: kind.Least(),
		vector: func(c int) Vector { return shape(c - lost) },
	}
}

func patternInfos(patterns ...pattern) []Info {
	infos := make([]Info, len(patterns))
	for i, p := range patterns {
		infos[i] = Info{ID: p.id, Title: p.title, Group: Path, Exchange: p.exchange, vector: func(int) Vector { return p.vector() }}
	}
	return infos
}
