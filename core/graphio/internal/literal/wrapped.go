package literal

import (
	"slices"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
)

// findWrapped returns the offsets of the node-link objects and the lists of edge
// records within the value that comes next, such as {"data": …} from a web service.
func (p *parser) findWrapped(depth int) (offsets []int) {
	const deepest, mostMisses = 3, 30
	misses := 0
	inspect := func() {
		p.Peek()
		found := len(offsets)
		switch {
		case p.atNodeLink(), p.atEdgeRecords():
			offsets = append(offsets, p.At)
		case depth < deepest:
			offsets = append(offsets, p.findWrapped(depth+1)...)
		}
		if len(offsets) == found {
			misses++
		}
		if misses > mostMisses>>depth && offsets == nil || len(offsets) > document.MaxVertices {
			scan.Stop()
		}
		p.skip()
	}
	p.probe(func() {
		switch {
		case p.atEdgeRecord():
		case p.atDictionary():
			p.members(func(string) { inspect() })
		case p.Peek() == '[':
			p.items(inspect)
		}
	})
	return offsets
}

// atEdgeRecords reports a list that starts with an edge as an object.
func (p *parser) atEdgeRecords() (found bool) {
	if p.Peek() == '[' {
		p.firstItem(func() { found = p.atEdgeRecord() })
	}
	return found
}

// wrapperKeys are what programs call the one member that holds a graph, in lower case and without signs.
var wrapperKeys = []string{
	"adjacency", "adjacencylist", "adjlist", "adj", "neighbors", "neighbours", "graph", "network", "data",
	"matrix", "adjacencymatrix", "edgelist", "edgeindex", "pairs", "connections",
}

// readWrappedCollection reads an object such as {"n": 3, "matrix": [[…]]}, whose
// one nested member is a list or a dictionary of lists. It reports whether that came next.
func (p *parser) readWrappedCollection() bool {
	var key string
	var start, end int
	sound := p.probe(func() {
		p.members(func(k string) {
			if scan.CloserOf(p.Peek()) == 0 {
				p.skip()
				return
			}
			if key != "" || !slices.Contains(wrapperKeys, table.Simplify(k)) || !p.atListsOfNames() {
				p.Fail("no wrapper")
			}
			key, start = table.Simplify(k), p.At
			p.skip()
			end = p.At
		})
		p.expectLiteralEnd()
	})
	if !sound || key == "" {
		return false
	}
	p.At, p.Text = start, p.Text[:end]
	if key == "edgeindex" {
		p.readEdgeIndex()
	} else {
		p.readCollection()
	}
	return true
}

// atListsOfNames reports a list or a dictionary that starts with a list, and is no node-link object.
func (p *parser) atListsOfNames() (found bool) {
	if p.atNodeLink() {
		return false
	}
	if !p.atDictionary() {
		p.firstItem(func() { found = p.Peek() == '[' || p.Peek() == '(' })
		return found
	}
	p.probe(func() {
		p.members(func(string) {
			found = p.Peek() == '[' && !p.atEdgeRecords()
			scan.Stop()
		})
	})
	return found
}

// readEdgeIndex reads PyTorch Geometric's two rows: the sources, and the targets.
func (p *parser) readEdgeIndex() {
	f := frame{names: []string{"source", "target"}, target: 1}
	p.items(func() { f.columns = append(f.columns, p.readColumn("")) })
	if len(f.columns) != 2 || len(f.columns[0]) != len(f.columns[1]) {
		p.Fail("edge_index should be two lists of one length")
	}
	p.readFrameRows(f, p.VertexAt)
	p.FinishList()
}
