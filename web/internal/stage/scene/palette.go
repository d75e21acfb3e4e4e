package scene

import "fmt"

// Color is a colour with straight alpha; each part runs from 0 to 1.
type Color struct{ R, G, B, A float32 }

func rgb(hex uint32) Color {
	return Color{float32(hex>>16) / 255, float32(hex>>8&255) / 255, float32(hex&255) / 255, 1}
}

// Mix returns the colour a fraction t of the way from c to d.
func (c Color) Mix(d Color, t float64) Color {
	if t == 0 {
		return c
	}
	f := float32(t)
	return Color{c.R + (d.R-c.R)*f, c.G + (d.G-c.G)*f, c.B + (d.B-c.B)*f, c.A + (d.A-c.A)*f}
}

// Fade returns c with its alpha scaled.
func (c Color) Fade(alpha float64) Color {
	c.A *= float32(alpha)
	return c
}

// Hex returns the six hexadecimal digits of c, without its alpha.
func (c Color) Hex() string {
	return fmt.Sprintf("%02x%02x%02x", int(c.R*255+0.5), int(c.G*255+0.5), int(c.B*255+0.5))
}

// Palette holds the canvas's share of the tokens in web/css/tokens.css.
type Palette struct {
	Stage, Surface, Ink, Muted, Edge Color
	Accent, AccentSoft, OnAccent     Color
	Deleted, Conserved, Inserted     Color
	Witness, Module                  Color
	Hues                             [HueCount]Color
}

// The two themes.
var (
	Light = Palette{
		Stage: rgb(0xfbfaf7), Surface: rgb(0xffffff), Ink: rgb(0x1f2430), Muted: rgb(0x5c6270), Edge: rgb(0x7b818e),
		Accent: rgb(0x5b3fc4), AccentSoft: rgb(0xeeeafc), OnAccent: rgb(0xffffff),
		Deleted: rgb(0xc2410c), Conserved: rgb(0x0b69b7), Inserted: rgb(0x047857),
		Witness: rgb(0xf6cf4f), Module: rgb(0x3b8a99), Hues: lightHues,
	}
	Dark = Palette{
		Stage: rgb(0x15171d), Surface: rgb(0x1c1f27), Ink: rgb(0xe9eaee), Muted: rgb(0xa4aab8), Edge: rgb(0x838a9a),
		Accent: rgb(0xb3a1ff), AccentSoft: rgb(0x2e2950), OnAccent: rgb(0x17132e),
		Deleted: rgb(0xff9560), Conserved: rgb(0x62b6ff), Inserted: rgb(0x4fd6a3),
		Witness: rgb(0xa3861f), Module: rgb(0x62b8c7), Hues: darkHues,
	}
)
