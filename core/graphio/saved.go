package graphio

import (
	"errors"
	"slices"

	"cographlab/core/internal/document"
	"cographlab/core/link"
)

// readSavedMember reads the member at p.at into a link without a graph.
func (p *parser) readSavedMember() *link.Link {
	start := p.at
	p.skip()
	member := p.text[start:p.at]
	p.at = start
	l, err := link.DecodeSaved([]byte(member))
	if errors.Is(err, link.ErrNewer) {
		p.failFile("%v", err)
	} else if err != nil {
		p.fail("%v", err)
	}
	return &l
}

// finishSaved gives the link the graph that was read beside it.
func (p *parser) finishSaved() {
	d := &p.documents[0]
	if slices.ContainsFunc(d.Positions, func(at document.Point) bool { return !inRange(at) }) {
		d.Positions = legible(d.Positions)
	}
	p.link.Document = *d
	if err := p.link.Check(); err != nil {
		p.failFile("%v", err)
	}
}
