package film

import (
	"cmp"
	"image/color"
	"maps"
	"slices"
)

// commonColors takes the commonest colours that are not too like a commoner one,
// from the frames that stay longest. A flat design has few, so nothing needs dithering.
func commonColors(frames []Frame) (color.Palette, error) {
	const (
		size         = 255
		framesToRead = 16
		stride       = 3    // between the pixels that are counted
		closest      = 12   // distance between two colours
		flat         = 2000 // pixels: such an area keeps its exact colour
	)
	longest := slices.SortedStableFunc(slices.Values(frames), func(a, b Frame) int { return cmp.Compare(b.Duration, a.Duration) })
	counts := map[color.RGBA]int{}
	for _, frame := range longest[:min(len(longest), framesToRead)] {
		picture, err := frame.decode()
		if err != nil {
			return nil, err
		}
		for i := 0; i < len(picture.Pix)/4; i += stride {
			counts[pixel(picture, i)]++
		}
	}
	commonerFirst := func(a, b color.RGBA) int {
		return cmp.Or(counts[b]-counts[a], int(a.R)-int(b.R), int(a.G)-int(b.G), int(a.B)-int(b.B))
	}
	var palette color.Palette
	for _, c := range slices.SortedFunc(maps.Keys(counts), commonerFirst) {
		alike := func(other color.Color) bool { return distance(c, other.(color.RGBA)) < closest }
		if len(palette) < size && (counts[c] > flat || !slices.ContainsFunc(palette, alike)) {
			palette = append(palette, c)
		}
	}
	return palette, nil
}

func distance(a, b color.RGBA) int {
	gap := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	return gap(a.R, b.R) + gap(a.G, b.G) + gap(a.B, b.B)
}
