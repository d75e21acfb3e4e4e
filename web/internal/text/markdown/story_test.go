package markdown

import (
	"strings"
	"testing"
)

func TestAStoryIsAsSafeAsANote(t *testing.T) {
	none := func(string) (string, bool) { return "", false }
	for _, source := range []string{
		`<script>alert(1)</script>`, `<img src=x onerror=alert(1)>`, `![x](https://example.org/x.png)`,
		`[x](javascript:alert(1))`, `# Heading`, `{{<b>}}`, `$\text{<b>}$`, strings.Repeat("long ", 5000),
	} {
		if story, note := RenderStory(source, none), RenderNote(source); story != note {
			t.Errorf("%.40q is %.80q in a story, and %.80q in a note", source, story, note)
		}
	}
	const want = `<p><button type="button" class="lab-link" data-action="lab" data-value="k=&quot;1&amp;c=2">x</button></p>` + "\n"
	if got := RenderStory(`[x](lab:k="1&c=2)`, none); got != want {
		t.Errorf("a lab: link is %s", got)
	}
}

func TestPlain(t *testing.T) {
	if got := Plain(Render("A **$P_4$** & $3^k$,\n\n<b>", nil)); got != "A P₄ & 3ᵏ, <b>" {
		t.Errorf("got %q", got)
	}
}

func TestQuotedTextReadsAsItself(t *testing.T) {
	const text = `# a*b*_c_ [d](e) {{f}} $g$ &amp; \ <h> | ` + "`i`"
	if got := Plain(RenderNote(Quote(text))); got != text {
		t.Errorf("got %q", got)
	}
}
