// Package narrate explains each frame of a playback. The sentences live in
// assets/steps and assets/rules; this package picks them and fills them in.
package narrate

import (
	"io/fs"
	"strings"
	"sync"

	"cographlab/assets"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/markdown"
)

// text is one section of a file in assets/steps: a line "# key: Title", a first
// paragraph that works as a caption, and the rest.
type text struct{ title, lead, rest string }

var texts = sync.OnceValue(func() map[string]text {
	all := map[string]text{}
	files, _ := fs.Glob(assets.Files, "steps/*.md")
	for _, file := range files {
		for _, section := range strings.Split("\n"+readAsset(file), "\n# ")[1:] {
			heading, body, _ := strings.Cut(section, "\n")
			key, title, _ := strings.Cut(heading, ":")
			lead, rest, _ := strings.Cut(strings.TrimSpace(body), "\n\n")
			all[key] = text{strings.TrimSpace(title), lead, rest}
		}
	}
	return all
})

func lookup(key string) text {
	t, found := texts()[key]
	if !found {
		panic("narrate: no text " + key)
	}
	return t
}

func readAsset(path string) string {
	content, err := assets.Files.ReadFile(path)
	if err != nil {
		panic(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}

// values fills placeholders. Names enter only as escaped HTML, never as Markdown.
type values map[string]html.HTML

func (v values) block(source string) html.HTML {
	return html.HTML(markdown.Render(source, func(key string) (string, bool) {
		fragment, found := v[key]
		return string(fragment), found
	}))
}

// inline renders one paragraph without its tags.
func (v values) inline(source string) html.HTML {
	rendered := strings.TrimSpace(string(v.block(source)))
	return html.HTML(strings.TrimSuffix(strings.TrimPrefix(rendered, "<p>"), "</p>"))
}

// phrase renders the first paragraph of a text.
func (v values) phrase(key string) html.HTML { return v.inline(lookup(key).lead) }

// Help returns the help sheet.
func Help() html.HTML {
	var b html.Builder
	for _, key := range []string{"help-draw", "help-keys", "help-answer", "help-watch", "help-stories", "help-anywhere"} {
		t := lookup(key)
		b.F(`<section><h3>%s</h3>%s</section>`, t.title, values{}.block(t.lead+"\n\n"+t.rest))
	}
	return b.HTML()
}

// Welcome returns what is said beside the example that the page starts with.
var Welcome = sync.OnceValue(func() html.HTML {
	t := lookup("welcome")
	return values{"lessons": `<button type="button" class="lab-link" data-action="tab" data-value="learn">short lessons</button>`}.block(t.lead + "\n\n" + t.rest)
})
