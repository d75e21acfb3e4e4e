package literal

import (
	"slices"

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

// ReadCollection reads the list or dictionary that [Seek] found.
func ReadCollection(b *build.Builder) { (&parser{Builder: b}).readCollection() }

// readCollection reads the literal at p.At. The outer brackets of a list may be missing.
func (p *parser) readCollection() {
	if p.atDictionary() && !p.atEdgeRecord() && !p.atElement() {
		p.readDictionary()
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
	if first, ok := p.neighborListsFrom(each); ok {
		p.readNeighborLists(each, first)
		return
	}
	p.readEdges(each)
}

// atElement reports one of Cytoscape.js's nodes or edges: {"data": {"id": "a"}}.
func (p *parser) atElement() (found bool) {
	p.probe(func() {
		p.members(func(key string) {
			if key == "data" && p.Peek() == '{' {
				r := p.readRecord()
				found = r.Get("id").Quoted || r.Get("source").Quoted
			}
			if key != "group" {
				scan.Stop()
			}
			p.skip()
		})
	})
	return found
}

// skipHeaderRow moves past ["source", "target"], and reports whether that came next.
func (p *parser) skipHeaderRow() bool {
	var names []string
	p.probe(func() { names = table.Texts(p.literalRow().Cells) })
	if len(names) < 2 || !slices.Contains([]string{"sourcetarget", "fromto", "srcdst"}, table.Simplify(names[0]+names[1])) {
		return false
	}
	p.Warn("The first pair, %s and %s, was read as a header.", phrase.Excerpt(names[0]), phrase.Excerpt(names[1]))
	p.skip()
	return true
}

// readEdges reads a list of edges. Nodes may stand among them, as in Cytoscape.js.
func (p *parser) readEdges(each func(item func())) {
	objects, nodes := false, 0
	each(func() {
		start := p.At
		if p.N() == 0 && p.skipHeaderRow() {
			return
		}
		if !p.atDictionary() {
			p.readLink(p.VertexAt, false)
			return
		}
		objects = true
		r := p.readRecord()
		end, id := p.At, r.Get("id")
		p.At = start
		if id.Text != "" && !r.IsEdge() && r.Get("target").Text == "" {
			v := p.Vertex(id.Text)
			p.DescribeRecord(v, r)
			p.readOwnNeighbors(v, p.Vertex)
			nodes++
		} else {
			p.RecordEdge(r, p.VertexAt)
		}
		p.At = end
	})
	if nodes > 0 && p.M() == 0 && !p.Typed {
		p.Doubt = "No object in the list has a source and a target, so this may be a table of something other than a graph."
		p.Finish()
		return
	}
	if p.Format != format.JSON || !objects {
		p.Format = format.EdgeList
	}
	p.FinishList()
}

func (p *parser) expectLiteralEnd() {
	if !p.atLiteralEnd() {
		p.Unexpected("the end of the file")
	}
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
