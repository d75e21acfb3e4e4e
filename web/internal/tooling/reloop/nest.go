package reloop

import "slices"

// part is a single segment or a loop.
type part struct {
	head  int     // the segment at which it starts
	inner []*part // of a loop: the head first, and in an order in which all other jumps go forward
	outer *part   // the loop around it
}

func (p *part) holds(other *part) bool {
	for other != nil && other != p {
		other = other.outer
	}
	return other == p
}

// nesting is a function with its segments arranged in loops.
type nesting struct {
	*function
	parts        []*part
	partOf       []*part // of each segment
	predecessors [][]int
	// entered marks the segments that code outside their loop goes to, other than at its head.
	entered []bool
}

func nest(f *function) (*nesting, error) {
	count := len(f.segments)
	n := &nesting{function: f, partOf: make([]*part, count), predecessors: make([][]int, count), entered: make([]bool, count)}
	all := make([]int, count)
	for at, s := range f.segments {
		all[at] = at
		for _, i := range s.code {
			if i.op == opJump {
				n.predecessors[i.arg] = append(n.predecessors[i.arg], at)
			}
		}
	}
	if len(n.predecessors[0]) > 0 {
		return nil, errLeftAlone // only assembly jumps to its own start
	}
	n.parts = n.arrange(all, nil)
	return n, nil
}

// isDoor reports whether a segment is ever reached through a switch.
func (n *nesting) isDoor(at int) bool { return n.segments[at].resumes || n.entered[at] }

// hasSideDoor reports whether a part is a loop with a door other than its head.
func (n *nesting) hasSideDoor(p *part) bool {
	return p.inner != nil && slices.ContainsFunc(p.inner[1:], func(inner *part) bool { return n.isDoor(inner.head) || n.hasSideDoor(inner) })
}

// arrange orders some segments, given in rising order, into parts between which all jumps go forward.
func (n *nesting) arrange(segments []int, outer *part) (parts []*part) {
	for _, group := range n.components(segments) {
		if only := group[0]; len(group) == 1 && !slices.Contains(n.predecessors[only], only) {
			parts = append(parts, n.single(only, outer))
			continue
		}
		loop := &part{head: n.chooseHead(group), outer: outer}
		rest := slices.DeleteFunc(group, func(at int) bool { return at == loop.head })
		loop.inner = append([]*part{n.single(loop.head, loop)}, n.arrange(rest, loop)...)
		parts = append(parts, loop)
	}
	return parts
}

func (n *nesting) single(at int, outer *part) *part {
	n.partOf[at] = &part{head: at, outer: outer}
	return n.partOf[at]
}

// chooseHead returns the first segment of a loop that is reached from outside.
func (n *nesting) chooseHead(loop []int) int {
	isOutside := func(at int) bool {
		_, found := slices.BinarySearch(loop, at)
		return !found
	}
	doors := slices.DeleteFunc(slices.Clone(loop), func(at int) bool {
		return !slices.ContainsFunc(n.predecessors[at], isOutside)
	})
	if len(doors) == 0 {
		return loop[0]
	}
	for _, at := range doors[1:] {
		n.entered[at] = true
	}
	return doors[0]
}

// components returns the strongly connected components of some segments, each sorted.
// Each comes after all that lead to it, and otherwise as near to the compiler's order as may be.
// This is Tarjan's algorithm, against the direction of the jumps.
func (n *nesting) components(segments []int) (groups [][]int) {
	const unseen, done = -1, 1 << 30
	depth := make(map[int]int, len(segments))
	for _, at := range segments {
		depth[at] = unseen
	}
	var stack []int
	var visit func(at int) (lowest int)
	visit = func(at int) (lowest int) {
		known, inside := depth[at]
		if !inside {
			return done
		}
		if known != unseen {
			return known
		}
		own := len(stack)
		depth[at], lowest, stack = own, own, append(stack, at)
		for _, before := range n.predecessors[at] {
			lowest = min(lowest, visit(before))
		}
		if lowest < own {
			return lowest
		}
		group := slices.Sorted(slices.Values(stack[own:]))
		for _, member := range group {
			depth[member] = done
		}
		groups, stack = append(groups, group), stack[:own]
		return done
	}
	for _, at := range segments {
		visit(at)
	}
	return groups
}
