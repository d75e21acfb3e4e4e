// Package detect tells the format of a file.
//
// Almost any text parses as an edge list, so parsing is no evidence. A format that
// announces itself is believed, a foreign one is named, and the readings of a bare
// table are weighed against each other. The winner may still be put in doubt.
package detect

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/adjacency"
	"cographlab/core/graphio/internal/dot"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/gml"
	"cographlab/core/graphio/internal/literal"
	"cographlab/core/graphio/internal/matrix"
	"cographlab/core/graphio/internal/orthology"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/graphio/internal/xmlscan"
)

// Format tells the format of s.Text, and warns where it had to guess.
func Format(s *scan.Scanner) format.ID {
	if s.Marked() {
		return format.EdgeList
	}
	refuseForeign(s)
	if id := announced(s); id != "" {
		return id
	}
	return weighTables(s)
}

// announced returns the format that the first lines give away, or "". The
// extension decides only where those are broken or unclear.
func announced(s *scan.Scanner) format.ID {
	first := strings.Join(s.Head(1), "")
	lower := strings.ToLower(first[:min(len(first), 20)])
	switch {
	case isMatrixMarket(s):
		return format.MatrixMarket
	case orthology.IsProteinortho(s):
		return format.Proteinortho
	case orthology.IsBLAST(s):
		return format.BLAST
	case first == "" && table.Separator(s) == table.Words && len(table.New(s, table.Words).Sample) == 0:
		s.FailEmpty()
	case strings.HasPrefix(lower, "(mclheader"):
		return format.MCL
	case scan.HasAnyPrefix(lower, "<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html", "<orthoxml"), isXML(s, first):
		if xmlscan.Root(s) == "orthoXML" {
			return format.OrthoXML
		}
		return format.GraphML
	case slices.ContainsFunc(s.Head(10), startsPajek):
		return format.Pajek
	case dot.Starts(s):
		return format.DOT
	case gml.Starts(s):
		return format.GML
	case IsGraph6(s):
		return format.Graph6
	case literal.Seek(s):
		return format.JSON
	case matrix.HasCostTriangle(s), s.Hint == format.CostMatrix && scan.IsNatural(first):
		return format.CostMatrix
	}
	if id := dimacsFlavor(s); id != "" {
		return id
	}
	// A broken start hides these formats, but their brackets and the extension agree.
	brackets := map[format.ID]string{format.GML: "[]", format.GraphML: "<", format.GEXF: "<", format.OrthoXML: "<", format.JSON: "{}[]", format.DOT: "{}"}
	if strings.ContainsAny(s.Text, brackets[s.Hint]) || s.Hint == format.ABC {
		return s.Hint
	}
	_, hasHeader := table.HeaderSeparator(s.Head(1))
	if s.Hint != format.SIF && (!hasHeader && adjacency.ListMark(s) != "" || adjacency.IsMultiline(s)) {
		doubtLists(s)
		return format.AdjacencyList
	}
	return ""
}

// isXML reports a first tag that is closed again, unlike "<a> <b>".
func isXML(s *scan.Scanner, first string) bool {
	if !strings.HasPrefix(first, "<") {
		return false
	}
	root := xmlscan.Root(s)
	return root != "" && strings.HasSuffix(strings.TrimSpace(s.Text), root+">") && strings.Contains(s.Text, "</")
}

// isMatrixMarket takes the banner with any number of % before it, as some collections write one.
func isMatrixMarket(s *scan.Scanner) bool {
	text := strings.TrimLeft(s.Text, "% \t\n")
	return strings.HasPrefix(strings.ToLower(text[:min(len(text), 20)]), "matrixmarket matrix") && strings.Contains(s.Text[:len(s.Text)-len(text)], "%")
}

func startsPajek(line string) bool {
	return line[0] == '*' && scan.HasAnyPrefix(strings.ToLower(line), "*vertices", "*network")
}
