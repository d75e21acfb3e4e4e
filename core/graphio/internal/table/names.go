package table

import (
	"math"
	"slices"
	"strings"
	"unicode"
)

// endNames are the names of the two ends of an edge, the customary ones first.
var endNames = [][2]string{
	{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"source", "destination"},
	{"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"origin", "destination"}, {"start", "end"}, {"tail", "head"},
	{"parent", "child"}, {"sender", "receiver"}, {"sender", "recipient"}, {"ego", "alter"}, {"bait", "prey"},
	{"predator", "prey"}, {"consumer", "resource"}, {"regulator", "target"}, {"tf", "target"}, {"query", "subject"}, {"qseqid", "sseqid"},
	{"person", "friend"}, {"name", "friend"}, {"node", "neighbor"}, {"node", "neighbour"},
	{"quelle", "ziel"}, {"von", "nach"}, {"source", "cible"}, {"origen", "destino"}, {"origem", "destino"},
}

// Simplify reduces "Source Node ID" to "sourcenodeid".
func Simplify(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// mostNames bounds the columns whose names are looked at.
const mostNames = 200

// fillers say only that a column holds vertices. The earlier are likelier to identify them.
var fillers = []string{"id", "node", "vertex", "name", "label"}

// ColumnNames returns the cells of a row, simplified and without fillers.
func ColumnNames(r Row) []string {
	names, _ := rankedNames(r)
	return names
}

// rankedNames also says how far each name is from exact: 0, or the place of its worst filler.
func rankedNames(r Row) (names []string, ranks []int) {
	for _, c := range r.Cells[:min(len(r.Cells), mostNames)] {
		name, rank := Simplify(c.Text[:min(len(c.Text), mostNames)]), 0
		for range 2 { // "source node id" has two
			for i, filler := range fillers {
				if short := strings.TrimPrefix(strings.TrimSuffix(name, filler), filler); len(short) > 1 && short != name {
					name, rank = short, max(rank, i+1)
				}
			}
		}
		names, ranks = append(names, name), append(ranks, rank)
	}
	return names, ranks
}

// matchEndNames finds one of the pairs of names. An exact name beats a similar
// one, and then an earlier pair a later one.
func matchEndNames(r Row, pairs [][2]string) (best Header, found bool) {
	names, ranks := rankedNames(r)
	column := func(name string) int {
		at := -1
		for i := range names {
			if names[i] == name && (at < 0 || ranks[i] < ranks[at]) {
				at = i
			}
		}
		return at
	}
	bestRank := math.MaxInt
	for i, pair := range pairs {
		source, target := column(pair[0]), column(pair[1])
		if min(source, target) < 0 {
			continue
		}
		if rank := pairRank(i, max(ranks[source], ranks[target])); rank < bestRank {
			best, bestRank, found = Header{Source: source, Target: target}, rank, true
		}
	}
	return best, found
}

// pairRank orders the pair at an index of endNames, whose names have a filler of some rank or none.
// "Source ID" and "Target ID" beat the years "From" and "To", but "Source Label" and "Target Label" do not.
func pairRank(index, filler int) int {
	const id = 1
	rank := 0
	switch {
	case index == 0 && filler <= id:
		return 0
	case filler == 0:
		rank = 1
	default:
		rank = 2
	}
	if index >= customaryPairs {
		rank += 2
	}
	return rank
}

const customaryPairs = 4

func matchCustomary(r Row) (Header, bool) { return matchEndNames(r, endNames[:customaryPairs]) }

// IsEndName reports a name for the second end of an edge.
func IsEndName(name string) bool {
	return slices.ContainsFunc(endNames, func(pair [2]string) bool { return pair[1] == name })
}

// MayBeHeader reports whether an edge between two words could be taken for a
// header: by their meaning, or, where nothing else names them, as twins.
func MayBeHeader(source, target string) (named, twins bool) {
	r := Row{Cells: []Cell{{Text: source}, {Text: target}}}
	_, named = matchEndNames(r, endNames)
	_, twins = matchTwins(r, Table{Separator: Words})
	return named, twins
}

// MatchEnds finds the two ends of an edge among the names of columns or attributes.
func MatchEnds(names []string) (source, target int, ok bool) {
	var r Row
	for _, name := range names[:min(len(names), mostNames)] {
		r.Cells = append(r.Cells, Cell{Text: name})
	}
	h, ok := matchEndNames(r, endNames)
	if ok {
		return h.Source, h.Target, true
	}
	// Without rows to judge by, "a" and "b" are vertices, and "x" and "y" a position.
	for i, c := range r.Cells {
		if name := Simplify(c.Text); name == "a" || strings.HasSuffix(name, "x") {
			r.Cells[i].Text = ""
		}
	}
	h, ok = matchTwins(r, Table{})
	return h.Source, h.Target, ok
}

// IsWeightName reports what people call the strength of an edge.
func IsWeightName(name string) bool {
	name = Simplify(name)
	return slices.Contains([]string{"weight", "weights", "edgeweight", "value", "w", "count"}, name) || strings.HasSuffix(name, "score")
}
