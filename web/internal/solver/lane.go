package solver

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"cographlab/web/internal/platform/host"
)

// grace is how long a cancelled job may run on before its worker is replaced.
// Most jobs end sooner than a new worker would start.
const grace = 200 * time.Millisecond

// idleLife is how long a lane keeps its workers without a job. WASM memory never
// shrinks, so ending a worker is the only way to give it back.
const idleLife = 10 * time.Second

// Reading a large reply and acting on it are both slow, so the browser gets a breath between them.
const (
	largeReply = 256 << 10
	breath     = 4 * time.Millisecond
)

// Lane runs requests one after another. It has at most one worker for each module,
// which it starts when needed, replaces when it crashes, and ends when idle.
type Lane struct {
	host    host.Host
	workers map[Module]host.Worker
	running *Task
	queue   []*Task
	stayOn  func() // calls off the end of the idle workers
}

// NewLane returns an idle lane.
func NewLane(h host.Host) *Lane {
	return &Lane{host: h, workers: map[Module]host.Worker{}, stayOn: func() {}}
}

// Task is a request that was submitted.
type Task struct {
	lane    *Lane
	request Request
	receive func(Reply) // nil once the task is done or cancelled
	retried bool
}

// Submit queues a request. The last reply that receive gets has Done set.
func (l *Lane) Submit(request Request, receive func(Reply)) *Task {
	task := &Task{lane: l, request: request, receive: receive}
	l.queue = append(l.queue, task)
	l.advance()
	return task
}

// Active reports whether replies are still to come. t may be nil.
func (t *Task) Active() bool { return t != nil && t.receive != nil }

// Cancel ends the task without further replies. t may be nil.
func (t *Task) Cancel() {
	if !t.Active() {
		return
	}
	t.receive = nil
	l := t.lane
	l.queue = slices.DeleteFunc(l.queue, func(queued *Task) bool { return queued == t })
	if l.running == t {
		l.host.After(grace, func() {
			if l.running == t {
				l.dropWorker(t.request.Job.Module())
				l.running = nil
				l.advance()
			}
		})
	}
}

func (l *Lane) advance() {
	if l.running != nil {
		return
	}
	l.stayOn()
	if len(l.queue) == 0 {
		l.stayOn = l.host.After(idleLife, func() {
			for module := range l.workers {
				l.dropWorker(module)
			}
		})
		return
	}
	l.running, l.queue = l.queue[0], l.queue[1:]
	module := l.running.request.Job.Module()
	if l.workers[module] == nil {
		l.workers[module] = l.host.StartWorker(string(module), l.received, func(cause error) { l.crashed(module, cause) })
	}
	l.workers[module].Post(l.running.request.Encode())
}

func (l *Lane) received(message []byte) {
	var reply Reply
	if err := json.Unmarshal(message, &reply); err != nil {
		reply = Reply{Done: true, Error: err.Error()}
	}
	task := l.running
	if task == nil || !reply.Done || len(message) < largeReply {
		l.deliver(task, reply)
		return
	}
	module := task.request.Job.Module()
	sender := l.workers[module]
	l.host.After(breath, func() {
		if l.workers[module] == sender { // or else the task was given up, or begun again
			l.deliver(task, reply)
		}
	})
}

func (l *Lane) deliver(task *Task, reply Reply) {
	if task == nil {
		return
	}
	receive := task.receive
	if reply.Done {
		task.receive, l.running = nil, nil
	}
	if receive != nil {
		receive(reply)
	}
	l.advance()
}

// crashed gives the worker's task one more try on a new one. cause is nil if the browser names none.
func (l *Lane) crashed(module Module, cause error) {
	l.dropWorker(module)
	task := l.running
	if task == nil || task.request.Job.Module() != module {
		return
	}
	l.running = nil
	if task.Active() && task.retried {
		l.deliver(task, Reply{Done: true, Error: cmp.Or(cause, errStoppedTwice).Error()})
		return
	}
	if task.Active() {
		task.retried = true
		l.queue = slices.Insert(l.queue, 0, task)
	}
	l.advance()
}

var errStoppedTwice = errors.New("the solver stopped twice on this graph, perhaps for lack of memory")

func (l *Lane) dropWorker(module Module) {
	l.workers[module].Terminate()
	delete(l.workers, module)
}
