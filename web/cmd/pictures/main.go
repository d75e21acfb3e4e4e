//go:build !js

// Command pictures makes the README's animation and screenshot from the real page.
package main

import (
	"log"
	"net/http/httptest"
	"os"
	"path/filepath"
	"time"

	"cographlab/web/internal/stage/film"
	"cographlab/web/internal/tooling/drive"
	"cographlab/web/internal/tooling/site"
)

type failer struct{}

func (failer) Helper()                           {}
func (failer) Fatalf(format string, args ...any) { log.Panicf(format, args...) }

func must[T any](value T, err error) T {
	if err != nil {
		log.Panic(err)
	}
	return value
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: pictures FOLDER")
	}
	server := httptest.NewServer(must(site.Build(".")))
	browser := must(drive.Launch())
	defer browser.Close()
	tab := browser.NewTab(failer{})
	for name, content := range map[string][]byte{"playback.gif": introduction(tab, server.URL), "karate.png": karate(tab, server.URL)} {
		must(0, os.MkdirAll(os.Args[1], 0o755))
		must(0, os.WriteFile(filepath.Join(os.Args[1], name), content, 0o644))
	}
}

// camera films the page. A screenshot takes far longer than a frame, so the
// canvas gets a clock of its own, which moves only between screenshots.
type camera struct {
	tab    *drive.Tab
	frames []film.Frame
}

func (c *camera) stopClock() {
	c.tab.Run(`const realm = document.querySelector("#surface iframe").contentWindow;
		window.filmTime = realm.performance.now();
		realm.performance.now = () => window.filmTime`)
}

// pass lets time go by, in steps as short as a slow screen's.
func (c *camera) pass(duration time.Duration) {
	c.tab.Run(`for (let left = %s; left > -100; left -= 50) {
		window.filmTime += Math.max(0, Math.min(left, 50));
		await new Promise(requestAnimationFrame);
	}`, duration.Milliseconds())
}

func (c *camera) shoot(duration time.Duration) {
	c.frames = append(c.frames, film.Frame{PNG: c.tab.Screenshot(), Duration: duration})
}

// click films the motion that a control sets off, once the solver has delivered, and then holds the picture.
func (c *camera) click(selector string, motion, hold time.Duration) {
	const frameTime, mostFrames = 80 * time.Millisecond, 24
	c.tab.Run(`document.querySelector(%s).click(); document.activeElement.blur()`, selector)
	c.tab.Until(`result.dataset.optimal === "true" && (root.dataset.mode !== "watch" || stage.dataset.step) && !caption.textContent.includes("running")`)
	frames := min(motion/frameTime, mostFrames)
	for range frames {
		c.pass(motion / frames)
		c.shoot(frameTime)
	}
	c.pass(time.Second)
	c.shoot(hold)
}

// introduction films a first visit: the story, and then the first steps of the algorithm on its graph.
func introduction(tab *drive.Tab, address string) []byte {
	const morph, growth, glance, read = 640 * time.Millisecond, 5 * time.Second, 1300 * time.Millisecond, 3500 * time.Millisecond
	tab.Viewport(1280, 720, 1, false)
	tab.Open(address)
	tab.Settle()
	c := camera{tab: tab}
	c.stopClock()
	c.shoot(read)
	for _, motion := range []time.Duration{morph, growth, morph, morph, growth, morph} {
		c.click("#story-next", motion, read)
	}
	c.click(`.story-ending [data-value="watch"]`, 0, glance)
	for range 9 {
		c.click("#step-next", morph, glance)
	}
	return must(film.GIF(c.frames, func(int) {}))
}

func karate(tab *drive.Tab, address string) []byte {
	tab.Viewport(1440, 900, 1, false)
	tab.Prefer("prefers-color-scheme", "dark")
	tab.Open(address + "/#example=karate")
	tab.See("#result", "optimal")
	tab.Settle()
	return tab.Screenshot()
}
