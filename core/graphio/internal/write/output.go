package write

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"cographlab/core/internal/phrase"
)

// output keeps its first error for Flush, so that writers need check none.
type output struct {
	*bufio.Writer
	warnings []string
	nameless bool // the document came without names, so it has none to lose
}

func newOutput(w io.Writer) *output { return &output{Writer: bufio.NewWriter(w)} }

func (out *output) print(parts ...string) {
	for _, part := range parts {
		out.WriteString(part)
	}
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
			name = strings.Map(func(r rune) rune {
				if unfit(r) {
					return '\uFFFD'
				}
				return r
			}, name)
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

// IsUnprintable reports the characters that no text format without escapes for
// them can be trusted with.
func IsUnprintable(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' || r == 0xFEFF || r == 0xFFFE || r == 0xFFFF
}

func decimal(n int64) string { return strconv.FormatInt(n, 10) }
