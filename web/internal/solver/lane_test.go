package solver

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/core/graph"
	"cographlab/web/internal/platform/host"
)

// bench is a host whose workers do only what the test makes them do.
type bench struct {
	host.Host
	workers []*puppet
	timers  []func()
}

type puppet struct {
	jobs    []Job
	receive func([]byte)
	crash   func(error)
	ended   bool
}

func (p *puppet) Terminate() { p.ended = true }

func (p *puppet) Post(message []byte) {
	var request Request
	json.Unmarshal(message, &request)
	p.jobs = append(p.jobs, request.Job)
}

func (b *bench) StartWorker(_ string, receive func([]byte), crashed func(error)) host.Worker {
	b.workers = append(b.workers, &puppet{receive: receive, crash: crashed})
	return b.workers[len(b.workers)-1]
}

func (b *bench) After(_ time.Duration, call func()) func() {
	b.timers = append(b.timers, call)
	at := len(b.timers) - 1
	return func() { b.timers[at] = func() {} }
}

func TestACrashedJobGetsOneMoreTry(t *testing.T) {
	var b bench
	var replies []Reply
	lane := NewLane(&b)
	lane.Submit(Request{Job: Solve}, func(r Reply) { replies = append(replies, r) })
	lane.Submit(Request{Job: Step}, func(Reply) {})
	b.workers[0].crash(nil)
	b.workers[1].crash(nil)
	if len(replies) != 1 || !replies[0].Done || !strings.Contains(replies[0].Error, "twice") {
		t.Errorf("replies are %+v", replies)
	}
	if b.workers[1].jobs[0] != Solve || b.workers[2].jobs[0] != Step {
		t.Errorf("the new workers got %v and %v", b.workers[1].jobs, b.workers[2].jobs)
	}
}

func TestOnlyASlowCancelledJobCostsItsWorker(t *testing.T) {
	var b bench
	lane := NewLane(&b)
	unwanted := func(Reply) { t.Error("a cancelled job replied") }
	lane.Submit(Request{Job: Race}, unwanted).Cancel()
	slow := lane.Submit(Request{Job: Count}, unwanted)
	b.workers[0].receive([]byte(`{"Done":true}`))
	if b.timers[0](); b.workers[0].ended {
		t.Fatal("the worker was ended after its job had")
	}
	slow.Cancel()
	lane.Submit(Request{Job: Step}, func(Reply) {})
	if b.timers[1](); !b.workers[0].ended || b.workers[1].jobs[0] != Step {
		t.Error("the next job did not get a new worker")
	}
}

func TestEachModuleHasItsWorkerUntilTheLaneIsIdle(t *testing.T) {
	var b bench
	lane := NewLane(&b)
	for _, job := range []Job{Copies, Step, Layout} {
		lane.Submit(Request{Job: job}, func(Reply) {})
		if len(b.timers) > 0 {
			b.timers[len(b.timers)-1]()
		}
		b.workers[0].receive([]byte(`{"Done":true}`))
	}
	if len(b.workers) != 2 || !slices.Equal(b.workers[0].jobs, []Job{Copies, Layout}) || b.workers[0].ended || b.workers[1].ended {
		t.Fatalf("the workers are %+v and %+v", b.workers[0], b.workers[1:])
	}
	if b.timers[len(b.timers)-1](); !b.workers[0].ended || !b.workers[1].ended {
		t.Error("an idle worker lives on")
	}
}

func TestGraphsAndEditsSurviveTheWire(t *testing.T) {
	g, _ := graph.New(300, []graph.Pair{{U: 0, V: 299}, {U: 5, V: 200}}).WithWeights(slices.Repeat([]int64{70_000}, 300))
	for _, sent := range []*graph.Graph{g, graph.New(0, nil)} {
		message, _ := json.Marshal(Reply{File: &File{Document: Of(sent)}, Answer: &Answer{Edits: sent.Edges()}})
		var got Reply
		if err := json.Unmarshal(message, &got); err != nil || !got.File.Graph.Equal(sent) || !slices.Equal(got.Answer.Edits, sent.Edges()) {
			t.Errorf("%s gives %+v, %v", message, got, err)
		}
	}
}

func TestALargeReplyWaitsForABreath(t *testing.T) {
	large, _ := json.Marshal(Reply{Done: true, Written: make([]byte, largeReply)})
	for _, crashes := range []bool{false, true} {
		var b bench
		replies := 0
		NewLane(&b).Submit(Request{Job: Newick}, func(Reply) { replies++ })
		if b.workers[0].receive(large); replies > 0 {
			t.Fatal("the reply came at once")
		}
		if crashes {
			b.workers[0].crash(nil)
			b.workers[1].receive([]byte(`{"Done":true}`))
		}
		if b.timers[0](); replies != 1 {
			t.Errorf("with crashes = %v, %d replies", crashes, replies)
		}
	}
}
