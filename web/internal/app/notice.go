package app

import (
	"strings"
	"time"

	"cographlab/web/internal/text/html"
)

const noticeTime = 8 * time.Second

// notice is the message over the canvas.
type notice struct {
	text string
	kind noticeKind
}

type noticeKind uint8

const (
	passing noticeKind = iota // goes by itself, and offers to undo what it reports
	failure                   // stays until the next change
	lasting                   // stays until it is dismissed
)

// Inform reports what was just done to the work, with the offer to undo that.
func (s *shell) Inform(text string) {
	shown := notice{text, passing}
	s.notice = shown
	s.After(noticeTime, func() {
		if s.notice == shown {
			s.Dismiss()
		}
	})
}

// Complain says what did not happen, and why.
func (s *shell) Complain(what string, cause error) {
	s.notice = notice{what + ": " + strings.TrimSuffix(cause.Error(), ".") + ".", failure}
}

// Warn is Complain for a fault that lasts, with advice on what to do.
func (s *shell) Warn(what string, cause error, advice string) {
	s.Complain(what, cause)
	s.notice = notice{s.notice.text + " " + advice, lasting}
}

// Dismiss removes the notice.
func (s *shell) Dismiss() { s.notice = notice{} }

func (n notice) markup() html.HTML {
	if n.text == "" {
		return ""
	}
	with := html.With{"text": n.text, "class": "error", "offer": ""}
	if n.kind == passing {
		with["class"], with["offer"] = "", html.Button("outlined", "undo", "", "Undo")
	}
	return fragments.Fill("notice", with)
}
