package stories

import (
	"slices"
	"strings"
)

// parameters are the key=value parts of a scene, still percent-encoded. The first names the graph.
type parameters []string

func split(scene string) parameters {
	// A pasted link may have the page's address before it.
	if _, fragment, isAddress := strings.Cut(scene, "#"); isAddress {
		scene = fragment
	}
	return strings.Split(strings.TrimSpace(scene), "&")
}

func keyOf(parameter string) string {
	key, _, _ := strings.Cut(parameter, "=")
	return key
}

func namesGraph(key string) bool {
	return key == "example" || key == "g6" || key != "v" && strings.TrimRight(key, "0123456789") == "v"
}

// Vary returns a scene with the changes of a lab: link. An empty value removes
// its key, and a link that names a graph is a whole scene of its own.
func Vary(scene, changes string) string {
	changed := split(changes)
	if namesGraph(keyOf(changed[0])) {
		return changes
	}
	varied := split(scene)
	for _, change := range changed {
		varied = slices.DeleteFunc(varied, func(p string) bool { return keyOf(p) == keyOf(change) })
		if !strings.HasSuffix(change, "=") {
			varied = append(varied, change)
		}
	}
	return strings.Join(varied, "&")
}
