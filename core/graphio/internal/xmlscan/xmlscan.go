// Package xmlscan walks over XML within the limits, and words its faults.
package xmlscan

import (
	"encoding/xml"
	"io"
	"iter"
	"strings"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// Tokens yields each token, and keeps s.At at its start.
func Tokens(s *scan.Scanner) iter.Seq[xml.Token] {
	return func(yield func(xml.Token) bool) {
		text := strings.TrimLeft(s.Text, " \t\n")
		skipped := len(s.Text) - len(text)
		decoder := xml.NewDecoder(strings.NewReader(text))
		decoder.Entity = xml.HTMLEntity
		// The text is decoded already, whatever its declaration says.
		decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil }
		for {
			s.At = skipped + int(decoder.InputOffset())
			checkTagSize(s)
			token, err := decoder.Token()
			if err == io.EOF {
				return
			} else if err != nil {
				s.At = skipped + int(decoder.InputOffset())
				failSyntax(s, err)
			}
			if !yield(token) {
				return
			}
		}
	}
}

// Root returns the name of the first element, or "" if the text breaks before it.
func Root(s *scan.Scanner) (name string) {
	_ = scan.Attempt(func() { // the reader reports the fault
		for token := range Tokens(s) {
			if e, ok := token.(xml.StartElement); ok {
				name = e.Name.Local
				return
			}
		}
	})
	return name
}

// checkTagSize refuses a tag with countless attributes before the decoder stores them.
func checkTagSize(s *scan.Scanner) {
	if rest, ok := strings.CutPrefix(s.Text[s.At:], "<"); ok {
		if tag, _, _ := strings.Cut(rest, "<"); len(tag) > scan.Long && strings.Count(tag, "=") > scan.Long {
			s.Fail("an element has %s", phrase.OverLimit("attributes", scan.Long))
		}
	}
}

func failSyntax(s *scan.Scanner, err error) {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	if syntax, ok := err.(*xml.SyntaxError); ok {
		cause = syntax.Msg
	}
	if strings.Contains(cause, "unexpected EOF") {
		s.Fail("the XML ends before its elements are closed: the file may be cut off")
	}
	s.Fail("the XML is broken: %.200s", cause)
}

// Attribute returns the value of an attribute of e, or "".
func Attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
