package lessons

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/teach/gallery"
)

// Moment is what a link shows of its example.
type Moment string

// The first two moments are outside the playback. The others are in the node
// that [Action.Path] leads to.
const (
	AtDrawing   Moment = "drawing"
	AtAnswer    Moment = "answer" // the optimum's edits drawn
	AtStart     Moment = "start"
	AtModules   Moment = "modules"
	AtQuotient  Moment = "quotient"
	AtStructure Moment = "structure"
	AtBranch    Moment = "branch" // the branch numbered [Action.Branch]
)

// InPlayback reports whether the moment belongs to a node of the search tree.
func (m Moment) InPlayback() bool { return m != AtDrawing && m != AtAnswer }

// Action is what a lab: link asks of the page. It names its example, so it does
// not depend on the links followed before it.
type Action struct {
	Example string // a gallery ID
	Size    int    // 0 is the example's default
	Seed    uint64
	// Settings are the example's own, with the link's changes.
	Settings graphio.Settings

	Path   []int // child numbers, from 0, that lead from the root to a node
	At     Moment
	Branch int    // from 0
	View   string // "", "shape" or "complement"
	Play   bool   // start the playback
	Game   bool   // open play mode
	Tab    string // a panel to open in place of the lesson, or ""
}

// Link builds the action's example, with the action's settings.
func (a Action) Link() (graphio.Link, error) {
	link, err := gallery.Build(a.Example, a.Size, a.Seed)
	link.Settings = a.Settings
	return link, err
}

// ParseAction reads what follows "lab:" in a link: key=value pairs joined by &,
// of which the first is the example.
func ParseAction(text string) (Action, error) {
	fields := strings.Split(text, "&")
	id, _ := strings.CutPrefix(fields[0], "example=")
	entry, found := gallery.Find(id)
	if id == fields[0] || !found {
		return Action{}, fmt.Errorf("link %q does not start with an example of the gallery", text)
	}
	a := Action{Example: id, Settings: entry.Settings}
	for _, field := range fields[1:] {
		key, value, _ := strings.Cut(field, "=")
		if err := a.set(key, value); err != nil {
			return Action{}, fmt.Errorf("link %q: %s: %w", text, key, err)
		}
	}
	if a.Play || a.Path != nil {
		a.At = cmp.Or(a.At, AtStart)
	}
	a.At = cmp.Or(a.At, AtDrawing)
	return a, nil
}

func (a *Action) set(key, value string) (err error) {
	switch key {
	case "size":
		a.Size, err = count(value)
	case "seed":
		a.Seed, err = strconv.ParseUint(value, 10, 64)
	case "engine":
		a.Settings.Engine, err = oneOf(value, "paper", "p4")
	case "ops":
		a.Settings.Ops, err = graph.ParseOps(value)
	case "forbid":
		a.Settings.Forbid = value
	case "c":
		a.Settings.C, err = count(value)
	case "k":
		var k int
		k, err = count(value)
		a.Settings.K = new(int64(k))
	case "pin":
		a.Settings.Pin = value
	case "path":
		a.Path, err = counts(value)
	case "at":
		a.At, err = oneOf(Moment(value), AtDrawing, AtAnswer, AtStart, AtModules, AtQuotient, AtStructure, AtBranch)
	case "branch":
		a.Branch, err = count(value)
	case "view":
		a.View, err = oneOf(value, "shape", "complement")
	case "play":
		_, err = oneOf(value, "1")
		a.Play = true
	case "mode":
		_, err = oneOf(value, "play")
		a.Game = true
	case "tab":
		a.Tab, err = oneOf(value, "answer", "steps", "structures", "modules", "factors", "forbidden")
	default:
		err = errors.New("no such key")
	}
	return err
}

func oneOf[S ~string](value S, allowed ...S) (S, error) {
	if !slices.Contains(allowed, value) {
		return "", fmt.Errorf("%q is not one of %v", value, allowed)
	}
	return value, nil
}

func count(value string) (int, error) {
	n, err := strconv.Atoi(value)
	if err != nil || n < 0 {
		return 0, fmt.Errorf("%q is not a whole number", value)
	}
	return n, nil
}

func counts(value string) ([]int, error) {
	var numbers []int
	for part := range strings.SplitSeq(value, ".") {
		n, err := count(part)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, n)
	}
	return numbers, nil
}
