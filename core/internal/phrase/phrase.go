// Package phrase words the numbers and quotations in messages about files and links.
package phrase

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

// OverLimit words the refusal of too many things.
func OverLimit(things string, limit int) string {
	return fmt.Sprintf("more %s than the limit of %s", things, Thousands(limit))
}

// Thousands writes n with a comma between groups of digits.
func Thousands(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Counted writes "1 vertex" or "1,200 vertices".
func Counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return Thousands(n) + " " + many
}

// Excerpt quotes the start of a user's text for a message.
func Excerpt(text string) string {
	const most = 40
	if len(text) <= most {
		return strconv.Quote(text)
	}
	end := most
	for end > 0 && !utf8.RuneStart(text[end]) {
		end--
	}
	return strconv.Quote(text[:end] + "…")
}
