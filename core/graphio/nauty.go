package graphio

import "cographlab/core/internal/nauty"

// readNauty checks every line, but builds no graph: a file may hold millions.
func (p *parser) readNauty() {
	for line := range p.lines("#") {
		if line = nauty.TrimHeader(line); line == "" {
			continue
		}
		if p.nautyLines == nil && line[0] == ':' {
			p.format = Sparse6
		}
		dropped, err := nauty.Check(line)
		if err != nil {
			p.fail("%v", err)
		}
		p.tally.loops += dropped.Loops
		p.tally.repeats += dropped.Repeats
		p.tally.directions += dropped.Directions
		p.nautyLines = append(p.nautyLines, int32(p.at))
	}
	if p.nautyLines == nil {
		p.failEmpty()
	}
}
