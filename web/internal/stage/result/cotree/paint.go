package cotree

import (
	"math"
	"strings"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

// leastFork is the height, in pixels, below which an open subtree is drawn like a folded one.
const leastFork = 5

// columns says where the levels of the tree lie.
type columns struct {
	leaves, right float64 // where the leaves are, and where their labels end
	level         float64 // the width of one
}

func (c columns) x(height int) float64 { return c.leaves - float64(height)*c.level }

func (f *Figure) fontSize() float64 { return min(math.Floor(0.9*f.row), 13) }

func (f *Figure) columns() columns {
	const widestLevel = 84
	labels := 0.0
	if f.row >= namedRow {
		labels = min(f.labelWidth*f.fontSize()+12, 0.58*f.size.X)
	}
	levels := float64(max(f.places[0].height, 1))
	level := min((f.size.X-labels-4*margin)/levels, widestLevel)
	left := (f.size.X - levels*level - labels) / 2
	return columns{left + levels*level, left + levels*level + labels, level}
}

func (f *Figure) glyphAt(node int, c columns) scene.Point {
	return scene.Point{X: c.x(f.places[node].height), Y: f.y(f.places[node].middle)}
}

// label returns the text of a row, in two strengths.
func (f *Figure) label(id int) (name, detail string) {
	tree := f.part.Tree
	members := tree.Members(id)
	if len(members) == 1 {
		return result.Clip(f.part.Names[members[0]], 22), result.Clip(f.part.Costs.SpeciesOf(members[0]), 14)
	}
	name = html.Count(len(members), "vertex", "vertices")
	if f.part.SpeciesHue != nil {
		name = html.Count(len(members), "gene", "genes")
	}
	if tree.IsGroup(id) {
		name = result.GroupName(f.part.Group[members[0]]) + ", " + name
	}
	var first []string
	for width := 0.0; len(first) < len(members) && width < 9; {
		first = append(first, result.Clip(f.part.Names[members[len(first)]], 12))
		width += scene.TextWidth(first[len(first)-1]) + 0.6
	}
	if len(first) < len(members) {
		first = append(first, "…")
	}
	return name, strings.Join(first, ", ")
}

// painter holds what every part of a painting needs.
type painter struct {
	*Figure
	*picture.Picture
	palette *scene.Palette
	columns columns
}

// Paint implements [result.Figure].
func (f *Figure) Paint(to *picture.Picture, palette *scene.Palette) (moving bool) {
	to.Clear(f.size, palette.Stage)
	p := painter{f, to, palette, f.columns()}
	p.paintBands(f.marks.Pointed, 0.07)
	p.paintBands(f.marks.Selected, 0.14)
	p.paintNode(0, p.glyphAt(0, p.columns).X)
	p.paintScrollBar()
	return false
}

func (p *painter) paintBands(s result.Subject, strength float64) {
	for _, node := range p.nodesOf(s) {
		at := p.places[p.shownAs(node)]
		top, bottom := max(p.y(float64(at.from)), 0), min(p.y(float64(at.to)), p.size.Y)
		if top < bottom {
			p.Fill(scene.Rect(p.columns.x(at.height)-10, top, p.columns.right+6, bottom), p.palette.Accent.Fade(strength))
		}
	}
}

// paintNode draws a subtree, and the line to it from its parent.
func (p *painter) paintNode(id int, parentX float64) {
	node, at, color := &p.part.Tree.Nodes[id], p.glyphAt(id, p.columns), p.part.Color(id, p.palette)
	top, bottom := p.y(float64(p.places[id].from)), p.y(float64(p.places[id].to))
	half := min(max(p.row/22, 0.5), 0.75)
	line := p.palette.Stage.Mix(color, 0.7)
	p.Fill(scene.Rect(parentX, at.Y-half, at.X, at.Y+half), line)
	switch {
	case len(node.Children) == 0:
		p.paintLeaf(id, at)
		return
	case p.folded[id] || bottom-top < leastFork:
		spread := max(0.38*(bottom-top), 0.5)
		p.Shapes = append(p.Shapes, picture.Shape{
			Kind: picture.Triangle, Color: p.palette.Stage.Mix(color, 0.35),
			A: at, B: scene.Point{X: p.columns.leaves + 3, Y: at.Y - spread}, C: scene.Point{X: p.columns.leaves + 3, Y: at.Y + spread},
		})
		// A triangle's own sides are not smoothed.
		for _, side := range [...]float64{-spread, spread} {
			p.Line(at, scene.Point{X: p.columns.leaves + 3, Y: at.Y + side}, 2*half, line)
		}
		if p.folded[id] {
			p.paintLabel(id, at.Y)
		}
	default:
		first, last := p.glyphAt(node.Children[0], p.columns).Y, p.glyphAt(node.Children[len(node.Children)-1], p.columns).Y
		p.Fill(scene.Rect(at.X-half, max(first, -1)-half, at.X+half, max(min(last, p.size.Y), -1)+half), line)
		p.paintChildren(node, at.X)
		p.paintGroupName(id, parentX, at)
	}
	if radius := min((bottom-top)/3, p.columns.level/2.2, 5.5); radius >= 2 {
		p.part.Glyph(p.Picture, id, at, radius, p.palette)
	}
}

func (p *painter) paintChildren(node *result.Node, x float64) {
	last := math.Inf(-1)
	for _, child := range node.Children {
		at := p.places[child]
		// Lines closer than this would merge into a bar.
		if y := p.y(at.middle); p.y(float64(at.to)) > 0 && p.y(float64(at.from)) < p.size.Y && y-last >= 2.5 {
			p.paintNode(child, x)
			last = y
		}
	}
}

// paintGroupName writes it on the line that leads to an open group, if that is long enough.
func (p *painter) paintGroupName(id int, parentX float64, at scene.Point) {
	const size = 11
	name := result.GroupName(p.part.Group[p.part.Tree.First(id)])
	rows := float64(p.places[id].to - p.places[id].from)
	if p.part.Tree.IsGroup(id) && at.X-parentX > size*scene.TextWidth(name)+14 && rows*p.row > 3*size {
		p.Write(name, scene.Point{X: parentX + 5, Y: at.Y - 9}, size, picture.Style{Font: picture.Bold, Anchor: picture.Start}, p.part.Color(id, p.palette))
	}
}

func (p *painter) paintLeaf(id int, at scene.Point) {
	color, width := p.part.Color(id, p.palette), min(p.row/2.5, 6)
	if p.part.SpeciesHue != nil {
		color, width = p.palette.Hue(p.part.SpeciesHue[p.part.Tree.First(id)]), min(0.7*p.row, 10)
	}
	p.Line(at, at, width, color)
	p.paintLabel(id, at.Y)
}

func (p *painter) paintLabel(id int, y float64) {
	if p.row < namedRow {
		return
	}
	name, detail := p.label(id)
	size, x, style := p.fontSize(), p.columns.leaves+10, picture.Style{Anchor: picture.Start}
	name = result.Clip(name, (p.size.X-x-margin/2)/size)
	p.Write(name, scene.Point{X: x, Y: y}, size, style, p.palette.Ink)
	x += (scene.TextWidth(name) + 1) * size
	detail = shorten(detail, (p.size.X-x-margin/2)/size)
	if detail != "" {
		p.Write(detail, scene.Point{X: x, Y: y}, size-1, style, p.palette.Muted)
	}
}

// shorten drops the last names of a list until it is no wider than some ems.
func shorten(list string, ems float64) string {
	for scene.TextWidth(list) > ems {
		last := strings.LastIndex(strings.TrimSuffix(list, ", …"), ", ")
		if last < 0 {
			return ""
		}
		list = list[:last] + ", …"
	}
	return list
}

// paintScrollBar shows that there are more rows than the stage holds.
func (p *painter) paintScrollBar() {
	height, room := p.row*float64(len(p.rows)), p.size.Y-2*margin
	if height <= room+1 {
		return
	}
	length := max(room*room/height, 16)
	top := margin + (margin-p.top)/(height-room)*(room-length)
	p.Line(scene.Point{X: p.size.X - 7, Y: top}, scene.Point{X: p.size.X - 7, Y: top + length}, 4, p.palette.Edge.Fade(0.45))
}
