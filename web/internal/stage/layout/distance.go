package layout

import (
	"container/heap"
	"math"
	"slices"

	"cographlab/core/graph"
)

// edgeLengths returns the wanted length of each edge, in the order of
// g.Neighbors. An edge is longer the more neighbours its ends do not share,
// which opens up hubs and draws clusters apart.
func edgeLengths(g *graph.Graph) [][]float64 {
	matrix := g.Matrix()
	shared := graph.NewBitset(g.N())
	lengths := make([][]float64, g.N())
	for u := range lengths {
		lengths[u] = make([]float64, g.Degree(u))
		for i, v := range g.Neighbors(u) {
			shared.And(matrix[u], matrix[v])
			common := shared.Count()
			unshared := g.Degree(u) + g.Degree(v) - 2*common - 2
			lengths[u][i] = edgeLength * math.Cbrt(max(1, float64(unshared)/float64(2+common)))
		}
	}
	return lengths
}

// distancesFrom is Dijkstra's algorithm.
func distancesFrom(g *graph.Graph, lengths [][]float64, source int) []float64 {
	distances := slices.Repeat([]float64{math.Inf(1)}, g.N())
	distances[source] = 0
	for queue := (&frontier{{source, 0}}); queue.Len() > 0; {
		next := heap.Pop(queue).(reached)
		if next.distance > distances[next.vertex] {
			continue
		}
		for i, w := range g.Neighbors(next.vertex) {
			if d := next.distance + lengths[next.vertex][i]; d < distances[w] {
				distances[w] = d
				heap.Push(queue, reached{w, d})
			}
		}
	}
	return distances
}

type reached struct {
	vertex   int
	distance float64
}

type frontier []reached

func (f frontier) Len() int           { return len(f) }
func (f frontier) Less(i, j int) bool { return f[i].distance < f[j].distance }
func (f frontier) Swap(i, j int)      { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(x any)        { *f = append(*f, x.(reached)) }

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}
