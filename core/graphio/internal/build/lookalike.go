package build

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"cographlab/core/internal/phrase"
)

// warnOfLookalikes points out names that may be one name typed in two ways. In
// a list of edges that splits a vertex, and nothing else would show it.
func (b *Builder) warnOfLookalikes() {
	if b.draft.taxa != nil { // genes of two species may differ by case alone
		return
	}
	first := make(map[string]string, b.N())
	count, example := 0, ""
	for _, id := range b.draft.ids {
		key := LooseName(id)
		if other, ok := first[key]; !ok {
			first[key] = id
		} else if strings.IndexFunc(key, unicode.IsLetter) != strings.LastIndexFunc(key, unicode.IsLetter) { // a and A differ on purpose
			count++
			if count == 1 {
				example = phrase.Excerpt(other) + " and " + phrase.Excerpt(id)
			}
		}
	}
	if count > 0 {
		b.Warn("Kept %s of nearly equal names as different vertices, such as %s.", phrase.Counted(count, "pair", "pairs"), example)
	}
}

// LooseName ignores case, blanks, a full stop at the end, the width of letters,
// and Latin-1 accents, which can be written in two ways.
func LooseName(name string) string {
	const accented, plain = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿ", "aaaaaaceeeeiiiinooooouuuuyy"
	return strings.TrimSuffix(strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf && r > ' ' {
			return unicode.ToLower(r)
		}
		if r >= '！' && r <= '～' {
			r -= '！' - '!'
		}
		r = unicode.ToLower(r)
		if unicode.IsSpace(r) || r >= 0x300 && r <= 0x36F || r == '\u200b' {
			return -1
		} else if i := strings.IndexRune(accented, r); i >= 0 {
			return rune(plain[i/len("à")])
		}
		return r
	}, name), ".")
}
