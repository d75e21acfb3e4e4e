package markdown

import "strings"

var (
	subscripts   = strings.NewReplacer(strings.Fields("0 ₀ 1 ₁ 2 ₂ 3 ₃ 4 ₄ 5 ₅ 6 ₆ 7 ₇ 8 ₈ 9 ₉ i ᵢ j ⱼ p ₚ")...)
	superscripts = strings.NewReplacer(strings.Fields("0 ⁰ 1 ¹ 2 ² 3 ³ 4 ⁴ 5 ⁵ 6 ⁶ 7 ⁷ 8 ⁸ 9 ⁹ − ⁻ ( ⁽ ) ⁾ c ᶜ k ᵏ n ⁿ t ᵗ O ᴼ")...)
	unescaper    = strings.NewReplacer("&amp;", "&", "&nbsp;", " ", "&lt;", "<", "&gt;", ">", "&quot;", `"`, "&#34;", `"`, "&#39;", "'")
)

// Plain reads the page's own HTML as one line of text, for where there is no
// markup. Sub- and superscripts become Unicode's, where it has them.
func Plain(fragment string) string {
	var text strings.Builder
	var script *strings.Replacer
	for fragment != "" {
		var words, tag string
		words, fragment, _ = strings.Cut(fragment, "<")
		tag, fragment, _ = strings.Cut(fragment, ">")
		words = unescaper.Replace(words)
		if script != nil {
			words = script.Replace(words)
		}
		text.WriteString(words)
		switch tag {
		case "sub":
			script = subscripts
		case "sup":
			script = superscripts
		case "/sub", "/sup":
			script = nil
		case "/td", "/th":
			text.WriteByte(' ')
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

// Quote returns Markdown that reads as the given line of text.
func Quote(text string) string {
	var quoted strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>{$|&#", r) {
			quoted.WriteByte('\\')
		}
		quoted.WriteRune(r)
	}
	return quoted.String()
}
