package stories

import (
	"strconv"
	"strings"

	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
	"cographlab/web/internal/text/words"
)

// PointPrefix starts the data-hover value of the vertices that a text names.
const PointPrefix = "named:"

// Render returns a section's text. {{A}} names a vertex, and {{A–B–C}} a path.
func Render(text string) html.HTML {
	return withPunctuation(markdown.RenderStory(text, func(key string) (string, bool) {
		return string(html.F(`<span data-hover="%s">%s</span>`, PointPrefix+key, words.Path(Named(key)...))), true
	}))
}

// withPunctuation keeps the mark after a link on the link's line, where browsers would break after any button.
func withPunctuation(rendered string) html.HTML {
	const closer = "</button>"
	pieces := strings.Split(rendered, "<button")
	for i, piece := range pieces[1:] {
		link, rest, _ := strings.Cut(piece, closer)
		marks := len(rest) - len(strings.TrimLeft(rest, ".,;:!?)"))
		pieces[i+1] = `<span class="unbroken"><button` + link + closer + rest[:marks] + "</span>" + rest[marks:]
	}
	return html.HTML(strings.Join(pieces, ""))
}

// InSection tells each lab: link of a text its section, which need not be the current one when it is clicked.
func InSection(text html.HTML, section int) html.HTML {
	const link = `data-action="lab" data-value="`
	return html.HTML(strings.ReplaceAll(string(text), link, link+strconv.Itoa(section)+":"))
}

// SplitLink reads the value of such a link.
func SplitLink(value string) (section int, changes string) {
	number, changes, _ := strings.Cut(value, ":")
	section, _ = strconv.Atoi(number)
	return max(section, 0), changes
}

// Named returns the names between a text's double braces.
func Named(key string) []string { return strings.Split(key, "–") }

// Caption returns the first paragraph of a section's text, which is all that a
// presentation or a GIF shows.
func Caption(text string) html.HTML {
	_, rest, _ := strings.Cut(string(Render(text)), "<p>")
	paragraph, _, _ := strings.Cut(rest, "</p>")
	return html.HTML(paragraph)
}

// TextOf turns one of the page's captions into a section's text.
func TextOf(caption html.HTML) string {
	var text strings.Builder
	const gap = "\x00" // keeps the spaces at the ends of a piece, which Plain would trim
	plain := func(piece string) string { return strings.Trim(markdown.Plain(gap+piece+gap), gap) }
	for rest := string(caption); rest != ""; {
		var prose, names string
		prose, rest, _ = strings.Cut(rest, `<span class="vertex`)
		_, rest, _ = strings.Cut(rest, ">")
		names, rest, _ = strings.Cut(rest, "</span>")
		text.WriteString(markdown.Quote(plain(prose)))
		names = plain(names)
		if markdown.IsKey(names) {
			text.WriteString("{{" + names + "}}")
		} else {
			text.WriteString(markdown.Quote(names))
		}
	}
	return strings.TrimSpace(text.String())
}
