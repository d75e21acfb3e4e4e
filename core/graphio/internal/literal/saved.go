package literal

import (
	"errors"
	"slices"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/internal/document"
	"cographlab/core/link"
)

// readSavedMember reads the member at p.At into a link without a graph.
func (p *parser) readSavedMember() *link.Link {
	start := p.At
	p.skip()
	member := p.Text[start:p.At]
	p.At = start
	l, err := link.DecodeSaved([]byte(member))
	if errors.Is(err, link.ErrNewer) {
		p.FailFile("%v", err)
	} else if err != nil {
		p.Fail("%v", err)
	}
	return &l
}

// finishSaved gives the link the graph that was read beside it.
func (p *parser) finishSaved() {
	d := &p.Documents[0]
	if slices.ContainsFunc(d.Positions, func(at document.Point) bool { return !build.InRange(at) }) {
		d.Positions = build.Legible(d.Positions)
	}
	p.Link.Document = *d
	if err := p.Link.Check(); err != nil {
		p.FailFile("%v", err)
	}
}
