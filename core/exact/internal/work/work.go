// Package work runs searches in slices of counted work, so that they can take
// turns in an order that no clock decides.
package work

import "iter"

// Meter counts a search's work in units of roughly a nanosecond. The zero
// Meter never interrupts.
type Meter struct {
	spent, limit int64
	pause        func(struct{}) bool
	hands        *Hands
}

// Spend records work. At the end of a slice it blocks until the next one, and
// never returns if the task is closed instead.
func (m *Meter) Spend(units int) {
	m.spent += int64(units)
	if m.spent >= m.limit {
		m.endSlice()
	}
}

// Spent returns all the work recorded so far.
func (m *Meter) Spent() int64 { return m.spent }

// Left returns the work that remains of the current slice.
func (m *Meter) Left() int64 { return m.limit - m.spent }

// Rest gives up what is left of the slice.
func (m *Meter) Rest() {
	m.limit = m.spent
	m.endSlice()
}

// Quit ends the search, which must be running as a [Task].
func (m *Meter) Quit() { panic(closed{}) }

// closed unwinds a search whose task has been closed. It spares every loop
// and recursion a check for cancellation.
type closed struct{}

func (m *Meter) endSlice() {
	if m.pause != nil && !m.pause(struct{}{}) {
		panic(closed{})
	}
}

// Task is a search that can be suspended.
type Task struct {
	meter  Meter
	resume func() (struct{}, bool)
	stop   func()
	done   bool
}

// NewTask prepares search without starting it. The task must be closed.
func NewTask(search func(*Meter)) *Task {
	t := &Task{}
	t.resume, t.stop = iter.Pull(func(yield func(struct{}) bool) {
		defer func() {
			if cause := recover(); cause != nil && cause != (closed{}) {
				panic(cause)
			}
		}()
		t.meter.pause = yield
		search(&t.meter)
	})
	return t
}

// Run grants the search more work, less what it overdrew in the last slice.
func (t *Task) Run(units int64) {
	t.meter.limit += units
	if !t.done && t.meter.limit > t.meter.spent {
		_, more := t.resume()
		t.done = !more
	}
}

// Meter returns the search's meter. It interrupts nothing before the first slice.
func (t *Task) Meter() *Meter { return &t.meter }

// Done reports whether the search has returned.
func (t *Task) Done() bool { return t.done }

// Close abandons the search and frees its stack.
func (t *Task) Close() { t.stop() }
