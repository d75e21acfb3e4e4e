package orthology

import (
	"path"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// IsOrthoFinder reports one of OrthoFinder's tables of genes, by its header or by the ids of its orthogroups.
func IsOrthoFinder(t table.Table) bool {
	if len(t.Sample) == 0 || t.Separator == table.Words {
		return false
	}
	at := headerIndex(t)
	if at < 0 {
		return t.All(func(r table.Row) bool { return len(r.Cells) == 3 && isGroupID(r.Cells[0].Text) })
	}
	_, _, listsPairs := table.MatchEnds(table.Texts(t.Sample[at].Cells))
	return !listsPairs || slices.ContainsFunc(t.Sample[at+1:], func(r table.Row) bool {
		return isGroupID(r.Cells[0].Text) && strings.Contains(r.At(1).Text+r.At(2).Text, ", ")
	})
}

func headerIndex(t table.Table) int {
	return slices.IndexFunc(t.Sample[:min(len(t.Sample), table.MostRowsAboveHeader)], func(r table.Row) bool {
		return len(r.Cells) > 2 && (groupColumn(r) >= 0 || r.Cells[0].Text == "HOG" && r.Cells[1].Text == "OG")
	})
}

func groupColumn(r table.Row) int {
	return slices.IndexFunc(r.Cells, func(c table.Cell) bool { return strings.EqualFold(c.Text, "Orthogroup") })
}

// isGroupID reports "OG0000042".
func isGroupID(text string) bool {
	return len(text) == 9 && text[:2] == "OG" && scan.IsNatural(text[2:])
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
	var header []string // without the column of the orthogroups, as are the rows
	var left, right []int
	column := 0
	for r := range t.SkipTitle(max(headerIndex(t), 0)).Rows() {
		at := groupColumn(r)
		if at >= 0 {
			column = at
		}
		f := table.Texts(r.Cells)
		f = slices.Delete(f, min(column, len(f)), min(column+1, len(f)))
		switch {
		case header == nil && len(f) == 2 && at < 0:
			b.Fail("the table lacks its header, which names the two species: Orthogroup, A, B")
		case header == nil || at >= 0:
			header = f
			if len(f) != 2 && (len(f) != 3 || !strings.EqualFold(f[0], "Species")) || path.Base(b.Name) == "Orthogroups.tsv" {
				b.Fail(notOrthologues)
			}
		case len(f) != len(header) || slices.Contains(f, ""):
			b.Fail("expected %d cells, none of them empty: the file may be cut off, or list orthogroups instead of orthologues", len(header)+1)
		case len(f) == 2:
			left, right = genes(b, header[0], f[0], left), genes(b, header[1], f[1], right)
			b.Join(left, right)
		default:
			left, right = genes(b, header[1], f[1], left), genes(b, f[0], f[2], right)
			b.Join(left, right)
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
