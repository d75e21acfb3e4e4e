package html

import (
	"fmt"
	"strings"
)

// Fragments are pieces of markup by name, with gaps such as {{title}}.
type Fragments map[string]HTML

// With gives the gaps of a fragment their content, which is escaped as by [F].
type With map[string]any

// ParseFragments reads a file in which each fragment follows a line such as
// <!-- fragment: name -->. A line break reads as a space, unless a tag or a gap
// lies on both sides of it.
func ParseFragments(source string) Fragments {
	fragments, name := Fragments{}, ""
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if rest, isHeading := strings.CutPrefix(line, "<!-- fragment: "); isHeading {
			name = strings.TrimSuffix(rest, " -->")
		} else {
			fragments[name] = joinLines(fragments[name], HTML(line))
		}
	}
	return fragments
}

func joinLines(before, after HTML) HTML {
	if before == "" || after == "" {
		return before + after
	}
	last, first := before[len(before)-1], after[0]
	betweenTags := (last == '>' || last == '}') && (first == '<' || first == '{')
	return before + If(!betweenTags, " ") + after
}

// Get returns a fragment without gaps.
func (f Fragments) Get(name string) HTML { return f.Fill(name, nil) }

// Fill returns a fragment with its gaps filled.
func (f Fragments) Fill(name string, with With) HTML {
	fragment, known := f[name]
	if !known {
		return unknown(name)
	}
	var b Builder
	for rest := string(fragment); rest != ""; {
		before, after, hasGap := strings.Cut(rest, "{{")
		b.Add(HTML(before))
		var gap string
		gap, rest, _ = strings.Cut(after, "}}")
		if hasGap {
			b.Add(with.content(gap))
		}
	}
	return b.HTML()
}

func (w With) content(gap string) HTML {
	switch value := w[gap].(type) {
	case nil:
		return unknown(gap)
	case HTML:
		return value
	default:
		return Text(fmt.Sprint(value))
	}
}

// unknown marks a misspelt name, in a way that the page's tests look for.
func unknown(name string) HTML { return F(`<span class="unknown">%s</span>`, name) }
