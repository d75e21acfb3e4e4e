package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

const maxKeyBytes = 64

var kindPlaceholder = ast.NewNodeKind("Placeholder")

// placeholder is {{key}}. As a node of its own, neither its key nor its value
// is read as Markdown.
type placeholder struct {
	ast.BaseInline
	key string
}

func (*placeholder) Kind() ast.NodeKind { return kindPlaceholder }
func (*placeholder) Dump([]byte, int)   {}

type placeholderParser struct{}

func (placeholderParser) Trigger() []byte { return []byte{'{'} }

func (placeholderParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	key, length := leadingPlaceholder(line)
	if length == 0 {
		return nil
	}
	block.Advance(length)
	return &placeholder{key: key}
}

// leadingPlaceholder returns the key and length of the placeholder that s
// starts with. The length is 0 where there is none.
func leadingPlaceholder[S string | []byte](s S) (key string, length int) {
	if len(s) < 2 || s[0] != '{' || s[1] != '{' {
		return "", 0
	}
	key, _, closed := strings.Cut(string(s[2:min(len(s), maxKeyBytes+4)]), "}}")
	if !closed || key == "" || strings.ContainsAny(key, "{}\\\n") {
		return "", 0
	}
	return key, len(key) + 4
}

func (w *writer) placeholder(key string) {
	if w.values != nil {
		if fragment, ok := w.values(key); ok {
			w.WriteString(fragment)
			return
		}
	}
	if !w.trusted {
		w.WriteString(Escape("{{" + key + "}}"))
		return
	}
	w.unknown("{{" + key + "}}")
}

// IsKey reports whether text can stand between a placeholder's braces.
func IsKey(text string) bool {
	key, length := leadingPlaceholder("{{" + text + "}}")
	return length > 0 && key == text
}
