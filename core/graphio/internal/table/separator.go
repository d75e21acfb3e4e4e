package table

import (
	"strings"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
)

// separators are in order of preference: names and numbers hold the later ones more often.
const separators = "\t;,|"

// Separator returns the character that parts the cells of most lines, or words.
func Separator(s *scan.Scanner) byte {
	if line := scan.FirstLine(s.Text); isSeparatorLine(line) {
		return line[len("sep=")]
	}
	lines := s.Head(200)
	if first := scan.FirstLine(s.Text); len(lines) == 0 && strings.Count(first, "#") > 1 {
		lines = []string{first} // every line may start with a hashtag
	}
	if separator, ok := HeaderSeparator(lines); ok {
		return separator
	}
	for i, line := range lines {
		lines[i] = outsideQuotes(line[:min(len(line), 4*document.MaxNameLength+10)])
	}
	best, bestCount := byte(Words), 0
	for _, separator := range []byte(separators) {
		count, edges := 0, 0
		for _, line := range lines {
			if separates(line, separator) {
				count++
			} else if strings.ContainsFunc(strings.TrimRightFunc(line, scan.IsGap), scan.IsGap) {
				edges++
			}
		}
		if count > bestCount && count >= edges {
			best, bestCount = separator, count
		}
	}
	if best == '|' && barsAreInNames(lines) {
		return Words
	}
	return best
}

// HeaderSeparator returns the separator of a customary header on the first line.
func HeaderSeparator(lines []string) (byte, bool) {
	for _, separator := range []byte(separators) {
		if len(lines) == 0 || len(lines[0]) > scan.Long {
			break
		}
		var r Row
		for text := range strings.SplitSeq(lines[0], string(separator)) {
			r.Cells = append(r.Cells, Cell{Text: text})
		}
		if _, ok := matchCustomary(r); ok {
			return separator, true
		}
	}
	return 0, false
}

// isSeparatorLine reports Excel's "sep=;".
func isSeparatorLine(line string) bool {
	return len(line) == len("sep=;") && strings.HasPrefix(line, "sep=") && strings.IndexByte(separators, line[4]) >= 0
}

// outsideQuotes replaces each quoted or bracketed stretch of a line by a letter.
func outsideQuotes(line string) string {
	var out []byte
	for i := 0; i < len(line); i++ {
		c := line[i]
		closer := scan.CloserOf(c)
		if c == '"' {
			closer = c
		} else if c == '#' && i > 0 && line[i-1] == ' ' && !IsNumberSign(line[i:]) {
			break
		}
		if closer != 0 {
			if size := strings.IndexByte(line[i+1:], closer); size >= 0 {
				c, i = 'q', i+1+size
			}
		}
		out = append(out, c)
	}
	return string(out)
}

// separates reports a separator between two cells, which the commas of
// "a b 0,75", "1 2, 0.5" and "1-2, 2-3" are not.
func separates(line string, separator byte) bool {
	before, after, _ := strings.Cut(line, string(separator))
	f := strings.Fields(before)
	switch {
	case separator == ',' && len(f) == 3 && scan.IsNatural(strings.TrimPrefix(f[2], "-")) && scan.IsNatural(after):
		return false
	case len(f) == 2 && scan.Every(f, scan.IsNatural), separator != '\t' && isNumberedDash(before):
		return false
	}
	return strings.TrimFunc(after, scan.IsGap) != ""
}

// isNumberedDash reports "1-2".
func isNumberedDash(text string) bool {
	u, v, _ := strings.Cut(strings.TrimSpace(text), "-")
	return scan.IsNatural(u) && scan.IsNatural(v)
}

// IsNumberSign reports text that starts like the "# 1" of "Flat # 1".
func IsNumberSign(text string) bool {
	number := strings.TrimLeft(text, "# ")
	end := strings.IndexAny(number+" ", separators+" ")
	return number != "" && scan.IsDigit(number[0]) && (end == len(number) || number[end] != ' ')
}
