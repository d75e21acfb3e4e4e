package graphio

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/internal/phrase"
)

// lines yields each line, trimmed, and keeps p.at on it. It leaves out those
// that start with one of the given comment characters, but not blank ones.
func (p *parser) lines(comments string) iter.Seq[string] {
	return func(yield func(string) bool) {
		offset := 0
		for line := range strings.Lines(p.text) {
			p.at = offset
			offset += len(line)
			line = strings.TrimSpace(line)
			if (line == "" || strings.IndexByte(comments, line[0]) < 0) && !yield(line) {
				return
			}
		}
	}
}

// fields splits a line at blanks, reusing the given slice.
func (p *parser) fields(line string, reuse []string) []string {
	reuse = reuse[:0]
	for field := range strings.FieldsSeq(line) {
		p.checkWidth(len(reuse))
		reuse = append(reuse, field)
	}
	return reuse
}

func (p *parser) checkWidth(cells int) {
	if cells >= maxCells {
		p.fail("the line has %s", phrase.OverLimit("entries", maxCells))
	}
}

// firstLine returns text up to its first line ending.
func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// natural reads digits alone. Values too large for any limit are capped.
func natural(text string) (value int, ok bool) {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return 0, false
		}
		value = min(10*value+int(text[i]-'0'), 1<<31-1)
	}
	return value, text != ""
}

func isNatural(text string) bool {
	_, ok := natural(text)
	return ok
}

// number reads a finite number, with a decimal point or comma.
func number(text string) (float64, bool) {
	if value, ok := natural(text); ok && len(text) < 10 {
		return float64(value), true
	}
	digits := strings.TrimLeft(text, "+-.")
	if digits == "" || !isDigit(digits[0]) || strings.ContainsAny(digits, "xX_") {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return value, err == nil
}

func isNumber(text string) bool {
	_, ok := number(text)
	return ok
}

func hasAnyPrefix(text string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}

// head returns the first lines that are neither blank nor comments.
func (p *parser) head(count int) []string { return slices.Collect(p.headLines(count)) }

// headLines yields the lines of head one at a time, and leaves p.at where it was.
func (p *parser) headLines(count int) iter.Seq[string] {
	return func(yield func(string) bool) {
		defer func(at int) { p.at = at }(p.at)
		seen := 0
		for line := range p.lines("#%") {
			if line == "" || strings.HasPrefix(line, "//") {
				continue
			}
			if seen++; !yield(line) || seen == count {
				return
			}
		}
	}
}
