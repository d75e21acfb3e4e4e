package hfree

import (
	"context"
	"errors"
	"math"
	"slices"

	"cographlab/core/graph"
)

const (
	// growthSpan is how many points back growth is measured from. Trees grow
	// unevenly from one k to the next.
	growthSpan = 4
	// pointsPerStride is how many points a race takes before it doubles its
	// stride, which bounds their number under heavy weights.
	pointsPerStride = 32
)

// RacePoint is the size of one engine's tree at one k.
type RacePoint struct {
	Engine Engine
	K      int64
	Nodes  int64
	Found  bool // the optimum is at most K
	// Growth is the mean factor by which the tree grew per unit of k, since k
	// was Since. It is 0 at an engine's first point.
	Growth float64
	Since  int64
}

// Race is [RaceEngines] between [P4] and [Paper].
func Race(ctx context.Context, g *graph.Graph, settings Settings, maxNodes int64, emit func(RacePoint)) error {
	if !settings.UsesRules() {
		return errors.New("the two engines differ only for cograph deletion and insertion")
	}
	return RaceEngines(ctx, g, settings, []Engine{P4, Paper}, maxNodes, emit)
}

// RaceEngines measures the engines' trees on g for k = 0, 1, 2 …, in longer
// strides where weights call for it, and passes each point to emit. An engine
// stops at the optimum, or before a tree of more than maxNodes. It returns the
// context's error if that ends first.
func RaceEngines(ctx context.Context, g *graph.Graph, settings Settings, engines []Engine, maxNodes int64, emit func(RacePoint)) error {
	type runner struct {
		*folder
		engine Engine
		points []RacePoint
		done   bool
	}
	var runners []*runner
	for _, settings.Engine = range engines {
		if err := settings.Check(g); err != nil {
			return err
		}
		runners = append(runners, &runner{folder: newFolder(ctx, settings), engine: settings.Engine})
	}
	for k, stride := int64(0), cheapestPair(g); len(runners) > 0; k += stride {
		for _, r := range runners {
			out, err := r.tree(g, k, maxNodes)
			r.done = out.found || err != nil
			if errors.Is(err, errTooLarge) {
				continue
			} else if err != nil {
				return err
			}
			point := RacePoint{Engine: r.engine, K: k, Nodes: out.nodes, Found: out.found}
			if len(r.points) > 0 {
				from := r.points[max(len(r.points)-growthSpan, 0)]
				point.Since = from.K
				point.Growth = math.Pow(float64(point.Nodes)/float64(from.Nodes), 1/float64(k-from.K))
			}
			r.points = append(r.points, point)
			emit(point)
		}
		if len(runners[0].points)%pointsPerStride == 0 {
			stride *= 2
		}
		runners = slices.DeleteFunc(runners, func(r *runner) bool { return r.done })
	}
	return nil
}

func cheapestPair(g *graph.Graph) int64 {
	weights := g.Weights()
	if len(weights) < 2 {
		return 1
	}
	slices.Sort(weights)
	return weights[0] * weights[1]
}
