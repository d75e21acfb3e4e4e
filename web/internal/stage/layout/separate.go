package layout

import (
	"cmp"
	"math"
	"slices"
)

// leastDiscGap is the room between two discs that every layout guarantees.
const leastDiscGap = 10

// separate ends all overlaps, whatever the budget. From the middle outwards,
// each vertex takes the nearest free place.
func (d *drawing) separate() {
	taken := occupancy{}
	var loose []int
	for v, p := range d.at {
		if d.fixed[v] {
			taken.add(disc{p, d.radius[v]})
		} else {
			loose = append(loose, v)
		}
	}
	middle := centroid(d.at)
	slices.SortStableFunc(loose, func(v, w int) int {
		return cmp.Compare(squaredDistance(d.at[v], middle), squaredDistance(d.at[w], middle))
	})
	for _, v := range loose {
		from := d.at[v]
		// A sunflower spiral, which coarsens as it leaves a crowd behind.
		for i := 1.0; !taken.free(disc{d.at[v], d.radius[v]}) || d.reserved.Holds(d.at[v], d.radius[v]+discGap); i++ {
			d.at[v] = snap(plus(from, polar(8*math.Sqrt(i)+i, goldenAngle*(i+float64(v)))))
		}
		taken.add(disc{d.at[v], d.radius[v]})
	}
}

// occupancy files discs by grid cell. Discs too close are in adjacent cells.
type occupancy map[uint64][]disc

func cellOf(p Point, right, down int) uint64 {
	const side = 2*heavyRadius + leastDiscGap
	return uint64(uint32(int(math.Floor(p.X/side))+right))<<32 | uint64(uint32(int(math.Floor(p.Y/side))+down))
}

func (o occupancy) add(c disc) {
	cell := cellOf(c.at, 0, 0)
	o[cell] = append(o[cell], c)
}

func (o occupancy) free(c disc) bool {
	steps := [...]int{0, -1, 1}
	for _, right := range steps {
		for _, down := range steps {
			for _, other := range o[cellOf(c.at, right, down)] {
				if squaredDistance(c.at, other.at) < square(c.radius+other.radius+leastDiscGap) {
					return false
				}
			}
		}
	}
	return true
}
