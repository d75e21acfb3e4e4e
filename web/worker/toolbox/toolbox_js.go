//go:build js && wasm

package toolbox

import (
	"cographlab/web/internal/solver/jobs"
	"cographlab/web/worker"
)

// Serve does the jobs that a first answer does not need.
func Serve() { worker.ServeJobs(jobs.OfToolbox()) }
