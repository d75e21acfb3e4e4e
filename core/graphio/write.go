package graphio

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/internal/document"
	"cographlab/core/internal/nodelink"
	"cographlab/core/internal/phrase"
)

// Write writes doc in one of the [WriteFormats]. The warnings are whole sentences
// on names or weights that the format could not hold.
func Write(w io.Writer, doc Document, format Format) (warnings []string, err error) {
	write := writerOf(format)
	if write == nil {
		return nil, fmt.Errorf("the format %s cannot be written", phrase.Excerpt(string(format)))
	}
	out := newOutput(w)
	out.nameless = len(doc.Names) == 0
	d := doc.inner().Named()
	if err := d.Check(); err != nil {
		return nil, err
	}
	write(out, d)
	return out.warnings, out.Flush()
}

func writerOf(format Format) func(*output, document.Document) {
	switch format {
	case EdgeList:
		return (*output).edgeList
	case CSV:
		return (*output).csv
	case Graph6:
		return (*output).graph6
	case PACE:
		return (*output).pace
	case GraphML:
		return (*output).graphML
	case DOT:
		return (*output).dot
	case JSON:
		return func(out *output, d document.Document) { nodelink.Write(out.Writer, d, nil) }
	}
	return nil
}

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

// warnBare says what a format that only numbers its vertices loses.
func (out *output) warnBare(d document.Document, format Format, first int) {
	title := format.Info().Title
	if !out.nameless && !slices.Equal(d.Names, document.NumberNames(d.Graph.N(), first)) {
		out.warn("%s holds no names: the vertices are numbered from %d, in their order.", title, first)
	}
	if d.Graph.Weighted() {
		out.warn("%s holds no vertex weights: they were left out.", title)
	}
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

// isUnprintable reports the characters that no text format without escapes for
// them can be trusted with.
func isUnprintable(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' || r == 0xFEFF || r == 0xFFFE || r == 0xFFFF
}

func decimal(n int64) string { return strconv.FormatInt(n, 10) }

func (out *output) graph6(d document.Document) {
	out.warnBare(d, Graph6, 0)
	out.print(d.Graph.Graph6(), "\n")
}

func (out *output) pace(d document.Document) {
	out.warnBare(d, PACE, 1)
	fmt.Fprintf(out, "p cep %d %d\n", d.Graph.N(), d.Graph.M())
	numbers := document.NumberNames(d.Graph.N(), 1)
	for _, e := range d.Graph.Edges() {
		out.print(numbers[e.U], " ", numbers[e.V], "\n")
	}
}
