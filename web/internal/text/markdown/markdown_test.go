package markdown

import (
	"regexp"
	"strings"
	"testing"
)

func testValues(key string) (string, bool) {
	fragment, ok := map[string]string{"@v1": "<b>*a*</b>", "@v*": "ALL", "@v$": "LAST", "@-1": "PREV", "size": "6"}[key]
	return fragment, ok
}

const external = ` rel="noopener noreferrer" target="_blank">`

func TestRender(t *testing.T) {
	for source, want := range map[string]string{
		"# Title\n\n*a* **b** `<c>`":    "<h1>Title</h1>\n<p><em>a</em> <strong>b</strong> <code>&lt;c&gt;</code></p>",
		"{{@v1}} {{@v*}} and {{@v*}}":   "<p><b>*a*</b> ALL and ALL</p>",
		"{{@v$}}, {{@-1}}, {{@v$}}":     "<p>LAST, PREV, LAST</p>",
		"**{{size}}** `{{size}}` {x}":   "<p><strong>6</strong> <code>{{size}}</code> {x}</p>",
		"{{nothing}}":                   `<p><span class="unknown">{{nothing}}</span></p>`,
		"from $5 to $6, or \\$x\\$":     "<p>from $5 to $6, or $x$</p>",
		"&le; &#65; \\&le; \\*":         "<p>≤ A &amp;le; *</p>",
		"3. a\n4. b":                    "<ol start=\"3\"><li>a</li>\n<li>b</li>\n</ol>",
		"```\n<x>\n```":                 "<pre><code>&lt;x&gt;\n</code></pre>",
		"$$\nx\n$$":                     `<p><span class="math math-block"><var>x</var></span></p>`,
		"[go](lab:example=p4&size=4)":   `<p><button type="button" class="lab-link" data-action="lab" data-value="example=p4&amp;size=4">go</button></p>`,
		"[a](https://example.org/a?b)":  `<p><a href="https://example.org/a?b"` + external + "a</a></p>",
		"|a|b|\n|-|-:|\n|{{size}}|2|\n": "<table><thead><tr><th>a</th><th class=\"align-right\">b</th></tr>\n</thead>\n<tr><td>6</td><td class=\"align-right\">2</td></tr>\n</table>",
	} {
		if got := strings.TrimSpace(Render(source, testValues)); got != want {
			t.Errorf("%q:\n got %s\nwant %s", source, got, want)
		}
	}
}

func TestFormulas(t *testing.T) {
	// In the expected text, · is a thin space, ~ a no-break space and [x] a variable.
	plain := strings.NewReplacer(`<p><span class="math">`, "", "</span></p>\n", "",
		thinSpace, "·", noBreakSpace, "~", "<var>", "[", "</var>", "]")
	for tex, want := range map[string]string{
		`P_4`:                      "[P]<sub>4</sub>",
		`O^*((2+\varepsilon)^k)`:   "[O]<sup>*</sup>((2·+·[ε])<sup>[k]</sup>)",
		`\sum_i x^{-b_i} = 1`:      "∑<sub>[i]</sub>·[x]<sup>−[b]<sub>[i]</sub></sup>~= 1",
		`(1,-1, \dots, c-1)`:       "(1, −1, …, [c]·−·1)",
		`2^{c-1} \le 2.56`:         "2<sup>[c]−1</sup>~≤ 2.56",
		`a<b`:                      "[a]~&lt; [b]",
		`2^{{size}} 2^{{{size}}}`:  "2<sup>6</sup>2<sup>6</sup>",
		`{{@v$}} \in \{u'\}`:       "LAST~∈ {[u]′}",
		`\text{at most {{size}} }`: "at most 6 ",
		"a +\nb":                   "[a]·+·[b]",
		`\min(a) \times \log n`:    "min([a])·×·log·[n]",
	} {
		source := "$" + tex + "$"
		if got := plain.Replace(Render(source, testValues)); got != want {
			t.Errorf("%s:\n got %s\nwant %s", tex, got, want)
		}
		if err := Check(source, testValues); err != nil {
			t.Errorf("%s: %v", tex, err)
		}
	}
}

