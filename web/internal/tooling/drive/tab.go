//go:build !js

package drive

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience bounds every wait. It is generous, since it only matters when something is wrong.
const patience = 60 * time.Second

// Failer is told when a step fails, and does not return. A testing.TB is one.
type Failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// Tab is one page.
type Tab struct {
	Failer
	ctx   context.Context
	Close context.CancelFunc

	mu      sync.Mutex
	console []string
}

// NewTab opens a blank 1440×900 tab in a profile of its own.
func (b *Browser) NewTab(f Failer) *Tab { return newTab(b.ctx, f, chromedp.WithNewBrowserContext()) }

// Sibling opens another tab in the same profile.
func (t *Tab) Sibling() *Tab { return newTab(t.ctx, t.Failer) }

func newTab(parent context.Context, f Failer, options ...chromedp.ContextOption) *Tab {
	t := &Tab{Failer: f}
	t.ctx, t.Close = chromedp.NewContext(parent, options...)
	t.must(chromedp.Do(t.ctx, chromedp.EmulateViewport(1440, 900)))
	messages := chromedp.Console(t.ctx)
	go func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			t.mu.Lock()
			t.console = append(t.console, fmt.Sprint(message.Type, ": ", message.Text))
			t.mu.Unlock()
		}
	}()
	return t
}

// Console returns what the page has logged or thrown.
func (t *Tab) Console() []string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.console)
}

func (t *Tab) must(err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v\nconsole: %q", err, t.Console())
	}
}

func run[T any](t *Tab, action chromedp.Action[T]) T {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.ctx, 2*patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	t.must(err)
	return result
}

// Call sends a DevTools command to the tab.
func Call[P, R any](t *Tab, command cdp.Command[P, R], params P) R {
	t.Helper()
	return run(t, func(ctx context.Context, target *chromedp.Target) (R, error) {
		return cdp.Call(ctx, target, command, params)
	})
}

// Eval returns the value of a JavaScript expression, or of the promise that it
// gives. Each %s in it stands for an argument, as a JavaScript literal.
func Eval[T any](t *Tab, expression string, args ...any) T {
	t.Helper()
	return run(t, chromedp.Evaluate[T](fill(expression, args), chromedp.EvalAwaitPromise))
}

func fill(expression string, args []any) string {
	if len(args) == 0 {
		return expression
	}
	literals := make([]any, len(args))
	for i, arg := range args {
		literals[i], _ = json.Marshal(arg)
	}
	return fmt.Sprintf(expression, literals...)
}

// Run runs JavaScript statements, with arguments as for [Eval].
func (t *Tab) Run(script string, args ...any) {
	t.Helper()
	Eval[bool](t, "(async () => { "+fill(script, args)+"; return true })()")
}

// Until waits for an expression to hold, with arguments as for [Eval].
func (t *Tab) Until(condition string, args ...any) {
	t.Helper()
	condition = fill(condition, args)
	for deadline := time.Now().Add(patience); ; time.Sleep(25 * time.Millisecond) {
		// An error counts as "not yet": an element may be missing, or the page between two loads.
		if holds, _ := chromedp.Run(t.ctx, chromedp.Evaluate[bool]("(async () => Boolean("+condition+"))()", chromedp.EvalAwaitPromise)); holds {
			return
		}
		if time.Now().After(deadline) {
			t.Fatalf("never true: %s\npage: %.1500s\nconsole: %q", condition, Eval[string](t, "document.body.innerText"), t.Console())
		}
	}
}

// Load starts loading an address afresh, even one that differs only in its fragment.
func (t *Tab) Load(url string) {
	t.Helper()
	run(t, chromedp.Navigate("about:blank"))
	Call(t, page.Navigate, page.NavigateParams{URL: url})
}

// Open loads the page and waits for the app.
func (t *Tab) Open(url string) {
	t.Helper()
	t.Load(url)
	t.untilReady()
}

// Reload reloads the page and waits for the app.
func (t *Tab) Reload() {
	t.Helper()
	run(t, chromedp.Reload())
	t.untilReady()
}

func (t *Tab) untilReady() {
	t.Helper()
	t.Until(`"ready" in document.documentElement.dataset`)
}

// Text returns the text of the first element that matches.
func (t *Tab) Text(selector string) string {
	t.Helper()
	return Eval[string](t, "document.querySelector(%s).textContent", selector)
}

// Value returns the value of a field.
func (t *Tab) Value(selector string) string {
	t.Helper()
	return Eval[string](t, "document.querySelector(%s).value", selector)
}

// See waits for an element to show the text.
func (t *Tab) See(selector, text string) {
	t.Helper()
	t.Until(`[...document.querySelectorAll(%s)].some(e => e.checkVisibility() && (e.value + " " + e.textContent).replaceAll("\u00a0", " ").includes(%s))`, selector, text)
}

// Viewport sets the size of the window; a phone also gets touch.
func (t *Tab) Viewport(width, height int64, scale float64, phone bool) {
	t.Helper()
	options := []chromedp.EmulateViewportOption{chromedp.EmulateScale(scale)}
	if phone {
		options = append(options, chromedp.EmulateMobile, chromedp.EmulateTouch)
	}
	run(t, chromedp.EmulateViewport(width, height, options...))
}

// Prefer sets a media feature, such as prefers-color-scheme.
func (t *Tab) Prefer(feature, value string) {
	t.Helper()
	Call(t, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: feature, Value: value}}})
}

// Lab is the expression for the object that the boot script shares with the app.
const Lab = `document.querySelector("#surface iframe").contentWindow.lab`

// Settle waits until the canvas has drawn nothing for some frames.
func (t *Tab) Settle() {
	t.Helper()
	t.Run(`const lab = ` + Lab + `;
		do {
			lab.draws = [];
			await new Promise(done => setTimeout(done, 120));
			for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
		} while (lab.draws.length > 0)`)
}

// Screenshot returns the window as PNG.
func (t *Tab) Screenshot() []byte {
	t.Helper()
	return run(t, chromedp.CaptureScreenshot())
}
