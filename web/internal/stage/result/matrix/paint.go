package matrix

import (
	"slices"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

// detailedCell is the least size at which cells are ruled, and edits are signs.
const detailedCell = 7

// painter holds what every part of a painting needs.
type painter struct {
	*Figure
	*picture.Picture
	palette       *scene.Palette
	shown         scene.Box // the figure's window
	rows, columns places    // those in it
}

// Paint implements [result.Figure].
func (f *Figure) Paint(to *picture.Picture, palette *scene.Palette) (moving bool) {
	to.Clear(f.size, palette.Stage)
	shown := f.window()
	within := func(from, to, origin float64) places {
		return places{max(int((from-origin)/f.cell), 0), min(int((to-origin)/f.cell)+1, len(f.names))}
	}
	p := painter{f, to, palette, shown, within(shown.Min.Y, shown.Max.Y, f.origin.Y), within(shown.Min.X, shown.Max.X, f.origin.X)}
	p.Fill(shown, palette.Surface)
	p.paintBlocks()
	p.paintRules()
	p.paintEdits()
	p.paintSubject(f.marks.Pointed, 0.1)
	p.paintSubject(f.marks.Selected, 0.16)
	p.paintWitness()
	// Cells that straddle the window's border are cut by the gutters.
	p.Fill(scene.Rect(0, 0, shown.Min.X, f.size.Y), palette.Stage)
	p.Fill(scene.Rect(0, 0, f.size.X, shown.Min.Y), palette.Stage)
	p.Frame(scene.Rect(shown.Min.X-1, shown.Min.Y-1, shown.Max.X+1, shown.Max.Y+1), 1, palette.Stage.Mix(palette.Edge, 0.35))
	p.paintTree(0, p.treeX(0))
	p.paintNames()
	return false
}

// fillCells fills the visible part of some cells.
func (p *painter) fillCells(rows, columns places, color scene.Color) {
	rows, columns = rows.within(p.rows), columns.within(p.columns)
	if rows.from < rows.to && columns.from < columns.to {
		p.Fill(p.cells(rows, columns), color)
	}
}

func (p places) within(limits places) places {
	return places{max(p.from, limits.from), min(p.to, limits.to)}
}

// paintBlocks shades each block by how deep it lies, so that the nesting shows.
func (p *painter) paintBlocks() {
	shades := [...]float64{0.62, 0.8, 1, 0.8}
	if p.cell < 2 {
		shades = [...]float64{1, 1, 1, 1}
	}
	for _, b := range p.blocks {
		p.fillCells(b.rows, b.columns, p.palette.Surface.Mix(p.part.Color(b.node, p.palette), shades[b.depth%len(shades)]))
	}
}

func (p *painter) paintRules() {
	if p.cell < detailedCell {
		return
	}
	for row := p.rows.from; row < p.rows.to; row++ {
		diagonal := places{row, row + 1}
		p.fillCells(diagonal, diagonal, p.palette.Surface.Mix(p.part.Color(p.part.Tree.Leaf[p.part.Tree.Order[row]], p.palette), 0.22))
	}
	color := p.palette.Surface.Mix(p.palette.Edge, 0.14).Fade(0.75)
	for row := p.rows.from + 1; row < p.rows.to; row++ {
		y := p.y(float64(row))
		p.Fill(scene.Rect(p.shown.Min.X, y-0.5, p.shown.Max.X, y+0.5), color)
	}
	for column := p.columns.from + 1; column < p.columns.to; column++ {
		x := p.origin.X + float64(column)*p.cell
		p.Fill(scene.Rect(x-0.5, p.shown.Min.Y, x+0.5, p.shown.Max.Y), color)
	}
}

func (p *painter) paintEdits() {
	if p.marks.Ink == result.Hidden {
		return
	}
	strength := 1.0
	if p.marks.Ink == result.Faded {
		strength = 0.45
	}
	// A cell below a pixel is drawn as a whole one, and so must be paler to weigh the same.
	speck := max(strength*min(max(0.75*p.cell, 0.5), 1), 0.32)
	deleted, inserted := p.palette.Deleted.Fade(speck), p.palette.Surface.Mix(p.palette.Inserted, 0.25).Fade(speck)
	first, _ := slices.BinarySearchFunc(p.runs, p.rows.from, func(r run, row int) int { return r.row - row })
	for _, r := range p.runs[first:] {
		switch {
		case r.row >= p.rows.to:
			return
		case r.columns.to <= p.columns.from || r.columns.from >= p.columns.to:
		case p.cell >= detailedCell:
			for column := max(r.columns.from, p.columns.from); column < min(r.columns.to, p.columns.to); column++ {
				p.paintSign(r, column, strength)
			}
		default:
			box, color := p.cells(places{r.row, r.row + 1}, r.columns), inserted
			if r.deleted {
				color = deleted
			}
			if r.tied {
				color = color.Fade(0.45)
			}
			if inset := p.cell / 6; p.cell > 3 && r.deleted {
				p.paintDots(box, inset, color)
			} else {
				p.Fill(box, color)
			}
		}
	}
}

// paintDots keeps the cells of a run apart, so that deleted edges never look like a block.
func (p *painter) paintDots(box scene.Box, inset float64, color scene.Color) {
	for x := box.Min.X + p.cell/2; x < box.Max.X; x += p.cell {
		at := scene.Point{X: x, Y: box.Min.Y + p.cell/2}
		p.Line(at, at, p.cell-2*inset, color)
	}
}

// paintSign draws a deletion as a dot and an insertion as a plus. A tied one is a ring, or has one.
func (p *painter) paintSign(r run, column int, strength float64) {
	box := p.cells(places{r.row, r.row + 1}, places{column, column + 1})
	at, stroke := box.Centre(), max(p.cell/9, 1.2)
	ground, color := p.palette.Surface, p.palette.Deleted.Fade(strength)
	if r.deleted {
		p.Line(at, at, 0.56*p.cell, color)
		if r.tied {
			p.Line(at, at, 0.56*p.cell-2*stroke, ground)
		}
		return
	}
	color, arm := p.palette.Inserted.Fade(strength), 0.24*p.cell
	if r.tied {
		p.Line(at, at, 0.86*p.cell, ground.Fade(strength))
	} else {
		p.Fill(scene.Around(at, p.cell/2-0.5, p.cell/2-0.5), ground.Mix(p.palette.Inserted, 0.12).Fade(strength))
	}
	p.Line(scene.Point{X: at.X - arm, Y: at.Y}, scene.Point{X: at.X + arm, Y: at.Y}, stroke, color)
	p.Line(scene.Point{X: at.X, Y: at.Y - arm}, scene.Point{X: at.X, Y: at.Y + arm}, stroke, color)
}

// paintSubject frames a subject's cells, with bands along their rows and columns.
func (p *painter) paintSubject(s result.Subject, strength float64) {
	rows, columns := p.span(s)
	if rows.to == 0 {
		return
	}
	band := p.palette.Accent.Fade(strength)
	if s.Kind == result.Module {
		band = band.Fade(0.5)
	}
	p.fillCells(rows, p.columns, band)
	p.fillCells(p.rows, columns, band)
	p.frameCells(rows, columns, p.palette.Accent)
}

// paintWitness frames the edges of the forbidden subgraph that would return.
func (p *painter) paintWitness() {
	if p.marks.Witness == nil || p.marks.Selected.Kind != result.Pair {
		return
	}
	for _, u := range *p.marks.Witness {
		for _, v := range *p.marks.Witness {
			pair := result.Subject{Kind: result.Pair, A: u, B: v}
			if u != v && p.part.Result.Has(u, v) && pair.Pair() != p.marks.Selected.Pair() {
				rows, columns := p.span(pair)
				p.frameCells(rows, columns, p.palette.Witness)
			}
		}
	}
}

func (p *painter) frameCells(rows, columns places, color scene.Color) {
	const width = 2
	if box := p.cells(rows, columns); box.Overlaps(p.shown) {
		p.Frame(scene.Rect(box.Min.X-width, box.Min.Y-width, box.Max.X+width, box.Max.Y+width), width, color)
	}
}
