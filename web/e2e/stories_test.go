//go:build !js

package e2e

import (
	"bytes"
	"image"
	"image/gif"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cographlab/web/internal/tooling/drive"
)

func (p page) seeSection(title string) {
	p.Helper()
	p.Until(`document.querySelector("#story-sections > [aria-current] h3")?.textContent === %s`, title)
}

// inWindow reports whether all of an element can be seen.
func (p page) inWindow(selector string) bool {
	return drive.Eval[bool](p.Tab, `(element => {
		const box = element.getBoundingClientRect();
		return element.checkVisibility({visibilityProperty: true}) && box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth;
	})(document.querySelector(%s))`, selector)
}

func TestTheFirstStepNeedsNoSolver(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, ".wasm") {
			<-r.Context().Done()
			return
		}
		files.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	t.Cleanup(server.CloseClientConnections)
	p := newcomer(t, browser.NewTab(t))
	showsStory := func(fragment string) bool {
		p.Load(server.URL + "/" + fragment)
		p.Until(`document.readyState !== "loading" && document.documentElement.dataset.theme`)
		return p.inWindow("#story-title") && p.inWindow("#story-sections p:last-child") && p.inWindow("#first-figure")
	}
	if showsStory("#g6=Ch") {
		t.Error("a link shows the introduction")
	}
	p.Run(`localStorage.setItem("cograph-lab/drawing/a", "{}")`)
	if showsStory("") {
		t.Error("a saved drawing shows the introduction")
	}
	p.Run(`localStorage.clear()`)
	for _, size := range [][2]int64{{390, 844}, {1280, 720}} {
		if p.Viewport(size[0], size[1], 1, false); !showsStory("") {
			t.Errorf("at %v a first visit lacks the question or the figure", size)
		}
	}
	if p.Click("#story-close"); p.inWindow("#story-title") || showsStory("") {
		t.Error("one click does not skip it for good")
	}
}

func TestThePictureFollowsTheReaderOnAPhone(t *testing.T) {
	p := newcomer(t, browser.NewTab(t))
	p.Viewport(390, 844, 1, true)
	p.Open(address)
	p.seeSection("This is a P₄")
	// Swipes that start on the picture scroll the text under it.
	for !drive.Eval[bool](p.Tab, `location.hash.includes("section")`) {
		before := drive.Eval[float64](p.Tab, "scrollY")
		p.Touch([]drive.Point{{X: 200, Y: 300}}, []drive.Point{{X: 200, Y: 250}}, []drive.Point{{X: 200, Y: 120}})
		p.Until("scrollY > %s", before)
	}
	if !p.inWindow("#stage") {
		t.Error("the picture has scrolled away")
	}
	p.Click(`#story-dots [data-value="4"]`)
	p.See("#legend", "conserved")
	p.Click("#story-explore")
	p.seeOptimum(7)
	p.Run("history.back()")
	p.seeSection("Keep both, and five must go")
	p.Reload()
	p.seeSection("Keep both, and five must go")
	if !p.inWindow("#story-sections > [aria-current] h3") {
		t.Error("a reload has not scrolled to the section")
	}
	p.Click(`#story-dots [data-value="6"]`)
	p.Click(`.story-ending [data-action="new"]`)
	p.See("#stage-message", "add a vertex")
}

