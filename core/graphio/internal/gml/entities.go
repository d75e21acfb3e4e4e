package gml

import (
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"
	"unicode/utf8"
)

// unescapeEntities decodes "&amp;", "&#233;" and "&eacute;", as GML writes all
// but plain ASCII.
func unescapeEntities(text string) string {
	const longest = len("&thetasym;")
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if !found && out.Len() == 0 {
			return text
		}
		out.WriteString(before)
		if !found {
			return out.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longest)], ";")
		if decoded := entity(name); closed && decoded != "" {
			out.WriteString(decoded)
			text = after[len(name)+1:]
		} else {
			out.WriteByte('&')
			text = after
		}
	}
}

var basicEntities = map[string]string{"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'"}

func entity(name string) string {
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return cmp.Or(basicEntities[name], xml.HTMLEntity[name])
	}
	base := 10
	if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
		digits, base = hex, 16
	}
	if code, err := strconv.ParseUint(digits, base, 21); err == nil && utf8.ValidRune(rune(code)) {
		return string(rune(code))
	}
	return ""
}
