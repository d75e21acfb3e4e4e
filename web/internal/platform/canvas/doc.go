// Package canvas draws pictures with ebiten. It takes no input: ebiten's frame
// lies under an ordinary element of the page, which gets every event.
package canvas
