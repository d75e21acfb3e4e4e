package markdown

import (
	"strings"

	"github.com/yuin/goldmark/util"
)

// link writes label as a link or a button where the address is allowed, and
// bare where it is not.
func (w *writer) link(address string, label func()) {
	if w.inLink {
		label()
		return
	}
	before, after := w.linkTags(address)
	w.inLink = true
	w.WriteString(before)
	label()
	w.WriteString(after)
	w.inLink = false
}

func (w *writer) linkTags(address string) (before, after string) {
	if action, isLab := strings.CutPrefix(address, "lab:"); isLab && (w.trusted || w.values != nil) {
		return `<button type="button" class="lab-link" data-action="lab" data-value="` + Escape(action) + `">`, "</button>"
	}
	href := Escape(string(util.URLEscape([]byte(address), false)))
	for _, scheme := range []string{"http://", "https://", "mailto:"} {
		if strings.HasPrefix(strings.ToLower(href), scheme) {
			return `<a href="` + href + `" rel="noopener noreferrer" target="_blank">`, "</a>"
		}
	}
	w.unresolved = append(w.unresolved, "the link "+address)
	return "", ""
}
