// Package matrix shows a result as its adjacency matrix in the order of its
// tree. A cograph is nested blocks there, and each edit is a marked cell.
package matrix

import (
	"math"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

// MaxVertices is the size past which a cell would be far below a pixel.
const MaxVertices = 2000

const (
	margin      = 12
	largestCell = 44
	fittedCell  = 34 // the largest that fitting makes
	namedCell   = 8  // the least that has room for a name
	longestName = 9  // ems
)

// Figure is a [result.Figure].
type Figure struct {
	part   *result.Part
	blocks []block
	runs   []run
	// nameWidth is that of the longest name, in ems.
	nameWidth float64
	names     []string // by place

	size  scene.Point
	marks result.Marks
	cell  float64
	// origin is where the matrix's upper left corner is, or would be, on the stage.
	origin    scene.Point
	following bool
}

// New returns the matrix of a part.
func New(part *result.Part) *Figure {
	f := &Figure{part: part.ColoredByGroup(), blocks: blocksOf(part), runs: runsOf(part, nil), following: true}
	for _, v := range part.Tree.Order {
		name := result.Clip(part.Names[v], longestName)
		f.names, f.nameWidth = append(f.names, name), max(f.nameWidth, scene.TextWidth(name))
	}
	return f
}

// Show implements [result.Figure].
func (f *Figure) Show(size scene.Point, marks result.Marks) {
	if marks.Notes != f.marks.Notes {
		f.runs = runsOf(f.part, marks.Notes)
	}
	f.size, f.marks = size, marks
	if f.following {
		f.cell = f.fittingCell()
	}
	f.clamp()
}

func (f *Figure) n() float64 { return float64(len(f.names)) }

func fontSize(cell float64) float64 { return min(math.Floor(cell), 12) }

// nameRoom returns the width of the strips of names, which only large cells have.
func (f *Figure) nameRoom(cell float64) float64 {
	if cell < namedCell {
		return 4
	}
	return f.nameWidth*fontSize(cell) + 12
}

func (f *Figure) treeRoom() float64 {
	return min(14*float64(f.part.Tree.Nodes[0].Height), 0.14*f.size.X, 110)
}

// gutters returns the room to the left of the cells and above them.
func (f *Figure) gutters(cell float64) scene.Point {
	return scene.Point{X: margin + f.treeRoom() + f.nameRoom(cell), Y: margin/2 + f.nameRoom(cell)}
}

func (f *Figure) fittingCell() float64 {
	fit := func(assumed float64) float64 {
		room := scene.Add(f.size, f.gutters(assumed), -1)
		return min((room.X-margin)/f.n(), (room.Y-margin/2)/f.n(), fittedCell)
	}
	for font := 12.0; font >= namedCell; font-- {
		if cell := fit(font); cell >= font {
			return cell
		}
	}
	return min(max(fit(0), 0.01), namedCell-0.01)
}

// clamp centres the matrix where it fits, and otherwise keeps the stage full of it.
func (f *Figure) clamp() {
	side, gutters := f.cell*f.n(), f.gutters(f.cell)
	along := func(at, gutter, end float64) float64 {
		if spare := end - gutter - side; spare >= 0 {
			return gutter + spare/2
		}
		return min(max(at, end-side), gutter)
	}
	f.origin = scene.Point{X: along(f.origin.X, gutters.X, f.size.X-margin), Y: along(f.origin.Y, gutters.Y, f.size.Y-margin/2)}
}

// window returns the part of the stage that shows cells.
func (f *Figure) window() scene.Box {
	side, gutters := f.cell*f.n(), f.gutters(f.cell)
	return scene.Rect(max(f.origin.X, gutters.X), max(f.origin.Y, gutters.Y), min(f.origin.X+side, f.size.X), min(f.origin.Y+side, f.size.Y))
}

// Move implements [result.Figure].
func (f *Figure) Move(centre, by scene.Point, factor float64) {
	least := f.fittingCell()
	cell := min(max(f.cell*factor, least), largestCell)
	f.origin = scene.Between(centre, scene.Add(f.origin, by, 1), cell/f.cell)
	f.cell, f.following = cell, cell == least
	f.clamp()
}

// Fit implements [result.Figure].
func (f *Figure) Fit() {
	f.following = true
	f.Show(f.size, f.marks)
}

// Reveal implements [result.Figure].
func (f *Figure) Reveal(subject result.Subject) {
	const readable = 14
	rows, columns := f.span(subject)
	if rows.to == 0 {
		return
	}
	wanted := min(readable, 0.6*min(f.size.X, f.size.Y)/float64(rows.to-rows.from))
	box, window := f.cells(rows, columns), f.window()
	if f.cell < min(wanted, namedCell) && (f.cell < 3 || subject.Kind != result.Module) {
		f.cell, f.following = wanted, false
	} else if window.Union(box) == window {
		return
	}
	box = f.cells(rows, columns)
	middle := scene.Between(f.gutters(f.cell), f.size, 0.5)
	f.origin = scene.Add(f.origin, scene.Add(middle, box.Centre(), -1), 1)
	f.clamp()
}

// places is a range of rows or of columns.
type places struct{ from, to int }

// span returns the cells of a subject.
func (f *Figure) span(s result.Subject) (rows, columns places) {
	tree := f.part.Tree
	of := func(v int) places { return places{tree.Place[v], tree.Place[v] + 1} }
	switch s.Kind {
	case result.Vertex:
		return of(s.A), of(s.A)
	case result.Pair:
		return of(s.A), of(s.B)
	case result.Module:
		rows = places{tree.Nodes[s.A].From, tree.Nodes[s.A].To}
	}
	return rows, rows
}

func (f *Figure) cells(rows, columns places) scene.Box {
	return scene.Rect(f.origin.X+float64(columns.from)*f.cell, f.y(float64(rows.from)), f.origin.X+float64(columns.to)*f.cell, f.y(float64(rows.to)))
}

func (f *Figure) y(row float64) float64 { return f.origin.Y + row*f.cell }

// Still implements [result.Figure].
func (f *Figure) Still(palette *scene.Palette) *picture.Picture {
	const longestSide = 3600
	whole := *f
	whole.marks.Pointed, whole.size = result.Subject{}, scene.Point{X: longestSide}
	whole.cell = min(max(640/f.n(), 12), fittedCell, longestSide/f.n())
	side := whole.cell*f.n() + margin
	whole.size = scene.Add(whole.gutters(whole.cell), scene.Point{X: side, Y: side}, 1)
	whole.size.X = whole.gutters(whole.cell).X + side
	whole.clamp()
	var still picture.Picture
	whole.Paint(&still, palette)
	return &still
}
