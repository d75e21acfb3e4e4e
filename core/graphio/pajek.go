package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

// pajek is the place in a Pajek network or project file.
type pajek struct {
	*parser
	section string // in lower case, without its *
	open    bool   // a network is being read
	// firstMode is the size of the first side of a two-mode network, or 0.
	firstMode int
	rows      int // of a *Matrix
}

func (p *parser) readPajek() {
	k := pajek{parser: p}
	var f []string
	for line := range p.lines("%#/") {
		if line == "" {
			continue
		}
		if line[0] == '*' {
			k.startSection(p.fields(line, nil))
		} else {
			f = k.split(line, f[:0])
			k.readLine(f)
		}
	}
	k.finishNetwork()
	if len(p.documents) == 0 {
		p.failFile("the file has no *Vertices line")
	}
}

// split cuts a line at blanks outside double quotes. Pajek has no escapes, so a
// quote closes only before a blank.
func (k *pajek) split(line string, f []string) []string {
	for line != "" {
		k.checkWidth(len(f))
		end := strings.IndexAny(line, " \t")
		if end < 0 {
			end = len(line)
		}
		field := line[:end]
		if line[0] == '"' {
			for end = 1; end < len(line) && (line[end] != '"' || end+1 < len(line) && line[end+1] > ' '); end++ {
			}
			if end == len(line) {
				k.fail("a quote is not closed")
			}
			field = line[1:end]
			end++
		}
		f, line = append(f, field), strings.TrimLeft(line[end:], " \t")
	}
	return f
}

func (k *pajek) startSection(f []string) {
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
			k.fail("*Vertices needs the number of vertices")
		}
		n := k.count(f[1], "vertices", MaxVertices)
		k.declareNumbered(n, 1)
		k.open, k.firstMode = true, 0
		if len(f) > 2 {
			k.firstMode = k.count(f[2], "vertices of the first mode", n)
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
		if !k.open {
			k.fail("%s comes before *Vertices", f[0])
		}
	case "network", "partition", "vector", "permutation", "cluster", "hierarchy", "description":
	default:
		k.fail("unknown section %s", phrase.Excerpt(f[0]))
	}
}

func (k *pajek) endSection() {
	if rows, _ := k.matrixShape(); k.section == "matrix" && k.rows < rows {
		k.fail("the matrix has %d of its %d rows: the file may be cut off", k.rows, rows)
	}
}

func (k *pajek) finishNetwork() {
	if k.endSection(); k.open {
		k.countOneWay()
		k.finish()
	}
	k.open = false
}

func (k *pajek) readLine(f []string) {
	switch k.section {
	case "":
		k.fail("expected *Vertices, found %s", phrase.Excerpt(f[0]))
	case "vertices":
		k.readVertex(f)
	case "edges", "arcs":
		// Pajek gives every line a value, and 1 stands for none.
		if len(f) > 2 {
			if value, _ := number(f[2]); value == 1 {
				f = f[:2]
			}
		}
		k.numberedEdge(f, 1)
		if k.section == "arcs" {
			k.tally.directions++
		}
	case "edgeslist", "arcslist":
		u := k.numbered(f[0], 1)
		for _, neighbor := range f[1:] {
			k.edge(u, k.numbered(strings.TrimPrefix(neighbor, "-"), 1))
			if k.section == "arcslist" {
				k.tally.directions++
			}
		}
	case "matrix":
		k.readMatrixRow(f)
	}
}

// readVertex reads "number label x y", of which only the number is needed.
// networkx writes further attributes as pairs of a key and a value.
func (k *pajek) readVertex(f []string) {
	v := k.numbered(f[0], 1)
	for i, key := range []string{"label", "x", "y"} {
		if i+1 < len(f) {
			k.describe(v, key, f[i+1])
		}
	}
	for i := 2; i+1 < len(f); i++ {
		if f[i] == "weight" {
			k.weigh(v, f[i+1])
		}
	}
}

// matrixShape returns the size of a *Matrix: in a two-mode network, the first
// mode against the second.
func (k *pajek) matrixShape() (rows, columns int) {
	n := len(k.draft.vertices)
	if k.firstMode > 0 {
		return k.firstMode, n - k.firstMode
	}
	return n, n
}

func (k *pajek) readMatrixRow(f []string) {
	rows, columns := k.matrixShape()
	if k.rows == rows || len(f) != columns {
		k.fail("the matrix should have %d rows of %d entries", rows, columns)
	}
	for column, text := range f {
		value, ok := number(text)
		before := k.draft.edges.size
		switch {
		case !ok:
			k.fail("expected a number in the matrix, found %s", phrase.Excerpt(text))
		case value == 0:
		case k.firstMode > 0:
			k.edge(k.rows, k.firstMode+column)
		default:
			k.neighbor(k.rows, column)
		}
		if value != 1 {
			k.tally.edgeWeights += k.draft.edges.size - before
		}
	}
	k.rows++
}
