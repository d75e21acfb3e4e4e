package orthology

import (
	"cmp"
	"encoding/xml"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/xmlscan"
	"cographlab/core/internal/phrase"
)

// orthoXML is the place in an OrthoXML file, which lists genes by species and then nests them in groups.
type orthoXML struct {
	*build.Builder
	open    []string // the names of the elements around this place
	species *build.Taxon
	genes   map[string]gene // by id
	groups  []group         // those that are open
	// members holds the genes of the open groups so far. Those of one group are side by side.
	members    []gene
	inParalogs int
}

type gene struct {
	vertex  int
	species *build.Taxon
	// depth counts the groups around this mention of it.
	depth int
}

type group struct {
	orthologs bool
	first     int // its first place in members
	scores    []build.Value
}

// ReadOrthoXML joins two genes if the innermost group that holds both is an orthologGroup.
func ReadOrthoXML(b *build.Builder) {
	x := orthoXML{Builder: b, genes: map[string]gene{}}
	for token := range xmlscan.Tokens(b.Scanner) {
		switch token := token.(type) {
		case xml.StartElement:
			x.start(token)
		case xml.EndElement:
			x.end()
		}
	}
	if b.N() == 0 {
		b.FailFile("the file lists no <gene>")
	}
	if x.inParalogs > 0 {
		b.Warn("Left out %s of one species that an orthologGroup lists side by side: such genes are in-paralogs.",
			phrase.Counted(x.inParalogs, "pair of genes", "pairs of genes"))
	}
	b.Finish()
}

func isGroup(element string) bool { return element == "orthologGroup" || element == "paralogGroup" }

func (x *orthoXML) start(e xml.StartElement) {
	const deepest = 20 * scan.MaxDepth // a group for each node of a species tree
	name := e.Name.Local
	if len(x.open) == deepest {
		x.Fail("%s", phrase.OverLimit("levels of nesting", deepest))
	}
	switch {
	case len(x.open) == 0 && name != "orthoXML":
		x.Fail("the root element is %s, so this is not OrthoXML", phrase.Excerpt(name))
	case len(x.open) > 0 && x.open[len(x.open)-1] == "notes": // where anything may stand
		name = "notes"
	case name == "species":
		x.species = x.Taxon(cmp.Or(xmlscan.Attribute(e, "name"), xmlscan.Attribute(e, "NCBITaxId")))
	case name == "gene":
		x.declare(e)
	case isGroup(name):
		x.groups = append(x.groups, group{orthologs: name == "orthologGroup", first: len(x.members)})
	case name == "geneRef" && len(x.groups) > 0:
		x.refer(xmlscan.Attribute(e, "id"))
	case name == "score" && isGroup(x.open[len(x.open)-1]):
		g := &x.groups[len(x.groups)-1]
		if len(g.scores) < scan.MaxDepth {
			g.scores = append(g.scores, build.Value{Name: xmlscan.Attribute(e, "id"), Text: xmlscan.Attribute(e, "value"), At: x.At})
		}
	}
	x.open = append(x.open, name)
}

func (x *orthoXML) declare(e xml.StartElement) {
	id := xmlscan.Attribute(e, "id")
	if _, known := x.genes[id]; known {
		x.Fail("gene %s is declared twice", phrase.Excerpt(id))
	}
	if x.species == nil || id == "" {
		x.Fail("a gene needs an id, and a <species> around it")
	}
	name := cmp.Or(xmlscan.Attribute(e, "protId"), xmlscan.Attribute(e, "geneId"), xmlscan.Attribute(e, "transcriptId"), id)
	x.genes[id] = gene{vertex: x.DeclareGene(x.species, name), species: x.species}
}

func (x *orthoXML) refer(id string) {
	member, ok := x.genes[id]
	if !ok {
		x.Fail("a group refers to gene %s, which no species lists", phrase.Excerpt(id))
	}
	x.Spend(1)
	member.depth = len(x.groups)
	x.members = append(x.members, member)
	x.joinChild(len(x.members) - 1)
}

func (x *orthoXML) end() {
	name := x.open[len(x.open)-1]
	x.open = x.open[:len(x.open)-1]
	if name == "species" {
		x.species = nil
	}
	if !isGroup(name) {
		return
	}
	closed := x.groups[len(x.groups)-1]
	x.groups = x.groups[:len(x.groups)-1]
	if len(x.groups) == 0 {
		x.members = x.members[:0]
	} else {
		x.joinChild(closed.first)
	}
}

// joinChild joins the members from a place on, which are the latest child of the
// innermost group, to those of its earlier children.
func (x *orthoXML) joinChild(first int) {
	g, depth := x.groups[len(x.groups)-1], len(x.groups)
	if !g.orthologs {
		return
	}
	for _, u := range x.members[first:] {
		for _, v := range x.members[g.first:first] {
			if u.species == v.species && u.depth == depth && v.depth == depth {
				x.Spend(1)
				x.inParalogs++
			} else {
				x.Edge(u.vertex, v.vertex, g.scores...)
			}
		}
	}
}
