package picture

import (
	"math"

	"cographlab/web/internal/stage/scene"
)

// Scale enlarges every shape about the origin, and then moves it. The picture's size stays.
func (p *Picture) Scale(factor float64, by scene.Point) {
	for i := range p.Shapes {
		s := &p.Shapes[i]
		s.A, s.B, s.C = scene.Add(by, s.A, factor), scene.Add(by, s.B, factor), scene.Add(by, s.C, factor)
		s.Radius, s.Stroke, s.Dash, s.Period = s.Radius*factor, s.Stroke*factor, s.Dash*factor, s.Period*factor
		if s.Kind == Text {
			s.Radius = math.Round(s.Radius) // labels are drawn at whole sizes
		}
	}
}
