package graphio

import (
	"slices"
	"strings"

	"cographlab/core/internal/phrase"
)

// cutMark splits "Ana: Bo, Cy" or "Ana -> Bo, Cy" after its first name.
func cutMark(line, mark string) (head, rest string, ok bool) {
	from := 0
	if line[0] == '"' {
		_, from, _ = unquote(line)
	}
	head, rest, ok = strings.Cut(line[from:], mark)
	if !ok || strings.ContainsAny(strings.TrimSpace(head), "\t,;{\"") {
		return "", "", false
	}
	head = strings.TrimSpace(line[:from] + head)
	return head, rest, head != ""
}

// listMark returns what stands between a vertex and its neighbours on most
// lines, or "". The colon of "GO:0001" and the arrow of a single edge do not count.
func (p *parser) listMark() string {
	lines := p.head(200)
	colons, tight, arrows, fansOut := 0, map[string]bool{}, 0, false
	var neighbors []string
	for _, line := range lines {
		line = line[:min(len(line), maxCells)]
		if head, rest, ok := cutMark(line, ":"); ok && (rest == "" || rest[0] == ' ' || rest[0] == '\t') {
			colons++
		} else if ok && !strings.Contains(rest, ":") && !strings.Contains(head, " ") {
			first, _, _ := strings.Cut(rest, ",")
			tight[head], neighbors = true, append(neighbors, firstWord(first))
		} else if _, rest, ok := cutMark(line, "->"); ok && !strings.ContainsAny(rest, ">\"") {
			arrows++
			f := strings.Fields(rest)
			fansOut = fansOut || strings.Contains(strings.TrimRight(rest, ", "), ",") && !isNumber(f[len(f)-1]) ||
				strings.Contains(rest, ", ") || len(f) > 2 && every(f, isNatural)
		}
	}
	if slices.ContainsFunc(neighbors, func(name string) bool { return tight[name] || isNatural(name) && tight["1"] }) {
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

func (p *parser) readMarkedLists(mark string) {
	var cells []cell
	blanks := slices.ContainsFunc(p.head(200), func(line string) bool {
		head, _, _ := cutMark(line, mark)
		return strings.Contains(head, " ") && head[0] != '"'
	})
	for line := range p.lines("#%") {
		if line == "" || strings.HasPrefix(line, "//") {
			continue
		}
		head, rest, ok := cutMark(line, mark)
		switch {
		case ok:
		case !strings.ContainsFunc(line, isGap):
			head = line
		case len(p.draft.vertices) == 0 && p.notes == nil:
			p.skipTitle(table{sample: []row{{start: p.at}}}, 1)
			continue
		default:
			p.fail("expected a vertex, %q and its neighbours, found %s", mark, phrase.Excerpt(line))
		}
		if text, size, quoted := p.quotedWord(head); quoted && size == len(head) {
			head = text
		}
		if rest = strings.TrimRight(strings.TrimSpace(rest), ",;"); rest != "" && closerOf(rest[0]) == rest[len(rest)-1] {
			rest = rest[1 : len(rest)-1]
		}
		if cells = cells[:0]; blanks {
			for name := range strings.FieldsFuncSeq(rest, func(r rune) bool { return r == ',' || r == ';' || r == '\t' }) {
				p.checkWidth(len(cells))
				cells = append(cells, cell{text: strings.Trim(name, ` "`)})
			}
		} else {
			cells = p.splitNames(rest, cells)
		}
		p.addNeighbors(head, cells)
	}
}
