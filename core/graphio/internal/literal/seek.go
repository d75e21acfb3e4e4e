package literal

import (
	"strings"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
)

// Seek moves s.At to the bracket that opens a literal, past what a
// prompt puts before it ("edges = ", "EdgeView("), and reports whether there is one.
func Seek(s *scan.Scanner) bool {
	s.At = 0
	s.Peek()
	start := s.At
	line := scan.FirstLine(s.Text[start:])
	line = line[:min(len(line), 200)]
	rest := line
	for _, keyword := range []string{"const ", "let ", "var "} {
		if after, found := strings.CutPrefix(rest, keyword); found && strings.Contains(after, "=") {
			rest = after
		}
	}
	for {
		if rest != "" && scan.CloserOf(rest[0]) != 0 {
			s.At = start + len(line) - len(rest)
			return !namesStartWithBracket(s, rest)
		}
		after := strings.TrimLeftFunc(rest, func(r rune) bool {
			return r < 128 && (scan.IsLetter(byte(r)) || scan.IsDigit(byte(r))) || r == '_' || r == '.'
		})
		isCall := scan.HasAnyPrefix(after, "([", "({")
		if after == rest || !isCall && !strings.HasPrefix(strings.TrimLeft(after, " "), "=") {
			return false
		}
		rest = strings.TrimLeft(strings.TrimLeft(after, " ")[1:], " ")
	}
}

// namesStartWithBracket reports a line that is an edge between bracketed names,
// such as "(0, 0) (0, 1) {}" from a grid or "[Fe] water".
func namesStartWithBracket(s *scan.Scanner, line string) bool {
	end := strings.IndexByte(line, scan.CloserOf(line[0]))
	if end < 0 || strings.ContainsAny(line[1:end], "([{:\"") {
		return false
	}
	rest := strings.TrimLeftFunc(line[end+1:], scan.IsGap)
	if rest == "" || strings.IndexByte("#)]}", rest[0]) >= 0 {
		return false
	}
	tuples := line[0] == '(' && line[end+1] != ',' && len(s.Head(2)) > 1
	return scan.CloserOf(rest[0]) == 0 || tuples && (strings.Count(rest, "(") == 1 || s.Hint == format.AdjacencyList || s.Format == format.AdjacencyList)
}
