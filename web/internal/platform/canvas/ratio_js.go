//go:build js && wasm

package canvas

import (
	"fmt"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

// pixelRatio is the number of device pixels to a CSS pixel.
type pixelRatio float64

// follow catches up with a zoom or a move to another screen, and reports whether there was one.
// Ebiten reads the ratio only once. So its frame is enlarged until the canvas
// has one pixel for each of the device's, and is scaled back to fit the stage.
func (r *pixelRatio) follow() bool {
	now := js.Global().Get("devicePixelRatio").Float()
	if pixelRatio(now) == *r {
		return false
	}
	*r = pixelRatio(now)
	stretch := now / ebiten.Monitor().DeviceScaleFactor()
	js.Global().Get("frameElement").Get("style").Call("setProperty", "--stretch", fmt.Sprint(stretch))
	return true
}
