package gallery

import (
	"cographlab/core/graph"
	"cographlab/core/graphio"
)

func basics() []Entry {
	return []Entry{
		{ID: Welcome, Title: "A spider in disguise", Blurb: "Three modules contract, and a thin spider appears.", draw: stored("welcome")},
		{ID: "introduction", Title: "A hub with six legs", Blurb: "The graph of the introduction: five P4s share two edges.", draw: stored("introduction")},
		{ID: "four-in-a-row", Title: "Four in a row", Blurb: "The induced P4, the one pattern that a cograph never contains.", draw: stored("four-in-a-row")},
		{ID: "cograph", Title: "A cograph", Blurb: "No induced P4: unions and joins build it from single vertices.", draw: stored("cograph")},
		{ID: "modules", Title: "Modules", Blurb: "Ten vertices that behave like four, with a P4 hidden in one of them.", draw: stored("modules")},
		{ID: "weights", Title: "Weights", Blurb: "An edge costs the product of its ends' weights, so two cuts can beat one.", draw: stored("weights")},
	}
}

func otherProblems() []Entry {
	return []Entry{
		{
			ID: "insertion", Title: "Insertion", Blurb: "Add edges instead: the deletion rules run on the complement.",
			draw: stored("insertion"), Settings: graphio.Settings{Ops: graph.Insert},
		},
		{
			ID: "editing", Title: "Editing", Blurb: "Deleting and inserting together beat either alone.",
			draw: stored("editing"), Settings: graphio.Settings{Ops: graph.Edit},
		},
		{
			ID: "forbidden-copy", Title: "No bulls", Blurb: "Forbid the bull, another prime graph, and branch on one copy of it.",
			draw: stored("forbidden-copy"), Settings: graphio.Settings{Forbid: "bull"},
		},
		{
			ID: "cluster-editing", Title: "Cluster editing", Blurb: "P3 is not prime, and Algorithm 1 gives a wrong answer.",
			draw: stored("cluster-editing"), Settings: graphio.Settings{Forbid: "P3", Ops: graph.Edit},
		},
		geneFamily(),
	}
}
