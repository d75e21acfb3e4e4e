package animate

import (
	"strings"
	"time"

	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
)

// The film's layout, in pixels: the picture, its key, a title and a few lines of caption.
const (
	width, height = 960, 600
	margin        = 36
	titleSize     = 24
	captionSize   = 20
	lineHeight    = 29
	mostLines     = 4
	textWidth     = width - 2*margin
	tallestKey    = 80 // that of many species is left out
)

const (
	motion     = 560 * time.Millisecond
	mostTweens = 7
	// mostFrames bounds the time to make a film; a long one moves in coarser steps.
	mostFrames = 200
)

// shot is one step as the page showed it.
type shot struct {
	scene *scene.Scene
	frame scene.Box
	// still stands in for the scene where something else had the canvas.
	still          *picture.Picture
	title, caption string
	moment         moment
}

// frame is a picture of the film, not painted yet.
type frame struct {
	paint    func() *picture.Picture
	duration time.Duration
}

// storyboard holds each shot long enough to read it, and moves from one to the next.
func storyboard(shots []shot, palette *scene.Palette) (frames []frame) {
	lines := 1
	var scenes []*scene.Scene
	for _, s := range shots {
		if lines = max(lines, len(wrap(s.caption))); s.still == nil {
			scenes = append(scenes, s.scene)
		}
	}
	top := float64(height - margin - (lines+1)*lineHeight)
	page := sheet{palette, scene.Point{X: width, Y: top - min(picture.KeyOf(scenes...).Size(textWidth).Y, tallestKey)}, top}
	tweens := min(mostTweens, mostFrames/max(len(shots), 1)-1)
	for i, to := range shots {
		if from := shots[max(i-1, 0)]; i > 0 && from.still == nil && to.still == nil && len(from.scene.Vertices) == len(to.scene.Vertices) {
			for tween := 1; tween <= tweens; tween++ {
				t := float64(tween) / float64(tweens+1)
				frames = append(frames, frame{func() *picture.Picture { return page.paint(from, to, t*t*(3-2*t)) }, motion / time.Duration(tweens)})
			}
		}
		frames = append(frames, frame{func() *picture.Picture { return page.paint(to, to, 1) }, readingTime(to)})
	}
	return frames
}

func readingTime(s shot) time.Duration {
	const glance, perWord, longest = 1200 * time.Millisecond, 180 * time.Millisecond, 9 * time.Second
	return min(glance+time.Duration(len(strings.Fields(s.caption)))*perWord, longest)
}

// sheet is what all frames of a film share.
type sheet struct {
	palette *scene.Palette
	stage   scene.Point
	textTop float64 // the key lies between the stage and the text
}

// paint shows the moment a fraction t of the way from one shot to the next.
func (s sheet) paint(from, to shot, t float64) *picture.Picture {
	p := &picture.Picture{}
	if to.still != nil {
		p.Clear(s.stage, s.palette.Stage)
		p.Shapes = append(p.Shapes, to.still.Shapes...)
		scale := min(s.stage.X/to.still.Size.X, s.stage.Y/to.still.Size.Y)
		p.Scale(scale, scene.Between(scene.Point{}, scene.Add(s.stage, to.still.Size, -scale), 0.5))
	} else {
		shown := to.scene
		if t < 1 {
			shown = scene.Blend(from.scene, to.scene, t)
		}
		camera := scene.Camera{Size: s.stage}
		p.Paint(shown, camera.Fit(from.frame).Towards(camera.Fit(to.frame), t), s.palette, picture.Overlay{})
		if key := picture.KeyOf(to.scene); key.Size(textWidth).Y <= s.textTop-s.stage.Y {
			p.WriteKey(key, scene.Point{X: margin, Y: s.stage.Y}, textWidth, s.palette)
		}
	}
	p.Size = scene.Point{X: width, Y: height}
	write := func(line int, text string, size float64, font picture.Font) {
		at := scene.Point{X: margin, Y: s.textTop + (float64(line)+0.7)*lineHeight}
		p.Shapes = append(p.Shapes, picture.Shape{Kind: picture.Text, Anchor: picture.Start, A: at, Text: text, Radius: size, Font: font, Color: s.palette.Ink})
	}
	write(0, to.title, titleSize, picture.Bold)
	for i, line := range wrap(to.caption) {
		write(i+1, line, captionSize, picture.Regular)
	}
	return p
}

// wrap breaks a caption into lines, and cuts it off after the last that fits.
func wrap(caption string) (lines []string) {
	const room = float64(textWidth) / captionSize // in ems
	for _, word := range strings.Fields(caption) {
		last := len(lines) - 1
		switch {
		case last >= 0 && scene.TextWidth(lines[last]+" "+word) <= room:
			lines[last] += " " + word
		case len(lines) == mostLines:
			lines[last] += "…"
			return lines
		default:
			lines = append(lines, word)
		}
	}
	return lines
}
