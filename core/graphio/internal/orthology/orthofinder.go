package orthology

import (
	"path"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/table"
)

// IsOrthoFinder reports the header of one of OrthoFinder's tables of genes.
func IsOrthoFinder(t table.Table) bool {
	if len(t.Sample) == 0 || t.Separator == table.Words {
		return false
	}
	names := table.Texts(t.Sample[0].Cells)
	_, _, namesEnds := table.MatchEnds(names)
	isPairList := namesEnds && !t.All(func(r table.Row) bool {
		return r.Start == t.Sample[0].Start || strings.HasPrefix(r.Cells[0].Text, "OG")
	})
	return len(names) > 2 && !isPairList && (names[0] == "Orthogroup" || names[0] == "HOG" && names[1] == "OG")
}

const notOrthologues = "this is OrthoFinder's table of orthogroups, which does not say which of their genes are orthologs: " +
	"open a table from its folder Orthologues, or several joined into one file"

// ReadOrthoFinder reads tables from the folder Orthologues. In each row, every gene
// of one list is an ortholog of every gene of the other. The header is one of
//
//	Orthogroup  A        B
//	Orthogroup  Species  A  Orthologs
//
// and may come again, with other species, where tables are joined.
func ReadOrthoFinder(b *build.Builder, t table.Table) {
	var header []string
	var left, right []int
	for r := range t.Rows() {
		switch f := table.Texts(r.Cells); {
		case f[0] == "Orthogroup" || header == nil:
			header = f
			if len(f) != 3 && (len(f) != 4 || f[1] != "Species") || path.Base(b.Name) == "Orthogroups.tsv" {
				b.Fail(notOrthologues)
			}
		case len(f) != len(header) || slices.Contains(f, ""):
			b.Fail("expected %d cells, none of them empty: the file may be cut off, or list orthogroups instead of orthologues", len(header))
		case len(f) == 3:
			left, right = genes(b, header[1], f[1], left), genes(b, header[2], f[2], right)
			joinAll(b, left, right)
		default:
			left, right = genes(b, header[2], f[2], left), genes(b, f[1], f[3], right)
			joinAll(b, left, right)
		}
	}
	if b.N() == 0 {
		b.FailEmpty()
	}
	b.ExpectRepeats() // each pair of species has a table from either side
	b.Finish()
}

func genes(b *build.Builder, species, list string, reuse []int) []int {
	taxon := b.Taxon(species)
	reuse = reuse[:0]
	for name := range strings.SplitSeq(list, ",") {
		b.CheckWidth(len(reuse))
		reuse = append(reuse, b.Gene(taxon, strings.TrimSpace(name)))
	}
	return reuse
}

func joinAll(b *build.Builder, left, right []int, values ...build.Value) {
	b.CheckEdges((len(left)*len(right) - len(left)) / 2) // at least that many are distinct
	for _, u := range left {
		for _, v := range right {
			b.Edge(u, v, values...)
		}
	}
}
