package adjacency

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// cutMark splits "Ana: Bo, Cy" or "Ana -> Bo, Cy" after its first name.
func cutMark(line, mark string) (head, rest string, ok bool) {
	from := 0
	if line[0] == '"' {
		_, from, _ = scan.Unquote(line)
	}
	head, rest, ok = strings.Cut(line[from:], mark)
	if !ok || strings.ContainsAny(strings.TrimSpace(head), "\t,;{\"") {
		return "", "", false
	}
	head = strings.TrimSpace(line[:from] + head)
	return head, rest, head != ""
}

// ListMark returns what stands between a vertex and its neighbours on most
// lines, or "". The colon of "GO:0001" and the arrow of a single edge do not count.
func ListMark(s *scan.Scanner) string {
	lines := s.Head(200)
	colons, tight, arrows, fansOut := 0, map[string]bool{}, 0, false
	var neighbors []string
	for _, line := range lines {
		line = line[:min(len(line), scan.Long)]
		if head, rest, ok := cutMark(line, ":"); ok && (rest == "" || rest[0] == ' ' || rest[0] == '\t') {
			colons++
		} else if ok && !strings.Contains(rest, ":") && !strings.Contains(head, " ") {
			first, _, _ := strings.Cut(rest, ",")
			tight[head], neighbors = true, append(neighbors, firstWord(first))
		} else if _, rest, ok := cutMark(line, "->"); ok && !strings.ContainsAny(rest, ">\"") {
			arrows++
			f := strings.Fields(rest)
			fansOut = fansOut || strings.Contains(strings.TrimRight(rest, ", "), ",") && !scan.IsNumber(f[len(f)-1]) ||
				strings.Contains(rest, ", ") || len(f) > 2 && scan.Every(f, scan.IsNatural)
		}
	}
	if slices.ContainsFunc(neighbors, func(name string) bool { return tight[name] || scan.IsNatural(name) && tight["1"] }) {
		colons += len(neighbors)
	}
	switch {
	case 2*colons > len(lines):
		return ":"
	case 2*arrows > len(lines) && fansOut:
		return "->"
	}
	return ""
}

func firstWord(text string) string {
	word, _, _ := strings.Cut(text, " ")
	return word
}

func readMarkedLists(b *build.Builder, mark string) {
	var cells []table.Cell
	blanks := slices.ContainsFunc(b.Head(200), func(line string) bool {
		head, _, _ := cutMark(line, mark)
		return strings.Contains(head, " ") && head[0] != '"'
	})
	for line := range b.Lines("#%") {
		if line == "" || strings.HasPrefix(line, "//") {
			continue
		}
		head, rest, ok := cutMark(line, mark)
		switch {
		case ok:
		case !strings.ContainsFunc(line, scan.IsGap):
			head = line
		case b.N() == 0 && b.Warnings == nil:
			table.WarnOfTitle(b.Scanner, b.At, 1)
			continue
		default:
			b.Fail("expected a vertex, %q and its neighbours, found %s", mark, phrase.Excerpt(line))
		}
		if text, size, quoted := table.QuotedWord(b.Scanner, head); quoted && size == len(head) {
			head = text
		}
		rest = strings.TrimRight(strings.TrimSpace(rest), ",;")
		if rest != "" && scan.CloserOf(rest[0]) == rest[len(rest)-1] {
			rest = rest[1 : len(rest)-1]
		}
		cells = cells[:0]
		if blanks {
			for name := range strings.FieldsFuncSeq(rest, func(r rune) bool { return r == ',' || r == ';' || r == '\t' }) {
				b.CheckWidth(len(cells))
				cells = append(cells, table.Cell{Text: strings.Trim(name, ` "`)})
			}
		} else {
			cells = table.SplitNames(b.Scanner, rest, cells)
		}
		addNeighbors(b, head, cells)
	}
}
