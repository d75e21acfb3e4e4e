package markdown

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A formula may wrap only after a relation or a comma.
const (
	thinSpace    = "\u202f"
	noBreakSpace = "\u00a0"
)

// typesetter writes one formula as HTML.
type typesetter struct {
	*writer
	rest  string
	depth int
}

// list sets atoms up to a closing brace or the end. Scripts are set tight.
func (t *typesetter) list(tight bool) {
	previous := opening
	for {
		t.rest = strings.TrimLeft(t.rest, " \t\r\n")
		if t.rest == "" || t.rest[0] == '}' {
			return
		}
		if tag := scriptTag(t.rest[0]); tag != "" {
			t.rest = strings.TrimLeft(t.rest[1:], " ")
			t.WriteString("<" + tag + ">")
			t.atom(opening, true)
			t.WriteString("</" + tag + ">")
			continue
		}
		previous = t.atom(previous, tight)
	}
}

func scriptTag(c byte) string {
	switch c {
	case '^':
		return "sup"
	case '_':
		return "sub"
	}
	return ""
}

// atom sets one symbol, group or placeholder, and returns its class.
func (t *typesetter) atom(previous class, tight bool) class {
	if t.rest == "" || t.rest[0] == '}' {
		return previous
	}
	if key, length := leadingPlaceholder(t.rest); length > 0 {
		t.rest = t.rest[length:]
		t.gap(previous, ordinary, tight)
		t.placeholder(key)
		return ordinary
	}
	token := t.token()
	switch token {
	case "{":
		t.gap(previous, ordinary, tight)
		t.group(tight)
		return ordinary
	case `\text`, `\mathrm`, `\operatorname`:
		t.gap(previous, ordinary, tight)
		t.upright()
		return ordinary
	case `\left`, `\right`:
		return previous
	}
	s, known := lookUp(token)
	if !known {
		t.unknown(token)
		return ordinary
	}
	if s.class == binary && previous != ordinary && previous != closing {
		s.class = opening // a sign, as in (−1)
	}
	t.gap(previous, s.class, tight)
	t.WriteString(s.html)
	return s.class
}

// token takes one character, or a backslash with its command.
func (t *typesetter) token() string {
	_, length := utf8.DecodeRuneInString(t.rest)
	if t.rest[0] == '\\' {
		length = len(t.rest) - len(strings.TrimLeftFunc(t.rest[1:], unicode.IsLetter))
		if length == 1 {
			_, next := utf8.DecodeRuneInString(t.rest[1:])
			length += next
		}
	}
	token := t.rest[:length]
	t.rest = t.rest[length:]
	return token
}

// group sets what follows an opening brace.
func (t *typesetter) group(tight bool) {
	if t.depth == maxDepth {
		t.unknown("{" + t.rest)
		t.rest = ""
		return
	}
	t.depth++
	t.list(tight)
	t.depth--
	if t.rest == "" {
		t.unresolved = append(t.unresolved, "an unclosed {")
		return
	}
	t.rest = t.rest[1:]
}

// upright sets the argument of \text as prose.
func (t *typesetter) upright() {
	t.rest = strings.TrimPrefix(t.rest, "{")
	for t.rest != "" {
		if key, length := leadingPlaceholder(t.rest); length > 0 {
			t.rest = t.rest[length:]
			t.placeholder(key)
			continue
		}
		token := t.token()
		if token == "}" {
			return
		}
		t.WriteString(Escape(strings.TrimPrefix(token, `\`)))
	}
}

// gap writes the space between two atoms, after TeX's table of classes.
func (t *typesetter) gap(left, right class, tight bool) {
	switch {
	case tight || left == opening || left == space || right == space || right == punctuation || right == closing:
	case left == relation && right == relation:
	case left == relation || left == punctuation:
		t.WriteString(" ")
	case right == relation:
		t.WriteString(noBreakSpace)
	case left == binary || right == binary || right == operator || left == operator && right != opening:
		t.WriteString(thinSpace)
	}
}
