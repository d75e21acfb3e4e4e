package app

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"time"

	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/scene"
)

var answerControl = regexp.MustCompile(`data-action="([a-z-]+)"(?: data-value="([^"]*)")?`)

// The workers answer late here, so that each feature also meets a solution that is out of date.
func TestBrowsingAtRandomNeverBreaksThePage(t *testing.T) {
	files := []string{
		"a b\nb c\nc d\nd e\n<i> a\nx y\ny z\nz w\nw x\nw v\nlone\n1 2\n2 3\n3 4\n4 5\n5 6\n6 1\n1 4",
		"a b\nb c\nc d\na @ yeast\nc @ yeast\nb @ mould\ne f 2.5", "a", "",
	}
	moves := strings.Fields(`show=input show=result show=matrix show=tree edit-ink=hidden edit-ink=shown fold= watch-part= to-whole=
		scope= scope=c1 scope=g0.3 keep= unlock= undo= redo= close-card= find=a find= ops=edit ops=delete ops=insert forbid=P3 forbid=2K2 forbid=P4
		mode=draw mode=draw mode=play mode=watch tab=answer tab=answer tab=modules point=e0.1 point=module:0.1 point=witness:1 point= stop= show-best=`)
	keys := strings.Fields("ArrowUp ArrowDown ArrowLeft ArrowRight Enter Escape End v / Delete")
	for seed := range uint64(4) {
		rng, p := rand.New(rand.NewPCG(seed, 1)), open(t, "#g6=Dhc")
		p.hurried = true
		pick := func(options ...string) string { return options[rng.IntN(len(options))] }
		var trail []string
		defer func() {
			if failure := recover(); failure != nil {
				panic(fmt.Sprintf("seed %d, after %q: %v", seed, trail[max(len(trail)-8, 0):], failure))
			}
		}()
		for range 300 {
			move := pick(moves...)
			if offered := answerControl.FindAllStringSubmatch(p.shown[host.Slot{ID: pick("rows", "card-body", "tables", "table-foot")}], -1); len(offered) > 0 && rng.IntN(2) == 0 {
				control := offered[rng.IntN(len(offered))]
				move = control[1] + "=" + control[2]
			}
			switch rng.IntN(14) {
			case 0:
				move = "open"
				p.OpenFile("file.txt", []byte(files[max(rng.IntN(2*len(files))-len(files), 0)]), nil)
			case 1, 2, 3:
				key := host.Key{Name: pick(keys...), In: pick("stage", "stage", "rows", "find")}
				move = fmt.Sprint(key)
				p.Key(key)
			case 4, 5:
				move = "tap"
				for _, phase := range []gesture.Phase{gesture.Move, gesture.Down, gesture.Up} {
					p.Pointer(gesture.Event{Phase: phase, At: scene.Point{X: 200 + float64(rng.IntN(20)*20), Y: 300}})
					p.refresh()
				}
			default:
				action, value, _ := strings.Cut(move, "=")
				p.Act(action, value)
			}
			trail = append(trail, move)
			p.refresh()
			p.NextPicture(true)
			if rng.IntN(3) > 0 {
				p.settle()
				p.wait(100 * time.Millisecond)
			}
		}
	}
}
