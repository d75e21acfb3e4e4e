package treeview

import (
	"fmt"
	"slices"

	"cographlab/core/hfree"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// CurrentNode is the element ID of the node that the run is at.
const CurrentNode = "tree-current"

// Measures of the search tree, in pixels. Links run down to a bar and drop from
// it, which leaves each cost a stretch of line to itself.
const (
	column, level = 250.0, 64.0
	tight, roomy  = 27.0, 38.0 // between siblings
	margin        = 17.0
	bar, costAt   = 30.0, 46.0
)

// entry is a call, or with more > 0 the siblings from there on that are left out.
type entry struct {
	node  *playback.Node
	index int
	more  int
}

// Search draws the part of the search tree that has been looked at.
func Search(run *playback.Run) html.HTML {
	all, width, levels := unfold(run, run.Root).layOut()
	pitch := min(max((column-2*margin)/max(width, 1), tight), roomy)
	at := func(it *item[entry]) (x, y float64) { return margin + it.x*pitch, margin + float64(it.depth)*level }
	var links, taken, nodes, figures html.Builder
	for _, it := range all {
		x, y := at(it)
		for _, child := range it.children {
			childX, _ := at(child)
			link := html.F(`d="M%.1f %.0fV%.0fH%.1fV%.0f"`, x, y, y+bar, childX, y+level)
			if child.value.more == 0 && child.value.node.Contains(run.At) {
				taken.F(`<path class="link taken" %s/>`, link)
			} else {
				links.F(`<path class="link" %s/>`, link)
			}
		}
		nodes.Add(it.value.svg(run, x, y, it.depth, len(it.children) > 0))
		figures.Add(it.value.figures(x, y, len(it.children) > 0))
	}
	return html.F(`<svg class="search-tree" role="none" width="%.0f" height="%.0f">%s%s%s<g aria-hidden="true">%s</g></svg>`,
		width*pitch+2*margin, float64(levels-1)*level+2*margin+12, links.HTML(), taken.HTML(), nodes.HTML(), figures.HTML())
}

// unfold shows the children of each visited node, unless it failed and the viewer has left it.
func unfold(run *playback.Run, n *playback.Node) *item[entry] {
	it := &item[entry]{value: entry{node: n, index: n.Index}}
	if !n.Visited || n.Verdict() == playback.Fails && !n.Contains(run.At) {
		return it
	}
	next := 0
	leaveOut := func(until int) {
		if until > next {
			it.children = append(it.children, &item[entry]{value: entry{n, next, until - next}})
		}
	}
	for _, child := range n.Listed() {
		leaveOut(child.Index)
		it.children, next = append(it.children, unfold(run, child)), child.Index+1
	}
	leaveOut(n.Count())
	return it
}

func (e entry) svg(run *playback.Run, x, y float64, depth int, expanded bool) html.HTML {
	n := e.node
	path, current := n.Path, n == run.At
	var label string
	var body html.HTML
	if e.more > 0 {
		path, current = append(slices.Clip(n.Path), e.index), false
		label = html.Count(e.more, "more child", "more children") + " like the one before"
		body = `<circle r="10" class="glyph gap"/>`
	} else {
		shape := outcome(n, expanded)
		label, body = describe(n, shape), shape.svg()
	}
	return html.F(`<g role="treeitem" transform="translate(%.1f %.0f)" aria-level="%d" aria-selected="%t" aria-label="%s" data-action="node" data-value="%s"%s%s><title>%[5]s</title><circle class="target" r="13"/>%[9]s</g>`,
		x, y, depth+1, current, label, playback.FormatPath(path), html.If(current, html.F(` id="%s"`, CurrentNode)), html.If(expanded, ` aria-expanded="true"`), body)
}

// figures writes the numbers around an entry. Its label says the same in words.
func (e entry) figures(x, y float64, expanded bool) html.HTML {
	const text = `<text x="%.1f" y="%.0f" class="%s">%s</text>`
	n := e.node
	if e.more > 0 {
		return html.F(text, x, y+4, "more", "+"+short(int64(e.more)))
	}
	return html.If(n.Parent != nil && n.Parent.Branches(), html.F(text, x, y-level+costAt+1, "cost", short(n.Cost))) +
		html.If(n.Counted && n.Size > 1 && !expanded, html.F(text, x, y+22, "size", short(n.Size)))
}

func outcome(n *playback.Node, expanded bool) glyph {
	verdict := n.Verdict()
	switch {
	case !n.Called():
		return over
	case expanded && n.Branches():
		return branching
	case expanded:
		return split
	case verdict == playback.Fails && (n.K == 0 || n.Counted && n.Size == 1):
		return over
	case verdict == playback.Fails:
		return folded
	case n.Step != nil && (n.Step.Case == hfree.Free || n.Visited):
		return solved
	case verdict == playback.Wins:
		return winning
	}
	return unopened
}

func describe(n *playback.Node, shape glyph) string {
	name := "First call"
	if n.Parent != nil {
		name = fmt.Sprintf("Module %d", n.Index+1)
		if n.Parent.Branches() {
			name = fmt.Sprintf("Branch %s, cost %s", html.Number(n.Index+1), html.Number(n.Cost))
		}
	}
	text := fmt.Sprintf("%s, budget %s: %s", name, html.Number(n.K), shape.meaning)
	if n.Counted {
		text += ", " + html.Count(n.Size, "call", "calls")
	}
	return text
}

// short writes a count in at most four characters.
func short(n int64) string {
	suffixes := []string{"", "k", "M", "G", "T", "P", "E"}
	for ; n >= 1000; n /= 1000 {
		suffixes = suffixes[1:]
	}
	return fmt.Sprint(n, suffixes[0])
}

// Summary gives the size of the tree, and the key to its shapes.
func Summary(run *playback.Run) html.HTML {
	const button = ` <button type="button" class="lab-link" data-action="count">%s</button>`
	root := run.Root
	size := html.F(`At least %s.`, html.Count(max(root.Size, 1), "call", "calls"))
	switch {
	case run.HasPicks(root):
		size = "Not counted, since you chose a rule."
	case root.Counted:
		size = html.F(`<span id="tree-size" data-nodes="%d">%s in all, at <var>k</var> = %s.</span>`, root.Size, html.Count(root.Size, "call", "calls"), html.Number(root.K))
	case run.Counting == root:
		size += html.F(button, "Stop counting")
	default:
		size += html.F(button, "Count them all")
	}
	return html.F(`<p>%s</p><p>Above a node: its cost. Below: its calls.</p>%s`, size, key(branching, split, solved, over, winning, folded, unopened))
}
