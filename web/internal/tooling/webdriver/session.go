//go:build unix

// Package webdriver works the page in Firefox and in WebKit, with the few
// commands of the WebDriver standard that a short test needs. Both run on a virtual X display.
package webdriver

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"testing"
	"time"
)

const patience = 90 * time.Second

// ErrMissing says that a browser or the display is not installed.
var ErrMissing = errors.New("not installed")

type object = map[string]any

// A command has a name in Firefox's own protocol, and a path in the standard's.
type command struct{ name, path string }

var (
	navigate       = command{"WebDriver:Navigate", "url"}
	executeScript  = command{"WebDriver:ExecuteScript", "execute/sync"}
	performActions = command{"WebDriver:PerformActions", "actions"}
)

// Session is a browser with one window. It ends with the test.
type Session struct {
	t    testing.TB
	send func(command, object) (value json.RawMessage, err error)
}

func (s *Session) must(c command, params object) json.RawMessage {
	s.t.Helper()
	value, err := s.send(c, params)
	if err != nil {
		s.t.Fatalf("%s %v: %v", c.name, params, err)
	}
	return value
}

// Open loads an address.
func (s *Session) Open(url string) {
	s.t.Helper()
	s.must(navigate, object{"url": url})
}

func script(expression string) object {
	return object{"script": "return " + expression, "args": []any{}}
}

// Eval stores the value of a JavaScript expression in result.
func (s *Session) Eval(expression string, result any) {
	s.t.Helper()
	if err := json.Unmarshal(s.must(executeScript, script(expression)), result); err != nil {
		s.t.Fatalf("%s: %v", expression, err)
	}
}

// Until waits for an expression to hold.
func (s *Session) Until(condition string) {
	s.t.Helper()
	err := retry(func() error {
		value, err := s.send(executeScript, script("Boolean("+condition+")"))
		if err == nil && string(value) != "true" {
			err = errors.New("false")
		}
		return err
	})
	if err != nil {
		s.t.Fatalf("%s stays %v\npage: %.1500s", condition, err, s.must(executeScript, script("document.body.innerText")))
	}
}

// Click clicks at an offset from the middle of an element, once that is on show.
func (s *Session) Click(selector string, dx, dy int) {
	s.t.Helper()
	box := fmt.Sprintf("document.querySelector(%q).getBoundingClientRect()", selector)
	s.Until(box + ".width > 0")
	var at [2]int
	s.Eval("(box => [box.x + box.width / 2, box.y + box.height / 2].map(Math.round))("+box+")", &at)
	s.must(performActions, object{"actions": []object{{
		"type": "pointer", "id": "mouse", "parameters": object{"pointerType": "mouse"},
		"actions": []object{
			{"type": "pointerMove", "origin": "viewport", "x": at[0] + dx, "y": at[1] + dy},
			{"type": "pointerDown", "button": 0},
			{"type": "pointerUp", "button": 0},
		},
	}}})
}

func retry(try func() error) error {
	for deadline := time.Now().Add(patience); ; time.Sleep(50 * time.Millisecond) {
		if err := try(); err == nil || time.Now().After(deadline) {
			return err
		}
	}
}

// launch starts a program on a display and in a home folder of its own, and ends both with the test.
func launch(t testing.TB, home, program string, args ...string) error {
	for _, name := range []string{"xvfb-run", program} {
		if _, err := exec.LookPath(name); err != nil {
			return fmt.Errorf("%s is %w", name, ErrMissing)
		}
	}
	var output bytes.Buffer
	cmd := exec.Command("xvfb-run", append([]string{"--auto-servernum", "--server-args=-screen 0 1280x900x24", program}, args...)...)
	cmd.Env = append(os.Environ(), "HOME="+home, "TMPDIR="+home, "LIBGL_ALWAYS_SOFTWARE=1", "GDK_BACKEND=x11", "NO_AT_BRIDGE=1")
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &output, &output, 5*time.Second
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := cmd.Start(); err != nil {
		return err
	}
	t.Cleanup(func() {
		syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM)
		cmd.Wait()
		os.RemoveAll(home)
		if t.Failed() {
			t.Logf("%s wrote:\n%.3000s", program, &output)
		}
	})
	return nil
}
