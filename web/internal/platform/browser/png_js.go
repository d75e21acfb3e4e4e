//go:build js && wasm

package browser

import (
	"math"
	"syscall/js"

	"cographlab/web/internal/stage/picture"
)

// DownloadPNG implements host.Host. It draws with the browser's 2D canvas, which
// has the page's font and needs no WebGL.
func (p *Page) DownloadPNG(name string, pic *picture.Picture) {
	const longestSide = 4096 // the most that every browser's canvas allows
	p.paintBlob(pic, min(2, longestSide/max(pic.Size.X, pic.Size.Y)), func(blob js.Value, err error) {
		if err == nil {
			p.downloadBlob(name, blob)
		}
	})
}

// Rasterize implements host.Host.
func (p *Page) Rasterize(pic *picture.Picture, done func(png []byte, err error)) {
	p.paintBlob(pic, 1, func(blob js.Value, err error) {
		if err != nil {
			p.Do(func() { done(nil, err) })
			return
		}
		await(blob.Call("arrayBuffer"), func(buffer js.Value, err error) {
			var png []byte
			if err == nil {
				png = make([]byte, buffer.Get("byteLength").Int())
				js.CopyBytesToGo(png, js.Global().Get("Uint8Array").New(buffer))
			}
			p.Do(func() { done(png, err) })
		})
	})
}

func (p *Page) paintBlob(pic *picture.Picture, scale float64, done func(blob js.Value, err error)) {
	sheet := p.window.Get("OffscreenCanvas").New(int(pic.Size.X*scale), int(pic.Size.Y*scale))
	pen := sheet.Call("getContext", "2d", map[string]any{"willReadFrequently": true})
	pen.Call("scale", scale, scale)
	pen.Set("fillStyle", "#"+pic.Background.Hex())
	pen.Call("fillRect", 0, 0, pic.Size.X, pic.Size.Y)
	pen.Set("lineCap", "round")
	pen.Set("lineJoin", "round")
	for _, shape := range pic.Shapes {
		paint(pen, shape)
	}
	await(sheet.Call("convertToBlob"), done)
}

func paint(pen js.Value, s picture.Shape) {
	pen.Set("fillStyle", "#"+s.Color.Hex())
	pen.Set("strokeStyle", "#"+s.Color.Hex())
	pen.Set("globalAlpha", s.Color.A)
	pen.Call("setLineDash", []any{})
	pen.Call("beginPath")
	switch {
	case s.Kind == picture.Text:
		pen.Set("font", s.Font.CSS(int(s.Radius)))
		pen.Set("textAlign", [...]string{picture.Middle: "center", picture.Start: "left", picture.End: "right"}[s.Anchor])
		pen.Call("save")
		pen.Call("translate", s.A.X, s.A.Y)
		if s.Turned {
			pen.Call("rotate", -math.Pi/2)
		}
		pen.Call("fillText", s.Text, 0, picture.Baseline*s.Radius)
		pen.Call("restore")
		return
	case s.Kind == picture.Block:
		pen.Call("fillRect", s.A.X, s.A.Y, s.B.X-s.A.X, s.B.Y-s.A.Y)
		return
	case s.Kind == picture.Triangle:
		pen.Call("moveTo", s.A.X, s.A.Y)
		pen.Call("lineTo", s.B.X, s.B.Y)
		pen.Call("lineTo", s.C.X, s.C.Y)
		pen.Call("closePath")
		pen.Call("fill")
		pen.Set("lineWidth", 1)
	case s.Kind == picture.Ring:
		pen.Call("arc", s.A.X, s.A.Y, max(s.Radius, 0), 0, 2*math.Pi)
		pen.Set("lineWidth", s.Stroke)
	case s.A == s.B:
		pen.Call("arc", s.A.X, s.A.Y, max(s.Radius, 0), 0, 2*math.Pi)
		pen.Call("fill")
		return
	default:
		if s.Kind == picture.Dashes {
			pen.Call("setLineDash", []any{s.Dash, s.Period - s.Dash})
			pen.Set("lineDashOffset", (s.Dash-s.Period)/2)
		}
		pen.Call("moveTo", s.A.X, s.A.Y)
		pen.Call("lineTo", s.B.X, s.B.Y)
		pen.Set("lineWidth", 2*s.Radius)
	}
	pen.Call("stroke")
}
