package drawn

import (
	"math"

	"cographlab/web/internal/stage/scene"
)

const (
	groupGap = 22
	// mostHuddled is the number of groups past which they stand in rows, by size.
	mostHuddled = 48
)

// placeGroups lays out each group, and packs them into about the given ratio of width to height.
func (l *placer) placeGroups(aspect float64) extent {
	l.zones = nil
	groups := l.arrangeAll(l.tree.Groups(), 0)
	gap := groupGap * l.disc
	if len(groups) > mostHuddled {
		l.shelve(groups, gap/2, aspect)
	} else {
		l.huddle(groups, gap, aspect)
	}
	whole := groups[0].outline(0)
	for _, p := range groups {
		whole = whole.union(p.outline(0))
	}
	return whole
}

// huddle adds the groups one by one, each where the whole can still be shown largest.
func (l *placer) huddle(groups []piece, gap, aspect float64) {
	const tries = 48
	var obstacles []extent
	var bounds scene.Box
	for i, p := range groups {
		outline, middle := l.labelled(p, gap), bounds.Centre()
		best, least := scene.Point{}, math.Inf(1)
		for try := range tries {
			direction := heading(2 * math.Pi * float64(try) / tries)
			distance := outline.moved(middle).slide(direction, 0, obstacles)
			at := scene.Add(middle, direction, distance)
			there := outline.moved(at)
			size := bounds.Union(there.box()).Size()
			if cost := max(size.X, aspect*size.Y) + 0.15*(size.X+aspect*size.Y) + 0.2*distance; cost < least {
				best, least = at, cost
			}
		}
		groups[i] = l.move(p, best)
		obstacles = append(obstacles, l.labelled(groups[i], gap))
		bounds = bounds.Union(obstacles[i].box())
	}
}

// labelled returns the room that a group claims with its name above it.
func (l *placer) labelled(group piece, gap float64) extent {
	const labelHeight = 14
	outline := group.outline(gap)
	if group.to-group.from == 1 {
		return outline
	}
	return outline.union(outline.moved(scene.Point{Y: -labelHeight * l.disc}))
}

// shelve sets the groups in rows, in their order.
func (l *placer) shelve(groups []piece, gap, aspect float64) {
	boxes := make([]scene.Box, len(groups))
	var area, width float64
	for i, p := range groups {
		outline := p.outline(gap)
		boxes[i] = outline.box()
		size := boxes[i].Size()
		area, width = area+size.X*size.Y, max(width, size.X)
	}
	width = max(width, 1.1*math.Sqrt(area*aspect))
	for first, top := 0, 0.0; first < len(groups); {
		end, used, height := first, 0.0, 0.0
		for ; end < len(groups) && used+boxes[end].Size().X <= width; end++ {
			used, height = used+boxes[end].Size().X, max(height, boxes[end].Size().Y)
		}
		spread := 0.0
		if end < len(groups) && end > first+1 {
			spread = (width - used) / float64(end-first-1)
		}
		for left := 0.0; first < end; first++ {
			box := boxes[first]
			groups[first] = l.move(groups[first], scene.Point{X: left - box.Min.X, Y: top + (height-box.Size().Y)/2 - box.Min.Y})
			left += box.Size().X + spread
		}
		top += height
	}
}
