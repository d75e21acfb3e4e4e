package edgelist

import (
	"fmt"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// speciesPair holds the columns with the species of the two ends.
type speciesPair struct {
	columns [2]int
	found   bool
}

// vertex returns the vertex of an end of a row. With species, a name is one gene in each.
func (s speciesPair) vertex(b *build.Builder, r table.Row, end int, name string) int {
	if !s.found {
		return b.Vertex(name)
	}
	species := r.At(s.columns[end])
	if table.IsMissing(species) {
		return b.Gene(b.Taxon(""), name)
	}
	return b.Gene(b.Taxon(withoutApostrophe(species.Text)), name)
}

// speciesColumns finds the columns that the options name, and offers the likely ones.
func speciesColumns(b *build.Builder, heading []table.Cell, source, target int) (s speciesPair) {
	for _, word := range build.SpeciesWords {
		if columns, ok := columnsWith(word, heading, source, target); ok {
			first, second := heading[columns[0]].Text, heading[columns[1]].Text
			b.OfferSpecies(fmt.Sprintf("%d,%d", columns[0]+1, columns[1]+1), "the columns "+phrase.Excerpt(first)+" and "+phrase.Excerpt(second))
		}
	}
	chosen := b.Options.Species
	if (chosen == "" || chosen == build.None) && columnNamed(owncosts.SignedColumn, heading) >= 0 {
		chosen = owncosts.SpeciesKey
	}
	if first, second, isPair := strings.Cut(chosen, ","); isPair {
		s.columns = [2]int{columnNamed(first, heading), columnNamed(second, heading)}
		s.found = min(s.columns[0], s.columns[1]) >= 0
	} else if chosen != "" && chosen != build.None {
		s.columns, s.found = columnsWith(chosen, heading, source, target)
	}
	if s.found {
		b.FoundSpecies()
	}
	return s
}

// columnNamed finds a column by its name or its number from 1, or returns -1.
func columnNamed(name string, heading []table.Cell) int {
	name = strings.TrimSpace(name)
	if at := slices.IndexFunc(heading, func(c table.Cell) bool { return strings.EqualFold(c.Text, name) }); at >= 0 && name != "" {
		return at
	}
	number, _ := scan.Natural(name)
	return number - 1
}

// columnsWith finds the two columns whose names hold a word, such as "species_a"
// and "species_b", in the order of the ends.
func columnsWith(word string, heading []table.Cell, source, target int) (columns [2]int, ok bool) {
	var found []int
	var others []string
	word = table.Simplify(word)
	for i, c := range heading {
		if name := table.Simplify(c.Text); word != "" && strings.Contains(name, word) && i != source && i != target {
			found, others = append(found, i), append(others, strings.Replace(name, word, "", 1))
		}
	}
	if len(found) != 2 {
		return columns, false
	}
	first, _, named := table.MatchEnds(others)
	if named && first == 1 || !named && source > target {
		return [2]int{found[1], found[0]}, true
	}
	return [2]int{found[0], found[1]}, true
}
