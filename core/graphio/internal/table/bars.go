package table

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/scan"
)

// barsAreInNames weighs "sp|Q1|A sp|Q2|B" against "Ana Lee|Bo Kim". The right cut
// is the one under which names from the first column come again in a later one.
func barsAreInNames(lines []string) bool {
	atBars, atBlanks, twice := cut{}, cut{}, 0
	for _, line := range lines {
		if line == "" || line[0] == '|' || strings.Contains(line, " | ") {
			return false
		}
		words := strings.Fields(line)
		atBars.add(strings.Split(line, "|"))
		atBlanks.add(words)
		hasBar := func(word string) bool { return strings.Contains(word, "|") }
		if len(words) > 1 && hasBar(words[0]) && slices.ContainsFunc(words[1:], hasBar) {
			twice++
		}
	}
	switch bars, blanks := atBars.shared(), atBlanks.shared(); {
	case 2*twice > atBlanks.rows && len(atBars.sources) < len(atBlanks.sources):
		return true
	case atBlanks.rows == 0: // a list of names such as "sp|Q1|A"
		return bars == 0 && atBars.rows > 2 && atBars.widest > 2 && scan.Every(lines, startsWithDatabase)
	case 2*atBlanks.rows < len(lines):
		return false
	case bars != blanks:
		return blanks > bars
	}
	// A prefix such as "sp" or "tr" is no column of vertices.
	return 2*twice > len(lines) || len(atBars.sources) <= 2 && len(atBlanks.sources) > len(atBars.sources) && atBars.widest > 2
}

func startsWithDatabase(line string) bool {
	return scan.HasAnyPrefix(line, "sp|", "tr|", "gi|", "ref|", "gnl|", "lcl|", "gb|", "pdb|")
}

// cut is what one way to split lines makes of them.
type cut struct {
	sources, others map[string]bool
	rows, widest    int
}

func (c *cut) add(cells []string) {
	if len(cells) < 2 {
		return
	}
	if c.rows == 0 {
		c.sources, c.others = map[string]bool{}, map[string]bool{}
	}
	c.rows, c.widest = c.rows+1, max(c.widest, len(cells))
	c.sources[strings.TrimSpace(cells[0])] = true
	for _, cell := range cells[1:min(len(cells), 3)] {
		c.others[strings.TrimSpace(cell)] = true
	}
}

func (c *cut) shared() (count int) {
	for name := range c.sources {
		if c.others[name] {
			count++
		}
	}
	return count
}
