package read

import (
	"math"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// sideRows returns the rows of a file that goes with the graph, below any header.
func sideRows(s *scan.Scanner, text string) table.Table {
	s.Text = s.Decode(text)
	return table.New(s, table.Separator(s))
}

// withSideFile runs read on a scanner of its own, and says which file a fault is in.
func withSideFile(main *scan.Scanner, title string, read func(s *scan.Scanner)) {
	if fault, ok := scan.Attempt(func() { read(main.Fork("")) }).(*scan.Fault); ok && fault.Line > 0 {
		main.FailFile("line %d of %s: %s", fault.Line, title, fault.Cause)
	} else if ok {
		main.FailFile("%s: %s", title, fault.Cause)
	}
}

// readLocks reads two names a line, and perhaps inf or -inf to set the pair first.
// Other columns are passed over, so a table of edits is a file of locks too.
func readLocks(main *scan.Scanner, text string) (locks []build.Lock) {
	withSideFile(main, "the locks", func(s *scan.Scanner) {
		t := sideRows(s, text)
		h, ok := t.FindHeader()
		if ok && !h.Guessed {
			t = t.After(h.Index + h.Rows)
		} else {
			h = table.Header{Source: 0, Target: 1}
		}
		line, counted := 1, 0
		for r := range t.Rows() {
			line, counted = line+strings.Count(s.Text[counted:r.Start], "\n"), r.Start
			lock := build.Lock{Line: line, Names: [2]string{r.At(h.Source).Text, r.At(h.Target).Text}}
			if lock.Names[0] == "" || lock.Names[1] == "" {
				s.Fail("expected the names of two vertices")
			}
			if cost, _ := scan.Cost(r.At(2).Text); math.IsInf(cost, 0) {
				lock.Sign = int(math.Copysign(1, cost))
			}
			if len(locks) == s.Limits.Edges {
				s.Fail("%s", phrase.OverLimit("pairs", s.Limits.Edges))
			}
			locks = append(locks, lock)
		}
	})
	return locks
}

// readSpeciesTable reads a name and a species a line. A header does no harm: it names no vertex.
func readSpeciesTable(main *scan.Scanner, text string) map[string]string {
	species := map[string]string{}
	withSideFile(main, "the table of species", func(s *scan.Scanner) {
		t := sideRows(s, text)
		for r := range t.Rows() {
			name, of := r.At(0).Text, r.At(1).Text
			if t.Separator == table.Words && len(r.Cells) > 2 { // "Homo sapiens"
				of = strings.Join(table.Texts(r.Cells[1:]), " ")
			}
			if earlier, known := species[name]; known && earlier != of {
				s.Fail("%s is of two species, %s and %s", phrase.Excerpt(name), phrase.Excerpt(earlier), phrase.Excerpt(of))
			}
			if build.TooLong(of) {
				s.Fail("the species has %s", phrase.OverLimit("characters", document.MaxNameLength))
			}
			species[name] = of
		}
	})
	return species
}
