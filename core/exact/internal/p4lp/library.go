package p4lp

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
)

// Rows on five to eight vertices, from a library. They are facets of the convex
// hull of the cographs on that many vertices, or lifted from such: those that
// carried most of the price on dense graphs. A test checks each against all
// cographs. They close about half of the gap that the other rows leave there.

//go:embed shapes.txt
var shapesText string

var library = sync.OnceValue(func() (all []shape) {
	for line := range strings.Lines(shapesText) {
		if !strings.HasPrefix(line, "#") {
			all = append(all, parseShape(line))
		}
	}
	return all
})

func parseShape(line string) shape {
	fields := strings.Fields(line)
	limit, _ := strconv.Atoi(fields[0])
	s := shape{limit: int32(limit)}
	for _, term := range fields[1:] {
		i, j := term[0]-'0', term[1]-'0'
		times, _ := strconv.Atoi(term[len("01:"):])
		s.times[i][j], s.times[j][i] = int8(times), int8(times)
		s.size = max(s.size, int32(j)+1)
	}
	return s
}

// findInLibrary puts a random shape on the pair uv, fills its other seats
// greedily, and then improves one seat at a time.
func (f *finder) findInLibrary(u, v int) {
	if y := f.y(u, v); y < leastSeed || y > mostSeed {
		return
	}
	shapes := library()
	rank := len(shapes) // the first ones are the most useful
	for range libraryDraws {
		rank = min(rank, f.random.Below(len(shapes)))
	}
	s := f.shuffle(&shapes[rank])
	size := s.size
	s.at[0], s.at[1] = int32(u), int32(v)
	for s.size = 2; s.size < size; s.size++ {
		if s.at[s.size], _ = f.bestGuest(&s, int(s.size), anyGain, seatNoise); s.at[s.size] < 0 {
			return
		}
	}
	over := f.excess(&s)
	if over < -libraryMiss {
		return
	}
	for seat, idle := 0, 1; idle < int(size); seat, idle = (seat+1)%int(size), idle+1 {
		if v, gain := f.bestGuest(&s, seat, 0.01, 0); v >= 0 {
			s.at[seat], over, idle = v, over+gain, 0
		}
	}
	if over > cutViolation {
		f.addShape(&s)
		over = f.excess(&s)
	}
	if over > -walkSlack {
		f.walk(&s, over)
	}
}

const anyGain = -1e9

// shuffle returns a shape with its seats in a random order in which each has a
// positive coefficient with an earlier one, where that can be.
func (f *finder) shuffle(s *shape) shape {
	order := [mostSeats]int{0, 1, 2, 3, 4, 5, 6, 7}
	size := int(s.size)
	var pull [mostSeats]int
	for i := range size {
		best, bestScore := i, -1
		for j := i; j < size; j++ {
			if score := min(pull[order[j]], 1)<<8 + f.random.Below(256); score > bestScore {
				best, bestScore = j, score
			}
		}
		order[i], order[best] = order[best], order[i]
		for j := range size {
			pull[j] += int(max(s.times[order[i]][j], 0))
		}
	}
	shuffled := shape{size: s.size, limit: s.limit}
	for i, from := range order[:size] {
		for j, to := range order[:size] {
			shuffled.times[i][j] = s.times[from][to]
		}
	}
	f.meter.Spend(300)
	return shuffled
}
