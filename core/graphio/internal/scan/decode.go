package scan

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const (
	ByteOrderMark = "\uFEFF"
	GzipMagic     = "\x1f\x8b"
)

// Decode turns a file's bytes into UTF-8 with \n for every line ending.
func (s *Scanner) Decode(text string) string {
	if len(text) > s.Limits.Bytes {
		s.FailFile("%s", s.Limits.TooLarge())
	}
	switch {
	case strings.HasPrefix(text, "PK\x03\x04"), strings.HasPrefix(text, "\xd0\xcf\x11\xe0"):
		s.FailFile("this is a workbook or a zip archive: save the sheet as CSV, or unpack the archive")
	case strings.HasPrefix(text, GzipMagic):
		s.FailFile("this is a gzip file: unpack it first")
	case HasAnyPrefix(text, "\xfd7zXZ", "BZh91AY&SY", "\x28\xb5\x2f\xfd"):
		s.FailFile("this file is packed with xz, bzip2 or zstd: unpack it first")
	case strings.HasPrefix(text, "%PDF-"):
		s.FailFile("this is a PDF document, not a graph in a text format")
	case strings.HasPrefix(text, "\xff\xfe\x00\x00"):
		text = fromUTF32([]byte(text), binary.LittleEndian)
	case strings.HasPrefix(text, "\x00\x00\xfe\xff"):
		text = fromUTF32([]byte(text), binary.BigEndian)
	case strings.HasPrefix(text, "\xff\xfe"), mostlyZero(text, 1):
		text = fromUTF16([]byte(text), binary.LittleEndian)
	case strings.HasPrefix(text, "\xfe\xff"), mostlyZero(text, 0):
		text = fromUTF16([]byte(text), binary.BigEndian)
	case !utf8.ValidString(text):
		text = fromWindows1252(strings.TrimPrefix(text, ByteOrderMark))
		s.Warn("The file is not valid UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.")
	}
	text = strings.TrimRight(text, "\x00\x1a") // padding, and the end-of-file mark of DOS
	if strings.IndexByte(text, 0) >= 0 {
		s.FailFile("this is a binary file, not a graph in a text format")
	}
	// Joined files have a mark at the start of each part.
	text = strings.ReplaceAll(strings.TrimLeft(text, ByteOrderMark), "\n"+ByteOrderMark, "\n")
	for _, ending := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, ending, "\n")
	}
	return text
}

// mostlyZero recognises UTF-16 without a mark, by the zero halves of its
// separators and Latin letters at even (0) or odd (1) offsets.
func mostlyZero(text string, parity int) bool {
	var zeros [2]int
	head := []byte(text[:min(len(text), 512)])
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	return zeros[parity] > len(head)/8 && zeros[parity] > 8*zeros[1-parity]
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

func fromUTF32(data []byte, order binary.ByteOrder) string {
	runes := make([]rune, len(data)/4)
	for i := range runes {
		runes[i] = rune(order.Uint32(data[4*i:]))
	}
	return string(runes)
}

// fromWindows1252 decodes the code page, which is Latin-1 but for 0x80…0x9F. In
// a file that is mostly UTF-8, it does so for the stray bytes alone.
func fromWindows1252(text string) string {
	high := []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")
	validMinusStray := 0
	for _, r := range text {
		if r == utf8.RuneError {
			validMinusStray--
		} else if r >= utf8.RuneSelf {
			validMinusStray++
		}
	}
	var out strings.Builder
	out.Grow(len(text))
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 || validMinusStray < 0 {
			r, size = rune(text[0]), 1
			if r >= 0x80 && r < 0xA0 {
				r = high[r-0x80]
			}
		}
		out.WriteRune(r)
		text = text[size:]
	}
	return out.String()
}
