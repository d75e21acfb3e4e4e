// Package assets holds the page's texts and example graphs.
package assets

import "embed"

// Files holds the Markdown for each rule (rules/), each kind of step (steps/)
// and each story (stories/), and the gallery's graphs (gallery/).
//
//go:embed rules steps stories gallery
var Files embed.FS
