package scan

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

func IsLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// Natural reads digits alone. Values too large for any limit are capped.
func Natural(text string) (value int, ok bool) {
	for i := range len(text) {
		if !IsDigit(text[i]) {
			return 0, false
		}
		value = min(10*value+int(text[i]-'0'), 1<<31-1)
	}
	return value, text != ""
}

func IsNatural(text string) bool {
	_, ok := Natural(text)
	return ok
}

// Number reads a finite number, with a decimal point or comma.
func Number(text string) (float64, bool) {
	if value, ok := Natural(text); ok && len(text) < 10 {
		return float64(value), true
	}
	if minusless, ok := strings.CutPrefix(text, "−"); ok { // the minus of typesetters
		text = "-" + minusless
	}
	digits := strings.TrimLeft(text, "+-.")
	if digits == "" || !IsDigit(digits[0]) || strings.ContainsAny(digits, "xX_") {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return value, err == nil
}

func IsNumber(text string) bool {
	_, ok := Number(text)
	return ok
}

func HasAnyPrefix(text string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}

func IsGap(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) || r == '\u200b' }

// Every reports whether all items pass a test.
func Every[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

// Cost reads a number, which may be infinite.
func Cost(text string) (float64, bool) {
	if value, ok := Number(text); ok {
		return value, true
	}
	word, negative := strings.CutPrefix(strings.TrimPrefix(text, "+"), "-")
	if !strings.EqualFold(word, "inf") && !strings.EqualFold(word, "infinity") && word != "∞" {
		return 0, false
	}
	if negative {
		return math.Inf(-1), true
	}
	return math.Inf(1), true
}

func IsCost(text string) bool {
	_, ok := Cost(text)
	return ok
}

// IsNoValue reports what programs write where they have no number.
func IsNoValue(text string) bool {
	switch text {
	case "", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NAN", "-nan", "null", "NULL", "None":
		return true
	}
	return false
}
