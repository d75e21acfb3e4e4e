package p4lp

// These affect only speed. They were fitted together, by stochastic descent on
// the time over the tuning half of the benchmark and random induced subgraphs of it.

// Solving the program.
const (
	stepSize       = 1.1   // the move of y when a price equals the pair's cost
	leastCost      = 0.003 // in typical costs, for the sake of steps
	sweepsPerRound = 5
	blendShift     = 2 // the mean of the bounds moves a quarter of the way to each new one
	pathRounds     = 5 // at the start, with P4 rows alone

	// The root goes on while a stretch of rounds, of at least rootPatience, halves
	// the room or shrinks it by rootGain typical costs. After a
	// long pass it gets a share of that pass's work again, which halves
	// whenever that gains less than leastRootGain.
	rootPatience  = 7
	rootGain      = 3.5
	longPass      = 5_000_000
	leastRootGain = 0.15
	rootAfterPass = 0.45

	// The work between two guesses, relative to theirs; less after one that helped,
	// and in the root's first rounds.
	guessWait = 20
	luckyWait = 4
	earlyWait = 2

	// A node ends after nodePatience rounds in which the room shrinks by less than a share.
	nodePatience = 2
	nodeProgress = 0.28

	// With less room than this, in typical costs, each round is followed by some that only use the pool.
	closingRoom   = 0.1
	closingRounds = 2
)

// Finding rows.
const (
	// The work of the search for rows in a round, relative to one sweep.
	firstEffort = 80.0
	rootEffort  = 28.0
	nodeEffort  = 10.5

	// The least part of that for a family, and how much of its record it keeps each round.
	leastShare  = 0.012
	yieldMemory = 0.93

	// Factors on what a family finds.
	pathFavour    = 0.4
	spiderFavour  = 0.3 // more can set off a cycle in which long rows come and go, and the bound sinks
	libraryFavour = 2.6
	walkFavour    = 3.2

	// The least violation for which a row is added.
	pathViolation = 0.012
	cutViolation  = 0.02
	poolViolation = 0.012

	pooledPerEdge = 7
	// The rounds that a pooled row waits for each unit of slack, and more for each round that it has been idle.
	slackWait   = 4
	idleWait    = 0.4
	longestIdle = 200

	walkSteps = 18
	walkSlack = 0.36 // how far from tight a row may get on a walk
	walkNoise = 0.07
	// A new holder of a seat must have something of each pair at which the old one is past these.
	heldPresent = 0.05
	heldAbsent  = 0.93

	libraryDraws = 5 // of which the most useful shape is taken
	seatNoise    = 0.45
	libraryMiss  = 1.3 // the slack up to which a seating is worth improving

	spidersPerBody = 7
	leastLeg       = 0.1  // the value below which a leg is ignored
	kneePenalty    = 0.07 // against a leg whose knee sees the last one's
	legNoise       = 0.06

	rowsPerBody = 5 // of arms
	leastArm    = 0.05
	armNoise    = 0.1

	facetsPerPair       = 2
	leastSeed, mostSeed = 0.27, 0.76 // the y of a pair that starts a facet
	slotNoise           = 0.43
	nearMiss            = 0.5 // the slack up to which a placement is worth improving
)

// Sharing a pass.
const (
	hiringWork   = 20_000_000 // after which a second search joins
	hiringGrowth = 100
)
