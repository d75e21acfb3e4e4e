package app

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/web/internal/app/answer"
	"cographlab/web/internal/app/watch"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/solver/jobs"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/tooling/site"
)

// page is a browser for the app: workers run in turn on the test's goroutine,
// and time passes only when the test says so.
type page struct {
	*App
	t         *testing.T
	now       time.Time
	timers    []*timer
	jobs      []func()
	storage   autosave.Storage
	tabStore  autosave.Memory
	entries   []entry // the browser's history
	entry     int
	shown     host.View
	downloads map[string]string
	hurried   bool // cut the counting of trees short
}

type timer struct {
	due  time.Time
	call func()
}

type fakeWorker struct {
	page    *page
	receive func([]byte)
	ended   bool
}

func (w *fakeWorker) Terminate() { w.ended = true }

func (w *fakeWorker) Post(message []byte) {
	var request solver.Request
	if json.Unmarshal(message, &request); w.page.hurried && request.Job == solver.Count {
		request.Limit = 10 * time.Millisecond
		message, _ = json.Marshal(request)
	}
	w.page.jobs = append(w.page.jobs, func() {
		jobs.Serve(message, func(reply []byte) {
			if !w.ended {
				w.receive(reply)
				w.page.refresh()
			}
		})
	})
}

func (p *page) StartWorker(_ string, receive func([]byte), _ func(error)) host.Worker {
	return &fakeWorker{page: p, receive: receive}
}

func (p *page) Background(job func(pause func()), done func()) {
	job(func() {})
	p.jobs = append(p.jobs, done)
}

func (p *page) After(delay time.Duration, call func()) func() {
	added := &timer{p.now.Add(delay), call}
	p.timers = append(p.timers, added)
	return func() { p.timers = slices.DeleteFunc(p.timers, func(t *timer) bool { return t == added }) }
}

func (p *page) Now() time.Time                          { return p.now }
func (p *page) Cores() int                              { return 1 }
func (p *page) Storage() autosave.Storage               { return p.storage }
func (p *page) TabStorage() autosave.Storage            { return p.tabStore }
func (p *page) PageURL() string                         { return "" }
func (p *page) ShowDialog(string)                       {}
func (p *page) Focus(string)                            {}
func (p *page) Reveal(string)                           {}
func (p *page) Persist(func(bool))                      {}
func (p *page) ChooseFile()                             {}
func (p *page) Copy(_ string, done func(error))         { p.jobs = append(p.jobs, func() { done(nil) }) }
func (p *page) Download(name, _ string, content []byte) { p.downloads[name] = string(content) }
func (p *page) DownloadPNG(string, *picture.Picture)    {}

func open(t *testing.T, fragment string) *page {
	return openWith(t, autosave.Memory{}, Start{Fragment: fragment})
}

func openWith(t *testing.T, storage autosave.Storage, start Start) *page {
	p := &page{t: t, now: time.Unix(1e9, 0), storage: storage, tabStore: autosave.Memory{}, shown: host.View{}, downloads: map[string]string{}}
	p.entries = []entry{{fragment: start.Fragment}}
	p.load(start)
	return p
}

func (p *page) load(start Start) {
	p.App = New(p, start)
	p.Resize(scene.Point{X: 800, Y: 600})
	p.settle()
}

var markup = func() string {
	content, _ := site.Index("../../..")
	return string(content)
}()

// refresh takes the view as the browser would, checking that it fits index.html.
func (p *page) refresh() {
	for slot, value := range p.View() {
		if _, known := p.shown[slot]; !known && !strings.Contains(markup, `id="`+slot.ID+`"`) {
			p.t.Fatalf("index.html has no element %q", slot.ID)
		}
		if slot.Part == host.Content && (strings.Contains(value, `class="unknown"`) || strings.Contains(value, "%!")) {
			p.t.Fatalf("#%s has an unfilled gap: %s", slot.ID, value)
		}
		p.shown[slot] = value
	}
}

// settle runs the workers until they are idle.
func (p *page) settle() {
	p.refresh()
	for len(p.jobs) > 0 {
		next := p.jobs[0]
		p.jobs = p.jobs[1:]
		next()
		p.refresh()
	}
	p.NextPicture(true)
}

func (p *page) wait(duration time.Duration) {
	for end := p.now.Add(duration); ; {
		slices.SortStableFunc(p.timers, func(a, b *timer) int { return a.due.Compare(b.due) })
		if len(p.timers) == 0 || p.timers[0].due.After(end) {
			p.now = end
			return
		}
		next := p.timers[0]
		p.now, p.timers = next.due, p.timers[1:]
		next.call()
		p.settle()
	}
}

// featureOf returns the page's feature of a type.
func featureOf[F any](p *page) F { return each[F](p.shell)[0] }

func (p *page) work() work.Work       { return p.shell.Work() }
func (p *page) best() solver.Answer   { return featureOf[*answer.Feature](p).Best() }
func (p *page) watch() *watch.Feature { return featureOf[*watch.Feature](p) }
func (p *page) run() *playback.Run    { return p.watch().Run() }

func (p *page) do(action, value string) {
	p.Act(action, value)
	p.settle()
}

func (p *page) typeText(text string) {
	p.do("edges", text)
	p.wait(time.Second)
}

func (p *page) clickAt(at scene.Point) {
	p.Pointer(gesture.Event{Phase: gesture.Down, At: at})
	p.Pointer(gesture.Event{Phase: gesture.Up, At: at})
	p.settle()
}

func (p *page) clickVertex(v int) { p.clickAt(p.shell.Camera().ToScreen(p.work().Positions[v])) }

var tags = regexp.MustCompile(`<[^>]*>`)

func (p *page) text(id string) string { return tags.ReplaceAllString(p.shown[host.Slot{ID: id}], "") }

func (p *page) value(id string) string { return p.shown[host.Slot{ID: id, Part: host.Value}] }

func (p *page) attr(id, name string) string {
	return p.shown[host.Slot{ID: id, Part: host.Attribute, Name: name}]
}

func (p *page) see(id, want string) {
	p.t.Helper()
	if got := p.text(id); !strings.Contains(got, want) {
		p.t.Fatalf("#%s is %q, want %q in it", id, got, want)
	}
}
