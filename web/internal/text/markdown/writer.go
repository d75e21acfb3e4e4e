package markdown

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	table "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

const (
	// maxDepth bounds the nesting of elements, and of braces in a formula.
	maxDepth = 24
	// maxNoteHTML bounds what a note grows to by repeating a long reference.
	maxNoteHTML = 300_000
	// noteHeadingShift puts a note's headings below the page's own.
	noteHeadingShift = 2
)

// writer turns goldmark's syntax tree into HTML. It writes only the elements
// named here, so nothing in the source can add another.
type writer struct {
	strings.Builder
	source     []byte
	values     Values
	trusted    bool
	depth      int
	inLink     bool
	cut        bool
	unresolved []string
}

func (w *writer) document(source string) {
	w.source = []byte(source)
	w.children(markdownParser.Parse(text.NewReader(w.source)))
}

func (w *writer) children(parent ast.Node) {
	w.depth++
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		if w.depth > maxDepth || !w.trusted && w.Len() > maxNoteHTML {
			w.cut = true
			break
		}
		if node.Type() == ast.TypeInline {
			w.inline(node)
		} else {
			w.block(node)
		}
	}
	w.depth--
}

func (w *writer) element(tag, attributes string, node ast.Node) {
	w.WriteString("<" + tag + attributes + ">")
	w.children(node)
	w.WriteString("</" + tag + ">")
	if node.Type() == ast.TypeBlock && node.Kind() != table.KindTableCell {
		w.WriteString("\n")
	}
}

func (w *writer) block(node ast.Node) {
	switch n := node.(type) {
	case *ast.Paragraph:
		w.element("p", "", n)
	case *ast.Heading:
		level := n.Level
		if !w.trusted {
			level = min(level+noteHeadingShift, 6)
		}
		w.element("h"+strconv.Itoa(level), "", n)
	case *ast.Blockquote:
		w.element("blockquote", "", n)
	case *ast.List:
		w.list(n)
	case *ast.ListItem:
		w.element("li", "", n)
	case *ast.ThematicBreak:
		w.WriteString("<hr>\n")
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		w.WriteString("<pre><code>" + Escape(string(n.Lines().Value(w.source))) + "</code></pre>\n")
	case *table.Table:
		w.element("table", "", n)
	case *table.TableHeader:
		w.WriteString("<thead>")
		w.element("tr", "", n)
		w.WriteString("</thead>\n")
	case *table.TableRow:
		w.element("tr", "", n)
	case *table.TableCell:
		w.cell(n)
	default:
		w.children(n)
	}
}

func (w *writer) list(n *ast.List) {
	switch {
	case !n.IsOrdered():
		w.element("ul", "", n)
	case n.Start == 1:
		w.element("ol", "", n)
	default:
		w.element("ol", ` start="`+strconv.Itoa(n.Start)+`"`, n)
	}
}

func (w *writer) cell(n *table.TableCell) {
	tag, attributes := "td", ""
	if n.Parent().Kind() == table.KindTableHeader {
		tag = "th"
	}
	if n.Alignment != table.AlignNone {
		attributes = ` class="align-` + n.Alignment.String() + `"`
	}
	w.element(tag, attributes, n)
}

func (w *writer) inline(node ast.Node) {
	switch n := node.(type) {
	case *ast.Text:
		w.text(n)
	case *ast.CodeSpan:
		w.element("code", "", n)
	case *ast.Emphasis:
		if n.Level == 2 {
			w.element("strong", "", n)
		} else {
			w.element("em", "", n)
		}
	case *ast.Link:
		w.link(decode(n.Destination), func() { w.children(n) })
	case *ast.AutoLink:
		address := string(n.URL(w.source))
		if n.AutoLinkType == ast.AutoLinkEmail {
			address = "mailto:" + address
		}
		w.link(address, func() { w.WriteString(Escape(string(n.Label(w.source)))) })
	case *placeholder:
		w.placeholder(n.key)
	case *formula:
		w.formula(n)
	default: // of an image, only the description shows
		w.children(n)
	}
}

func (w *writer) text(n *ast.Text) {
	if n.IsRaw() {
		w.WriteString(Escape(string(n.Value(w.source))))
		return
	}
	w.WriteString(Escape(decode(n.Value(w.source))))
	if n.HardLineBreak() {
		w.WriteString("<br>\n")
	} else if n.SoftLineBreak() {
		w.WriteString("\n")
	}
}

// decode resolves backslash escapes and character references.
func decode(s []byte) string {
	var out []byte
	resolve := func(run []byte) {
		out = append(out, util.ResolveEntityNames(util.ResolveNumericReferences(run))...)
	}
	start := 0
	for i := 0; i+1 < len(s); i++ {
		if s[i] == '\\' && util.IsPunct(s[i+1]) {
			resolve(s[start:i])
			i++
			out = append(out, s[i])
			start = i + 1
		}
	}
	resolve(s[start:])
	return string(out)
}

// unknown shows source that could not be resolved, and records it for [Check].
func (w *writer) unknown(source string) {
	w.unresolved = append(w.unresolved, source)
	w.WriteString(`<span class="unknown">` + Escape(source) + "</span>")
}
