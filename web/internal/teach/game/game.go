// Package game is play mode: the user makes the edits, and is scored against the optimum.
package game

import (
	"slices"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/web/internal/drawing"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/scene"
)

const (
	thinkingTime = 3 * time.Second
	listingTime  = 10 * time.Second
)

// Game is one attempt at one graph.
type Game struct {
	// Edits holds the user's changes, sorted, with their history.
	Edits drawing.History[[]graph.Pair]
	// Left lists the forbidden subgraphs that remain, once Known.
	Left  [][]int
	Known bool
	Hint  *Hint
	Hints int // how many were asked for

	graph          *graph.Graph
	settings       hfree.Settings
	lane           *solver.Lane
	changed        func()
	listing, asked *solver.Task
}

// Hint is a best way to go on from the user's edits.
type Hint struct {
	Pair   graph.Pair
	Total  int64 // the cost at the end of that way
	Proven bool
}

// New starts a game. changed is called when the solver has answered.
func New(g *graph.Graph, settings hfree.Settings, lane *solver.Lane, changed func()) *Game {
	game := &Game{graph: g, settings: settings, lane: lane, changed: changed}
	game.Recount()
	return game
}

// Close cancels the game's requests.
func (g *Game) Close() {
	g.listing.Cancel()
	g.asked.Cancel()
}

// Cost returns what the edits so far cost.
func (g *Game) Cost() int64 { return g.graph.Cost(g.Edits.Now) }

// Won reports whether no forbidden subgraph remains.
func (g *Game) Won() bool { return g.Known && len(g.Left) == 0 && !g.listing.Active() }

// Thinking reports whether a hint is on its way.
func (g *Game) Thinking() bool { return g.asked.Active() }

// Toggle changes a pair or takes that back, and reports whether the rules allow it.
func (g *Game) Toggle(p graph.Pair) bool {
	if !g.settings.Ops.Allows(g.graph.Has(p.U, p.V)) {
		return false
	}
	edits := slices.Clone(g.Edits.Now)
	if at, made := slices.BinarySearchFunc(edits, p, graph.ComparePairs); made {
		edits = slices.Delete(edits, at, at+1)
	} else {
		edits = slices.Insert(edits, at, p)
	}
	g.Edits.Push(edits, "")
	g.Recount()
	return true
}

func (g *Game) request(job solver.Job, limit time.Duration) solver.Request {
	return solver.Request{Job: job, Document: solver.Of(g.graph.Toggle(g.Edits.Now)), Settings: g.settings, Limit: limit}
}

// Recount lists what remains. Call it after an undo or a redo.
func (g *Game) Recount() {
	g.Close()
	g.Hint = nil
	g.listing = g.lane.Submit(g.request(solver.Copies, listingTime), func(reply solver.Reply) {
		g.Left, g.Known = reply.Copies, reply.Error == ""
		g.changed()
	})
}

// Ask requests a hint.
func (g *Game) Ask() {
	if g.Won() || g.Hint != nil || g.Thinking() {
		return
	}
	g.asked = g.lane.Submit(g.request(solver.Solve, thinkingTime), func(reply solver.Reply) {
		if !reply.Done {
			return
		}
		if answer := reply.Answer; answer != nil && len(answer.Edits) > 0 {
			busiest := slices.MaxFunc(answer.Edits, func(p, q graph.Pair) int { return g.uses(p) - g.uses(q) })
			final := graph.New(g.graph.N(), g.Edits.Now).Toggle(answer.Edits).Edges()
			g.Hint, g.Hints = &Hint{busiest, g.graph.Cost(final), answer.Optimal}, g.Hints+1
		}
		g.changed()
	})
}

// uses counts the remaining forbidden subgraphs that hold both ends of a pair.
func (g *Game) uses(p graph.Pair) (count int) {
	for _, vertices := range g.Left {
		if slices.Contains(vertices, p.U) && slices.Contains(vertices, p.V) {
			count++
		}
	}
	return count
}

// Scene shows the edits, lights the edges that still lie in a forbidden
// subgraph, and marks the one numbered shown.
func (g *Game) Scene(doc graphio.Document, shown int) *scene.Scene {
	s := scene.Of(doc)
	current := g.graph.Toggle(g.Edits.Now)
	present := func(p graph.Pair) bool { return current.Has(p.U, p.V) }
	s.ShowEdits(g.graph, g.Edits.Now, 1)
	for _, vertices := range g.Left {
		for i, u := range vertices {
			for _, v := range vertices[:i] {
				if p := graph.MakePair(u, v); present(p) {
					s.Edge(p).Lit = 1
				}
			}
		}
	}
	if shown < len(g.Left) {
		s.ShowWitness(g.Left[shown], present)
	}
	if g.Hint != nil {
		s.AddEdges([]graph.Pair{g.Hint.Pair})
		e := s.Edge(g.Hint.Pair)
		if e.Tag = "hint"; !present(e.Pair) {
			e.Alpha = scene.Faded
		}
	}
	return s.Finish()
}
