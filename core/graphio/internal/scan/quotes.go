package scan

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// CloserOf returns the bracket that closes c, or 0 if c opens nothing.
func CloserOf(c byte) byte {
	switch c {
	case '[':
		return ']'
	case '(':
		return ')'
	case '{':
		return '}'
	}
	return 0
}

// Unquote reads the string at the start of text, which ends on the same line at
// a second copy of its first character, and returns its size in text.
func Unquote(text string) (content string, size int, ok bool) {
	escaped := false
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			escaped = true
			i++
		case text[0]:
			if escaped {
				return unescape(text[1:i]), i + 1, true
			}
			return text[1:i], i + 1, true
		}
	}
	return "", 0, false
}

// unescape decodes the backslash escapes of JSON, Python and Go, and keeps any
// other backslash.
func unescape(text string) string {
	var out []byte
	for text != "" {
		r, size := escapeAt(text)
		if utf16.IsSurrogate(r) {
			low, lowSize := escapeAt(text[size:])
			r = utf16.DecodeRune(r, low)
			if r != utf8.RuneError {
				size += lowSize
			}
		}
		out, text = utf8.AppendRune(out, r), text[size:]
	}
	return string(out)
}

func escapeAt(text string) (r rune, size int) {
	if len(text) < 2 || text[0] != '\\' {
		return utf8.DecodeRuneInString(text)
	}
	if i := strings.IndexByte(`abfnrtv\/"'`, text[1]); i >= 0 {
		return rune("\a\b\f\n\r\t\v\\/\"'"[i]), 2
	}
	if i := strings.IndexByte("xuU", text[1]); i >= 0 && len(text) >= 2+2<<i {
		if code, err := strconv.ParseUint(text[2:2+2<<i], 16, 21); err == nil {
			return rune(code), 2 + 2<<i
		}
	}
	return '\\', 1
}
