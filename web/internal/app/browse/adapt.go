package browse

import "cographlab/core/graph"

type silent struct{ deselecter }

type deselecter interface{ Deselect() }

func (silent) Selected() int                    { return -1 }
func (silent) SelectedPair() (graph.Pair, bool) { return graph.Pair{}, false }

// Adapt accepts an editor that does not tell its selection.
func Adapt(editor deselecter) Editor {
	if full, tells := editor.(Editor); tells {
		return full
	}
	return silent{editor}
}
