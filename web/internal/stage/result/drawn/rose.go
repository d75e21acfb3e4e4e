package drawn

import (
	"cographlab/core/modular"
	"cographlab/web/internal/stage/scene"
)

// isDense reports whether a node is small, and so near a clique that no vertex stands out as a hub.
func (l *placer) isDense(id int) bool {
	const leastDensity = 0.62
	node := &l.tree.Nodes[id]
	if node.Size() < 5 || node.Size() > longestRing {
		return false
	}
	ends := 0
	for _, u := range l.tree.Members(id) {
		for _, v := range l.graph.Neighbors(u) {
			if at := l.tree.Place[v]; node.From <= at && at < node.To {
				ends++
			}
		}
	}
	return float64(ends) >= leastDensity*float64(node.Size()*(node.Size()-1))
}

// arrangeRose puts all vertices of a node on one ring. In the tree's order each
// module is an arc of it, so its zone takes in no stranger.
func (l *placer) arrangeRose(id, depth int) piece {
	var leaves []piece
	for _, v := range l.tree.Members(id) {
		leaves, l.rose[v] = append(leaves, l.arrange(l.tree.Leaf[v], depth)), id+1
	}
	whole := l.gather(nil, leaves)
	whole.reach += l.outlineArcs(id, depth, min(depth+2, deepestZone), whole.reach)
	return whole
}

// outlineArcs adds zones for the modules inside a node, and returns how far they reach beyond the vertices.
func (l *placer) outlineArcs(id, depth, end int, radius float64) (padding float64) {
	const step = scene.Radius / 4.0
	for _, child := range l.tree.Nodes[id].Children {
		switch inner := &l.tree.Nodes[child]; {
		case inner.Size() == 1 || depth == end:
		case inner.Kind == modular.Parallel && inner.Size() > 4 && inner.Height > 1:
			// Its own parts would cover all but a sliver of it.
			padding = max(padding, l.outlineArcs(child, depth, end, radius))
		default:
			at := len(l.zones)
			l.zones = append(l.zones, zone{node: child, depth: depth})
			own := l.outlineArcs(child, depth+1, end, radius) + step
			l.zones[at].reach, padding = radius+own, max(padding, own)
		}
	}
	return padding
}
