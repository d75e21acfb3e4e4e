// Package words sets vertex names, pairs and lists into the page's sentences.
package words

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"cographlab/core/graph"
	"cographlab/core/hfree/forbidden"
	"cographlab/web/internal/text/html"
)

// Names are the names of a document's vertices.
type Names []string

// Set names a module by its first members: "{b, c, +5}". One vertex has its own name.
func (names Names) Set(members []int) string {
	const room = 14 // characters
	if len(members) == 1 {
		return names[members[0]]
	}
	text, length := names[members[0]], utf8.RuneCountInString
	for i, v := range members[1:] {
		left := len(members) - 1 - i
		// "+1" would save nothing on a last name as short as itself.
		if length(text)+length(names[v]) > room && (left > 1 || length(names[v]) > len("+1")) {
			return fmt.Sprintf("{%s, +%d}", text, left)
		}
		text += ", " + names[v]
	}
	return "{" + text + "}"
}

// Vertex sets a name apart from the words around it.
func Vertex(name string) html.HTML { return Path(name) }

// Path joins names by dashes, as for an edge or a P4.
func Path(names ...string) html.HTML {
	parts := make([]html.HTML, len(names))
	for i, name := range names {
		parts[i] = html.F(`<bdi>%s</bdi>`, name)
	}
	// Only a short one may stay on one line; [JoinPaths] can put four vertices together.
	const shortName = 11
	if utf8.RuneCountInString(strings.Join(names, "")) > shortName*min(len(names), 3) {
		return `<span class="vertex long">` + html.Join(parts, "–") + closing
	}
	return opening + html.Join(parts, "–") + closing
}

const opening, closing html.HTML = `<span class="vertex">`, `</span>`

// JoinPaths makes one [Path] of each run of vertices that a text has joined by dashes.
func JoinPaths(text html.HTML) html.HTML {
	return html.HTML(strings.ReplaceAll(string(text), string("</bdi>"+closing+"–"+opening), "</bdi>–"))
}

// Copy names the vertices of a forbidden subgraph; a P4 reads as a path.
func Copy(set forbidden.Set, names ...string) html.HTML {
	if set.IsP4() {
		return Path(names...)
	}
	return Vertex(strings.Join(names, ", "))
}

// List joins items as a sentence does, and counts those past the first most.
func List(items []html.HTML, most int) html.HTML {
	if len(items) > most+1 {
		items = append(items[:most:most], html.F("%s more", html.Number(len(items)-most)))
	}
	if len(items) < 2 {
		return html.Join(items, "")
	}
	return html.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

// P4 is the name of the path on four vertices.
const P4 html.HTML = `<span class="math"><var>P</var><sub>4</sub></span>`

// Obstacle names one forbidden subgraph.
func Obstacle(set forbidden.Set) html.HTML {
	if set.IsP4() {
		return P4
	}
	return "forbidden subgraph"
}

// Goal names what the graph is to become.
func Goal(set forbidden.Set) html.HTML {
	if set.IsP4() {
		return "a cograph"
	}
	if len(set.Members()) > 1 {
		return html.F("{%s}-free", set.String())
	}
	return html.F("%s-free", set.String())
}

// Edits says what a solution does: "Delete 3 edges".
func Edits(g *graph.Graph, edits []graph.Pair) string {
	deleted := 0
	for _, p := range edits {
		if g.Has(p.U, p.V) {
			deleted++
		}
	}
	switch inserted := len(edits) - deleted; {
	case inserted == 0:
		return "Delete " + html.Count(deleted, "edge", "edges")
	case deleted == 0:
		return "Insert " + html.Count(inserted, "edge", "edges")
	default:
		return "Delete " + html.Count(deleted, "edge", "edges") + " and insert " + html.Number(inserted)
	}
}

// Cost writes a cost in the user's units, with thousands separators. costs may be nil.
func Cost(costs *graph.Costs, cost int64) string {
	if cost == graph.Locked {
		return "∞"
	}
	_, fraction, _ := strings.Cut(costs.Format(cost), ".")
	return strings.TrimSuffix(html.Number(cost/costs.Units(1))+"."+fraction, ".")
}

// Sentence gives an error's text a capital and a full stop.
func Sentence(text string) string {
	runes := []rune(strings.TrimSuffix(text, ".") + ".")
	runes[0] = unicode.ToUpper(runes[0])
	return string(runes)
}
