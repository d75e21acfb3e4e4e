package build

import (
	"fmt"
	"slices"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/document"
	"cographlab/core/internal/owncosts"
	"cographlab/core/internal/phrase"
)

// SpeciesSource is a value for Options.Species, and words for it.
type SpeciesSource struct{ Value, Title string }

// OfferSpecies records a place that seems to hold species.
func (b *Builder) OfferSpecies(value, title string) {
	const most = 8
	if source := (SpeciesSource{value, title}); len(b.SpeciesSources) < most && !slices.Contains(b.SpeciesSources, source) {
		b.SpeciesSources = append(b.SpeciesSources, SpeciesSource{strings.Clone(value), title})
	}
}

func (b *Builder) suggestSpecies() string {
	if len(b.SpeciesSources) == 0 {
		return ""
	}
	return ". Perhaps you mean " + phrase.Excerpt(b.SpeciesSources[0].Value)
}

// FoundSpecies records that the file has what Options.Species names.
func (b *Builder) FoundSpecies() { b.draft.speciesFound = true }

// SpeciesWords are what people call a column or an attribute of species.
var SpeciesWords = []string{"species", "organism", "taxon", "taxid", "genome"}

// describeSpecies takes an attribute of v as its species, if it is the chosen one.
func (b *Builder) describeSpecies(v int, key, value string) {
	chosen := b.Options.Species
	if b.draft.ownSpecies {
		chosen = owncosts.SpeciesKey
	}
	if v < surveyedEdges && slices.Contains(SpeciesWords, strings.ToLower(key)) {
		b.OfferSpecies(key, "the attribute "+phrase.Excerpt(key))
	}
	if chosen != "" && strings.EqualFold(key, chosen) && value != "" {
		b.FoundSpecies()
		b.SetSpecies(v, value)
	}
}

// namePart is the start or the end of a name, up to a separator or of a fixed length.
type namePart struct {
	suffix    bool
	separator string
	length    int
}

// namePartOf reads "prefix:_", "suffix:_" or "prefix:5".
func namePartOf(source string) (part namePart, ok bool) {
	side, rest, _ := strings.Cut(source, ":")
	part.suffix = side == "suffix"
	part.length, _ = scan.Natural(rest)
	if part.length == 0 {
		part.separator = rest
	}
	return part, rest != "" && (part.suffix || side == "prefix")
}

// of returns the part of a name, or "" if it has none.
func (p namePart) of(name string) string {
	if p.length > 0 {
		letters := []rune(name)
		switch {
		case len(letters) < p.length:
			return ""
		case p.suffix:
			return string(letters[len(letters)-p.length:])
		}
		return string(letters[:p.length])
	}
	switch {
	case !strings.Contains(name, p.separator):
		return ""
	case p.suffix:
		return name[strings.LastIndex(name, p.separator)+len(p.separator):]
	}
	return name[:strings.Index(name, p.separator)]
}

func (p namePart) title() string {
	switch {
	case p.length > 0 && p.suffix:
		return fmt.Sprintf("the last %d characters of the name", p.length)
	case p.length > 0:
		return fmt.Sprintf("the first %d characters of the name", p.length)
	case p.suffix:
		return "the name after its last " + phrase.Excerpt(p.separator)
	}
	return "the name before its first " + phrase.Excerpt(p.separator)
}

// offerNameParts looks for a part that every name has, that many share, and that few edges stay within.
func (b *Builder) offerNameParts(d document.Document) {
	for _, separator := range []string{"|", "_", "@", ":", ".", "-"} {
		if !scan.Every(d.Names, func(name string) bool { return strings.Contains(name, separator) }) {
			continue
		}
		for _, source := range []string{"prefix:" + separator, "suffix:" + separator} {
			part, _ := namePartOf(source)
			if looksLikeSpecies(d.Graph, mapNames(d.Names, part.of)) {
				b.OfferSpecies(source, part.title())
			}
		}
	}
}

func looksLikeSpecies(g *graph.Graph, parts []string) bool {
	distinct := map[string]bool{}
	for _, part := range parts {
		distinct[part] = true
	}
	if distinct[""] || len(distinct) < 2 || 3*len(distinct) > 2*len(parts) || g.M() < 3 {
		return false
	}
	inside, _ := edgesInside(g, parts)
	return 5*inside <= g.M()
}
