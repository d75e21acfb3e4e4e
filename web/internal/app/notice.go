package app

import (
	"strings"
	"time"

	"cographlab/web/internal/text/html"
)

const noticeTime = 10 * time.Second

// notice is the message over the canvas.
type notice struct {
	text  string
	kind  noticeKind
	offer html.HTML // a button
}

type noticeKind uint8

const (
	passing  noticeKind = iota // goes by itself
	progress                   // stays until the next change
	failure                    // stays until the next change
	lasting                    // stays until it is dismissed
)

// Inform reports what was just done to the work, with the offer to undo that.
func (s *shell) Inform(text string) { s.Offer(text, html.Button("outlined", "undo", "", "Undo")) }

// Offer reports something for a while, with a button for what the user may want next.
func (s *shell) Offer(text string, button html.HTML) {
	shown := notice{text, passing, button}
	s.notice = shown
	s.After(noticeTime, func() {
		if s.notice == shown {
			s.Dismiss()
		}
	})
}

// Report says what the page is busy with, until the work changes.
func (s *shell) Report(text string, button html.HTML) { s.notice = notice{text, progress, button} }

// Complain says what did not happen, and why.
func (s *shell) Complain(what string, cause error) {
	s.notice = notice{text: what + ": " + strings.TrimSuffix(cause.Error(), ".") + ".", kind: failure}
}

// Warn is Complain for a fault that lasts, with advice on what to do.
func (s *shell) Warn(what string, cause error, advice string) {
	s.Complain(what, cause)
	s.notice = notice{text: s.notice.text + " " + advice, kind: lasting}
}

// Dismiss removes the notice.
func (s *shell) Dismiss() { s.notice = notice{} }

func (n notice) markup() html.HTML {
	if n.text == "" {
		return ""
	}
	class := html.If(n.kind == failure || n.kind == lasting, "error")
	return fragments.Fill("notice", html.With{"text": n.text, "class": class, "offer": n.offer})
}
