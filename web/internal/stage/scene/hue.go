package scene

// Hue is one of the colours that tell groups or species apart. Zero is none.
type Hue uint8

// HueCount is the number of hues. None of them is that of an edit.
const HueCount = 8

// NthHue returns the hue of the group or species with the given index.
func NthHue(index int) Hue { return Hue(1 + index%HueCount) }

// Hue returns the colour of h, and for none that of an edge.
func (p *Palette) Hue(h Hue) Color {
	if h == 0 {
		return p.Edge
	}
	return p.Hues[h-1]
}

var (
	lightHues = [HueCount]Color{rgb(0x2f6fd0), rgb(0xc2408f), rgb(0x0f8a96), rgb(0x94780a), rgb(0x8550cf), rgb(0x5c8a1e), rgb(0x96604a), rgb(0x55688f)}
	darkHues  = [HueCount]Color{rgb(0x6ea8ff), rgb(0xf288c6), rgb(0x4cc9d6), rgb(0xdcc257), rgb(0xbd97ff), rgb(0xa3cf62), rgb(0xd3a28c), rgb(0x9db0d6)}
)
