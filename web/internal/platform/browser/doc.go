// Package browser is the [host.Host] of a real page. The app runs in ebiten's
// frame and reaches into the parent document, which holds all the controls.
package browser
