// Package solver is the page's side of the Web Workers: the messages that cross
// the boundary, and the lanes that queue them. Package jobs is the other side.
//
// A worker keeps nothing between requests, so it can be ended at any moment.
package solver

import (
	"time"

	"cographlab/core/branch"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/modular"
)

// Job says what a request asks for, and so which part of its replies is set.
type Job string

// The jobs.
const (
	Solve          Job = "solve"          // Answer, again whenever it improves
	Assist         Job = "assist"         // the same, from a second core
	Count          Job = "count"          // Answer, from Algorithm 1's tree at K
	Calls          Job = "calls"          // Calls, many times; at last Answer.Complete
	Margins        Job = "margins"        // Margins, many times
	Step           Job = "step"           // Step
	Survey         Job = "survey"         // Rules
	Copies         Job = "copies"         // Copies
	Race           Job = "race"           // Point, many times
	Counterexample Job = "counterexample" // Failure
	DeriveRule     Job = "derive-rule"    // Ruling
	CheckRule      Job = "check-rule"     // Ruling
	Read           Job = "read"           // File
	Newick         Job = "newick"         // Written: the decomposition of the graph after Edits
	GeneTrees      Job = "gene-trees"     // Written
	Film           Job = "film"           // Film, many times
	Layout         Job = "layout"         // File.Positions
)

// Request is a job and its arguments.
type Request struct {
	Job Job
	Document
	Settings hfree.Settings
	K        *int64
	Branches Branches      `json:",omitempty"` // the rule to check
	Limit    time.Duration // 0 is none
	Doubts   *Doubts       `json:",omitempty"`
	Edits    Pairs         `json:",omitempty"`
	// Content is the file to read. Its vertices keep the places that they have in
	// Document, if it is much the same graph.
	Content []byte  `json:",omitempty"`
	Frames  []Frame `json:",omitempty"`
	Reading graphio.ReadOptions
	Member  int // which graph of the file
}

// Reply is a message about the running request.
type Reply struct {
	Done    bool
	Error   string           `json:",omitempty"`
	Answer  *Answer          `json:",omitempty"`
	Step    *StepResult      `json:",omitempty"`
	Calls   []Call           `json:",omitempty"`
	Margins []Margin         `json:",omitempty"`
	Rules   []branch.Rule    `json:",omitempty"`
	Copies  [][]int          `json:",omitempty"`
	Point   *hfree.RacePoint `json:",omitempty"`
	Film    *Reel            `json:",omitempty"`
	Ruling  *Ruling          `json:",omitempty"`
	Failure *Failure         `json:",omitempty"`
	Written []byte           `json:",omitempty"`
	File    *File            `json:",omitempty"`
}

// MaxCopies is the most forbidden subgraphs that a reply lists.
const MaxCopies = 5000

// Answer is the best solution so far, and the lower bound.
type Answer struct {
	Found       bool
	Cost, Lower int64
	Edits       Pairs
	Optimal     bool
	Unreachable bool
	Bounds      []Bound `json:",omitempty"` // those above 0
	Nodes       int64
	Complete    bool // the search ran to its end
	// Conflict lists a few vertices whose locks leave no solution.
	Conflict []int `json:",omitempty"`
}

// Listed reports whether Edits holds the solution; one of millions of pairs is left out.
func (a Answer) Listed() bool { return a.Found && (a.Cost == 0 || len(a.Edits) > 0) }

// StepResult is an [hfree.Node] without the graphs, which the page has.
type StepResult struct {
	Case                 hfree.Case
	Copy                 []int
	Kind                 modular.Kind
	Modules              [][]int
	Rule                 *branch.Rule
	Branches             Branches `json:",omitempty"` // see Pack
	Complemented         bool
	Shape                hfree.Shape
	Cost                 int64
	Edits, QuotientEdits Pairs
	// Clean lists the children of a split that are free of H already.
	Clean []int
}

// Node puts the step together again.
func (s *StepResult) Node(request Request) *hfree.Node {
	node := &hfree.Node{
		Case: s.Case, Graph: request.Graph.Graph, K: *request.K, Kind: s.Kind, Modules: s.Modules,
		Rule: s.rule(), Complemented: s.Complemented, Shape: s.Shape, Cost: s.Cost, Edits: s.Edits, QuotientEdits: s.QuotientEdits,
	}
	if s.Copy != nil {
		node.Copy = &forbidden.Copy{Vertices: s.Copy}
	}
	if s.Modules != nil {
		node.Quotient = modular.Quotient(node.Graph, s.Modules)
	}
	return node
}

// Failure is a graph on which Algorithm 1 goes wrong.
type Failure struct {
	Document
	Case  int
	Of    string
	Copy  []int
	Wrong Answer
}

// File is a graph that was read, laid out if it can be drawn.
type File struct {
	Document
	Summary  string
	Warnings []string
	Count    int
	// Kept says that the vertices kept their places.
	Kept bool
	// These are as in [graphio.File].
	Doubt          string
	CostFields     []string
	CostField      string
	SpeciesSources []graphio.SpeciesSource
	// Priced and HasSpecies say what the graph's costs hold.
	Priced, HasSpecies bool
	// Saved is all but the graph of a file saved by the page, as a link.
	Saved string
}
