package matrix

import (
	"math"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

// leastFork is the height, in pixels, below which a subtree is a single line.
const leastFork = 6

// treeX returns how far right a node lies: the higher, the further from the leaves.
func (f *Figure) treeX(node int) float64 {
	nodes := f.part.Tree.Nodes
	// Most nodes are low, so the low levels get more of the room.
	share := math.Pow(float64(nodes[node].Height)/float64(max(nodes[0].Height, 1)), 0.8)
	return f.window().Min.X - f.nameRoom(f.cell) - share*f.treeRoom()
}

func (f *Figure) treeY(node int) float64 {
	return f.y(float64(f.part.Tree.Nodes[node].From+f.part.Tree.Nodes[node].To) / 2)
}

// paintTree draws a subtree, and the line to it from its parent.
func (p *painter) paintTree(id int, parentX float64) {
	node, color := &p.part.Tree.Nodes[id], p.palette.Stage.Mix(p.part.Color(id, p.palette), 0.8)
	x, y, height := p.treeX(id), p.treeY(id), float64(node.Size())*p.cell
	forks := len(node.Children) > 0 && height >= leastFork
	inView := y >= p.shown.Min.Y && y <= p.shown.Max.Y
	if !forks {
		x = p.treeX(p.part.Tree.Leaf[0])
	}
	if !forks && p.cell < 2 { // or the many lines would be louder than the cells
		color = p.palette.Stage.Mix(color, 0.4)
	}
	if inView {
		p.Fill(scene.Rect(parentX, y-0.5, x, y+0.5), color)
	}
	if !forks {
		return
	}
	top, bottom := max(p.treeY(node.Children[0]), p.shown.Min.Y), min(p.treeY(node.Children[len(node.Children)-1]), p.shown.Max.Y)
	if top < bottom {
		p.Fill(scene.Rect(x-0.5, top-0.5, x+0.5, bottom+0.5), color)
	}
	last := math.Inf(-1)
	for _, child := range node.Children {
		rows := placesOf(p.part.Tree, child).within(p.rows)
		// Lines closer than this would merge into a bar.
		if at := p.treeY(child); rows.from < rows.to && at-last >= 2.5 {
			p.paintTree(child, x)
			last = at
		}
	}
	if inView && height >= 2*leastFork {
		p.part.Glyph(p.Picture, id, scene.Point{X: x, Y: y}, min(max(p.cell/3, 2.5), 4), p.palette)
	}
}

func (p *painter) paintNames() {
	if p.cell < namedCell {
		return
	}
	pointedRows, pointedColumns := p.span(p.marks.Pointed)
	selectedRows, selectedColumns := p.span(p.marks.Selected)
	write := func(place int, at scene.Point, style picture.Style, lit bool) {
		color := p.palette.Ink
		if lit {
			style.Font, color = picture.Bold, p.palette.Accent
		}
		p.Write(p.names[place], at, fontSize(p.cell), style, color)
	}
	for row := p.rows.from; row < p.rows.to; row++ {
		if y := p.y(float64(row) + 0.5); y > p.shown.Min.Y {
			write(row, scene.Point{X: p.shown.Min.X - 5, Y: y}, picture.Style{Anchor: picture.End}, pointedRows.holds(row) || selectedRows.holds(row))
		}
	}
	style, above := picture.Style{Anchor: picture.Start, Turned: true}, 5.0
	if p.nameWidth*fontSize(p.cell) < p.cell-3 {
		style, above = picture.Style{}, 10
	}
	for column := p.columns.from; column < p.columns.to; column++ {
		if x := p.origin.X + (float64(column)+0.5)*p.cell; x > p.shown.Min.X {
			write(column, scene.Point{X: x, Y: p.shown.Min.Y - above}, style, pointedColumns.holds(column) || selectedColumns.holds(column))
		}
	}
}

// At implements [result.Figure]: a cell, a name, or a node of the tree.
func (f *Figure) At(point scene.Point, slack float64) result.Subject {
	tree, window, names := f.part.Tree, f.window(), f.nameRoom(f.cell)
	row, column := int(math.Floor((point.Y-f.origin.Y)/f.cell)), int(math.Floor((point.X-f.origin.X)/f.cell))
	inRows := point.Y >= window.Min.Y && point.Y < window.Max.Y && row < len(f.names)
	inColumns := point.X >= window.Min.X && point.X < window.Max.X && column < len(f.names)
	switch {
	case inRows && inColumns:
		return f.cellSubject(f.nearEdit(row, column, slack))
	case inColumns && point.Y < window.Min.Y && point.Y > window.Min.Y-names:
		return f.cellSubject(column, column)
	case !inRows || point.X > window.Min.X || point.X < f.treeX(0)-2*slack:
		return result.Subject{}
	}
	node := tree.Leaf[tree.Order[row]]
	for node > 0 && point.X < (f.treeX(node)+f.treeX(tree.Nodes[node].Parent))/2 {
		node = tree.Nodes[node].Parent
	}
	return tree.SubjectOf(node)
}

// nearEdit moves to the nearest edit within slack pixels, where cells are too small to hit.
func (f *Figure) nearEdit(row, column int, slack float64) (int, int) {
	reach, order := min(int(slack/2/f.cell), 8), f.part.Tree.Order
	bestRow, bestColumn, least := row, column, math.MaxInt
	for r := max(row-reach, 0); r <= min(row+reach, len(order)-1) && f.marks.Ink != result.Hidden; r++ {
		for c := max(column-reach, 0); c <= min(column+reach, len(order)-1); c++ {
			gap := (r-row)*(r-row) + (c-column)*(c-column)
			if gap < least && r != c && f.part.Graph.Has(order[r], order[c]) != f.part.Result.Has(order[r], order[c]) {
				bestRow, bestColumn, least = r, c, gap
			}
		}
	}
	return bestRow, bestColumn
}

func (f *Figure) cellSubject(row, column int) result.Subject {
	order := f.part.Tree.Order
	if row == column {
		return result.Subject{Kind: result.Vertex, A: order[row]}
	}
	return result.Subject{Kind: result.Pair, A: order[row], B: order[column]}
}

// Step implements [result.Figure]: it moves by one cell.
func (f *Figure) Step(from result.Subject, direction scene.Point) result.Subject {
	rows, columns := f.span(from)
	if from.Kind == result.None || from.Kind == result.Module {
		direction = scene.Point{}
	}
	inside := func(place int) int { return min(max(place, 0), len(f.names)-1) }
	return f.cellSubject(inside(rows.from+int(direction.Y)), inside(columns.from+int(direction.X)))
}
