package picture

import (
	"strings"

	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

// SVG returns the picture as a standalone SVG file.
func (p *Picture) SVG() string {
	var b html.Builder
	b.F(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0f %.0f" fill="none" stroke-linecap="round" text-anchor="middle" font-family="%s">`+"\n",
		p.Size.X, p.Size.Y, p.Size.X, p.Size.Y, Family)
	b.F(`<rect width="100%%" height="100%%"%s/>`+"\n", svgPaint("fill", p.Background))
	for _, s := range p.Shapes {
		b.Add(s.svg(), "\n")
	}
	b.Add("</svg>\n")
	return string(b.HTML())
}

func (s Shape) svg() html.HTML {
	fill, stroke := svgPaint("fill", s.Color), svgPaint("stroke", s.Color)
	line := func(extra html.HTML) html.HTML {
		return html.F(`<path d="M%.1f %.1fL%.1f %.1f" stroke-width="%.2f"%s%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, 2*s.Radius, stroke, extra)
	}
	switch {
	case s.Kind == Text:
		return html.F(`<text x="%.1f" y="%.1f" font-size="%.0f" font-weight="%d"%s%s%s%s>%s</text>`,
			s.A.X, s.A.Y+Baseline*s.Radius, s.Radius, s.Font.Weight(), fill,
			html.If(s.Font == Math, html.F(` font-style="italic" font-family="%s"`, mathFamily)),
			html.If(s.Anchor != Middle, html.F(` text-anchor="%s"`, s.Anchor)),
			html.If(s.Turned, html.F(` transform="rotate(-90 %.1f %.1f)"`, s.A.X, s.A.Y)), printable(s.Text))
	case s.Kind == Block:
		return html.F(`<path d="M%.1f %.1fH%.1fV%.1fH%.1fZ"%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, s.A.X, fill)
	case s.Kind == Triangle:
		// The hairline closes the seams that anti-aliasing leaves between triangles.
		return html.F(`<path d="M%.1f %.1fL%.1f %.1fL%.1f %.1fZ" stroke-linejoin="round"%s%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, s.C.X, s.C.Y, fill, stroke)
	case s.Kind == Ring:
		return html.F(`<circle cx="%.1f" cy="%.1f" r="%.1f" stroke-width="%.2f"%s/>`, s.A.X, s.A.Y, s.Radius, s.Stroke, stroke)
	case s.Kind == Dashes:
		return line(html.F(` stroke-dasharray="%.2f %.2f" stroke-dashoffset="%.2f"`, s.Dash, s.Period-s.Dash, (s.Dash-s.Period)/2))
	case s.A == s.B:
		return html.F(`<circle cx="%.1f" cy="%.1f" r="%.1f"%s/>`, s.A.X, s.A.Y, s.Radius, fill)
	default:
		return line("")
	}
}

// Baseline is how far below a label's centre its baseline lies, in ems.
const Baseline = 0.35

func svgPaint(attribute html.HTML, c scene.Color) html.HTML {
	return html.F(` %s="#%s"`, attribute, c.Hex()) + html.If(c.A < 1, html.F(` %s-opacity="%.2f"`, attribute, float64(c.A)))
}

// printable replaces the control characters that XML and TeX cannot hold.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == 0x7f || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}
