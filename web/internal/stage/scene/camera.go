package scene

// Zoom limits. A fitted drawing is never enlarged past fitZoom, so that small
// graphs keep vertices of a calm size.
const (
	minZoom = 0.02
	maxZoom = 5
	fitZoom = 1.35
)

// Camera maps the drawing onto a stage.
type Camera struct {
	Centre Point // the drawing's point in the middle of the stage
	Zoom   float64
	Size   Point // of the stage, in CSS pixels
}

// ToScreen returns where a point of the drawing appears.
func (c Camera) ToScreen(p Point) Point {
	return Point{X: (p.X-c.Centre.X)*c.Zoom + c.Size.X/2, Y: (p.Y-c.Centre.Y)*c.Zoom + c.Size.Y/2}
}

// ToDrawing is the inverse of ToScreen.
func (c Camera) ToDrawing(p Point) Point { return Add(c.Centre, Add(p, c.Size, -0.5), 1/c.Zoom) }

// Pan moves the picture by a distance on the screen.
func (c Camera) Pan(by Point) Camera {
	c.Centre = Add(c.Centre, by, -1/c.Zoom)
	return c
}

// ZoomAt scales the picture, keeping the point under the given screen position.
func (c Camera) ZoomAt(fixed Point, factor float64) Camera {
	anchor := c.ToDrawing(fixed)
	c.Zoom = min(max(c.Zoom*factor, minZoom), maxZoom)
	return c.Pan(Add(fixed, c.ToScreen(anchor), -1))
}

// Fit shows the whole box, with a margin for role labels and outlines.
func (c Camera) Fit(box Box) Camera {
	const labelRoom, edgeRoom = 30, 10
	c.Centre, c.Zoom = Between(box.Min, box.Max, 0.5), 1
	if size := box.Size(); box != (Box{}) {
		c.Zoom = max(minZoom, min(fitZoom, (c.Size.X-2*edgeRoom)/(size.X+2*labelRoom), (c.Size.Y-2*edgeRoom)/(size.Y+2*labelRoom)))
	}
	return c
}

// Towards returns the camera a fraction t of the way to target.
func (c Camera) Towards(target Camera, t float64) Camera {
	return Camera{Between(c.Centre, target.Centre, t), lerp(c.Zoom, target.Zoom, t), target.Size}
}
