package table

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"cographlab/core/graphio/internal/scan"
)

// comments is what tells a comment from a row whose first name starts like one.
type comments struct {
	// hashNames says that names start with #, as seen after a separator.
	hashNames bool
	// heading holds the cells of a comment above the rows that names their columns.
	heading   []Cell
	headingAt int
	// firstWord starts the last comment above the rows, which may be a header too.
	firstWord string
	// Below a header, from the offset rowsFrom, a line of its width is a row. But
	// not if it is one of the known names with a # put before it. Without a header,
	// its second name must be known.
	rowsFrom, width int
	known           map[string]bool
}

// commentMark returns the length of the #, % or // at the start of text, or 0.
func commentMark(text string) int {
	switch {
	case text == "":
		return 0
	case text[0] == '#' || text[0] == '%':
		return 1
	case strings.HasPrefix(text, "//"):
		return 2
	}
	return 0
}

// isMarkedName reports "#cats" and "%CPU", but not "# cats" or "##".
func isMarkedName(text string) bool {
	size := commentMark(text)
	next, _ := utf8.DecodeRuneInString(text[size:])
	return size > 0 && size < len(text) && !scan.IsGap(next) && next != rune(text[0])
}

// isComment reports a line, at an offset, that holds no row.
func (t *Table) isComment(line string, at int) bool {
	if isSeparatorLine(line) {
		return true
	}
	line = strings.TrimSpace(line)
	switch {
	case line == "" || isDecoration(line, t.Separator):
		return !t.Scanner.Marked() || line == ""
	case commentMark(line) == 0:
		return false
	case !isMarkedName(line) || t.comments.heading != nil && at == t.comments.headingAt:
		return true
	case t.Separator == Words:
		return line[0] != '#' || !t.comments.hashNames || !isShortLine(line)
	}
	name, rest, separated := strings.Cut(line, string(t.Separator))
	switch c := t.comments; {
	case !separated:
		return true
	case line[0] != '#':
		return strings.Contains(name, " ")
	case c.hashNames:
		return false
	default:
		if c.width == 0 || at < c.rowsFrom || c.known[name[1:]] || strings.Count(line, string(t.Separator))+1 != c.width {
			return true
		}
		second, _, _ := strings.Cut(rest, string(t.Separator))
		return c.rowsFrom == 0 && !c.known[strings.TrimSpace(second)]
	}
}

// isDecoration reports what programs print around a table: the rules of Markdown
// and SQL, the size that pandas and psql state, and the types of a tibble.
func isDecoration(line string, separator byte) bool {
	switch line[0] {
	case '|', '-', '+', ':', '=':
		return strings.Trim(line, "|-+:= \t") == "" && (separator == '|' || strings.Contains(line, "----") || strings.Contains(line, "===="))
	case '[', '(':
		count, rest, _ := strings.Cut(line[1:], " ")
		return scan.IsNatural(count) && (strings.HasPrefix(rest, "rows x ") || rest == "rows)")
	case '<':
		return scan.HasAnyPrefix(line, "<chr>", "<dbl>", "<int>", "<fct>") && strings.HasSuffix(line, ">")
	}
	return false
}

// isShortLine reports two words, and perhaps a number.
func isShortLine(line string) bool {
	f := strings.Fields(line[:min(len(line), scan.Long)])
	return len(f) == 2 || len(f) == 3 && scan.IsCost(f[2])
}

// hasHashNames looks for a name that starts with # where no comment would.
func (t *Table) hasHashNames() bool {
	if t.Separator != Words {
		return strings.Contains(t.Scanner.Text, string(t.Separator)+"#")
	}
	if t.Scanner.Marked() {
		return false
	}
	// "Ida #new" may be a vertex and a comment, but not twice.
	targets, starts := 0, map[string]bool{}
	var last string
	for f := range t.shortHashLines() {
		starts[f[0]] = true
		if isMarkedName(f[1]) && f[1][0] == '#' {
			targets, last = targets+1, f[1]
		}
	}
	return targets > 1 || targets == 1 && starts[last]
}

