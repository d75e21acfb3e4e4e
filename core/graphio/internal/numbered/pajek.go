package numbered

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// pajek is the place in a Pajek network or project file.
type pajek struct {
	*build.Builder
	section string // in lower case, without its *
	open    bool   // a network is being read
	// firstMode is the size of the first side of a two-mode network, or 0.
	firstMode  int
	rows       int // of a *Matrix
	titleLines int // above the first section
	labelled   map[string]int
}

// ReadPajek reads every network of a Pajek file.
func ReadPajek(b *build.Builder) {
	k := pajek{Builder: b}
	var f []string
	for line := range b.Lines("%#/") {
		if line == "" {
			continue
		}
		if line[0] == '*' {
			k.startSection(b.Fields(line, nil))
		} else if k.section == "" {
			k.titleLines++
		} else {
			f = k.split(line, f[:0])
			k.readLine(f)
		}
	}
	k.finishNetwork()
	if len(b.Documents) == 0 {
		b.FailFile("the file has no *Vertices line")
	}
}

// split cuts a line at blanks outside double quotes. Pajek has no escapes, so a
// quote closes only before a blank.
func (k *pajek) split(line string, f []string) []string {
	for line != "" {
		k.CheckWidth(len(f))
		end := strings.IndexAny(line, " \t")
		if end < 0 {
			end = len(line)
		}
		field := line[:end]
		if line[0] == '"' {
			for end = 1; end < len(line) && (line[end] != '"' || end+1 < len(line) && line[end+1] > ' '); end++ {
			}
			if end == len(line) {
				k.Fail("a quote is not closed")
			}
			field = line[1:end]
			end++
		}
		f, line = append(f, field), strings.TrimLeft(line[end:], " \t")
	}
	return f
}

func (k *pajek) startSection(f []string) {
	if k.section == "" && k.titleLines > 0 {
		k.Warn("Skipped %s above line %d as a title.", phrase.Counted(k.titleLines, "line", "lines"), k.LineAt(k.At))
	}
	previous := k.section
	k.endSection()
	k.section, k.rows = strings.ToLower(f[0][1:]), 0
	switch k.section {
	case "vertices":
		// In a project file, partitions and vectors have such a line too.
		if previous == "partition" || previous == "vector" || previous == "permutation" || previous == "cluster" || previous == "hierarchy" {
			k.section = "values"
			return
		}
		k.finishNetwork()
		if len(f) < 2 {
			k.Fail("*Vertices needs the number of vertices")
		}
		n := k.Count(f[1], "vertices", k.Limits.Vertices)
		k.DeclareNumbered(n, 1)
		k.open, k.firstMode, k.labelled = true, 0, map[string]int{}
		if len(f) > 2 {
			k.firstMode = k.Count(f[2], "vertices of the first mode", n)
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
		if !k.open {
			k.Fail("%s comes before *Vertices", f[0])
		}
	case "network", "partition", "vector", "permutation", "cluster", "hierarchy", "description":
	default:
		k.Fail("unknown section %s", phrase.Excerpt(f[0]))
	}
}

func (k *pajek) endSection() {
	if rows, _ := k.matrixShape(); k.section == "matrix" && k.rows < rows {
		k.Fail("the matrix has %d of its %d rows: the file may be cut off", k.rows, rows)
	}
}

func (k *pajek) finishNetwork() {
	k.endSection()
	if k.open {
		k.CountOneWay()
		k.Finish()
	}
	k.open = false
}

func (k *pajek) readLine(f []string) {
	switch k.section {
	case "vertices":
		k.readVertex(f)
	case "edges", "arcs":
		k.readEdge(f)
		if k.section == "arcs" {
			k.Dropped.Directions++
		}
	case "edgeslist", "arcslist":
		u := k.Numbered(f[0], 1)
		for _, neighbor := range f[1:] {
			k.Edge(u, k.Numbered(strings.TrimPrefix(neighbor, "-"), 1))
			if k.section == "arcslist" {
				k.Dropped.Directions++
			}
		}
	case "matrix":
		k.readMatrixRow(f)
	}
}

// readEdge reads "u v value". A value of 1 is Pajek's default, and no weight.
func (k *pajek) readEdge(f []string) {
	if strings.HasSuffix(f[0], ":") { // the number of its relation
		f = f[1:]
	}
	if len(f) < 2 {
		k.Fail("an edge needs two vertices")
	}
	text := "1"
	if len(f) > 2 && (scan.IsCost(f[2]) || len(f) == 3) {
		text = f[2]
	}
	k.Edge(k.end(f[0]), k.end(f[1]), build.Weight(text, 3))
	if value, ok := scan.Cost(text); ok && value != 1 {
		k.Dropped.EdgeWeights++
	}
}

// end finds a vertex by its number or, as some programs write it, by its label.
func (k *pajek) end(text string) int {
	if v, ok := k.labelled[text]; ok {
		return v
	}
	return k.Numbered(text, 1)
}

// readVertex reads "number label x y", of which only the number is needed.
// networkx writes further attributes as pairs of a key and a value.
func (k *pajek) readVertex(f []string) {
	v := k.Numbered(f[0], 1)
	for i, key := range []string{"label", "x", "y"} {
		if i+1 < len(f) {
			k.Describe(v, key, f[i+1])
		}
	}
	for i := 2; i+1 < len(f); i++ {
		if f[i] != "x" && f[i] != "y" && f[i] != "label" {
			k.Describe(v, f[i], f[i+1])
		}
	}
	if len(f) > 1 && !scan.IsNatural(f[1]) {
		k.labelled[f[1]] = v
	}
}

// matrixShape returns the size of a *Matrix: in a two-mode network, the first
// mode against the second.
func (k *pajek) matrixShape() (rows, columns int) {
	n := k.N()
	if k.firstMode > 0 {
		return k.firstMode, n - k.firstMode
	}
	return n, n
}

func (k *pajek) readMatrixRow(f []string) {
	rows, columns := k.matrixShape()
	if k.rows == rows || len(f) != columns {
		k.Fail("the matrix should have %d rows of %d entries", rows, columns)
	}
	for column, text := range f {
		value, ok := scan.Cost(text)
		before := k.M()
		switch {
		case !ok:
			k.Fail("column %d: expected a number in the matrix, found %s", column+1, phrase.Excerpt(text))
		case value == 0 && !k.Priced():
		case k.firstMode > 0:
			k.Edge(k.rows, k.firstMode+column, build.Weight(text, column+1))
		default:
			k.Neighbor(k.rows, column, build.Weight(text, column+1))
		}
		if value != 1 {
			k.Dropped.EdgeWeights += k.M() - before
		}
	}
	k.rows++
}
