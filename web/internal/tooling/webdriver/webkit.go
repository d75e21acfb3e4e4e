//go:build unix

package webdriver

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"testing"
)

// WebKit starts WebKitGTK, which is Safari's engine.
func WebKit(t testing.TB) (*Session, error) {
	browsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.*/MiniBrowser")
	if len(browsers) == 0 {
		return nil, fmt.Errorf("WebKitGTK's MiniBrowser is %w", ErrMissing)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	port := listener.Addr().(*net.TCPAddr).Port
	listener.Close()
	home, err := os.MkdirTemp("", "cograph-webkit")
	if err != nil {
		return nil, err
	}
	if err := launch(t, home, "WebKitWebDriver", fmt.Sprint("--port=", port)); err != nil {
		return nil, errors.Join(err, os.RemoveAll(home))
	}
	url := fmt.Sprintf("http://127.0.0.1:%d/session", port)
	options := object{"binary": browsers[0], "args": []string{"--automation", "--geometry=1280x900"}}
	var session struct{ SessionID string }
	err = retry(func() error {
		value, err := post(url, object{"capabilities": object{"alwaysMatch": object{"webkitgtk:browserOptions": options}}})
		if err != nil {
			return err
		}
		return json.Unmarshal(value, &session)
	})
	send := func(c command, params object) (json.RawMessage, error) {
		return post(url+"/"+session.SessionID+"/"+c.path, params)
	}
	return &Session{t, send}, err
}

func post(url string, params object) (json.RawMessage, error) {
	body, _ := json.Marshal(params)
	client := http.Client{Timeout: patience}
	response, err := client.Post(url, "application/json", bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	var reply struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, errors.New(string(reply.Value))
	}
	return reply.Value, nil
}
