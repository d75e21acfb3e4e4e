package p4lp

// These affect only speed. They were fitted on the counted work over generated
// graphs and the tuning half of the benchmark.

// Solving the program.
const (
	stepSize       = 1.25  // the move of y when a price equals the pair's cost
	leastCost      = 0.003 // in typical costs, for the sake of steps
	sweepsPerRound = 5
	pathRounds     = 3 // at the start, with P4 rows alone

	// The root goes on while a stretch of rounds, of at least rootPatience, shrinks
	// the room by the share rootProgress or by rootGain typical costs. After a
	// long pass it gets a share of that pass's work again, which halves
	// whenever that gains less than leastRootGain.
	rootPatience  = 8
	rootProgress  = 0.35
	rootGain      = 1.5
	longPass      = 5_000_000
	leastRootGain = 0.15
	rootAfterPass = 0.5

	// The work between two guesses, relative to theirs; less after one that helped,
	// and in the root's first rounds.
	guessWait = 20
	luckyWait = 4
	earlyWait = 2

	// A node ends after nodePatience rounds in which the room shrinks by less than a share.
	nodePatience = 2
	nodeProgress = 0.2
)

// Finding rows.
const (
	// The work of the search for rows in a round, relative to the sweeps.
	firstEffort = 10.0
	findEffort  = 2.8

	// The least part of that for a family, and how much of its record it keeps each round.
	leastShare  = 0.03
	yieldMemory = 0.9

	// The least violation for which a row is added.
	pathViolation = 0.012
	cutViolation  = 0.015
	poolViolation = 0.013

	pooledPerEdge = 3

	walkSteps = 18
	walkSlack = 0.3 // how far from tight a row may get on a walk
	walkNoise = 0.08

	seatNoise   = 0.4
	libraryMiss = 1.5 // the slack up to which a seating is worth improving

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

// Sharing a pass.
const (
	hiringWork   = 20_000_000 // after which a second search joins
	hiringGrowth = 30
)
