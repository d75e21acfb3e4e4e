package film

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"testing"
	"time"
)

func square(size, left int) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, size, size))
	draw.Draw(picture, picture.Rect, image.NewUniform(color.RGBA{251, 250, 247, 255}), image.Point{}, draw.Src)
	draw.Draw(picture, image.Rect(left, 5, left+10, 15), image.NewUniform(color.RGBA{194, 65, 12, 255}), image.Point{}, draw.Src)
	return picture
}

func frameOf(picture image.Image) Frame {
	var encoded bytes.Buffer
	png.Encode(&encoded, picture)
	return Frame{encoded.Bytes(), 250 * time.Millisecond}
}

func TestTheGIFPlaysItsFrames(t *testing.T) {
	pictures := []*image.RGBA{square(60, 0), square(60, 20), square(60, 20), square(60, 45)}
	var frames []Frame
	for _, picture := range pictures {
		frames = append(frames, frameOf(picture))
	}
	encoded, err := GIF(frames, func(int) {})
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := gif.DecodeAll(bytes.NewReader(encoded))
	if err != nil || len(decoded.Image) != len(pictures) {
		t.Fatalf("decoding: %v", err)
	}
	seen := image.NewRGBA(pictures[0].Rect)
	for i, patch := range decoded.Image {
		draw.Draw(seen, patch.Rect, patch, patch.Rect.Min, draw.Over)
		if !bytes.Equal(seen.Pix, pictures[i].Pix) || decoded.Delay[i] != 25 {
			t.Errorf("frame %d differs, or lasts %d", i, decoded.Delay[i])
		}
	}
	if patch := decoded.Image[1].Rect; patch != image.Rect(0, 5, 30, 15) {
		t.Errorf("the second frame repaints %v", patch)
	}
}

func TestBadFramesAreErrors(t *testing.T) {
	for _, frames := range [][]Frame{nil, {{PNG: []byte("no picture")}}, {frameOf(square(60, 0)), frameOf(square(50, 0))}} {
		if _, err := GIF(frames, func(int) {}); err == nil {
			t.Errorf("%d bad frames make a film", len(frames))
		}
	}
}