func TestATeacherMakesSharesPresentsAndFilmsAStory(t *testing.T) {
	teacher := open(t, "#example=fan")
	teacher.Click("#tab-learn")
	teacher.Click(`[data-action="story-new"]`)
	teacher.Fill("#story-name", "Fans <img src=x>")
	teacher.Fill("#story-heading", "First")
	teacher.Fill("#story-text", "Look at {{A}}. <script>alert(1)</script>")
	teacher.See("#story-sections", "Look at A. <script>")
	teacher.Click("#story-collect")
	teacher.watch()
	for _, step := range []string{"/1", "/2"} {
		teacher.Click("#step-next")
		teacher.seeStep(step)
		teacher.Click("#story-add")
	}
	teacher.Click("#story-back")
	teacher.Fill("#story-heading", "Second")
	teacher.Click("#story-up")
	teacher.Reload()
	teacher.See(`#story-steps [aria-current="true"]`, "Second")
	teacher.Click(`[data-value="share"]`)
	teacher.See("#share-link", "#s1=")
	teacher.Until(`document.activeElement.id === "copy-link"`)
	link := teacher.Value("#share-link")

	student := newcomer(t, browser.NewTab(t))
	student.Open(link)
	student.See("#story-title", "Fans <img src=x>")
	student.Click("#present")
	student.See("#slide-caption", "Look at A. <script>")
	student.Press(kb.PageDown)
	student.See("#slide-title", "Second")
	student.seeStep("/2")
	student.Press(kb.PageDown)
	student.seeStep("/1")
	student.Press(kb.PageUp)
	student.See("#slide-number", "2 / 3")
	if student.inWindow(".bar") || student.inWindow("#story-next") {
		t.Error("the presentation shows more than the picture and its caption")
	}
	student.Click(`#slide-controls [data-value="off"]`)
	student.seeSection("Second")

	student.Click(`[data-value="export"]`)
	_, content := student.Download(`[data-action="export"][data-value="gif"]`)
	checkFilm(t, content, 3)
	if logged := student.Console(); len(logged) > 0 {
		t.Errorf("the console holds %q", logged)
	}
}

// checkFilm wants a picture held for each step, with motion between them.
func checkFilm(t *testing.T, content []byte, steps int) {
	film, err := gif.DecodeAll(bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	held, moved := 0, 0
	for i, frame := range film.Image {
		if film.Delay[i] >= 100 {
			held++
		} else if frame.Rect.Dx() > 100 {
			moved++
		}
	}
	colors := map[uint8]bool{}
	for _, index := range film.Image[0].Pix {
		colors[index] = true
	}
	if held != steps || moved < steps || len(colors) < 10 || film.Image[0].Rect != image.Rect(0, 0, 960, 600) {
		t.Errorf("the GIF holds %d pictures and moves in %d; its first is %v, in %d colours", held, moved, film.Image[0].Rect, len(colors))
	}
}

func TestABrokenStoryLeavesTheDrawing(t *testing.T) {
	p := open(t, "")
	p.typeEdges("a b\nb c\nc d")
	p.seeOptimum(1)
	file := filepath.Join(t.TempDir(), "broken.story.md")
	if err := os.WriteFile(file, []byte("<!-- cograph-lab story 1 -->\n<!-- scene: g6=Ch&p4=0-1-2-9 -->\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	p.Drop(file)
	p.See("#notice", `step 1 is broken: p4: the graph has no vertex "9"`)
	p.seeOptimum(1)
}

func TestAxeFindsNothingSeriousInStories(t *testing.T) {
	source := axeSource(t)
	p := open(t, "#story=branching&section=2")
	p.Run(source)
	p.audit("a lesson")
	p.Click("#story-edit")
	p.audit("the editor")
	p.Click("#present")
	p.audit("a presentation")
	p.Click(`#slide-controls [data-value="off"]`)
	p.Click("#story-collect")
	p.audit("collecting steps")
}

func TestAPressDuringAGlideKeepsTheSection(t *testing.T) {
	p := newcomer(t, browser.NewTab(t))
	p.Prefer("prefers-reduced-motion", "no-preference")
	p.Viewport(390, 844, 1, true)
	p.Open(address)
	p.seeSection("This is a P₄")
	p.Run(`window.marked = new Set();
		addEventListener("scroll", () => {
			marked.add(document.querySelector("#story-sections > [aria-current]").dataset.section);
			document.querySelector("#story-explore").dispatchEvent(new PointerEvent("pointerdown", {bubbles: true}));
		});
		addEventListener("scrollend", () => window.rested = true)`)
	p.Click(`#story-dots [data-value="4"]`)
	p.Until("window.rested")
	if marked := drive.Eval[string](p.Tab, "[...marked].join()"); marked != "4" {
		t.Errorf("the glide went through the sections %s", marked)
	}
}
