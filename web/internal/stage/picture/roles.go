package picture

import (
	"strings"

	"cographlab/web/internal/stage/scene"
)

// role hangs a label such as v1 on its vertex as a filled tag, set as the formulas
// set it. As plain text it would read as a second name.
func (b *brush) role(i int) scene.Box {
	const subscript = 0.72
	v := &b.scene.Vertices[i]
	centre, radius := b.disc(i)
	size := max(scene.RoleSize*b.scale, 11)
	label := scene.RoleText(v.Role)
	box := scene.RoleBox(centre, radius, v.RoleSide, v.Role, size)
	b.plate(scene.Around(box.Centre(), box.Size().X/2+1, box.Size().Y/2+1), 0.25*size+1, b.palette.Stage.Fade(v.Alpha))
	b.plate(box, 0.25*size, b.palette.Stage.Mix(b.palette.Accent, v.Alpha))
	letter, index := SplitRole(label)
	at, color := scene.Add(box.Centre(), scene.Point{Y: -0.15}, size), b.palette.OnAccent.Fade(v.Alpha)
	switch {
	case label != v.Role:
		b.Write(label, box.Centre(), 0.72*size, Style{Font: Bold}, color)
	case index == "":
		b.Write(letter, at, 0.92*size, Style{Font: Math}, color)
	default:
		joint := scene.Add(at, scene.Point{X: 0.42 * (scene.TextWidth(letter) - subscript*scene.TextWidth(index))}, size)
		b.Write(letter, joint, 0.92*size, Style{Font: Math, Anchor: End}, color)
		b.Write(index, scene.Add(joint, scene.Point{X: 0.02, Y: 0.32}, size), max(0.62*size, 8), Style{Font: Bold, Anchor: Start}, color)
	}
	return box
}

// plate draws a rectangle with round corners, which no one takes for a vertex.
func (b *brush) plate(box scene.Box, radius float64, color scene.Color) {
	inner := scene.Around(box.Centre(), box.Size().X/2-radius, box.Size().Y/2-radius)
	corners := []scene.Point{inner.Min, {X: inner.Max.X, Y: inner.Min.Y}, inner.Max, {X: inner.Min.X, Y: inner.Max.Y}, inner.Min}
	b.stroke(corners, radius, color)
	b.Fill(inner, color)
}

// SplitRole separates a role's letter from its subscript. A bare number has none.
func SplitRole(label string) (letter, index string) {
	letter = strings.TrimRight(label, "0123456789")
	if strings.Trim(letter, "-−") == "" {
		return label, ""
	}
	return letter, label[len(letter):]
}

// note writes what stands under a vertex, such as its type in a chain.
func (b *brush) note(i int) scene.Box {
	v := &b.scene.Vertices[i]
	centre, radius := b.disc(i)
	size := max(scene.NoteSize*b.scale, 11)
	box := v.NoteBox(centre, radius, size)
	b.pill(box, b.palette.Stage.Fade(0.8*v.Alpha))
	b.text(v.Note, box.Centre(), size, Bold, b.palette.Ink.Fade(v.Alpha))
	return box
}
