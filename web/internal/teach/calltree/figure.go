package calltree

import (
	"math"
	"slices"
	"time"

	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/factors"
)

// Figure is one tree, or several at one budget and one scale.
type Figure struct {
	Trees []*Tree
	// Bounds are drawn under trees that stand side by side, the largest first.
	Bounds []factors.Bound
	// Here is the call that the playback is at, and Focus the one that the user points at.
	Here, Focus Spot

	shown   float64 // how many calls of each tree have appeared
	grownAt time.Time
	// Only the width is zoomed: pan pixels of a picture 1+zoom times as wide lie left of the stage.
	zoom, pan float64
}

// Spot is a call of a tree. The zero value is none.
type Spot struct {
	Tree *Tree
	Call int
}

// Grow lets further calls appear, in all trees at one pace, so that the smallest is done first.
// It reports whether any that have arrived are still to appear.
func (f *Figure) Grow(now time.Time) (more bool) {
	const seconds, leastPerSecond, longestFrame = 4, 14, time.Second / 4
	largest, arrived := 0, math.MaxInt
	for _, t := range f.Trees {
		largest = max(largest, t.Len())
		if t.Growing {
			arrived = min(arrived, t.Len())
		}
	}
	goal := float64(min(largest, arrived))
	elapsed := min(now.Sub(f.grownAt), longestFrame).Seconds()
	f.shown, f.grownAt = min(f.shown+elapsed*max(float64(largest)/seconds, leastPerSecond), max(goal, f.shown)), now
	return f.shown < goal
}

// ShowAll lets every call that has arrived appear at once.
func (f *Figure) ShowAll() {
	for _, t := range f.Trees {
		f.shown = max(f.shown, float64(t.Len()))
	}
}

// Regrow starts from the first call again.
func (f *Figure) Regrow() { f.shown, f.Focus = 0, Spot{} }

func (f *Figure) visible(t *Tree) int { return min(int(f.shown), t.Len()) }

// Room around the trees, in pixels: for the axis, the headings and the glyphs.
const (
	leftRoom, rightRoom = 50.0, 12.0
	topRoom, bottomRoom = 68.0, 18.0
	headingWidth        = 170.0
	widestColumn        = 34.0
	between             = 28.0
)

// plan says where everything is on a stage of some size.
type plan struct {
	size        scene.Point
	column      float64 // pixels for a leaf
	budget      float64 // pixels for the whole budget
	left, width []float64
}

// plan gives each tree a share of the width by its leaves, but at least room for its heading.
func (f *Figure) plan(size scene.Point) plan {
	const tallestUnit = 110
	count := float64(len(f.Trees))
	room := max(size.X-leftRoom-rightRoom-between*(count-1), 1)
	least := min(headingWidth, 0.8*room/count)
	p := plan{size: size, column: widestColumn}
	height, leaves := 1.0, make([]float64, len(f.Trees))
	for i, t := range f.Trees {
		height, leaves[i] = max(height, t.height), float64(max(t.leaves, 1))
	}
	p.budget = min(max(size.Y-topRoom-bottomRoom-boundRow*float64(len(f.shownBounds(size))), 1)/height, tallestUnit*float64(max(f.k(), 1)))
	// The column is as wide as it can be, whichever of the narrowest trees get the least width.
	sum := 0.0
	for wide, each := range slices.Backward(slices.Sorted(slices.Values(leaves))) {
		sum += each
		p.column = min(p.column, (room-least*float64(wide))/sum)
	}
	spare := room
	for _, each := range leaves {
		spare -= max(each*p.column, least)
	}
	stretch, at := 1+f.zoom, 0.0
	for _, each := range leaves {
		width := max(each*p.column, least) + spare/count
		p.left, p.width = append(p.left, leftRoom+at*stretch-f.pan), append(p.width, width*stretch)
		at += width + between
	}
	p.column *= stretch
	return p
}

func (f *Figure) k() int64 {
	for _, t := range f.Trees {
		if t.Len() > 0 {
			return t.calls[0].K
		}
	}
	return 0
}

// place returns the function from a tree's coordinates to the stage's.
func (f *Figure) place(p plan, t *Tree) func(x, y float64) scene.Point {
	i := slices.Index(f.Trees, t)
	left := p.left[i] + (p.width[i]-float64(t.leaves)*p.column)/2
	return func(x, y float64) scene.Point { return scene.Point{X: left + x*p.column, Y: topRoom + y*p.budget} }
}

// Zoom widens the trees around a point of the stage, and moves them sideways.
func (f *Figure) Zoom(size, at scene.Point, by, factor float64) {
	before := 1 + f.zoom
	stretch := max(before*min(factor, widestColumn/f.plan(size).column), 1)
	f.zoom = stretch - 1
	f.pan = (f.pan+at.X-leftRoom)*stretch/before - (at.X - leftRoom) - by
	f.pan = max(min(f.pan, (size.X-leftRoom-rightRoom)*f.zoom), 0)
}

// Fit shows the trees whole.
func (f *Figure) Fit() { f.zoom, f.pan = 0, 0 }

// Nearest returns the call within reach of a point of the stage, if any.
func (f *Figure) Nearest(size, at scene.Point, reach float64) (nearest Spot) {
	p := f.plan(size)
	for _, t := range f.Trees {
		place := f.place(p, t)
		for i := range f.visible(t) {
			if distance := scene.Distance(at, place(t.calls[i].x, t.calls[i].y)); distance < reach {
				nearest, reach = Spot{t, i}, distance
			}
		}
	}
	return nearest
}

// MoveFocus goes up or down a call, or sideways to a sibling; from a root that is the next tree's.
func (f *Figure) MoveFocus(size, direction scene.Point) {
	f.ShowAll()
	t, i := f.Focus.Tree, f.Focus.Call
	next := f.Focus
	switch {
	case t == nil:
		next = Spot{Tree: f.Trees[0]}
	case direction.Y < 0:
		next.Call = max(t.calls[i].parent, 0)
	case direction.Y > 0:
		next.Call = min(i+1, t.calls[i].end-1)
	case i == 0:
		next.Tree = beside(f.Trees, t, direction.X)
	default:
		next.Call = beside(t.children(t.calls[i].parent), i, direction.X)
	}
	if next.Tree.Len() == 0 {
		return
	}
	f.Focus = next
	at := f.place(f.plan(size), next.Tree)(next.Tree.calls[next.Call].x, 0)
	if at.X < leftRoom || at.X > size.X-rightRoom {
		f.Zoom(size, at, size.X/2-at.X, 1)
	}
}

func beside[T comparable](row []T, item T, direction float64) T {
	return row[min(max(slices.Index(row, item)+int(direction), 0), len(row)-1)]
}
