// Package markdown turns the page's texts, and the notes that links carry,
// into HTML.
//
// Beyond CommonMark it reads tables, {{key}} placeholders, formulas between
// dollar signs, and lab: links that drive the canvas. Raw HTML is always shown
// as text, and no image is ever loaded.
//
// The HTML uses these classes: math (a formula; math-block as well for $$…$$),
// lab-link (a button), align-left, align-center and align-right (table cells),
// and unknown (a placeholder or TeX command that could not be resolved).
package markdown

import (
	"fmt"
	"strings"
)

// Values returns the HTML that replaces the placeholder {{key}}. The fragment
// is inserted as it is, so the caller escapes it, with [Escape].
type Values func(key string) (htmlFragment string, ok bool)

// Render returns the HTML for one of the project's own texts. values may be nil.
func Render(source string, values Values) string {
	w := writer{values: values, trusted: true}
	w.document(source)
	return w.String()
}

// Check returns an error that names every placeholder, TeX command and link in
// source that [Render] could not resolve.
func Check(source string, values Values) error {
	w := writer{values: values, trusted: true}
	w.document(source)
	if len(w.unresolved) > 0 {
		return fmt.Errorf("cannot resolve %s", strings.Join(w.unresolved, ", "))
	}
	return nil
}

// maxNoteBytes bounds the parser's work, which is quadratic on some input.
const maxNoteBytes = 20_000

// RenderNote returns the HTML for a note written by anyone. Only http, https
// and mailto links stay links, headings start at level 3, placeholders stay
// text, and a note too long to show says that it was cut.
func RenderNote(source string) string { return RenderStory(source, nil) }

// RenderStory is [RenderNote] for a section of a story. With values, it also
// fills the placeholders that they know, and lab: links are buttons.
func RenderStory(source string, values Values) string {
	w := writer{values: values, cut: len(source) > maxNoteBytes}
	w.document(strings.ToValidUTF8(source[:min(len(source), maxNoteBytes)], ""))
	if w.cut {
		w.WriteString("<p><em>This note is too long to show in full.</em></p>\n")
	}
	return w.String()
}

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#39;", "\x00", "\uFFFD")

// Escape returns text as HTML, fit for an element's content or a quoted attribute.
func Escape(text string) string { return escaper.Replace(text) }
