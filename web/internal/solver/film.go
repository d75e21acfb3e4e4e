package solver

import "time"

// Frame is one picture of a [Film] job.
type Frame struct {
	PNG      []byte
	Duration time.Duration
}

// Reel is how far that job has come, and in its last reply the result.
type Reel struct {
	Packed int
	GIF    []byte
}
