package graphio

import (
	"fmt"

	"cographlab/core/graphio/internal/scan"
)

// ErrEmpty is the error for input that holds nothing but blanks and comments.
var ErrEmpty = scan.ErrEmpty

// Error is a fault in a file.
type Error struct {
	// Line counts from 1. It is 0 for a fault of the file as a whole.
	Line  int
	Cause string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Cause
	}
	return fmt.Sprintf("line %d: %s", e.Line, e.Cause)
}
