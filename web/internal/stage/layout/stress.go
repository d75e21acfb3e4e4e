package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"cographlab/core/graph"
)

const (
	// Up to this many vertices, every pair has a spring. Beyond it, only the
	// edges and the pairs with a pivot have.
	allPairsLimit = 150
	pivotCount    = 60
	sweeps        = 40
	// springBudget bounds springs × sweeps on large or dense graphs.
	springBudget = 6_000_000
)

// spring pulls u and v towards their distance in the graph.
type spring struct {
	u, v         int32
	length       float64
	pullU, pullV float64
}

// stressModel is the stress of a connected graph's drawing, minimised by
// stochastic gradient descent (Zheng, Pawar and Goodman), in the sparse form of
// Ortmann, Klimenta and Brandes where the graph is large.
type stressModel struct {
	springs   []spring
	distances [][]float64 // from each pivot to every vertex
}

func newStressModel(g *graph.Graph) *stressModel {
	m := &stressModel{}
	lengths := edgeLengths(g)
	if g.N() <= allPairsLimit {
		for u := range g.N() {
			m.distances = append(m.distances, distancesFrom(g, lengths, u))
			for v, d := range m.distances[u][:u] {
				m.add(u, v, d, 1, 1)
			}
		}
		return m
	}
	for u := range g.N() {
		for i, v := range g.Neighbors(u) {
			if u < v {
				m.add(u, v, lengths[u][i], 1, 1)
			}
		}
	}
	m.addPivots(g, lengths)
	return m
}

func (m *stressModel) add(u, v int, length, pullU, pullV float64) {
	m.springs = append(m.springs, spring{int32(u), int32(v), length, pullU / square(length), pullV / square(length)})
}

// addPivots picks vertices far from each other. Each pulls for the vertices
// nearest to it.
func (m *stressModel) addPivots(g *graph.Graph, lengths [][]float64) {
	pivots := make([]int, pivotCount)
	region := make([]int, g.N())
	nearest := slices.Repeat([]float64{math.Inf(1)}, g.N())
	for i := range pivots {
		pivots[i] = slices.Index(nearest, slices.Max(nearest))
		m.distances = append(m.distances, distancesFrom(g, lengths, pivots[i]))
		for v, d := range m.distances[i] {
			if d < nearest[v] {
				nearest[v], region[v] = d, i
			}
		}
	}
	members := make([][]float64, pivotCount)
	for v, i := range region {
		members[i] = append(members[i], nearest[v])
	}
	for i, pivot := range pivots {
		slices.Sort(members[i])
		for v, d := range m.distances[i] {
			if v != pivot && !g.Has(v, pivot) {
				near, _ := slices.BinarySearch(members[i], d/2)
				m.add(v, pivot, d, float64(near), 0)
			}
		}
	}
}

// project returns a start by pivot MDS (Brandes and Pich), which has the right
// overall shape, so that relaxing it leaves no twist.
func (m *stressModel) project(random *rand.Rand) []Point {
	rows := m.centredSquares()
	n := len(rows[0])
	var axes [2][]float64
	for a := range axes {
		axis := make([]float64, n)
		for v := range axis {
			axis[v] = random.NormFloat64()
		}
		for range 30 {
			next := make([]float64, n)
			for _, row := range rows {
				addMultiple(next, row, inner(row, axis))
			}
			if a == 1 {
				addMultiple(next, axes[0], -inner(next, axes[0]))
			}
			clear(axis)
			addMultiple(axis, next, 1/(math.Sqrt(inner(next, next))+1e-9))
		}
		axes[a] = axis
	}
	spread := slices.Max(m.distances[0]) * math.Sqrt(float64(n)) / 4
	at := make([]Point, n)
	for v := range at {
		// The jitter parts twins.
		at[v] = Point{X: spread*axes[0][v] + random.Float64(), Y: spread*axes[1][v] + random.Float64()}
	}
	return at
}

// centredSquares returns the squared distances less their row and column means.
func (m *stressModel) centredSquares() [][]float64 {
	rows := make([][]float64, len(m.distances))
	columnMeans := make([]float64, len(m.distances[0]))
	for i, distances := range m.distances {
		mean := inner(distances, distances) / float64(len(distances))
		rows[i] = make([]float64, len(distances))
		for v, d := range distances {
			rows[i][v] = d*d - mean
		}
		addMultiple(columnMeans, rows[i], 1/float64(len(rows)))
	}
	for _, row := range rows {
		addMultiple(row, columnMeans, -1)
	}
	return rows
}

func inner(a, b []float64) float64 {
	sum := 0.0
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}

func addMultiple(sum, a []float64, factor float64) {
	for i, x := range a {
		sum[i] += factor * x
	}
}

// relax satisfies the springs one by one, in random order and ever more gently.
func (m *stressModel) relax(at []Point, random *rand.Rand) {
	first, last := square(slices.Max(m.distances[0])), 0.005*square(edgeLength)
	count := min(sweeps, max(4, springBudget/len(m.springs)))
	for sweep := range count {
		if sweep == 0 || len(at) <= allPairsLimit {
			random.Shuffle(len(m.springs), func(i, j int) { m.springs[i], m.springs[j] = m.springs[j], m.springs[i] })
		}
		step := first * math.Pow(last/first, float64(sweep)/float64(count-1))
		for _, s := range m.springs {
			apart := minus(at[s.u], at[s.v])
			length := math.Sqrt(dot(apart, apart)) + 1e-9
			excess := (length - s.length) / length / 2
			at[s.u] = minus(at[s.u], times(apart, excess*atMostOne(step*s.pullU)))
			at[s.v] = plus(at[s.v], times(apart, excess*atMostOne(step*s.pullV)))
		}
	}
	if len(at) <= allPairsLimit {
		m.majorise(at)
	}
}

// atMostOne avoids the built-in min, whose care for NaN is slow.
func atMostOne(x float64) float64 {
	if x > 1 {
		return 1
	}
	return x
}

// majorise takes out the noise that random order leaves, so that a symmetric
// graph is drawn symmetric.
func (m *stressModel) majorise(at []Point) {
	for range sweeps {
		for v, distances := range m.distances {
			var sum Point
			total := 0.0
			for w, d := range distances {
				if w != v {
					ideal := plus(at[w], times(minus(at[v], at[w]), d/(distance(at[v], at[w])+1e-9)))
					sum, total = plus(sum, times(ideal, 1/(d*d))), total+1/(d*d)
				}
			}
			at[v] = times(sum, 1/total)
		}
	}
}

func (m *stressModel) stress(at []Point) float64 {
	sum := 0.0
	for _, s := range m.springs {
		sum += s.pullU * square(distance(at[s.u], at[s.v])-s.length)
	}
	return sum
}
