package graphio

import (
	"strings"

	"cographlab/core/internal/phrase"
)

// seekLiteral moves p.at to the bracket that opens a literal, past what a
// prompt puts before it ("edges = ", "EdgeView("), and reports whether there is one.
func (p *parser) seekLiteral() bool {
	p.at = 0
	p.peek()
	start := p.at
	line := firstLine(p.text[start:])
	line = line[:min(len(line), 200)]
	for rest := line; ; {
		if rest != "" && closerOf(rest[0]) != 0 {
			p.at = start + len(line) - len(rest)
			return !p.namesStartWithBracket(rest)
		}
		after := strings.TrimLeftFunc(rest, func(r rune) bool { return r < 128 && (isLetter(byte(r)) || isDigit(byte(r))) || r == '_' || r == '.' })
		isCall := hasAnyPrefix(after, "([", "({")
		if after == rest || !isCall && !strings.HasPrefix(strings.TrimLeft(after, " "), "=") {
			return false
		}
		rest = strings.TrimLeft(strings.TrimLeft(after, " ")[1:], " ")
	}
}

// namesStartWithBracket reports a line that is an edge between bracketed names,
// such as "(0, 0) (0, 1) {}" from a grid or "[Fe] water".
func (p *parser) namesStartWithBracket(line string) bool {
	end := strings.IndexByte(line, closerOf(line[0]))
	if end < 0 || strings.ContainsAny(line[1:end], "([{:\"") {
		return false
	}
	rest := strings.TrimLeftFunc(line[end+1:], isGap)
	if rest == "" || strings.IndexByte("#)]}", rest[0]) >= 0 {
		return false
	}
	tuples := line[0] == '(' && line[end+1] != ',' && len(p.head(2)) > 1
	return closerOf(rest[0]) == 0 || tuples && (strings.Count(rest, "(") == 1 || p.hint == AdjacencyList || p.format == AdjacencyList)
}

// atLiteralEnd moves past the ");" that may follow a literal, and reports
// whether the text ends there.
func (p *parser) atLiteralEnd() bool {
	for p.peek() == ')' || p.peek() == ';' || p.peek() == ',' {
		p.at++
	}
	return p.at == len(p.text)
}

// readCollection reads the literal at p.at: a dictionary of neighbours, a list
// of edges or a matrix. The outer brackets of a list may be missing.
func (p *parser) readCollection() {
	if p.peek() == '{' && p.atDictionary() && !p.atEdgeRecord() {
		p.format = AdjacencyList
		p.members(p.readNeighbors)
		p.expectLiteralEnd()
		p.finishList()
		return
	}
	each := p.eachItem()
	if m, ok := p.literalMatrix(each); p.format == Matrix || ok && p.format != EdgeList {
		p.format = Matrix
		reader := p.startMatrix(m)
		each(func() { reader.read(p.literalRow()) })
		reader.finish()
		return
	}
	if p.format != JSON || !strings.Contains(p.text, `"source"`) {
		p.format = EdgeList
	}
	each(func() { p.readLink(p.vertex, false) })
	p.finishList()
}

func (p *parser) expectLiteralEnd() {
	if !p.atLiteralEnd() {
		p.unexpected("the end of the file")
	}
}

// atEdgeRecord reports an object such as {"source": 1, "target": 2}, as JSON
// Lines has one on each line.
func (p *parser) atEdgeRecord() bool {
	start := p.at
	defer func() { p.at = start }()
	p.at++
	if p.peek() == '}' {
		return false
	}
	key := strings.ToLower(p.value())
	p.peek()
	p.at++
	return (key == "source" || key == "from") && closerOf(p.peek()) == 0
}

// eachItem returns a walk over the inner lists of the literal at p.at.
func (p *parser) eachItem() func(item func()) {
	start := p.at
	p.at++
	nested := closerOf(p.peek()) != 0 || p.peek() == closerOf(p.text[start])
	return func(item func()) {
		if p.at, p.depth = start, 0; nested {
			p.items(item)
			p.expectLiteralEnd()
			return
		}
		for p.peek(); !p.atLiteralEnd(); {
			item()
		}
	}
}

func (p *parser) literalRow() (r row) {
	p.items(func() {
		p.checkWidth(len(r.cells))
		r.cells = append(r.cells, cell{text: p.scalar()})
	})
	if len(r.cells) == 0 {
		p.fail("the matrix has an empty row")
	}
	return r
}

// literalMatrix samples the first inner lists, and reports whether they are the
// rows of a matrix.
func (p *parser) literalMatrix(each func(item func())) (matrix, bool) {
	const sampleRows = 12
	m := matrix{body: table{separator: words}}
	err := attempt(func() {
		each(func() {
			if len(m.body.sample) == sampleRows {
				panic(bailout{})
			}
			m.body.sample = append(m.body.sample, p.literalRow())
		})
		m.body.complete = true
	})
	if len(m.body.sample) > 0 {
		m.size = len(m.body.sample[0].cells)
	}
	return m, err == nil && m.convinces()
}

// readNeighbors reads a vertex's neighbours: a list of them, or a dictionary
// with the attributes of each edge.
func (p *parser) readNeighbors(name string) {
	u := p.vertex(name)
	switch {
	case closerOf(p.peek()) == 0:
		p.unexpected("a list of the neighbours of " + phrase.Excerpt(name))
	case p.peek() == '{' && p.atDictionary():
		p.members(func(neighbor string) {
			v := p.vertex(neighbor)
			p.neighbor(u, v)
			var r record
			if p.peek() == '{' {
				p.readRecord(&r)
			} else if value := p.value(); isNumber(value) {
				r.weight = value
			}
			if r.weight != "" && u < v {
				p.tally.edgeWeights++
			}
		})
	default:
		p.items(func() {
			if p.peek() == '{' {
				p.unexpected("a neighbour; a node-link file keeps its lists under \"nodes\" and \"links\"")
			}
			p.neighbor(u, p.vertex(p.value()))
		})
	}
}
