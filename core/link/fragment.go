package link

import (
	"errors"
	"fmt"
	"hash/crc32"
	"net/url"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/internal/nauty"
	"cographlab/core/internal/phrase"
)

const checksumLength = 8

var errDamagedLink = errors.New("the link is cut off or damaged: copy the whole of it, or ask for the graph as a file")

// Encode returns the URL fragment, with its leading #, that [Decode]
// turns back into l, in the earliest version that holds it all. Positions are
// rounded to whole pixels. The fragment may be of any length; see [MaxLength].
func Encode(l Link) (string, error) {
	l.Document = l.Named()
	if err := l.Check(); err != nil {
		return "", err
	}
	body := packLink(l)
	if len(body) > newest.maxBytes {
		return "", fmt.Errorf("the link would unpack to more than the limit of %d MB", newest.maxBytes>>20)
	}
	version := l.leastVersion()
	if len(body) > version1.maxBytes {
		version = version2.version
	}
	fragment := fmt.Sprintf("#v%d=%s", version, seal(body))
	if l.Embed {
		fragment += "&embed=1"
	}
	return fragment, nil
}

// checksum is in hexadecimal so that a link never ends in - or _, which mail
// programs take for punctuation.
func checksum(payload string) string {
	return fmt.Sprintf("%0*x", checksumLength, crc32.ChecksumIEEE([]byte(payload)))
}

// Decode reads a fragment written by [Encode], or the plain form
// #g6=<graph6>. The # is optional, and a whole URL may stand before it. Either
// form may go on with &ops=, &k=, &c=, &engine=, &pin=, &forbid= and &embed=1.
func Decode(fragment string) (Link, error) {
	if _, after, found := strings.Cut(fragment, "#"); found {
		fragment = after
	}
	if len(fragment) > 2*newest.maxBytes {
		return Link{}, fmt.Errorf("the link is larger than the limit of %d MB", newest.maxBytes>>20)
	}
	first, parameters, _ := strings.Cut(strings.TrimSpace(fragment), "&")
	l, err := decodeGraph(first)
	if err != nil {
		return Link{}, err
	}
	for parameter := range strings.SplitSeq(parameters, "&") {
		if err := l.setParameter(parameter); err != nil {
			return Link{}, fmt.Errorf("the link has a bad setting: %w", err)
		}
	}
	if err := l.Check(); err != nil {
		return Link{}, fmt.Errorf("the link cannot be opened: %w", err)
	}
	return l, nil
}

func decodeGraph(parameter string) (Link, error) {
	key, value, _ := strings.Cut(parameter, "=")
	version, isCompact := versionOf(key)
	if key != "g6" && !isCompact {
		return Link{}, fmt.Errorf("the link holds no graph: it should go on with #v1=, #v2= or #g6=, not %s",
			phrase.Excerpt("#"+parameter))
	}
	if version > newest.version {
		return Link{}, newerVersion("link", version)
	}
	value, err := url.PathUnescape(value)
	if err != nil {
		return Link{}, errDamagedLink
	}
	if isCompact {
		return decodeCompact(value, layouts[version-1])
	}
	line := nauty.TrimHeader(strings.TrimSpace(value))
	if line == "" {
		return Link{}, errors.New("the link holds no graph after #g6=")
	}
	if _, err := nauty.Check(line); err != nil {
		return Link{}, fmt.Errorf("the link's graph cannot be read: %w", err)
	}
	return Link{Document: nauty.Build(line)}, nil
}

// versionOf reads a key such as "v1".
func versionOf(key string) (version int, ok bool) {
	digits, ok := strings.CutPrefix(key, "v")
	if !ok || strings.Trim(digits, "0123456789") != "" {
		return 0, false
	}
	version, _ = strconv.Atoi(digits) // too large a number comes back as the largest
	return version, version > 0
}

func decodeCompact(value string, layout layout) (Link, error) {
	body, whole := unseal(value, layout.maxBytes)
	if !whole {
		return Link{}, errDamagedLink
	}
	if len(body) > layout.maxBytes {
		return Link{}, fmt.Errorf("the link unpacks to more than the limit of %d MB", layout.maxBytes>>20)
	}
	return unpackLink(body, layout)
}

// setParameter applies one key=value. It passes over unknown keys, which sites
// add to the links that they carry.
func (l *Link) setParameter(parameter string) error {
	key, escaped, hasValue := strings.Cut(parameter, "=")
	value, err := url.PathUnescape(escaped)
	if err != nil {
		return fmt.Errorf("%s has a broken %% escape", phrase.Excerpt(parameter))
	}
	switch strings.ToLower(key) {
	case "ops":
		l.Settings.Ops, err = graph.ParseOps(value)
	case "k":
		l.Settings.K = new(int64)
		*l.Settings.K, err = strconv.ParseInt(value, 10, 64)
	case "c":
		l.Settings.C, err = strconv.Atoi(value)
	case "engine":
		l.Settings.Engine = value
	case "pin":
		l.Settings.Pin = value
	case "forbid":
		l.Settings.Forbid = value
	case "embed":
		l.Embed = !hasValue || value == "1" || value == "true"
	}
	if _, ok := err.(*strconv.NumError); ok {
		return fmt.Errorf("%s takes a whole number, not %s", key, phrase.Excerpt(value))
	}
	return err
}
