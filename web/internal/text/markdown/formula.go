package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

var kindFormula = ast.NewNodeKind("Formula")

// formula is $tex$, or $$tex$$ on display.
type formula struct {
	ast.BaseInline
	tex     string
	display bool
}

func (*formula) Kind() ast.NodeKind { return kindFormula }
func (*formula) Dump([]byte, int)   {}

type formulaParser struct{}

func (formulaParser) Trigger() []byte { return []byte{'$'} }

// Parse reads to the closing dollar sign, which may be on a later line of the
// paragraph. So that prices stay prose, an inline formula neither starts nor
// ends with a space, and no digit follows it.
func (formulaParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	fence := []byte("$")
	display := bytes.HasPrefix(line, []byte("$$"))
	if display {
		fence = []byte("$$")
	}
	block.Advance(len(fence))
	var tex []byte
	for line, _ = block.PeekLine(); line != nil; line, _ = block.PeekLine() {
		end := nextDollar(line)
		tex = append(tex, line[:end]...)
		if end == len(line) {
			block.AdvanceLine()
			continue
		}
		rest, closed := bytes.CutPrefix(line[end:], fence)
		if !closed || len(tex) == 0 {
			return nil
		}
		if !display && (util.IsSpace(tex[0]) || util.IsSpace(tex[len(tex)-1]) || len(rest) > 0 && util.IsNumeric(rest[0])) {
			return nil
		}
		block.Advance(end + len(fence))
		return &formula{tex: string(tex), display: display}
	}
	return nil
}

// nextDollar returns the index of the first dollar sign that is neither escaped
// nor in a placeholder's key, or len(line).
func nextDollar(line []byte) int {
	for i := 0; i < len(line); i++ {
		if _, length := leadingPlaceholder(line[i:]); length > 0 {
			i += length - 1
		} else if line[i] == '\\' {
			i++
		} else if line[i] == '$' {
			return i
		}
	}
	return len(line)
}

func (w *writer) formula(f *formula) {
	if f.display {
		w.WriteString(`<span class="math math-block">`)
	} else {
		w.WriteString(`<span class="math">`)
	}
	t := typesetter{writer: w, rest: f.tex}
	for t.list(false); t.rest != ""; t.list(false) {
		t.rest = t.rest[1:]
		w.unknown("}")
	}
	w.WriteString("</span>")
}
