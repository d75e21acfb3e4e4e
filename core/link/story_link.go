package link

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
)

var errDamagedStory = errors.New("the link is cut off or damaged: copy the whole of it, or ask for the story as a file")

// EncodeStory returns the URL fragment, with its leading #, that holds the
// story's file. Scenes that share a graph pay for it about once.
func EncodeStory(s Story) (string, error) {
	file, err := FormatStory(s)
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("#s%d=%s", storyVersion, seal(file)), nil
}

// IsStoryLink reports whether a fragment, or a whole URL, holds a story of any version.
func IsStoryLink(fragment string) bool {
	_, _, isStory := splitStoryLink(fragment)
	return isStory
}

// DecodeStory reads what [EncodeStory] wrote. A whole URL may stand before it,
// and parameters after it.
func DecodeStory(fragment string) (Story, error) {
	version, value, isStory := splitStoryLink(fragment)
	switch {
	case !isStory:
		return Story{}, fmt.Errorf("the link holds no story: it should go on with #s%d=", storyVersion)
	case version > storyVersion:
		return Story{}, newerStory(version)
	case len(value) > 2*MaxStoryBytes:
		return Story{}, errStoryTooLarge
	}
	value, _ = url.PathUnescape(value) // a broken escape leaves "", which has no checksum
	file, whole := unseal(value, MaxStoryBytes)
	if !whole {
		return Story{}, errDamagedStory
	}
	return ParseStory(file)
}

func splitStoryLink(fragment string) (version int, value string, isStory bool) {
	if _, after, found := strings.Cut(fragment, "#"); found {
		fragment = after
	}
	first, _, _ := strings.Cut(strings.TrimSpace(fragment), "&")
	key, value, _ := strings.Cut(first, "=")
	digits, isStory := strings.CutPrefix(key, "s")
	version, isNumber := versionOf("v" + digits)
	return version, value, isStory && isNumber
}
