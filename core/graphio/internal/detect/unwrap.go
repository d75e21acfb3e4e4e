package detect

import (
	"strings"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
)

// Unwrap rewrites some ways of pasting a small graph as one that a reader takes.
func Unwrap(s *scan.Scanner) {
	switch text := strings.TrimSpace(s.Text); {
	case strings.HasPrefix(text, "[,1]"): // R's print of a matrix
		s.Text = strings.NewReplacer("[,", "", ",]", "", "[", "", "]", "").Replace(s.Text)
	case strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}") && // Mathematica's list of edges
		strings.Contains(scan.FirstLine(text), "->") && !strings.ContainsAny(text[1:], `{:"'`):
		s.Text = strings.ReplaceAll(text[1:len(text)-1], ",", "\n")
	case strings.HasPrefix(text, "V") && strings.HasSuffix(text, "}"):
		unwrapSets(s, text)
	case strings.HasPrefix(text, "array([") && strings.Contains(text, "], dtype="): // numpy's
		s.Text = s.Text[:strings.LastIndex(s.Text, ", dtype=")] + ")"
	case isMATLAB(text):
		_, rows, _ := strings.Cut(strings.TrimRight(text, "];"), "[")
		s.Text = strings.NewReplacer(";\n", "\n", ";", "\n").Replace(rows)
	case isFoldedList(text):
		s.Text = strings.NewReplacer(",", "\n", ";", "\n").Replace(text)
	}
}

// isMATLAB reports numbers in rows, as in "A = [0 1; 1 0];".
func isMATLAB(text string) bool {
	name, rows, found := strings.Cut(strings.TrimSuffix(text, ";"), "[")
	return found && len(name) < 40 && !strings.Contains(name, "\n") && strings.Contains(rows, ";") && strings.TrimLeft(rows, "0123456789.-,; \t\n") == "]"
}

// unwrapSets turns a textbook's "V = {a, b}, E = {{a, b}}" into node-link form.
func unwrapSets(s *scan.Scanner, text string) {
	vertexLabel, rest, _ := strings.Cut(text, "{")
	vertices, rest, _ := strings.Cut(rest, "}")
	edgeLabel, edges, _ := strings.Cut(rest, "{")
	if strings.Trim(vertexLabel, "(G) =") == "V" && strings.Trim(edgeLabel, "(G) =,;\n") == "E" {
		s.Text = "{nodes: [" + vertices + "], edges:" + strings.Repeat("\n", strings.Count(edgeLabel, "\n")) + "{" + edges + "}"
	}
}

// isFoldedList reports a single line such as "1 2, 2 3, 3 4".
func isFoldedList(text string) bool {
	if strings.ContainsAny(text, "\n\"#([{<") {
		return false
	}
	parts, isEdge := 0, true
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		parts++
		if !isEdge { // only the last part may be half typed
			return false
		}
		isEdge = strings.Count(strings.TrimSpace(part), " ") == 1 || len(table.SplitAtArrows(table.Cell{Text: part}, false)) > 1
	}
	// Two parts may be two names: "Ana Lee, Bo Kim".
	return parts > 2 || parts == 2 && scan.IsDigit(text[0])
}

// Unfence removes the ``` lines around a block copied from Markdown, keeping
// the numbers of the others.
func Unfence(s *scan.Scanner) {
	if body, ok := strings.CutSuffix(strings.TrimRight(s.Text, " \n"), "\n```"); ok && strings.HasPrefix(body, "```") {
		s.Text = body[len(scan.FirstLine(body)):]
	}
}
