package host

import (
	"strings"
	"unicode"
)

// KeyName returns the name for [Key] of a KeyboardEvent's key and code. A layout
// without Latin letters gets those of the keys' places, so that it has shortcuts too.
func KeyName(key, code string) string {
	letters := []rune(key)
	place, isLetterKey := strings.CutPrefix(code, "Key")
	if isLetterKey && len(letters) == 1 && letters[0] > unicode.MaxASCII && !unicode.Is(unicode.Latin, letters[0]) {
		return strings.ToLower(place)
	}
	return key
}
