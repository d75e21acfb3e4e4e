package work

import "sync"

// Hands lets threads without work of their own run tasks that a search shares out.
type Hands struct{ jobs chan func() }

// NewHands returns hands that no thread helps yet.
func NewHands() *Hands { return &Hands{jobs: make(chan func(), 64)} }

// Help runs one waiting job, and reports whether there was one.
func (h *Hands) Help() bool {
	select {
	case job := <-h.jobs:
		job()
		return true
	default:
		return false
	}
}

// HelpUntil runs jobs until done is closed.
func (h *Hands) HelpUntil(done <-chan struct{}) {
	for {
		select {
		case job := <-h.jobs:
			job()
		case <-done:
			return
		}
	}
}

// Lend gives the task's search hands to share work with, or with nil takes them away.
func (t *Task) Lend(hands *Hands) { t.meter.hands = hands }

// Share runs a slice of each of some tasks, which must share no memory that they
// change, and returns the work that they did. It spends none of it.
func (m *Meter) Share(tasks []*Task, units int64) (spent int64) {
	var group sync.WaitGroup
	for _, t := range tasks {
		spent -= t.meter.spent
	}
	for _, t := range tasks[1:] {
		if m.hands == nil {
			t.Run(units)
			continue
		}
		group.Add(1)
		job := func() {
			defer group.Done()
			t.Run(units)
		}
		select {
		case m.hands.jobs <- job:
		default:
			job()
		}
	}
	tasks[0].Run(units)
	for len(tasks) > 1 && m.hands != nil && m.hands.Help() {
	}
	group.Wait()
	for _, t := range tasks {
		spent += t.meter.spent
	}
	return spent
}
