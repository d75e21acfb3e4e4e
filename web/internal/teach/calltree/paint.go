package calltree

import (
	"math"

	"cographlab/core/hfree"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

// glyphColumn is the narrowest column, in pixels, in which calls have their full shapes.
const glyphColumn = 6

// Paint replaces the picture's content with the calls that have appeared.
func (f *Figure) Paint(out *picture.Picture, size scene.Point, palette *scene.Palette) {
	out.Clear(size, palette.Stage)
	b := brush{out, palette, f.plan(size)}
	ticks := ticksOf(f.k(), b.budget)
	for i, t := range f.Trees {
		left, right := b.left[i], b.left[i]+b.width[i]
		for _, k := range ticks {
			y := b.level(k, f.k())
			out.Line(scene.Point{X: max(left, 0), Y: y}, scene.Point{X: min(right, size.X), Y: y}, 1, palette.Stage.Mix(palette.Edge, 0.16))
		}
		if x := left - between/2; i > 0 {
			out.Line(scene.Point{X: x, Y: 6}, scene.Point{X: x, Y: size.Y - 6}, 1, palette.Stage.Mix(palette.Edge, 0.45))
		}
		place, visible := f.place(b.plan, t), f.visible(t)
		b.links(t, visible, place)
		b.glyphs(t, visible, place)
		b.heading(t, visible, b.left[i], b.width[i])
	}
	for _, spot := range []Spot{f.Here, f.Focus} {
		if t := spot.Tree; t != nil && spot.Call < f.visible(t) {
			b.mark(t, spot.Call, f.place(b.plan, t), spot == f.Focus)
		}
	}
	b.bounds(f.shownBounds(size), f.k())
	out.Fill(scene.Rect(0, 0, leftRoom-8, size.Y), palette.Stage)
	for i, k := range ticks {
		label := html.Number(k)
		if i == 0 && len(label) <= 2 {
			label = "k = " + label
		}
		out.Write(label, scene.Point{X: leftRoom - 9, Y: b.level(k, f.k())}, 11, picture.Style{Anchor: picture.End}, palette.Muted)
	}
}

// ticksOf returns the whole budget, and round ones below it that stay apart on an axis of the given length.
func ticksOf(budget int64, length float64) []int64 {
	const leastGap = 22
	unit, step := length/float64(max(budget, 1)), int64(1)
	for i := 0; float64(step)*unit < leastGap && step < budget; i++ {
		step = step * [...]int64{4, 5, 4}[i%3] / 2 // 1, 2, 5, 10 …
	}
	ticks := []int64{budget}
	for k := budget / step * step; k >= 0; k -= step {
		if float64(budget-k)*unit >= 0.7*leastGap {
			ticks = append(ticks, k)
		}
	}
	return ticks
}

type brush struct {
	*picture.Picture
	palette *scene.Palette
	plan
}

type placer = func(x, y float64) scene.Point

func (b brush) level(k, budget int64) float64 {
	return math.Floor(topRoom+float64(budget-k)/float64(max(budget, 1))*b.budget) + 0.5
}

// link joins a call to its parent. It slants only as far down as its highest sibling, and so crosses nothing.
func (b brush) link(t *Tree, i int, place placer, width float64, color scene.Color) {
	c, parent := &t.calls[i], &t.calls[t.calls[i].parent]
	from, knee, to := place(parent.x, parent.y), place(c.x, parent.knee), place(c.x, c.y)
	if max(from.X, to.X) < 0 || min(from.X, to.X) > b.size.X {
		return
	}
	b.Line(from, knee, width, color)
	if to.Y > knee.Y {
		b.Line(knee, to, width, color)
	}
}

func (b brush) links(t *Tree, visible int, place placer) {
	width := min(max(b.column/4, 0.6), 1.4)
	crowd := crowd{}
	for i := 1; i < visible; i++ {
		if c := &t.calls[i]; float64(c.end-i)*b.column > 1 || crowd.admits(place(c.x, c.y)) {
			b.link(t, i, place, width, b.palette.Edge.Fade(0.8))
		}
	}
	for i := 1; i < visible; i++ {
		if c := &t.calls[i]; c.onRoute && t.calls[0].solvedBy < visible {
			b.link(t, i, place, 1.5+width, b.palette.Inserted)
		}
	}
}

// crowd keeps a large tree quick to draw: it admits one mark to a pixel, on each line of pixels.
type crowd map[int]int

func (c crowd) admits(at scene.Point) bool {
	last, used := c[int(at.Y)]
	c[int(at.Y)] = int(at.X)
	return !used || last != int(at.X)
}

// glyphs draws the shapes of the small tree, as far as there is room. The returned solution comes last, and always shows.
func (b brush) glyphs(t *Tree, visible int, place placer) {
	p, radius := b.palette, min(max(0.36*b.column, 0.9), 5)
	crowd := crowd{}
	var solutions []scene.Point
	for i := range visible {
		c := &t.calls[i]
		at, leaf := place(c.x, c.y), c.end == i+1 && !(t.Open(i) && (c.Rule != "" || c.Case == hfree.Split))
		// A call with a wide subtree has room even where columns are narrow.
		inner := min(max(0.2*float64(c.end-i)*b.column, radius), 5, max(2.5, radius))
		switch {
		case at.X < 0 || at.X > b.size.X:
		case leaf && c.onRoute:
			solutions = append(solutions, at)
		case leaf && t.Solves(i) && b.column >= glyphColumn:
			b.diamond(at, 0.9*radius, p.Inserted)
		case leaf && b.column >= glyphColumn:
			b.cross(at, radius, p.Deleted)
		case leaf && !crowd.admits(at), !leaf && inner < 1.5:
		case leaf && t.Solves(i):
			b.Line(at, at, 2*radius, p.Inserted)
		case leaf:
			b.Line(at, at, 2*radius, p.Deleted)
		case c.Rule == "":
			b.Fill(scene.Around(at, 0.85*inner, 0.85*inner), p.Module)
		default:
			b.Line(at, at, 2*inner, p.Accent)
		}
	}
	for _, at := range solutions {
		b.diamond(at, max(1.2*radius, 3.5), p.Inserted)
	}
}

func (b brush) cross(at scene.Point, radius float64, color scene.Color) {
	for _, arm := range []scene.Point{{X: 0.75, Y: 0.75}, {X: 0.75, Y: -0.75}} {
		b.Line(scene.Add(at, arm, -radius), scene.Add(at, arm, radius), max(0.45*radius, 1.2), color)
	}
}

// diamond is lines around a disc, since the canvas smooths their edges and not a triangle's.
func (b brush) diamond(at scene.Point, radius float64, color scene.Color) {
	corners := [...]scene.Point{{X: 1}, {Y: 1}, {X: -1}, {Y: -1}, {X: 1}}
	b.Line(at, at, 1.45*radius, color)
	for i := range 4 {
		b.Line(scene.Add(at, corners[i], radius), scene.Add(at, corners[i+1], radius), 0.45*radius, color)
	}
}

// mark rings a call. The focus also shows the way to it.
func (b brush) mark(t *Tree, call int, place placer, focus bool) {
	for i := call; focus && i > 0; i = t.calls[i].parent {
		b.link(t, i, place, 2.5, b.palette.Accent)
	}
	at := place(t.calls[call].x, t.calls[call].y)
	b.Shapes = append(b.Shapes, picture.Shape{Kind: picture.Ring, A: at, B: at, Radius: 9, Stroke: 2, Color: b.palette.Accent})
}

// heading names a tree and counts its calls as they appear, over the part of it that is on the stage.
func (b brush) heading(t *Tree, visible int, left, width float64) {
	from, to := max(left, leftRoom), min(left+width, b.size.X-rightRoom)
	count := html.Count(visible, "call", "calls")
	if t.Cut && visible == t.Len() {
		count = "over " + count
	}
	const titleSize, countSize, smallest = 13, 20, 8
	fit := func(text string, size float64) float64 { return min(size, (to-from+between/2)/scene.TextWidth(text)) }
	if size := fit(t.Title, titleSize); size >= smallest {
		b.Write(t.Title, scene.Point{X: (from + to) / 2, Y: 14}, size, picture.Style{}, b.palette.Muted)
		b.Write(count, scene.Point{X: (from + to) / 2, Y: 37}, fit(count, min(countSize, b.size.X/24)), picture.Style{Font: picture.Bold}, b.palette.Ink)
	}
}
