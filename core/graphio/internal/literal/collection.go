package literal

import (
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/matrix"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// atLiteralEnd moves past the ");" that may follow a literal, and reports
// whether the text ends there.
func (p *parser) atLiteralEnd() bool {
	for p.Peek() == ')' || p.Peek() == ';' || p.Peek() == ',' {
		p.At++
	}
	return p.At == len(p.Text)
}

// readCollection reads the literal at p.At: a dictionary of neighbours, a list
// of edges or a matrix. The outer brackets of a list may be missing.
func (p *parser) readCollection() {
	if p.Peek() == '{' && p.atDictionary() && !p.atEdgeRecord() {
		p.Format = format.AdjacencyList
		p.members(p.readNeighbors)
		p.expectLiteralEnd()
		p.FinishList()
		return
	}
	each := p.eachItem()
	if m, ok := p.literalMatrix(each); p.Format == format.Matrix || ok && p.Format != format.EdgeList {
		p.Format = format.Matrix
		reader := matrix.NewReader(p.Builder, m)
		each(func() { reader.Read(p.literalRow()) })
		reader.Close()
		return
	}
	if p.Format != format.JSON || !strings.Contains(p.Text, `"source"`) {
		p.Format = format.EdgeList
	}
	each(func() { p.readLink(p.Vertex, false) })
	p.FinishList()
}

func (p *parser) expectLiteralEnd() {
	if !p.atLiteralEnd() {
		p.Unexpected("the end of the file")
	}
}

// atEdgeRecord reports an object such as {"source": 1, "target": 2}, as JSON
// Lines has one on each line.
func (p *parser) atEdgeRecord() bool {
	start := p.At
	defer func() { p.At = start }()
	p.At++
	if p.Peek() == '}' {
		return false
	}
	key := strings.ToLower(p.value())
	p.Peek()
	p.At++
	return (key == "source" || key == "from") && scan.CloserOf(p.Peek()) == 0
}

// eachItem returns a walk over the inner lists of the literal at p.At.
func (p *parser) eachItem() func(item func()) {
	start := p.At
	p.At++
	nested := scan.CloserOf(p.Peek()) != 0 || p.Peek() == scan.CloserOf(p.Text[start])
	return func(item func()) {
		p.At, p.Depth = start, 0
		if nested {
			p.items(item)
			p.expectLiteralEnd()
			return
		}
		for p.Peek(); !p.atLiteralEnd(); {
			item()
		}
	}
}

func (p *parser) literalRow() (r table.Row) {
	p.items(func() {
		p.CheckWidth(len(r.Cells))
		r.Cells = append(r.Cells, table.Cell{Text: p.scalar()})
	})
	if len(r.Cells) == 0 {
		p.Fail("the matrix has an empty row")
	}
	return r
}

// literalMatrix samples the first inner lists, and reports whether they are the
// rows of a matrix.
func (p *parser) literalMatrix(each func(item func())) (matrix.Layout, bool) {
	const sampleRows = 12
	m := matrix.Layout{Body: table.Table{Separator: table.Words}}
	err := scan.Attempt(func() {
		each(func() {
			if len(m.Body.Sample) == sampleRows {
				scan.Stop()
			}
			m.Body.Sample = append(m.Body.Sample, p.literalRow())
		})
		m.Body.Complete = true
	})
	if len(m.Body.Sample) > 0 {
		m.Size = len(m.Body.Sample[0].Cells)
	}
	return m, err == nil && m.Convinces()
}

// readNeighbors reads a vertex's neighbours: a list of them, or a dictionary
// with the attributes of each edge.
func (p *parser) readNeighbors(name string) {
	u := p.Vertex(name)
	switch {
	case scan.CloserOf(p.Peek()) == 0:
		p.Unexpected("a list of the neighbours of " + phrase.Excerpt(name))
	case p.Peek() == '{' && p.atDictionary():
		p.members(func(neighbor string) {
			v := p.Vertex(neighbor)
			p.Neighbor(u, v)
			var r build.Record
			if p.Peek() == '{' {
				p.readRecord(&r)
			} else if value := p.value(); scan.IsNumber(value) {
				r.Weight = value
			}
			if r.Weight != "" && u < v {
				p.Dropped.EdgeWeights++
			}
		})
	default:
		p.items(func() {
			if p.Peek() == '{' {
				p.Unexpected("a neighbour; a node-link file keeps its lists under \"nodes\" and \"links\"")
			}
			p.Neighbor(u, p.Vertex(p.value()))
		})
	}
}

// ReadCollection reads the list or dictionary that [Seek] found.
func ReadCollection(b *build.Builder) { (&parser{b}).readCollection() }
