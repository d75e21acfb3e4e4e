package narrate

import (
	"flag"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graphio"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/internal/replay"
	"cographlab/web/internal/teach/playback"
)

// A golden file is a link on its first line, then what the page says there.
var update = flag.Bool("update", false, "rewrite the golden texts below their links, and add those of new rules")

func TestEachRuleIsNarratedAsItsGoldenText(t *testing.T) {
	for _, rule := range branch.Catalogue() {
		t.Run(rule.ID, func(t *testing.T) {
			file := filepath.Join("testdata", "rules", rule.ID+".txt")
			if _, err := os.Stat(file); err != nil && *update {
				startFromGallery(t, file, rule.ID)
			}
			compare(t, file, func(doc graphio.Document, r *replay.Replay) string {
				if !r.Root.Branches() || r.Root.Step.Rule.ID != rule.ID {
					t.Fatal("the link does not open with this rule")
				}
				return ruleTranscript(doc, r)
			})
		})
	}
}

func TestEachKindOfFrameIsNarratedAsItsGoldenText(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join("testdata", "frames", "*.txt"))
	shown := map[playback.Moment]bool{}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			compare(t, file, func(doc graphio.Document, r *replay.Replay) string {
				frame, _ := r.Current()
				shown[frame.Moment] = true
				told := Frame(doc, r.Run, frame, r.Optimum)
				return fmt.Sprintf("Line %d: %s\n\n%s\n", told.Line, plain(told.Caption), plain(told.Explanation))
			})
		})
	}
	for moment := playback.Start; moment <= playback.Finish; moment++ {
		if !shown[moment] {
			t.Errorf("no golden text shows moment %d", moment)
		}
	}
}

// No link leads to a dead end: it depends on the route that the viewer took.
func TestADeadEndIsNarratedAsItsGoldenText(t *testing.T) {
	compare(t, filepath.Join("testdata", "dead-end.txt"), func(doc graphio.Document, r *replay.Replay) string {
		r.Restore(graphio.Step{Path: []int{0}})
		for r.Settle(); !r.Finished(); {
			r.Forward()
		}
		return plain(Frame(doc, r.Run, playback.Frame{Moment: playback.Finish}, r.Optimum).Explanation) + "\n"
	})
}

// ruleTranscript is the explanation of the root's rule, then the caption of each of its frames.
func ruleTranscript(doc graphio.Document, r *replay.Replay) string {
	var text strings.Builder
	for _, frame := range r.Root.Frames[r.Root.FrameAt(playback.Structure):] {
		told := Frame(doc, r.Run, frame, r.Optimum)
		if frame.Moment == playback.Structure {
			fmt.Fprintf(&text, "%s\n\n", plain(told.Explanation))
		}
		fmt.Fprintf(&text, "Line %d: %s\n", told.Line, plain(told.Caption))
	}
	return text.String()
}

func compare(t *testing.T, file string, narrate func(graphio.Document, *replay.Replay) string) {
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatalf("%v; go test -update writes it", err)
	}
	fragment, want, _ := strings.Cut(strings.ReplaceAll(string(content), "\r\n", "\n"), "\n\n")
	link, err := graphio.DecodeLink(fragment)
	if err != nil {
		t.Fatal(err)
	}
	got := narrate(link.Document, replay.Open(t, link))
	if *update {
		write(t, file, fragment+"\n\n"+got)
		return
	}
	wantLines := strings.Split(want, "\n")
	for i, line := range strings.Split(got, "\n") {
		if i >= len(wantLines) || line != wantLines[i] {
			t.Fatalf("%s:%d: the page says\n%s\nand not\n%s", file, i+3, line, strings.Join(wantLines[min(i, len(wantLines)):min(i+1, len(wantLines))], ""))
		}
	}
	if got != want {
		t.Fatalf("%s goes on after the page's text ends", file)
	}
}

func startFromGallery(t *testing.T, file, id string) {
	link, err := gallery.Build(id, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	link.Positions = nil
	fragment, err := graphio.EncodeLink(link)
	if err != nil {
		t.Fatal(err)
	}
	write(t, file, fragment+"\n\n")
}

func write(t *testing.T, file, content string) {
	if err := os.WriteFile(file, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

var (
	lineBreak = regexp.MustCompile(`</(p|h\d|li|div|tr)>`)
	wordBreak = regexp.MustCompile(`</(dt|td|th)>|<(small|button[^>]*|span class="(what|rung)")>|<span>`)
	tag       = regexp.MustCompile(`<[^>]*>`)
)

// plain reads markup as text, a line for each block.
func plain[S ~string](markup S) string {
	text := strings.NewReplacer("\n", " ", "<sup>", "^").Replace(string(markup))
	text = wordBreak.ReplaceAllString(lineBreak.ReplaceAllString(text, "\n"), " ")
	var lines []string
	for line := range strings.Lines(html.UnescapeString(tag.ReplaceAllString(text, ""))) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return strings.Join(lines, "\n")
}
