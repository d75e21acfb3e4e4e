package graphio

import (
	"fmt"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/nauty"
	"cographlab/core/internal/phrase"
	"cographlab/core/link"
)

// ReadOptions guide [Read]. The zero value tells the format from the content.
type ReadOptions struct {
	// Name is the file's name. Its extension settles what the content leaves open.
	Name string
	// Format, if set, overrules both.
	Format Format
	// Typed is for a text box that is read at each keystroke. Short text that
	// could be graph6 ("Bo"), a title or a line of counts ("4 3") is then taken
	// as vertices and edges, and blank text is the empty graph, not ErrEmpty.
	Typed bool
}

// File is what [Read] understood.
type File struct {
	// Document is the first graph, and in most files the only one.
	Document
	Format Format
	// Count is the number of graphs, at least 1.
	Count int
	// Warnings are whole sentences on what was dropped, and on which reading of
	// an ambiguous file was taken.
	Warnings []string
	// Link is set for a file written by [WriteSaved].
	Link *Link

	at func(i int) Document
}

// At returns graph i, for 0 ≤ i < Count. The graphs of a graph6 or sparse6 file
// are built only on request.
func (f *File) At(i int) Document {
	if i == 0 {
		return f.Document
	}
	return f.at(i)
}

// Summary says what was understood: "CSV, 34 vertices, 78 edges".
func (f *File) Summary() string {
	title := f.Format.Info().Title
	if f.Count > 1 {
		return title + ", " + phrase.Counted(f.Count, "graph", "graphs")
	}
	summary := title + ", " + phrase.Counted(f.Graph.N(), "vertex", "vertices") + ", " + phrase.Counted(f.Graph.M(), "edge", "edges")
	if f.Graph.Weighted() {
		summary += ", with vertex weights"
	}
	return summary
}

// Read parses a graph file. Its error is [ErrEmpty] or an [*Error].
func Read(data []byte, opts ReadOptions) (*File, error) {
	p := &parser{typed: opts.Typed, name: opts.Name, hint: formatOfName(opts.Name), format: opts.Format}
	err := attempt(func() {
		p.text = p.decode(data)
		if p.unfence(); strings.TrimSpace(p.text) == "" {
			p.failEmpty()
		}
		if p.format == "" || p.format == EdgeList || p.format == Matrix {
			p.unwrap()
		}
		if p.format == "" {
			p.format = p.detect()
		}
		p.read()
	})
	if err == ErrEmpty && opts.Typed {
		return &File{Document: Document{Graph: graph.New(0, nil)}, Format: EdgeList, Count: 1}, nil
	}
	if err != nil {
		return nil, err
	}
	return p.file(), nil
}

// read runs the reader of p.format.
func (p *parser) read() {
	if (p.format == EdgeList || p.format == Matrix || p.format == AdjacencyList) && !p.marked() && p.seekLiteral() {
		p.readCollection()
		return
	}
	switch p.format {
	case EdgeList:
		p.readEdgeTable(p.table(words))
	case CSV:
		separator := p.separator()
		if separator == words {
			separator = ','
		}
		p.readEdgeTable(p.table(separator))
	case TSV:
		p.readEdgeTable(p.table('\t'))
	case CountsFirst:
		p.readCounted(p.table(words))
	case Matrix:
		p.readMatrix(p.table(p.separator()))
	case AdjacencyList:
		p.readAdjacency()
	case SIF:
		p.readSIF()
	case Graph6, Sparse6:
		p.readNauty()
	case PACE, DIMACS:
		p.readDIMACS()
	case METIS:
		p.readMETIS()
	case MatrixMarket:
		p.readMatrixMarket()
	case GML:
		p.readGML()
	case GraphML, GEXF:
		p.readXML()
	case DOT:
		p.readDOT()
	case Pajek:
		p.readPajek()
	case JSON:
		p.readJSON()
	default:
		p.failFile("unknown format %s", phrase.Excerpt(string(p.format)))
	}
}

// parser is the state that the readers of all formats share.
type parser struct {
	text   string // valid UTF-8, with \n for every line ending
	at     int    // the offset in text that an error is blamed on
	depth  int    // of the brackets open at that offset
	typed  bool
	name   string // of the file
	hint   Format // from its extension
	format Format

	draft      draft // the graph being read
	documents  []document.Document
	nautyLines []int32 // the offsets of graph6 and sparse6 lines, in place of documents
	link       *link.Link
	tally      tally
	notes      []string
}

func (p *parser) file() *File {
	f := &File{Format: p.format, Warnings: append(p.notes, p.tally.warnings()...)}
	if p.link != nil {
		f.Link = new(publicLink(*p.link))
	}
	if text, lines := p.text, p.nautyLines; lines != nil {
		f.Count, f.at = len(lines), func(i int) Document {
			return publicDocument(nauty.Build(nauty.TrimHeader(strings.TrimSpace(firstLine(text[lines[i]:])))))
		}
	} else {
		documents := p.documents
		f.Count, f.at = len(documents), func(i int) Document { return publicDocument(documents[i]) }
	}
	f.Document = f.at(0)
	return f
}

// lineAt returns the number of the line that holds an offset.
func (p *parser) lineAt(offset int) int {
	return 1 + strings.Count(p.text[:min(offset, max(len(p.text)-1, 0))], "\n")
}

// fail stops reading with a fault at p.at.
func (p *parser) fail(format string, args ...any) {
	panic(bailout{&Error{Line: p.lineAt(p.at), Cause: fmt.Sprintf(format, args...)}})
}

// failFile stops reading with a fault that has no line.
func (p *parser) failFile(format string, args ...any) {
	panic(bailout{&Error{Cause: fmt.Sprintf(format, args...)}})
}

func (p *parser) failEmpty() { panic(bailout{ErrEmpty}) }

// checkDepth refuses nesting beyond the limit.
func (p *parser) checkDepth(depth int) {
	if depth > MaxDepth {
		p.fail("%s", phrase.OverLimit("levels of nesting", MaxDepth))
	}
}

func (p *parser) warn(format string, args ...any) {
	p.notes = append(p.notes, fmt.Sprintf(format, args...))
}
