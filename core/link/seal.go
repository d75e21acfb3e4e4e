package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"io"
	"strings"
)

// seal packs a body into text for a fragment, with a checksum at its end.
func seal(body []byte) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.DefaultCompression) // fails only for a bad level
	w.Write(body)                                              // a Buffer takes everything
	w.Close()
	payload := base64.RawURLEncoding.EncodeToString(packed.Bytes())
	return payload + checksum(payload)
}

// unseal is the inverse of seal. Of a body over the limit it returns one byte more than that.
func unseal(text string, limit int) (body []byte, whole bool) {
	// Mail programs wrap long lines, and take in the punctuation after a link.
	text = strings.TrimRight(strings.NewReplacer(" ", "", "\n", "", "\r", "").Replace(text), ".,;:!?)]>\"'")
	split := len(text) - checksumLength
	if split < 0 || checksum(text[:split]) != text[split:] {
		return nil, false
	}
	packed := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(text[:split]))
	body, err := io.ReadAll(io.LimitReader(flate.NewReader(packed), int64(limit)+1))
	return body, err == nil
}
