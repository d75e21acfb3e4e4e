package solver

// Module names a program under wasm/ that workers run.
type Module string

const (
	// Solver comes with the page, and does what a first answer needs.
	Solver Module = "solver"
	// Toolbox does every other job. It is fetched after the first answer, or when a job asks for it.
	Toolbox Module = "toolbox"
)

// Module returns the program that does the job.
func (j Job) Module() Module {
	switch j {
	case Solve, Assist, Copies, Layout:
		return Solver
	}
	return Toolbox
}
