package picture

import (
	"fmt"
	"strings"

	"cographlab/web/internal/stage/scene"
)

// pointsPerPixel makes a drawing of the stage's size fit the width of a page.
const pointsPerPixel = 0.5

var texEscaper = strings.NewReplacer(
	`\`, `\textbackslash{}`, `{`, `\{`, `}`, `\}`, `$`, `\$`, `&`, `\&`, `#`, `\#`, `%`, `\%`, `_`, `\_`,
	`^`, `\textasciicircum{}`, `~`, `\textasciitilde{}`, `<`, `\textless{}`, `>`, `\textgreater{}`, `|`, `\textbar{}`,
	"`", `\textasciigrave{}`, "×", `$\times$`, "−", `$-$`, "…", `\dots{}`,
)

// TeX escapes a user's text.
func TeX(text string) string { return texEscaper.Replace(printable(text)) }

// TikZ returns the picture as a tikzpicture environment, without a background.
func (p *Picture) TikZ() string {
	var colors, body strings.Builder
	defined := map[string]bool{}
	for _, s := range p.Shapes {
		hex := s.Color.Hex()
		if !defined[hex] {
			defined[hex] = true
			fmt.Fprintf(&colors, "  \\definecolor{c%s}{HTML}{%s}\n", hex, strings.ToUpper(hex))
		}
		style := "c" + hex
		if s.Color.A < 1 {
			style += fmt.Sprintf(", opacity=%.2f", s.Color.A)
		}
		body.WriteString("  " + s.tikz(style) + ";\n")
	}
	return "% Needs \\usepackage{tikz}. Names outside the Latin script need LuaLaTeX or XeLaTeX.\n" +
		"\\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round]\n" + colors.String() + body.String() + "\\end{tikzpicture}\n"
}

func (s Shape) tikz(style string) string {
	at := func(p scene.Point) string { return fmt.Sprintf("(%.1f,%.1f)", p.X*pointsPerPixel, p.Y*pointsPerPixel) }
	pt := func(pixels float64) string { return fmt.Sprintf("%.2fpt", pixels*pointsPerPixel) }
	switch {
	case s.Kind == Text:
		series := [...]string{Regular: "", Bold: `\bfseries`, Math: `\rmfamily\bfseries\itshape`}[s.Font]
		style += ", anchor=" + [...]string{Middle: "base", Start: "base west", End: "base east"}[s.Anchor]
		toBaseline := scene.Point{Y: Baseline}
		if s.Turned {
			style, toBaseline = style+", rotate=90", scene.Point{X: Baseline}
		}
		return fmt.Sprintf(`\node[%s, inner sep=0, font=\sffamily%s\fontsize{%s}{%[3]s}\selectfont] at %s {%s}`,
			style, series, pt(s.Radius), at(scene.Add(s.A, toBaseline, s.Radius)), TeX(s.Text))
	case s.Kind == Block:
		return fmt.Sprintf(`\fill[%s] %s rectangle %s`, style, at(s.A), at(s.B))
	case s.Kind == Triangle:
		return fmt.Sprintf(`\filldraw[%s, line join=round] %s -- %s -- %s -- cycle`, style, at(s.A), at(s.B), at(s.C))
	case s.Kind == Ring:
		return fmt.Sprintf(`\draw[%s, line width=%s] %s circle (%s)`, style, pt(s.Stroke), at(s.A), pt(s.Radius))
	case s.Kind == Dashes:
		style += fmt.Sprintf(", dash pattern=on %s off %s, dash phase=%s", pt(s.Dash), pt(s.Period-s.Dash), pt((s.Period+s.Dash)/2))
	case s.A == s.B:
		return fmt.Sprintf(`\fill[%s] %s circle (%s)`, style, at(s.A), pt(s.Radius))
	}
	return fmt.Sprintf(`\draw[%s, line width=%s] %s -- %s`, style, pt(2*s.Radius), at(s.A), at(s.B))
}
