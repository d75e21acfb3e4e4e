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

// The page plays this many times slower than usual while it is filmed, since a
// screenshot takes far longer than a frame.
const slowMotion = 8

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
	for name, content := range map[string][]byte{"playback.gif": playback(tab, server.URL), "karate.png": karate(tab, server.URL)} {
		must(0, os.MkdirAll(os.Args[1], 0o755))
		must(0, os.WriteFile(filepath.Join(os.Args[1], name), content, 0o644))
	}
}

// playback films the first call on the welcome example, and then the result.
func playback(tab *drive.Tab, address string) []byte {
	const steps = 10
	tab.Viewport(1340, 780, 1, false)
	tab.Open(address)
	tab.See("#result", "optimal")
	tab.Click("#mode-watch")
	tab.See("#tree-size", "calls")
	tab.Run(`speed.append(new Option("1×", 1 / %s, true, true));
		speed.dispatchEvent(new Event("change", {bubbles: true}));
		document.activeElement.blur()`, slowMotion)
	tab.Hover(drive.Point{})

	var frames []film.Frame
	shoot := func(duration time.Duration) {
		frames = append(frames, film.Frame{PNG: tab.Screenshot(), Duration: duration})
	}
	hold := func(duration time.Duration) {
		tab.Settle()
		shoot(duration)
	}
	hold(time.Second)
	for step := range steps + 1 {
		if step < steps {
			tab.Run(`document.querySelector("#step-next").click()`)
		} else {
			tab.Run(`scrubber.value = scrubber.max; scrubber.dispatchEvent(new Event("input", {bubbles: true}))`)
		}
		const motion, tweens = 750 * time.Millisecond, 10
		start := time.Now()
		for frame := 1; frame < tweens; frame++ {
			time.Sleep(time.Until(start.Add(slowMotion * motion * time.Duration(frame) / tweens)))
			shoot(motion / tweens)
		}
		hold(1500 * time.Millisecond)
	}
	return must(film.GIF(frames, func(int) {}))
}

func karate(tab *drive.Tab, address string) []byte {
	tab.Viewport(1440, 900, 1, false)
	tab.Prefer("prefers-color-scheme", "dark")
	tab.Open(address + "/#example=karate")
	tab.See("#result", "optimal")
	tab.Settle()
	return tab.Screenshot()
}
