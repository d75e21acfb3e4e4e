package p4lp

// These affect only speed. They were fitted on the counted work over generated
// graphs and the tuning half of the benchmark.

// Solving the program.
var (
	stepSize       = 1.25  // the move of y when a price equals the pair's cost
	leastCost      = 0.003 // in typical costs, for the sake of steps
	sweepsPerRound = 5
	pathRounds     = 3 // at the start, with P4 rows alone

	// The root goes on while a stretch of rounds, of at least rootPatience, shrinks
	// the room by the share rootProgress or by rootGain typical costs. After a
	// long pass it gets a share of that pass's work again.
	rootPatience  = 8
	rootProgress  = 0.35
	rootGain      = 1.5
	longPass      = 5e6
	rootAfterPass = 0.5

	// A node ends after nodePatience rounds in which the room shrinks by less than a share.
	nodePatience = 2
	nodeProgress = 0.2
)

// Finding rows.
var (
	// The work of the search for rows in a round, relative to the sweeps.
	firstEffort = 10.0
	findEffort  = 2.8

	// The least part of that for a family, and how much of its record it keeps each round.
	leastShare  = 0.03
	yieldMemory = 0.9

	// The least violation for which a row is added.
	pathViolation float32 = 0.012
	cutViolation  float32 = 0.015
	poolViolation         = 0.013

	pooledPerEdge = 3

	walkSteps         = 18
	walkSlack float32 = 0.3 // how far from tight a row may get on a walk
	walkNoise float32 = 0.08

	seatNoise   float32 = 0.4
	libraryMiss float32 = 1.5 // the slack up to which a seating is worth improving
)

const (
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

// Sharing a pass. A second search joins after this much of it.
var (
	hiringWork = 2e7
)

const hiringGrowth = 30