func TestCheckNamesWhatIsUnresolved(t *testing.T) {
	err := Check(`{{size}} {{gone}} $\frob {{lost}}$ $x^{2$ [a](page.md)`, testValues)
	const want = `cannot resolve {{gone}}, \frob, {{lost}}, an unclosed {, the link page.md`
	if err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

var noteCases = map[string]string{
	"<script>alert(1)</script>":           "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>",
	"[a](javascript:alert(1))":            "<p>a</p>",
	"[a](&#106;avascript:x) <data:a,b>":   "<p>a data:a,b</p>",
	"[a](lab:example=p4) [b](//x) [c](#)": "<p>a b c</p>",
	"![a *cat*](https://example.org/c)":   "<p>a <em>cat</em></p>",
	"# a\n###### b":                       "<h3>a</h3>\n<h6>b</h6>",
	"{{<i>}} $\\text{<i>}$":               `<p>{{&lt;i&gt;}} <span class="math">&lt;i&gt;</span></p>`,
	`[a](HTTP://example.org/"x)`:          `<p><a href="HTTP://example.org/%22x"` + external + "a</a></p>",
	"<a@example.org>":                     `<p><a href="mailto:a@example.org"` + external + "a@example.org</a></p>",
}

func TestRenderNote(t *testing.T) {
	for source, want := range noteCases {
		if got := strings.TrimSpace(RenderNote(source)); got != want {
			t.Errorf("%q:\n got %s\nwant %s", source, got, want)
		}
	}
}

func TestPathologicalNotesStaySmall(t *testing.T) {
	repeat := strings.Repeat
	for name, source := range map[string]string{
		"long":       repeat("word ", 1_000_000),
		"quotes":     repeat(">", 15_000) + "a",
		"lists":      repeat("- ", 5_000) + "a",
		"brackets":   repeat("[", 9_000) + repeat("](", 5_000),
		"emphasis":   repeat("*a **a ", 2_000) + repeat("b** b* ", 800),
		"braces":     "$" + repeat("x^{", 6_000) + "$",
		"dollars":    repeat("$a ", 6_000),
		"references": "[a]: http://" + repeat("x", 9_000) + "\n\n" + repeat("[a] ", 2_500),
		"table":      repeat("|a", 2_500) + "\n" + repeat("|-", 2_500) + "\n" + repeat("a\n", 4_900),
	} {
		html := RenderNote(source)
		if len(html) > 2*maxNoteHTML {
			t.Errorf("%s: %d bytes of HTML", name, len(html))
		}
		checkMarkup(t, html)
	}
	if !strings.Contains(RenderNote(repeat("é", maxNoteBytes)), "too long") {
		t.Error("a cut note does not say so")
	}
}

var allowedTag = regexp.MustCompile(`^(?:/?(?:p|h[3-6]|blockquote|ul|ol|li|hr|br|pre|code|table|thead|tr|th|td|em|strong|var|sub|sup)|/a|/span|` +
	`ol start="\d+"|(?:span|td|th) class="[a-z -]+"|a href="(?i:https?://|mailto:)[^"]*" rel="noopener noreferrer" target="_blank")$`)

// checkMarkup fails unless html holds only allowed tags, balanced and not too deep.
func checkMarkup(t *testing.T, html string) {
	t.Helper()
	depth := 0
	for _, piece := range strings.Split(html, "<")[1:] {
		tag, _, _ := strings.Cut(piece, ">")
		switch {
		case !allowedTag.MatchString(tag):
			t.Fatalf("tag <%s> in a note", tag)
		case tag[0] == '/':
			depth--
		case tag != "hr" && tag != "br":
			depth++
		}
		if depth > 3*maxDepth {
			t.Fatalf("elements nest %d deep", depth)
		}
	}
	if depth != 0 {
		t.Fatalf("%d elements stay open", depth)
	}
}

func FuzzRenderNote(f *testing.F) {
	for source := range noteCases {
		f.Add(source)
	}
	f.Add("|a|\n|-|\n|$x_{^\\$|\n\n$$ }\\")
	f.Fuzz(func(t *testing.T, source string) { checkMarkup(t, RenderNote(source)) })
}
