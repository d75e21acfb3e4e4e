package rulecraft

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/graph"
)

// version starts a draft's text. Four fields follow, each after a semicolon: the
// vertices; "own" or "derived"; the source; and an own rule's branches. So the
// plain rule on a P4 is "1;0.1.2.3;own;p4;0.1,1.2,2.3", where a branch lists the
// ends of its pairs in a row.
const version = "1"

var errDamaged = errors.New("its text is damaged")

// String returns the text that [Parse] reads.
func (d Draft) String() string {
	kind, branches := "derived", []string(nil)
	if d.Own {
		kind = "own"
		for _, pairs := range d.Branches {
			var ends []int
			for _, p := range pairs {
				ends = append(ends, p.U, p.V)
			}
			branches = append(branches, joinNumbers(ends))
		}
	}
	return strings.Join([]string{version, joinNumbers(d.Vertices), kind, d.Source, strings.Join(branches, ",")}, ";")
}

func joinNumbers(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(n)
	}
	return strings.Join(texts, ".")
}

// Parse reads a draft on g whose branches make only the allowed edits.
func Parse(text string, g *graph.Graph, ops graph.Ops) (Draft, error) {
	fields := strings.Split(text, ";")
	if number, err := strconv.Atoi(fields[0]); err == nil && number > 1 {
		return Draft{}, fmt.Errorf("it is in version %d of the format, and this page reads version %s", number, version)
	}
	if len(fields) != 5 || fields[0] != version || fields[2] != "own" && fields[2] != "derived" {
		return Draft{}, errDamaged
	}
	vertices, ok := parseVertices(fields[1], func(v int) bool { return v >= 0 && v < g.N() })
	if !ok || len(vertices) > MaxVertices {
		return Draft{}, errDamaged
	}
	d := Draft{Own: fields[2] == "own"}.WithVertices(vertices)
	if _, known := branch.Lookup(fields[3]); known && d.Own {
		d.Source = fields[3]
	}
	if !d.Own || fields[4] == "" {
		return d, nil
	}
	for listed := range strings.SplitSeq(fields[4], ",") {
		ends, ok := parseVertices(listed, d.Has)
		if !ok || len(ends) == 0 || len(ends)%2 != 0 {
			return Draft{}, errDamaged
		}
		var pairs []graph.Pair
		for pair := range slices.Chunk(ends, 2) {
			if pair[0] == pair[1] || !ops.Allows(g.Has(pair[0], pair[1])) {
				return Draft{}, errors.New("a branch changes a pair that this problem may not change")
			}
			pairs = append(pairs, graph.MakePair(pair[0], pair[1]))
		}
		slices.SortFunc(pairs, graph.ComparePairs)
		d.Branches = append(d.Branches, slices.Compact(pairs))
	}
	return d, nil
}

func parseVertices(text string, valid func(int) bool) (vertices []int, ok bool) {
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '.' }) {
		v, err := strconv.Atoi(field)
		if err != nil || !valid(v) {
			return nil, false
		}
		vertices = append(vertices, v)
	}
	return vertices, true
}
