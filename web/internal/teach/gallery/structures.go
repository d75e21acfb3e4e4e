package gallery

import "cographlab/core/structure"

// hosted is the example of a structure: the structure itself, and the vertices
// that host adds. Those must leave it prime, and make no larger copy.
func hosted(kind structure.Kind, least, most, usual int, blurb string, host func(s *sketch, p structure.Copy)) Entry {
	return ruleEntry(string(kind), blurb, &Range{"c", least, most, usual}, func(c int) *sketch {
		g, parts := structure.Build(kind, c)
		s := shaped(g, string(kind), parts.Labels())
		host(s, parts)
		return s
	})
}

func structures() []Entry {
	return []Entry{
		hosted(structure.Star, 5, 9, 5, "A hub with c legs of two edges each.", earsOnV),
		hosted(structure.CoStar, 4, 7, 4, "Two cliques with every edge between them but a matching, and a vertex that sees one clique.",
			func(s *sketch, p structure.Copy) { s.beside(80, -30, p.V(p.Size)).beside(80, 30, p.W(p.Size)) }),
		hosted(structure.Line, 5, 8, 5, "Two cliques tied together by a matching.",
			func(s *sketch, p structure.Copy) { s.outside(p.V(1), p.W(1)) }),
		hosted(structure.CoLine, 4, 7, 4, "Two rows with every edge between them but a matching.", earsOnEnds).pinned(),
		hosted(structure.ThinSpider, 4, 9, 5, "A clique with one private foot on each vertex.", earsOnW),
		hosted(structure.ThickSpider, 4, 7, 4, "A clique, and feet that each see all of it but one vertex.",
			func(s *sketch, p structure.Copy) { s.beside(-spacing, 0, p.W(1)).beside(spacing, 0, p.W(p.Size)) }).pinned(),
		hosted(structure.Half, 4, 8, 5, "Two rows, where each top vertex sees the bottom row from its own place on.",
			func(s *sketch, p structure.Copy) { s.beside(spacing, 0, p.V(p.Size)) }),
		hosted(structure.CoHalf, 4, 7, 4, "Two cliques with a staircase of edges between them.", tails),
		hosted(structure.HPrime, 4, 8, 5, "A half-graph with one side a clique, and a vertex that sees all of the other.",
			func(s *sketch, p structure.Copy) { s.outside(p.W(2), p.W(1)).outside(p.W(p.Size), p.W(p.Size-1)) }).pinned(),
		hosted(structure.CoHPrime, 4, 8, 5, "Like H′, with the staircase one step shorter.",
			func(s *sketch, p structure.Copy) { s.outside(p.V(2), p.V(1)).outside(p.V(p.Size), p.V(p.Size-1)) }).pinned(),
		hosted(structure.HStar, 4, 8, 5, "A half-graph with one side a clique, and a tail on the vertex that sees all of it.",
			func(s *sketch, p structure.Copy) { s.outside(p.W(2), p.W(1)) }),
		hosted(structure.CoHStar, 4, 7, 4, "A clique, a staircase, and a vertex that sees all but one of the others.",
			func(s *sketch, p structure.Copy) { s.beside(80, -30, p.V(p.Size)) }),
	}
}

func chains() []Entry {
	return []Entry{
		hosted(structure.Chain011, 8, 12, 8, "The last three vertices make a fan over the rest of the chain.", earOnChain).pinned(),
		hosted(structure.Chain001, 7, 12, 8, "The last three vertices make a ladder over the rest of the chain.", earOnChain).pinned(),
		hosted(structure.Chain0101, 7, 12, 8, "The last four vertices make a bridge over the rest of the chain.", earOnChain).pinned(),
		hosted(structure.CoPath, 7, 12, 7, "The chain of 0s: every pair is an edge but the consecutive ones.",
			func(s *sketch, p structure.Copy) { s.beside(-65, 35, p.V(1)).beside(65, 35, p.V(p.Size)) }),
	}
}

// An ear is a vertex that sees two others.

func earsOnV(s *sketch, p structure.Copy) {
	s.outside(p.V(2), p.V(3)).outside(p.V(p.Size-1), p.V(p.Size))
}

func earsOnW(s *sketch, p structure.Copy) {
	s.outside(p.W(2), p.W(3)).outside(p.W(p.Size-1), p.W(p.Size))
}

func earsOnEnds(s *sketch, p structure.Copy) {
	s.outside(p.W(1), p.V(1)).outside(p.V(p.Size), p.W(p.Size))
}

func earOnChain(s *sketch, p structure.Copy) { s.beside(0, 115, p.V(3), p.V(4)) }

func tails(s *sketch, p structure.Copy) {
	s.beside(-spacing, 0, p.W(1)).beside(spacing, 0, p.V(p.Size))
}
