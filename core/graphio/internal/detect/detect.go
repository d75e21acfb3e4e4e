// Package detect tells the format of a file.
package detect

import (
	"path"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/dot"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/gml"
	"cographlab/core/graphio/internal/literal"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// Format tells the format. Most formats announce themselves in their first
// lines; the extension decides only where the content is broken or unclear.
func Format(s *scan.Scanner) format.ID {
	first := ""
	for line := range s.Lines("#%") {
		first = line
		if line != "" {
			break
		}
	}
	lower := strings.ToLower(first[:min(len(first), 20)])
	switch {
	case s.Marked():
		return format.EdgeList
	case strings.HasPrefix(strings.ToLower(scan.FirstLine(s.Text)), "%%matrixmarket"):
		return format.MatrixMarket
	case first == "" && table.Separator(s) == table.Words:
		s.FailEmpty()
	case scan.HasAnyPrefix(lower, "<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<html"):
		return format.GraphML
	case slices.ContainsFunc(s.Head(5), startsPajek):
		return format.Pajek
	case scan.HasAnyPrefix(lower, "nodedef>", "leda.graph", "dl n=", "dl n =") || slices.Contains([]string{".tgf", ".lgl"}, path.Ext(strings.ToLower(s.Name))):
		s.FailFile("GDF, LEDA, LGL, UCINET and TGF files are not read: export the graph as GraphML, GML or CSV")
	case dot.Starts(s):
		return format.DOT
	case gml.Starts(s):
		return format.GML
	case IsGraph6(s):
		return format.Graph6
	case literal.Seek(s):
		return format.JSON
	}
	if format := dimacsFlavor(s); format != "" {
		return format
	}
	// A broken start hides these formats, but their brackets and the extension agree.
	brackets := map[format.ID]string{format.GML: "[]", format.GraphML: "<", format.GEXF: "<", format.JSON: "{}[]", format.DOT: "{}"}
	if strings.ContainsAny(s.Text, brackets[s.Hint]) || s.Hint == format.SIF || s.Hint == format.AdjacencyList {
		return s.Hint
	}
	return detectTable(s)
}

func startsPajek(line string) bool {
	return line[0] == '*' && scan.HasAnyPrefix(strings.ToLower(line), "*vertices", "*network")
}
