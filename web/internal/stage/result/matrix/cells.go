package matrix

import (
	"slices"

	"cographlab/core/modular"
	"cographlab/web/internal/stage/result"
)

// block is a rectangle of the result's edges.
type block struct {
	rows, columns places
	node          int // that joins them
	depth         int // the number of joining nodes above it
}

// blocksOf covers the result's edges with a few rectangles for each node of its
// tree, however many edges there are.
func blocksOf(part *result.Part) []block {
	tree := part.Tree
	var blocks []block
	depths := make([]int, len(tree.Nodes))
	for id, node := range tree.Nodes {
		if id > 0 {
			depths[id] = depths[node.Parent]
			if tree.Nodes[node.Parent].Kind != modular.Parallel {
				depths[id]++
			}
		}
		add := func(rows, columns places) {
			if rows.from < rows.to && columns.from < columns.to {
				blocks = append(blocks, block{rows, columns, id, depths[id]})
			}
		}
		switch node.Kind {
		case modular.Series:
			// The leaves come first, and form one clique.
			clique := places{node.From, node.From}
			for _, child := range node.Children {
				own := placesOf(tree, child)
				if tree.Nodes[child].Kind == modular.Leaf {
					clique.to++
					continue
				}
				add(own, places{node.From, own.from})
				add(own, places{own.to, node.To})
			}
			add(clique, places{node.From, node.To})
		case modular.Prime:
			for _, child := range node.Children {
				for _, columns := range neighborRuns(part, id, child) {
					add(placesOf(tree, child), columns)
				}
			}
		}
	}
	return blocks
}

func placesOf(tree *result.Tree, node int) places {
	return places{tree.Nodes[node].From, tree.Nodes[node].To}
}

// neighborRuns returns the places inside a node that are joined to one of its children.
func neighborRuns(part *result.Part, node, child int) (runs []places) {
	outer, inner := placesOf(part.Tree, node), placesOf(part.Tree, child)
	var joined []int
	for _, v := range part.Result.Neighbors(part.Tree.First(child)) {
		if at := part.Tree.Place[v]; outer.holds(at) && !inner.holds(at) {
			joined = append(joined, at)
		}
	}
	slices.Sort(joined)
	for _, at := range joined {
		if last := len(runs) - 1; last >= 0 && runs[last].to == at {
			runs[last].to++
		} else {
			runs = append(runs, places{at, at + 1})
		}
	}
	return runs
}

func (p places) holds(at int) bool { return p.from <= at && at < p.to }

// run is a row's stretch of like edits.
type run struct {
	row           int
	columns       places
	deleted, tied bool
}

// runsOf returns the edits' cells on both sides of the diagonal, row by row.
func runsOf(part *result.Part, notes *result.Notes) (runs []run) {
	// Whole numbers sort much faster than runs would.
	const tiedBit, deletedBit, flags = 1, 2, 4
	n := len(part.Tree.Order)
	cells := make([]int, 0, 2*len(part.Edits))
	for i, e := range part.Edits {
		kind := 0
		if e.Deleted {
			kind |= deletedBit
		}
		if notes.IsTied(i) {
			kind |= tiedBit
		}
		u, v := part.Tree.Place[e.U], part.Tree.Place[e.V]
		cells = append(cells, (u*n+v)*flags+kind, (v*n+u)*flags+kind)
	}
	slices.Sort(cells)
	for i, cell := range cells {
		row, column := cell/flags/n, cell/flags%n
		if i > 0 && column > 0 && cell == cells[i-1]+flags {
			runs[len(runs)-1].columns.to++
		} else {
			runs = append(runs, run{row, places{column, column + 1}, cell&deletedBit != 0, cell&tiedBit != 0})
		}
	}
	return runs
}
