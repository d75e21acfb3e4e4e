package write

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// output keeps its first error for Flush, so that writers need check none.
type output struct {
	*bufio.Writer
	warnings []string
	groups   []int // of each vertex, or nil
	nameless bool  // the document came without names, so it has none to lose
}

func newOutput(w io.Writer) *output { return &output{Writer: bufio.NewWriter(w)} }

func (out *output) print(parts ...string) {
	for _, part := range parts {
		out.WriteString(part)
	}
}

// row writes a line of cells.
func (out *output) row(separator string, cells ...string) {
	for i, cell := range cells {
		if i > 0 {
			out.WriteString(separator)
		}
		out.WriteString(cell)
	}
	out.WriteByte('\n')
}

func (out *output) warn(format string, args ...any) {
	out.warnings = append(out.warnings, fmt.Sprintf(format, args...))
}

// escapeNames returns each name as escape writes it. First it replaces the
// characters that the format cannot hold by U+FFFD, keeping the names distinct.
func (out *output) escapeNames(names []string, unfit func(rune) bool, escape func(string) string) []string {
	escaped := make([]string, len(names))
	taken := make(map[string]bool, len(names))
	for _, name := range names {
		taken[name] = true
	}
	changed := 0
	for v, name := range names {
		if unfit != nil && strings.ContainsFunc(name, unfit) {
			changed++
			name = replaceUnfit(name, unfit)
			for taken[name] {
				name += "_" + strconv.Itoa(v)
			}
			taken[name] = true
		}
		escaped[v] = escape(name)
	}
	if changed > 0 {
		out.warn("Changed %s with control characters that the format cannot hold.", phrase.Counted(changed, "name", "names"))
	}
	return escaped
}

// escapeSpecies returns the species of each vertex as escape writes it, "" where
// none is known, and nil if d has none.
func escapeSpecies(d document.Document, unfit func(rune) bool, escape func(string) string) []string {
	if d.Costs == nil || d.Costs.Species == nil {
		return nil
	}
	escaped := map[string]string{"": ""}
	return convert(d.Costs.Species, func(species string) string {
		if _, ok := escaped[species]; !ok {
			escaped[species] = escape(replaceUnfit(species, unfit))
		}
		return escaped[species]
	})
}

func replaceUnfit(text string, unfit func(rune) bool) string {
	return strings.Map(func(r rune) rune {
		if unfit != nil && unfit(r) {
			return '\uFFFD'
		}
		return r
	}, text)
}

func convert[T any](items []T, write func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = write(item)
	}
	return texts
}

// isControl reports what cannot stand in a format of lines and tabs.
func isControl(r rune) bool { return r < ' ' || IsUnprintable(r) }

// IsUnprintable reports the characters that no text format without escapes for
// them can be trusted with.
func IsUnprintable(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' || r == 0xFEFF || r == 0xFFFE || r == 0xFFFF
}

func decimal(n int64) string { return strconv.FormatInt(n, 10) }
