package rulecraft

import (
	"fmt"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// Scene shows the pattern within its document, with some pairs changed.
func (d Draft) Scene(doc graphio.Document, changes []graph.Pair) *scene.Scene {
	s := scene.Of(doc)
	if len(d.Vertices) > 0 {
		s.Spotlight(d.Vertices)
	}
	s.ShowEdits(doc.Graph, changes, 1)
	return s.Finish()
}

// Alone shows the pattern by itself, with some pairs changed.
func (d Draft) Alone(doc graphio.Document, changes []graph.Pair) *scene.Scene {
	pattern := d.Pattern(doc)
	s := scene.Of(pattern)
	s.ShowEdits(pattern.Graph, d.InPattern([][]graph.Pair{changes})[0], 1)
	return s.Finish()
}

// MaxPanels is the most branches that a figure shows.
const MaxPanels = 300

const figureHead = `%% A branching rule with the vector %s and the factor %.4f.
%% Needs \usepackage{tikz}. Names outside the Latin script need LuaLaTeX or XeLaTeX.
\begin{center}
\tikzset{
  rule panel/.style={x=1cm, y=-1cm, baseline=(current bounding box.south), line cap=round},
  vertex/.style={circle, draw, fill=white, inner sep=0pt, minimum size=%.1fpt, font=\fontsize{6}{6}\selectfont},
  caption/.style={below, font=\footnotesize},
  kept/.style={semithick, black!70},
  deleted/.style={very thick, red!75!black, dash pattern=on 0pt off 2.6pt},
  inserted/.style={thick, green!45!black, dashed},
}
\setlength{\lineskip}{10pt}
\def\rulevertices{
  \useasboundingbox (-0.4,-0.3) rectangle (%.2f,%.2f);
%s}
`

// TikZ returns a figure with a panel for the pattern, and one for each branch.
// The panels are set like words, so that they break across lines and pages.
func (d Draft) TikZ(doc graphio.Document) string {
	const usualScale, widest, usualDisc = 0.01, 6.5, 11.0 // cm for a unit of the drawing; cm; pt
	pattern := d.Pattern(doc)
	var bounds scene.Box
	for _, p := range pattern.Positions {
		bounds = bounds.Union(scene.Around(p, 1, 1))
	}
	scale := min(usualScale, widest/max(bounds.Size().X, bounds.Size().Y))
	f := figure{origin: bounds.Min, scale: scale, size: scene.Add(scene.Point{}, bounds.Size(), scale)}
	var vertices, text strings.Builder
	for v, vertex := range d.Alone(doc, nil).Vertices {
		beside := ""
		if vertex.Caption != "" {
			beside = fmt.Sprintf(`, label={[inner sep=1pt, font=\tiny]above:{%s}}`, picture.TeX(vertex.Caption))
		}
		fmt.Fprintf(&vertices, "  \\node[vertex%s] (v%d) at %s {%s};\n", beside, v, f.at(vertex.At), picture.TeX(vertex.Inside))
	}
	vector := d.Vector(doc.Graph)
	fmt.Fprintf(&text, figureHead, vector, vector.Factor(), usualDisc*max(scale/usualScale, 0.7), f.size.X+0.4, f.size.Y+0.8, vertices.String())
	text.WriteString(f.panel(d.Alone(doc, nil), "The pattern"))
	for i, pairs := range d.Branches[:min(len(d.Branches), MaxPanels)] {
		text.WriteString(f.panel(d.Alone(doc, pairs), fmt.Sprintf("Branch %d, cost %d", i+1, doc.Graph.Cost(pairs))))
	}
	return text.String() + "\\end{center}\n"
}

// figure maps the drawing to a panel, in centimetres.
type figure struct {
	origin, size scene.Point
	scale        float64
}

func (f figure) at(p scene.Point) string {
	return fmt.Sprintf("(%.2f,%.2f)", (p.X-f.origin.X)*f.scale, (p.Y-f.origin.Y)*f.scale)
}

func (f figure) panel(s *scene.Scene, caption string) string {
	var text strings.Builder
	text.WriteString("\\begin{tikzpicture}[rule panel]\n  \\rulevertices\n")
	for i := range s.Edges {
		e, style, line := &s.Edges[i], "kept", "--"
		if e.Deleted > 0 {
			style = "deleted"
		} else if e.Inserted > 0 {
			style = "inserted"
		}
		if e.Bend != 0 { // a cubic with one control point gets three quarters of the way to it
			middle := scene.Between(s.Vertices[e.U].At, s.Vertices[e.V].At, 0.5)
			line = ".. controls " + f.at(scene.Between(middle, s.Along(e, 0.5), 4.0/3)) + " .."
		}
		fmt.Fprintf(&text, "  \\draw[%s] (v%d) %s (v%d);\n", style, e.U, line, e.V)
	}
	fmt.Fprintf(&text, "  \\node[caption] at (%.2f,%.2f) {%s};\n\\end{tikzpicture}\\quad\n", f.size.X/2, f.size.Y+0.25, caption)
	return text.String()
}
