package drawn

import (
	"math"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/modular"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

const (
	// zonePadding is the room between a zone's border and what it holds.
	zonePadding = 6
	// deepestZone is how many zones may lie inside one another. The tree goes on below them.
	deepestZone = 4
	// namedUpTo is the number of vertices past which names cannot all be read at once.
	namedUpTo = 160
	// namingZoom is the zoom from which they then show, at their size in the drawing.
	namingZoom = 0.78
)

// placer places a result by its tree. Each node becomes a convex piece, made of
// its children's, so nothing overlaps: no vertex, no name and no zone.
type placer struct {
	tree  *result.Tree
	graph *graph.Graph
	// rose holds, for each vertex on a ring of [placer.arrangeRose], a number for that ring.
	rose     []int
	vertices []scene.Vertex
	zones    []zone
	// disc and text say how much larger than in the drawing vertices and names will appear.
	disc, text float64
}

// zone is an outlined node.
type zone struct {
	node, depth int
	reach       float64
}

// piece is a set of vertices that moves as one.
type piece struct {
	from, to int     // a run of the tree's order
	core     extent  // of the vertices' anchors
	reach    float64 // how far the piece goes beyond its core
	// loose says that it is a vertex whose name can still take any side.
	loose bool
}

// layOut moves the vertices to their places in the result, for a stage of the given size.
func layOut(part *result.Part, vertices []scene.Vertex, stage scene.Point) *placer {
	l := &placer{tree: part.Tree, graph: part.Result, vertices: vertices, rose: make([]int, len(vertices))}
	if len(vertices) > namedUpTo || !l.placeWithNames(stage) {
		l.disc, _ = picture.Magnification(0.1)
		l.text = 1
		for v := range vertices {
			vertices[v].CaptionFrom = namingZoom
		}
		l.placeGroups(stage.X / stage.Y)
	}
	return l
}

// placeWithNames leaves room for all names, and reports whether they can then be
// read. Names shrink less than the drawing, so the room that they need depends
// on the zoom that fits the drawing, which depends on that room.
func (l *placer) placeWithNames(stage scene.Point) bool {
	const rounds, spare, leastZoom = 4, 1.08, 0.22
	l.disc, l.text = 1, 1
	for round := 1; ; round++ {
		whole := l.placeGroups(stage.X / stage.Y)
		zoom := scene.Camera{Size: stage}.Fit(whole.box()).Zoom
		disc, text := picture.Magnification(zoom)
		if zoom < leastZoom || round == rounds || disc <= l.disc && text <= l.text {
			return zoom >= leastZoom
		}
		l.disc, l.text = max(l.disc, disc), max(l.text, spare*text)
	}
}

// arrange lays out a node that lies in depth zones.
func (l *placer) arrange(id, depth int) piece {
	node := &l.tree.Nodes[id]
	if node.Kind == modular.Leaf {
		l.vertices[l.tree.First(id)].At = scene.Point{}
		return l.facing(piece{from: node.From, to: node.To, loose: true}, scene.Point{Y: 1})
	}
	at := len(l.zones)
	if depth < deepestZone {
		l.zones = append(l.zones, zone{node: id, depth: depth})
	}
	var whole piece
	if l.isDense(id) {
		whole = l.arrangeRose(id, depth+1)
	} else {
		whole = l.arrangeAroundHubs(node, depth+1)
	}
	if depth < deepestZone {
		whole.reach += zonePadding
		l.zones[at].reach = whole.reach
	}
	return whole
}

func (l *placer) arrangeAroundHubs(node *result.Node, depth int) piece {
	hubs, others := l.split(node)
	var centre []piece
	if len(hubs) > 0 {
		centre = []piece{l.gather(nil, l.arrangeAll(hubs, depth))}
	}
	return l.gather(centre, l.arrangeAll(others, depth))
}

func (l *placer) arrangeAll(nodes []int, depth int) []piece {
	pieces := make([]piece, len(nodes))
	for i, node := range nodes {
		pieces[i] = l.arrange(node, depth)
	}
	return pieces
}

// split finds the hubs of a node: those few of its vertices without which it
// falls apart. They go in the middle, and the parts around them.
func (l *placer) split(node *result.Node) (hubs, others []int) {
	last := len(node.Children) - 1
	largest := &l.tree.Nodes[node.Children[last]]
	if node.Kind == modular.Series && largest.Kind == modular.Parallel && 2*largest.Size() > node.Size() {
		return node.Children[:last], largest.Children
	}
	return nil, node.Children
}

// facing turns the name of a loose vertex to one side.
func (l *placer) facing(p piece, side scene.Point) piece {
	if p.loose {
		v := &l.vertices[l.tree.Order[p.from]]
		v.CaptionSide = side
		var room [3]scene.Point
		p.core, p.reach = extentOf(l.anchors(room[:0], v)...), l.radius(v)
	}
	return p
}

// turn rotates a piece by some steps of the compass. One with names beside its
// vertices stays as it is, since they would not turn with it.
func (l *placer) turn(p piece, steps int) piece {
	members := l.tree.Order[p.from:p.to]
	if p.loose || slices.ContainsFunc(members, func(v int) bool { return l.vertices[v].Caption != "" }) {
		return p
	}
	steps = (steps%len(compass) + len(compass)) % len(compass)
	by, before := compass[steps], p.core
	for _, v := range members {
		at := l.vertices[v].At
		l.vertices[v].At = scene.Point{X: at.X*by.X - at.Y*by.Y, Y: at.X*by.Y + at.Y*by.X}
	}
	for i := range before {
		p.core[(i+steps)%len(before)] = before[i]
	}
	return p
}

func (l *placer) radius(v *scene.Vertex) float64 {
	if v.Caption == "" {
		return v.Radius * l.disc
	}
	return max(v.Radius*l.disc, 0.7*scene.CaptionSize*l.text)
}

// anchors appends the points whose surroundings hold a vertex and its name.
func (l *placer) anchors(points []scene.Point, v *scene.Vertex) []scene.Point {
	points = append(points, v.At)
	if v.Caption == "" {
		return points
	}
	box := scene.LabelBox(v.At, v.Radius*l.disc, v.CaptionSide, v.Caption, scene.CaptionSize*l.text)
	middle, half := box.Centre(), math.Max(0, box.Size().X/2-0.4*l.radius(v))
	return append(points, scene.Point{X: middle.X - half, Y: middle.Y}, scene.Point{X: middle.X + half, Y: middle.Y})
}

func (l *placer) move(p piece, by scene.Point) piece {
	for _, v := range l.tree.Order[p.from:p.to] {
		l.vertices[v].At = scene.Add(l.vertices[v].At, by, 1)
	}
	p.core, p.loose = p.core.moved(by), false
	return p
}

// outline returns the room that a piece claims, with half the gap to its neighbours.
func (p piece) outline(gap float64) extent { return p.core.grown(p.reach + gap/2) }

// join makes one piece of several that are in their places, centred on the origin.
func (l *placer) join(pieces []piece) piece {
	whole := pieces[0]
	for _, p := range pieces[1:] {
		whole = piece{from: min(whole.from, p.from), to: max(whole.to, p.to), core: whole.core.union(p.core), reach: max(whole.reach, p.reach)}
	}
	box := whole.core.box()
	return l.move(whole, scene.Add(scene.Point{}, box.Centre(), -1))
}
