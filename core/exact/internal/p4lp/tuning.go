package p4lp

// These affect only speed. They were fitted together, by stochastic descent on
// the counted work over some fifty graphs, most of them random induced subgraphs
// of the benchmark's.

// Solving the program.
const (
	stepSize       = 1.25 // the move of y when a price equals the pair's cost
	sweepsPerRound = 4
	pathRounds     = 3 // at the start, with P4 rows alone

	// A node ends after patience rounds in which the room shrinks by less than
	// the share given as progress. The root goes on while it gains rootGain
	// mean edge costs, since its bound is the one that a stopped run reports.
	rootPatience = 8
	rootProgress = 0.08
	rootGain     = 0.25
	nodePatience = 2
	nodeProgress = 0.32
)

// Finding rows.
const (
	// Work on each family in a round, relative to the sweeps.
	pathEffort   = 0.4
	spiderEffort = 1.2
	facetEffort  = 1.2
	armEffort    = 2

	// The least violation for which a row is added.
	pathViolation = 0.012
	cutViolation  = 0.03
	poolViolation = 0.013

	pooledPerEdge = 12

	spidersPerBody = 7
	leastLeg       = 0.1  // the value below which a leg is ignored
	kneePenalty    = 0.07 // against a leg whose knee sees the last one's
	legNoise       = 0.06

	rowsPerBody = 5 // of arms
	leastArm    = 0.05
	armNoise    = 0.1

	facetsPerPair       = 3
	leastSeed, mostSeed = 0.23, 0.65 // the y of a pair that starts a facet
	slotNoise           = 0.43
	nearMiss            = 0.5 // the slack up to which a placement is worth improving
)

// Choosing a branch.
const (
	freshTrials      = 1 // pairs tried at a node for the first time
	repeatTrials     = 2 // and the most promising ones, tried again
	leastTrialWeight = 0.4
)
