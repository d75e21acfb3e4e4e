package feature

// Lane names a worker, which starts when it is first needed. No job that may
// run for long shares one with a job that the user waits for. A feature may
// name one of its own.
type Lane string

// The lanes that several features share.
const (
	FilesLane  Lane = "files"  // reading and laying out
	QuickLane  Lane = "quick"  // steps and other jobs of a moment
	CountsLane Lane = "counts" // whole search trees
)
