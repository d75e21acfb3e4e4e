// Package cotree shows a result's tree sideways, a row for each leaf or folded
// subtree. With species it is a gene tree.
package cotree

import (
	"slices"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

const (
	margin = 14
	// Heights of a row, in pixels.
	namedRow    = 9 // the least that has room for a name
	readableRow = 15
	roomyRow    = 28
	largestRow  = 40
)

// Figure is a [result.Figure].
type Figure struct {
	part   *result.Part
	folded []bool
	// places holds where each node is. It is stale for those inside a folded one.
	places []place
	rows   []int // the node of each row
	// labelWidth is that of the longest label, in ems.
	labelWidth float64

	size      scene.Point
	marks     result.Marks
	row, top  float64 // the height of a row, and where the first one begins
	following bool
}

type place struct {
	from, to int     // its rows
	middle   float64 // the row at which its glyph lies
	height   int     // levels to its furthest open leaf
}

// New returns the tree of a part. It is first folded to fit the stage.
func New(part *result.Part) *Figure {
	n := len(part.Tree.Nodes)
	return &Figure{part: part, places: make([]place, n), following: true}
}

// Show implements [result.Figure].
func (f *Figure) Show(size scene.Point, marks result.Marks) {
	f.size, f.marks = size, marks
	if f.folded == nil {
		f.foldTo(int((size.Y - 2*margin) / readableRow))
	}
	if f.following {
		f.row = min(max(f.fittingRow(), readableRow), roomyRow)
	}
	f.clamp()
}

// foldTo opens the largest subtrees for as long as the rows are no more than the given number.
func (f *Figure) foldTo(rows int) {
	nodes := f.part.Tree.Nodes
	f.folded = make([]bool, len(nodes))
	var inner []int
	for id := 1; id < len(nodes); id++ {
		if len(nodes[id].Children) > 0 {
			inner, f.folded[id] = append(inner, id), true
		}
	}
	slices.SortStableFunc(inner, func(a, b int) int { return nodes[b].Size() - nodes[a].Size() })
	rows -= len(nodes[0].Children)
	for _, id := range inner {
		if more := len(nodes[id].Children) - 1; more <= rows && !f.folded[nodes[id].Parent] {
			f.folded[id], rows = false, rows-more
		}
	}
	f.arrange()
}

func (f *Figure) arrange() {
	f.rows, f.labelWidth = f.rows[:0], 0
	f.arrangeNode(0)
}

func (f *Figure) arrangeNode(id int) {
	children, at := f.part.Tree.Nodes[id].Children, place{from: len(f.rows)}
	if f.isRow(id) {
		at.middle, at.height = float64(len(f.rows))+0.5, min(len(children), 1)
		f.rows = append(f.rows, id)
		// Far down a long tree the labels are much as they are at its top.
		if len(f.rows) < 500 {
			name, detail := f.label(id)
			f.labelWidth = max(f.labelWidth, scene.TextWidth(name)+scene.TextWidth(detail)+1.5)
		}
	} else {
		for _, child := range children {
			f.arrangeNode(child)
			at.height = max(at.height, f.places[child].height+1)
		}
		at.middle = (f.places[children[0]].middle + f.places[children[len(children)-1]].middle) / 2
	}
	at.to = len(f.rows)
	f.places[id] = at
}

func (f *Figure) isRow(node int) bool {
	return f.folded[node] || len(f.part.Tree.Nodes[node].Children) == 0
}

// Toggle folds or unfolds an inner node, which stays where it is on the stage.
// A small subtree opens all the way down.
func (f *Figure) Toggle(id int) {
	const small = 24
	nodes, before := f.part.Tree.Nodes, f.y(float64(f.places[id].from))
	f.folded[id] = !f.folded[id]
	if !f.folded[id] && nodes[id].Size() <= small {
		for below := id + 1; below < len(nodes) && nodes[below].From < nodes[id].To; below++ {
			f.folded[below] = false
		}
	}
	f.arrange()
	f.top += before - f.y(float64(f.places[id].from))
	f.Show(f.size, f.marks)
}

// UnfoldAll opens every node, and shows the whole tree.
func (f *Figure) UnfoldAll() {
	clear(f.folded)
	f.arrange()
	f.Fit()
}

// FoldAgain returns to the folding that the tree had at first.
func (f *Figure) FoldAgain() {
	f.folded, f.following, f.top = nil, true, margin
	f.Show(f.size, f.marks)
}

// Foldable reports whether the tree is too long for the stage when all of it is open.
func (f *Figure) Foldable() bool { return !f.AllOpen() || f.fittingRow() < readableRow }

// AllOpen reports whether nothing is folded.
func (f *Figure) AllOpen() bool { return len(f.rows) == len(f.part.Tree.Order) }

func (f *Figure) y(row float64) float64 { return f.top + row*f.row }

func (f *Figure) fittingRow() float64 { return max(f.size.Y-2*margin, 1) / float64(len(f.rows)) }

func (f *Figure) clamp() {
	height := f.row * float64(len(f.rows))
	if height <= f.size.Y-2*margin {
		f.top = (f.size.Y - height) / 2
	} else if f.top == 0 {
		f.top = margin
	} else {
		f.top = min(max(f.top, f.size.Y-margin-height), margin)
	}
}

// Move implements [result.Figure]. Only the rows move: the tree is always as wide as the stage allows.
func (f *Figure) Move(centre, by scene.Point, factor float64) {
	row := min(max(f.row*factor, min(f.fittingRow(), readableRow)), largestRow)
	f.top = centre.Y + (f.top+by.Y-centre.Y)*row/f.row
	f.row, f.following = row, f.following && factor == 1
	f.clamp()
}

// Fit implements [result.Figure].
func (f *Figure) Fit() {
	f.row, f.following = min(f.fittingRow(), roomyRow), f.fittingRow() >= readableRow
	f.clamp()
}

// Reveal implements [result.Figure]. It unfolds what hides the subject.
func (f *Figure) Reveal(subject result.Subject) {
	nodes := f.nodesOf(subject)
	if len(nodes) == 0 {
		return
	}
	for _, node := range nodes {
		for node > 0 {
			node = f.part.Tree.Nodes[node].Parent
			f.folded[node] = false
		}
	}
	f.arrange()
	f.row = max(f.row, readableRow)
	f.Show(f.size, f.marks)
	if y := f.y(f.places[nodes[0]].middle); y < margin || y > f.size.Y-margin {
		f.top += f.size.Y/2 - y
		f.clamp()
	}
}

func (f *Figure) nodesOf(s result.Subject) (nodes []int) {
	if s.Kind == result.Module {
		return []int{s.A}
	}
	for _, v := range f.part.Tree.VerticesOf(s) {
		nodes = append(nodes, f.part.Tree.Leaf[v])
	}
	return nodes
}

// shownAs returns the node itself, or the folded one that hides it.
func (f *Figure) shownAs(node int) int {
	for above := node; above >= 0; above = f.part.Tree.Nodes[above].Parent {
		if f.folded[above] {
			node = above
		}
	}
	return node
}

// At implements [result.Figure].
func (f *Figure) At(point scene.Point, slack float64) result.Subject {
	tree, columns, row := f.part.Tree, f.columns(), (point.Y-f.top)/f.row
	if row < 0 || int(row) >= len(f.rows) {
		return result.Subject{}
	}
	end := f.rows[int(row)]
	best, least := -1, 2*slack
	for node := end; node >= 0; node = tree.Nodes[node].Parent {
		if gap := scene.Distance(point, f.glyphAt(node, columns)); gap < least {
			best, least = node, gap
		}
	}
	if best < 0 && point.X >= columns.x(f.places[end].height) && point.X <= columns.right {
		best = end
	}
	if best < 0 {
		return result.Subject{}
	}
	return tree.SubjectOf(best)
}

// Step implements [result.Figure], as a tree of files is walked: up and down go
// through the nodes on show, left to the parent, and right into the node.
func (f *Figure) Step(from result.Subject, direction scene.Point) result.Subject {
	tree, nodes := f.part.Tree, f.nodesOf(from)
	if len(nodes) == 0 {
		return tree.SubjectOf(0)
	}
	id := f.shownAs(nodes[0])
	switch node := tree.Nodes[id]; {
	case direction.X < 0 && !f.isRow(id) && id > 0, direction.X > 0 && f.folded[id]:
		f.Toggle(id)
	case direction.X < 0:
		id = max(node.Parent, 0)
	case direction.Y < 0:
		id = f.shownAs(max(id-1, 0))
	case !f.isRow(id):
		id++
	case direction.Y > 0 && node.To < len(tree.Order):
		id = tree.Leaf[tree.Order[node.To-1]] + 1
	}
	return tree.SubjectOf(id)
}

// Still implements [result.Figure]. It shows every row, folded as on the stage.
func (f *Figure) Still(palette *scene.Palette) *picture.Picture {
	const width, tallest = 900, 16000
	whole := *f
	whole.marks.Pointed, whole.row, whole.top = result.Subject{}, min(20, tallest/float64(len(f.rows))), margin
	whole.size = scene.Point{X: width, Y: whole.row*float64(len(f.rows)) + 2*margin}
	var still picture.Picture
	whole.Paint(&still, palette)
	return &still
}
