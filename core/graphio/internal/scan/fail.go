package scan

import (
	"errors"
	"fmt"
)

// ErrEmpty is the error for input that holds nothing but blanks and comments.
var ErrEmpty = errors.New("the file holds no graph")

// Fault is a mistake in a file, at a line or, for line 0, in the whole of it.
type Fault struct {
	Line  int
	Cause string
}

func (f *Fault) Error() string { return f.Cause }

// bailout carries an error out of a parser's recursion, as in go/parser.
type bailout struct{ err error }

// Attempt runs parse and returns the error that it bailed out with, if any.
func Attempt(parse func()) (err error) {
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

// Fail stops reading with a fault at s.At.
func (s *Scanner) Fail(message string, args ...any) {
	panic(bailout{&Fault{Line: s.LineAt(s.At), Cause: fmt.Sprintf(message, args...)}})
}

// FailFile stops reading with a fault that has no line.
func (s *Scanner) FailFile(message string, args ...any) {
	panic(bailout{&Fault{Cause: fmt.Sprintf(message, args...)}})
}

// FailEmpty stops reading with [ErrEmpty].
func (s *Scanner) FailEmpty() { panic(bailout{ErrEmpty}) }

// Stop ends an [Attempt] early, without an error.
func Stop() { panic(bailout{}) }
