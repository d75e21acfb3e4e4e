package picture

import "cographlab/web/internal/stage/scene"

// scaleAt lets vertices shrink more slowly than the drawing, so that names stay legible on a phone.
func scaleAt(zoom float64) float64 { return max(zoom, min(1.45*zoom, 0.78)) }

func captionSize(scale float64) float64 { return max(scene.CaptionSize*scale, min(9.5, 24*scale)) }

// Magnification returns how much larger than in the drawing a vertex and its caption appear at a zoom.
func Magnification(zoom float64) (vertex, caption float64) {
	scale := scaleAt(zoom)
	return scale / zoom, captionSize(scale) / zoom / scene.CaptionSize
}

// Still paints the whole of a scene for a file.
func Still(s *scene.Scene, palette *scene.Palette) *Picture {
	const zoom, margin, longestSide = 1.25, 48, 4000
	bounds := s.Bounds()
	size := scene.Add(bounds.Size(), scene.Point{X: 2, Y: 2}, margin)
	camera := scene.Camera{Centre: scene.Between(bounds.Min, bounds.Max, 0.5), Zoom: min(zoom, longestSide/max(size.X, size.Y))}
	camera.Size = scene.Add(scene.Point{}, size, camera.Zoom)
	var still Picture
	still.Paint(s, camera, palette, Overlay{})
	if key := KeyOf(s); len(key) > 0 {
		const edge = margin / 2
		width := still.Size.X - 2*edge
		still.WriteKey(key, scene.Point{X: edge, Y: still.Size.Y}, width, palette)
		room := key.Size(width)
		still.Size = scene.Point{X: max(still.Size.X, room.X+2*edge), Y: still.Size.Y + room.Y + edge}
	}
	return &still
}
