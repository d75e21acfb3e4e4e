package literal

import (
	"cmp"
	"strconv"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
)

// readNodes reads a list of nodes, or an object of them by id. In a mixed list it
// passes over the edges. It returns the way from an end of the links at an offset to its vertex.
func (p *parser) readNodes(mixed bool, links int) func(build.Value) int {
	numbered, identified := false, false
	node := func(key string) {
		start, r := p.At, &p.record
		r.Reset()
		if key != "" {
			r.Add(build.Value{Name: "id", Text: key, Quoted: true}, 0)
		}
		if p.Peek() == '{' {
			p.readMembers(r, 0)
		} else {
			r.Add(p.named("id"), 0)
		}
		if mixed && r.IsEdge() {
			return
		}
		end, id := p.At, r.Get("id", "key")
		p.At = start
		if id.Text != "" {
			identified, numbered = true, numbered || !id.Quoted && scan.IsNatural(id.Text)
			p.DescribeRecord(p.Declare(id.Text), r)
		} else { // names, unlike ids, may come twice
			p.DescribeRecord(p.DeclareFresh(cmp.Or(r.Get("name", "label").Text, strconv.Itoa(p.N()))), r)
		}
		p.At = end
	}
	if p.Peek() == '{' {
		p.members(node)
	} else {
		p.items(func() { node("") })
	}
	switch {
	case p.N() == 0:
		return p.VertexAt
	case numbered, (identified || p.allNamesAreNumbers()) && p.linksNameNodes(links):
		return p.DeclaredAt
	}
	return p.byPlace
}

func (p *parser) allNamesAreNumbers() bool {
	for v := range p.N() {
		if !scan.IsNatural(p.ID(v)) {
			return false
		}
	}
	return true
}

// linksNameNodes reports whether each end of the first links at an offset is the id of a node.
func (p *parser) linksNameNodes(links int) bool {
	const enough = 2000
	count := 0
	return links == 0 || p.probe(func() {
		p.At = links
		p.items(func() {
			if p.atDictionary() {
				p.readRecord()
			} else {
				p.readTuple("source", "target")
			}
			for _, end := range p.record.Ends() {
				p.Declared(end.Text)
			}
			count++
			if count == enough {
				scan.Stop()
			}
		})
	})
}

// byPlace finds the end of a link as older d3 does: a number is a place in the
// list of nodes, even where some node has that number for its name.
func (p *parser) byPlace(end build.Value) int {
	place, isNumber := scan.Natural(end.Text)
	if _, named := p.Lookup(end.Text); isNumber && place < p.N() && !(named && end.Quoted) {
		return place
	}
	return p.Declared(end.Text)
}

// readNeighborsOfNodes goes over the list of nodes at an offset again, and reports whether any lists its neighbours.
func (p *parser) readNeighborsOfNodes(nodes int) (found bool) {
	p.At = nodes
	if nodes == 0 || p.Peek() != '[' {
		return false
	}
	u := 0
	p.items(func() {
		if p.Peek() == '{' {
			found = p.readOwnNeighbors(u, p.Declared) || found
		} else {
			p.skip()
		}
		u++
	})
	return found
}
