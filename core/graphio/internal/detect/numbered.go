package detect

import (
	"slices"
	"strings"
	"unicode"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/numbered"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/nauty"
	"cographlab/core/internal/phrase"
)

// IsGraph6 tells graph6 and sparse6 from a list of lone vertices.
func IsGraph6(s *scan.Scanner) bool {
	lines := s.Head(50)
	if len(lines) == 0 {
		return false
	}
	first := lines[0]
	if nauty.TrimHeader(first) != first {
		return true
	}
	if s.Hint == format.Graph6 || s.Hint == format.Sparse6 {
		return !strings.ContainsFunc(first, scan.IsGap)
	}
	if !nauty.IsAllSix(first) {
		return false
	}
	_, err := nauty.CheckWithin(first, s.Limits.Vertices, s.Limits.Edges)
	short := len(first) < 8 // a longer valid line is no accident
	for _, line := range lines {
		if (short || err != nil) && strings.ContainsFunc(line, func(r rune) bool { return scan.IsGap(r) || r == '-' }) {
			return false
		}
	}
	switch {
	case (short || err != nil) && isListOfNames(s, lines):
		return false
	case err != nil:
		return len(first) > 3 && !looksLikeName(first) && (!s.Typed || len(first) > 20)
	case s.Typed && short && looksLikeName(first):
		if len(first) > 1 {
			s.Warn("%s was read as the name of a vertex. If it is graph6, %s.", phrase.Excerpt(first), format.Choose(format.Graph6))
		}
		return false
	}
	return true
}

// isListOfNames reports words of which some are not graph6. Broken graph6 is
// told from them by its first character, the same for graphs of one size.
func isListOfNames(s *scan.Scanner, lines []string) bool {
	isTable := s.Hint == format.CSV || s.Hint == format.TSV
	isWord := func(line string) bool {
		return !strings.ContainsFunc(line, func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_.'", r)
		})
	}
	return len(lines) > 1 && scan.Every(lines, isWord) && slices.ContainsFunc(lines, func(line string) bool {
		_, err := nauty.Check(line)
		if err == nil { // then names have bits in the padding, or a table's extension
			return looksLikeName(line) && (isTable || nauty.Build(line).Graph.Graph6() != line)
		}
		return isTable || line[0] != lines[0][0] || len(line) > len(lines[0])+1 || line == lines[0]
	})
}

// looksLikeName reports a word such as "Chloe", "hub" or "DNA".
func looksLikeName(word string) bool {
	return strings.TrimFunc(word, unicode.IsLetter) == "" &&
		(word[1:] == strings.ToLower(word[1:]) || word == strings.ToUpper(word))
}

// dimacsFlavor looks for a p line after the comments, and returns "" without one.
func dimacsFlavor(s *scan.Scanner) format.ID {
	for line := range s.Lines("cC#%") {
		if line == "" {
			continue
		}
		f := strings.Fields(strings.ToLower(line[:min(len(line), 200)]))
		switch {
		case f[0] == "e" && scan.Every(s.Head(5), isDIMACSEdge) && len(s.Head(3)) == 3 && !s.Typed: // the reader says what is missing
			return format.DIMACS
		case f[0] != "p":
		case len(f) < 4 || !scan.IsNatural(f[2]) || !scan.IsNatural(f[3]) || scan.IsNumber(f[1]):
			if s.Hint == format.PACE || s.Hint == format.DIMACS {
				return s.Hint
			}
		case scan.HasAnyPrefix(f[1], "edge", "col", "clq", "sp", "max", "min", "asn"):
			return format.DIMACS
		default:
			return format.PACE
		}
		break
	}
	return ""
}

func isDIMACSEdge(line string) bool {
	u, v, _ := strings.Cut(strings.TrimPrefix(line, "e "), " ")
	return line[0] == 'c' || line[0] == 'e' && scan.IsNatural(u) && scan.IsNatural(v)
}

// looksLikeMETIS relies on the format's redundancy: an edge list all but never
// has n lines that name each of m edges from both ends.
func looksLikeMETIS(s *scan.Scanner, t table.Table) bool {
	first := t.Sample[0].Cells
	if len(first) < 2 || len(first) > 4 || !scan.Every(first, table.Cell.IsNatural) || formatOfSeparator(t.Separator) == format.CSV {
		return false
	}
	if m, _ := scan.Natural(first[1].Text); (m >= longList || !s.Typed) && len(t.Sample) > 1 {
		trial := build.New(s.Fork(s.Text), build.Options{NoWeights: true})
		err := scan.Attempt(func() { numbered.ReadMETIS(trial) })
		if err == nil && trial.Dropped.Loops+trial.Dropped.Repeats == 0 {
			return true
		}
	}
	return looksLikeBrokenMETIS(s, t)
}

// looksLikeBrokenMETIS reports uneven or long lines of vertex numbers, which
// should get METIS's error rather than another reading.
func looksLikeBrokenMETIS(s *scan.Scanner, t table.Table) bool {
	n, _ := scan.Natural(t.Sample[0].Cells[0].Text)
	body := t.After(1)
	widest, narrowest, inRange := 0, scan.Long, true
	for _, r := range body.Sample {
		widest, narrowest = max(widest, len(r.Cells)), min(narrowest, len(r.Cells))
		inRange = inRange && scan.Every(r.Cells, func(c table.Cell) bool {
			v, _ := scan.Natural(c.Text)
			return 1 <= v && v <= n
		})
	}
	if signed := len(t.Sample[0].Cells) == 3 && t.Sample[0].Cells[2].Text == "1"; signed && widest > 4 && widest%2 == 0 && body.All(hasNeighborsWithWeights) {
		return true
	}
	if s.Hint == format.METIS {
		return widest != narrowest || widest > 3
	}
	return inRange && widest > 3 && (!looksLikeAdjacency(t) || !t.Complete && strings.Count(s.Text[body.Start:], "\n") == n)
}

// hasNeighborsWithWeights reports a row in which every other cell is the number of a vertex.
func hasNeighborsWithWeights(r table.Row) bool {
	for i := 0; i < len(r.Cells); i += 2 {
		if !r.Cells[i].IsNatural() {
			return false
		}
	}
	return true
}
