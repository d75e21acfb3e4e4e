package solver

// Doubts asks for the margins of some edits of an optimal solution.
type Doubts struct {
	Optimum Pairs
	Edits   []int // indices into Optimum
}

// Margin is how much more the best solution without an edit costs. Unless it is
// settled, that is a lower bound.
type Margin struct {
	Edit    int
	Extra   int64
	Settled bool
}

// Bound is a lower bound on the cost of one component, which is named by its least vertex.
type Bound struct {
	Vertex int
	Lower  int64
}
