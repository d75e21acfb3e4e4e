package solver

import (
	"encoding/json"
	"slices"
	"time"

	"cographlab/web/internal/platform/host"
)

// grace is how long a cancelled job may run on before its worker is replaced.
// Most jobs end sooner than a new worker would start.
const grace = 200 * time.Millisecond

// Lane runs requests one after another on a worker, which it starts when first
// needed and replaces when it crashes.
type Lane struct {
	host    host.Host
	worker  host.Worker
	running *Task
	queue   []*Task
}

// NewLane returns an idle lane.
func NewLane(h host.Host) *Lane { return &Lane{host: h} }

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
				l.dropWorker()
				l.advance()
			}
		})
	}
}

func (l *Lane) advance() {
	if l.running != nil || len(l.queue) == 0 {
		return
	}
	if l.worker == nil {
		l.worker = l.host.StartWorker(l.received, l.crashed)
	}
	l.running, l.queue = l.queue[0], l.queue[1:]
	message, err := json.Marshal(l.running.request)
	if err != nil {
		panic("solver: " + err.Error())
	}
	l.worker.Post(message)
}

func (l *Lane) received(message []byte) {
	var reply Reply
	if err := json.Unmarshal(message, &reply); err != nil {
		reply = Reply{Done: true, Error: err.Error()}
	}
	l.deliver(l.running, reply)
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

// crashed gives the running task one more try on a new worker.
func (l *Lane) crashed() {
	task := l.running
	l.dropWorker()
	if task.Active() && task.retried {
		l.deliver(task, Reply{Done: true, Error: "the solver stopped twice on this graph, perhaps for lack of memory"})
		return
	}
	if task.Active() {
		task.retried = true
		l.queue = slices.Insert(l.queue, 0, task)
	}
	l.advance()
}

func (l *Lane) dropWorker() {
	l.worker.Terminate()
	l.worker, l.running = nil, nil
}
