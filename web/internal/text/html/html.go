// Package html builds HTML and SVG fragments in which text cannot become
// markup: a plain string is always escaped, and only the [HTML] type is not.
package html

import (
	"fmt"
	"strconv"
	"strings"
)

// HTML is a fragment that is safe to insert into the page.
type HTML string

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;")

// Text escapes text for use in content or in a quoted attribute.
func Text(text string) HTML { return HTML(escaper.Replace(text)) }

// F is fmt.Sprintf for markup. Numbers, booleans and [HTML] arguments pass as
// they are; everything else is escaped.
func F(format HTML, args ...any) HTML {
	safe := make([]any, len(args))
	for i, arg := range args {
		switch arg.(type) {
		case HTML, int, int64, uint64, float64, bool:
			safe[i] = arg
		default:
			safe[i] = Text(fmt.Sprint(arg))
		}
	}
	return HTML(fmt.Sprintf(string(format), safe...))
}

// If returns fragment where the condition holds, and nothing otherwise.
func If(condition bool, fragment HTML) HTML {
	if condition {
		return fragment
	}
	return ""
}

// Join puts separator between the fragments.
func Join(fragments []HTML, separator HTML) HTML {
	var b Builder
	for i, fragment := range fragments {
		b.Add(If(i > 0, separator), fragment)
	}
	return b.HTML()
}

// Builder collects fragments. The zero value is ready to use.
type Builder struct{ text strings.Builder }

// Add appends fragments.
func (b *Builder) Add(fragments ...HTML) {
	for _, fragment := range fragments {
		b.text.WriteString(string(fragment))
	}
}

// F appends the result of [F].
func (b *Builder) F(format HTML, args ...any) { b.Add(F(format, args...)) }

// HTML returns what has been collected.
func (b *Builder) HTML() HTML { return HTML(b.text.String()) }

// Number writes a count with thousands separators and a true minus sign.
func Number[T int | int64](n T) string {
	if n < 0 {
		return "−" + Number(-n)
	}
	digits := strconv.FormatInt(int64(n), 10)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// Count writes a number with the form of the noun that fits it.
func Count[T int | int64](n T, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return Number(n) + " " + many
}
