package dot

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/internal/document"
	"cographlab/core/internal/owncosts"
)

// attributes returns the defaults with any lists in [ ] that come next. It leaves
// out HTML labels, which are no names.
func (p *parser) attributes(defaults []build.Value) []build.Value {
	const most = 200 // more than Graphviz has
	values := defaults
	for p.lex.accept("[") {
		values = slices.Clone(values)
		for !p.lex.accept("]") {
			key := p.lex.id()
			if p.lex.accept("=") {
				isHTML, at := p.lex.peek() == '<', p.At
				text := p.lex.id()
				values = slices.DeleteFunc(values, func(v build.Value) bool { return v.Name == key })
				if !isHTML && len(values) < most {
					values = append(values, build.Value{Name: key, Text: text, At: at})
				}
			}
			if !p.lex.accept(",") {
				p.lex.accept(";")
			}
		}
		p.Spend(len(values) / 8)
	}
	return values
}

func (p *parser) describeGraph(key, value string) {
	if key == owncosts.GraphKey && value != "" {
		p.DeclareOwnCosts(value)
	}
}

func (p *parser) describe(vertices []int, values []build.Value) {
	for _, value := range values {
		if len(vertices) > 1 || len(value.Text) > document.MaxNameLength {
			p.Spend(len(vertices) * (1 + len(value.Text)/16))
		}
		for _, v := range vertices {
			p.setAttribute(v, value.Name, value.Text)
		}
	}
}

func (p *parser) setAttribute(v int, key, value string) {
	switch {
	case value == "", key == "label" && value == `\N`:
	case key == "weight":
		p.Reweigh(v, value)
	case key == "pos":
		x, rest, _ := strings.Cut(strings.TrimSuffix(value, "!"), ",")
		y, _, _ := strings.Cut(rest, ",")
		p.Describe(v, "x", x)
		p.Describe(v, "y", y)
		p.FlipY(v)
	case key == "label", strings.EqualFold(key, cmp.Or(p.Options.Species, owncosts.SpeciesKey)), slices.Contains(build.SpeciesWords, key):
		p.Describe(v, key, value)
	}
}