// shortHashLines yields the words of those of the first lines that hold a # and could be an edge.
func (t *Table) shortHashLines() iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		head := t.Scanner.Text[:min(len(t.Scanner.Text), 1<<16)]
		for line := range strings.Lines(head) {
			if !strings.ContainsAny(line, "#%") || strings.Contains(line, `"`) || !isShortLine(line) {
				continue
			}
			if f := strings.Fields(line); (commentMark(f[0]) == 0 || isMarkedName(f[0])) && !yield(f) {
				return
			}
		}
	}
}

// findHeading looks among the comments above the first row for the names of the columns.
func (t *Table) findHeading() {
	if t.Scanner.Marked() {
		return
	}
	const mostComments = 200
	at, count := 0, 0
	for line := range strings.Lines(t.Scanner.Text) {
		text := strings.TrimSpace(line)
		if text != "" && commentMark(text) == 0 || count == mostComments {
			return
		}
		if cells := t.splitComment(text); len(cells) > 1 && !strings.HasPrefix(cells[1].Text, "#") {
			t.comments.firstWord = cells[0].Text
			if _, _, ok := MatchEnds(Texts(cells)); ok {
				t.comments.heading, t.comments.headingAt = cells, at
			}
		}
		at, count = at+len(line), count+1
	}
}

func (t *Table) splitComment(line string) (cells []Cell) {
	line = strings.TrimLeft(line, "#%/ ")
	if len(line) > scan.Long {
		return nil
	}
	if label, names, found := strings.Cut(line, ": "); found && !strings.ContainsAny(label, separators) { // "Columns: source target"
		line = names
	}
	texts := strings.Split(line, string(t.Separator))
	if t.Separator == Words {
		texts = strings.FieldsFunc(line, scan.IsGap)
	}
	for _, text := range texts {
		cells = append(cells, Cell{Text: strings.Trim(text, ` "`)})
	}
	return cells
}

// findRowsAmongComments reports whether lines with a # may be rows. CSV has no comments of its own.
func (t *Table) findRowsAmongComments() bool {
	text := t.Scanner.Text
	if t.Separator == Words || t.comments.hashNames || !strings.HasPrefix(text, "#") && !strings.Contains(text, "\n#") {
		return false
	}
	switch h, hasHeader := t.FindHeader(); {
	case hasHeader && h.Rows > 0:
		header := t.Sample[h.Index]
		t.comments.rowsFrom, t.comments.width = header.End, len(header.Cells)
	case !hasHeader && len(t.Sample) > 1:
		t.comments.width = len(t.Sample[0].Cells)
	default:
		return false
	}
	t.comments.known = t.Names()
	return true
}

// GuessesHashRows reports whether rows that start with # were told from comments by their shape alone.
func (t Table) GuessesHashRows() bool { return t.comments.width > 0 }

// CountHashRows counts the lines of skipped text that may be rows with a name such as "#1".
func (t Table) CountHashRows(skipped string) (count int) {
	if t.Separator == Words || !strings.Contains(skipped, "#") {
		return 0
	}
	for line := range strings.Lines(skipped) {
		isHeading := t.comments.heading != nil && slices.Equal(t.splitComment(strings.TrimSpace(line)), t.comments.heading)
		if line[0] == '#' && isMarkedName(line) && strings.IndexByte(line, t.Separator) > 1 && !isHeading {
			count++
		}
	}
	return count
}

// DoubtfulComment returns a word such as "#rust" that was taken for a comment
// though it stands where a name could, or "".
func (t Table) DoubtfulComment() string {
	if t.comments.hashNames || t.Scanner.Marked() {
		return ""
	}
	var names map[string]bool
	for f := range t.shortHashLines() {
		if names == nil {
			names = t.Names()
		}
		if isMarkedName(f[1]) && f[1][0] == '#' {
			return f[1]
		}
		if isMarkedName(f[0]) && names[f[1]] && !names[f[0][1:]] {
			return f[0]
		}
	}
	return ""
}
