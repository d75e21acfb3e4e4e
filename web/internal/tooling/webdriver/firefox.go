//go:build unix

package webdriver

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Port 0 has Firefox choose one, and WebGL has to be let through on a software renderer.
const firefoxPreferences = `user_pref("marionette.port", 0);
user_pref("webgl.force-enabled", true);
user_pref("ui.prefersReducedMotion", 1);
user_pref("network.dns.disabled", true);
`

// Firefox starts Firefox. It speaks Marionette, which needs no driver program.
func Firefox(t testing.TB) (*Session, error) {
	program := "firefox"
	if _, err := exec.LookPath("firefox-esr"); err == nil {
		program = "firefox-esr"
	}
	profile, err := os.MkdirTemp("", "cograph-firefox")
	if err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o644); err != nil {
		return nil, err
	}
	if err := launch(t, profile, program, "--marionette", "--no-remote", "--profile", profile, "--width", "1280", "--height", "900"); err != nil {
		return nil, errors.Join(err, os.RemoveAll(profile))
	}
	var m marionette
	err = retry(func() error {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			m.conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	t.Cleanup(func() { m.conn.Close() })
	m.replies = bufio.NewReader(m.conn)
	if _, err := m.receive(); err != nil { // its greeting
		return nil, err
	}
	_, err = m.send(command{name: "WebDriver:NewSession"}, object{})
	return &Session{t, m.send}, err
}

// marionette exchanges JSON arrays, each after its length and a colon.
type marionette struct {
	conn    net.Conn
	replies *bufio.Reader
	sent    int
}

func (m *marionette) receive() ([]byte, error) {
	m.conn.SetDeadline(time.Now().Add(patience))
	var length int
	if _, err := fmt.Fscanf(m.replies, "%d:", &length); err != nil {
		return nil, err
	}
	message := make([]byte, length)
	_, err := io.ReadFull(m.replies, message)
	return message, err
}

func (m *marionette) send(c command, params object) (json.RawMessage, error) {
	m.sent++
	request, _ := json.Marshal([]any{0, m.sent, c.name, params})
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(request), request); err != nil {
		return nil, err
	}
	message, err := m.receive()
	if err != nil {
		return nil, err
	}
	var failure, result struct {
		Message string
		Value   json.RawMessage
	}
	if err := json.Unmarshal(message, &[]any{nil, nil, &failure, &result}); err != nil {
		return nil, err
	}
	if failure.Message != "" {
		return nil, errors.New(failure.Message)
	}
	return result.Value, nil
}
