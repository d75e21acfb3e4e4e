package narrate

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"cographlab/core/graphio"
	"cographlab/web/internal/teach/internal/replay"
	"cographlab/web/internal/teach/playback"
)

// Each golden text is the first call of the derived or the p4-sparse engine:
// every caption, and the explanation of its rule or of its solution.
func TestTheOtherEnginesAreNarratedAsTheirGoldenTexts(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join("testdata", "engines", "*.txt"))
	if len(files) == 0 {
		t.Fatal("there are no golden texts")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			compare(t, file, func(doc graphio.Document, r *replay.Replay) string {
				var text strings.Builder
				for _, frame := range r.Root.Frames {
					told := Frame(doc, r.Run, frame, r.Optimum)
					fmt.Fprintf(&text, "Line %d: %s\n", told.Line, plain(told.Caption))
					if frame.Moment == playback.Solved || frame.Moment == playback.Structure && !frame.Growing() {
						fmt.Fprintf(&text, "\n%s\n\n", plain(told.Explanation))
					}
				}
				return text.String()
			})
		})
	}
}
