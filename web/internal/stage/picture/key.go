package picture

import (
	"slices"
	"strconv"

	"cographlab/web/internal/stage/scene"
)

// Key explains the marks of a picture in a file, which has no page around it to do so.
type Key []keyEntry

// keyEntry shows a species, if it has a number, and otherwise an edge.
type keyEntry struct {
	meaning string
	species int
	edge    scene.Edge
}

const (
	keyTextSize = 15
	keyLine     = 26
	sampleWidth = 30
)

// KeyOf returns the key to all that any of some scenes shows.
func KeyOf(scenes ...*scene.Scene) (key Key) {
	var deleted, inserted, conserved bool
	var species Key
	for _, s := range scenes {
		for _, e := range s.Edges {
			if e.Alpha > 0 {
				deleted, inserted, conserved = deleted || e.Deleted > 0, inserted || e.Inserted > 0, conserved || e.Conserved > 0
			}
		}
		for _, v := range s.Vertices {
			if v.Species > 0 {
				species = append(species, keyEntry{meaning: s.Species[v.Species-1], species: v.Species})
			}
		}
	}
	add := func(shown bool, meaning string, edge scene.Edge) {
		if edge.V, edge.Alpha = 1, 1; shown {
			key = append(key, keyEntry{meaning: meaning, edge: edge})
		}
	}
	add(deleted, "deleted", scene.Edge{Deleted: 1})
	add(inserted, "inserted", scene.Edge{Inserted: 1})
	add(conserved, "conserved", scene.Edge{Conserved: 1})
	slices.SortStableFunc(species, func(a, b keyEntry) int { return a.species - b.species })
	return append(key, slices.CompactFunc(species, func(a, b keyEntry) bool { return a.species == b.species })...)
}

// flow sets the entries in lines, and returns the left middle of each and the size of all.
func (k Key) flow(width float64) (places []scene.Point, size scene.Point) {
	const gap = 22
	at := scene.Point{Y: keyLine / 2}
	for _, entry := range k {
		own := sampleWidth + 8 + keyTextSize*scene.TextWidth(entry.meaning)
		if at.X > 0 && at.X+own > width {
			at = scene.Point{Y: at.Y + keyLine}
		}
		places, size = append(places, at), scene.Point{X: max(size.X, at.X+own), Y: at.Y + keyLine/2}
		at.X += own + gap
	}
	return places, size
}

// Size returns the room that the key takes in lines of a given width, which one long name may exceed.
func (k Key) Size(width float64) scene.Point {
	_, size := k.flow(width)
	return size
}

// WriteKey adds a key, from its top left corner.
func (p *Picture) WriteKey(key Key, corner scene.Point, width float64, palette *scene.Palette) {
	places, _ := key.flow(width)
	for i, entry := range key {
		from := scene.Add(corner, places[i], 1)
		to := scene.Add(from, scene.Point{X: sampleWidth}, 1)
		sample := &scene.Scene{Vertices: []scene.Vertex{{At: from}, {At: to}}}
		b := brush{Picture: p, scene: sample, camera: scene.Camera{Zoom: 1}, palette: palette, scale: 1, line: 1.5}
		if entry.species > 0 {
			centre := scene.Add(to, scene.Point{X: -10}, 1)
			b.capsule(centre, centre, 10, palette.Hue(scene.NthHue(entry.species-1)))
			b.text(strconv.Itoa(entry.species), centre, 12, Bold, palette.Stage)
		} else {
			b.edge(&entry.edge)
		}
		p.Write(entry.meaning, scene.Add(to, scene.Point{X: 8}, 1), keyTextSize, Style{Anchor: Start}, palette.Ink)
	}
}
