package literal

import (
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
)

// readRecord reads the object that comes next into p.record.
func (p *parser) readRecord() *build.Record {
	p.record.Reset()
	p.readMembers(&p.record, 0)
	return &p.record
}

// readMembers fills r from an object, and from those that libraries nest in it.
func (p *parser) readMembers(r *build.Record, depth int) {
	p.members(func(key string) {
		p.CheckWidth(len(r.Values()))
		switch lower, next := strings.ToLower(key), p.Peek(); {
		case scan.CloserOf(next) == 0:
			if value := p.named(key); value.Quoted || value.Text != "null" && value.Text != "None" {
				r.Add(value, depth)
			}
		case next == '{' && slices.Contains(nestingKeys, lower):
			p.readMembers(r, depth+1)
		case next != '{' && (lower == "pos" || lower == "position"):
			p.readPosition(r, depth+1)
		case !slices.Contains(namingKeys, lower):
			p.skip()
		case next == '{': // d3 replaces the ends of a link by the nodes themselves
			var node build.Record
			p.readMembers(&node, 0)
			r.Add(build.Value{Name: key, Text: node.Get("id", "name", "label", "key").Text, Quoted: true}, depth)
		default: // a tuple, as in a grid
			r.Add(p.named(key), depth)
		}
	})
}

var (
	nestingKeys = []string{"data", "attributes", "properties", "metadata", "position", "pos"}
	namingKeys  = []string{"id", "name", "source", "target", "from", "to", "src", "dst", "u", "v"}
)

// named reads a scalar or a tuple.
func (p *parser) named(name string) build.Value {
	quoted := p.quoted()
	value := build.Value{Name: name, At: p.At, Quoted: quoted}
	value.Text = p.value()
	return value
}

func (p *parser) readPosition(r *build.Record, depth int) {
	axes := []string{"x", "y"}
	p.items(func() {
		if len(axes) == 0 {
			p.skip()
			return
		}
		r.Add(p.named(axes[0]), depth)
		axes = axes[1:]
	})
}

// readTuple reads the given parts of an edge into p.record, and then its weight or attributes.
func (p *parser) readTuple(parts ...string) *build.Record {
	r, count := &p.record, 0
	r.Reset()
	p.items(func() {
		count++
		switch {
		case count <= len(parts):
			r.Add(p.named(parts[count-1]), 0)
		case count > 4:
			p.Fail("expected an edge, found a list of more than four items")
		case p.Peek() == '{':
			p.readMembers(r, 1)
		default:
			if value := p.weight(); scan.IsCost(value.Text) || p.Priced() {
				r.Add(value, 2)
			}
		}
	})
	return r
}

// weight reads a number that has no key.
func (p *parser) weight() build.Value {
	p.Peek()
	value := build.Weight("", 0)
	value.At = p.At
	value.Text = p.value()
	return value
}

// readLink reads an edge, as an object or a pair. In a mixed list it passes over the nodes.
func (p *parser) readLink(vertex func(build.Value) int, mixed bool) {
	start := p.At
	if p.atDictionary() {
		p.readRecord()
	} else {
		p.readTuple("source", "target")
	}
	if mixed && !p.record.IsEdge() {
		return
	}
	end := p.At
	p.At = start
	p.RecordEdge(&p.record, vertex)
	p.At = end
}

// atEdgeRecord reports an object such as {"source": 1, "target": 2}.
func (p *parser) atEdgeRecord() (isEdge bool) {
	if !p.atDictionary() {
		return false
	}
	const mostKeys = 200
	var r build.Record
	p.probe(func() {
		p.members(func(key string) {
			if len(r.Values()) > mostKeys {
				scan.Stop()
			}
			if scan.CloserOf(p.Peek()) == 0 {
				r.Add(p.named(key), 0)
			} else {
				p.skip()
			}
		})
	})
	return r.IsEdge()
}

// Attributes reads a dictionary such as networkx writes after an edge. It returns
// as much of it as is sound.
func Attributes(b *build.Builder, text string, column int) []build.Value {
	p := parser{Builder: build.New(b.Fork(text), build.Options{})}
	p.probe(func() { p.readRecord() })
	values := p.record.Values()
	for i := range values {
		values[i] = values[i].Blaming(column)
	}
	return values
}
