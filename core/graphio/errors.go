package graphio

import (
	"errors"
	"fmt"
)

// ErrEmpty is the error for input that holds nothing but blanks and comments.
var ErrEmpty = errors.New("the file holds no graph")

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

// bailout carries an error out of a parser's recursion, as in go/parser.
type bailout struct{ err error }

// attempt runs parse and returns the error that it bailed out with, if any.
func attempt(parse func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case bailout:
			err = r.err
		default:
			panic(r)
		}
	}()
	parse()
	return nil
}
