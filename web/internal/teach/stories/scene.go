package stories

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree/forbidden"
	"cographlab/core/link"
	"cographlab/web/internal/stage/layout"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/teach/gallery"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/text/html"
)

// Scene is what a section shows.
type Scene struct {
	graphio.Link
	Marks Marks
	// Open names a mode or a tab to leave the story for. Only a lab: link has it.
	Open string
}

// Capture writes what is on show as a scene. The step stands apart from the
// graph, so that all steps of one run repeat a text that packs well.
func Capture(shown graphio.Link) (string, error) {
	shown.Note, shown.Embed = "", false
	suffix := ""
	if step := shown.Step; step != nil && len(step.Picks) == 0 {
		shown.Step, suffix = nil, fmt.Sprintf("&step=%s/%d", playback.FormatPath(step.Path), step.Frame)
	}
	if !scene.Drawable(shown.Graph) {
		return "", errTooLarge
	}
	fragment, err := graphio.EncodeLink(shown)
	return strings.TrimPrefix(fragment, "#") + suffix, err
}

var errTooLarge = fmt.Errorf("its graph is too large to draw: a story shows up to %s vertices and %s edges",
	html.Number(scene.MaxVertices), html.Number(scene.MaxEdges))

// Check reports the first section whose scene cannot be shown.
func Check(story link.Story) error {
	for i, section := range story.Sections {
		if _, err := ParseScene(section.Scene); err != nil {
			return fmt.Errorf("the scene of step %d is broken: %w", i+1, err)
		}
	}
	return nil
}

// ParseScene reads a link's fragment, with the further parameters of a scene.
func ParseScene(text string) (Scene, error) {
	all := split(text)
	var settings, own parameters
	for _, parameter := range all[1:] {
		switch keyOf(parameter) {
		case "ops", "k", "c", "engine", "pin", "forbid":
			settings = append(settings, parameter)
		case "size", "seed", "embed":
		default:
			own = append(own, parameter)
		}
	}
	base, title, err := graphOf(all)
	if err != nil {
		return Scene{}, err
	}
	var s Scene
	if s.Link, err = graphio.DecodeLink(base + "&" + strings.Join(settings, "&")); err != nil {
		return Scene{}, err
	}
	if title != "" {
		s.Title = title
	}
	// A link says what its maker saw. A scene by hand shows the answer only when it asks.
	if !strings.HasPrefix(all[0], "v") {
		own = slices.Insert(own, 0, "edits=hidden")
	}
	for _, parameter := range own {
		if err := s.set(parameter); err != nil {
			return Scene{}, fmt.Errorf("%.40s: %w", keyOf(parameter), err)
		}
	}
	return s, s.check()
}

// graphOf returns a link to the scene's graph, and an example's title.
func graphOf(all parameters) (fragment, title string, err error) {
	id, isExample := strings.CutPrefix(all[0], "example=")
	if !isExample {
		return all[0], "", nil
	}
	numbers := map[string]uint64{}
	for _, parameter := range all {
		if key, value, _ := strings.Cut(parameter, "="); key == "size" || key == "seed" {
			if numbers[key], err = strconv.ParseUint(value, 10, 31); err != nil {
				return "", "", fmt.Errorf("its %s must be a whole number, not %.40q", key, value)
			}
		}
	}
	example, err := gallery.Build(id, int(numbers["size"]), numbers["seed"])
	if err != nil {
		return "", "", err
	}
	entry, _ := gallery.Find(id)
	fragment, err = graphio.EncodeLink(example)
	return fragment, entry.Title, err
}

func (s *Scene) set(parameter string) (err error) {
	key, value, _ := strings.Cut(parameter, "=")
	if marked := s.Marks.list(key); marked != nil {
		*marked, err = groups(value, s.Names, pairKeys[key])
		return err
	}
	switch key {
	case "":
	case "change":
		changes, err := groups(value, s.Names, true)
		s.Graph = s.Graph.Toggle(changes.pairs())
		return err
	case "costs":
		return s.simplifyCosts(value)
	case "step":
		return s.setStep(value)
	case "open":
		s.Open = value
	default:
		if s.View == nil {
			s.View = map[string]string{}
		}
		s.View[key], err = url.PathUnescape(value)
	}
	return err
}

// simplifyCosts takes away the pairs' own costs, or the species too.
func (s *Scene) simplifyCosts(to string) error {
	switch {
	case to != "unit" && to != "none":
		return errors.New("write unit or none")
	case to == "none" || s.Costs == nil || s.Costs.Species == nil:
		s.Costs = nil
	default:
		s.Costs = &graph.Costs{Delete: 1, Insert: 1, Species: s.Costs.Species}
	}
	return nil
}

func (s *Scene) setStep(text string) error {
	path, number, _ := strings.Cut(text, "/")
	frame, err := strconv.Atoi(number)
	s.Step = &graphio.Step{Path: playback.ParsePath(path), Frame: frame}
	if err != nil || playback.FormatPath(s.Step.Path) != path || strings.Contains(text, "-") {
		return errors.New("write branch numbers and a frame, as in 0.2/4")
	}
	return nil
}

func (s Scene) check() error {
	if !scene.Drawable(s.Graph) {
		return errTooLarge
	}
	if _, known := branch.Lookup(s.Settings.Pin); s.Settings.Pin != "" && !known {
		return fmt.Errorf("there is no rule called %q", s.Settings.Pin)
	}
	if _, err := forbidden.Parse(s.Settings.Forbid); err != nil {
		return err
	}
	return nil
}

// LayOut places the vertices of a scene that gives no positions, at once.
func LayOut(g *graph.Graph) []scene.Point {
	const largestUntangled = 150 // more would hold up the page
	if g.N() > largestUntangled {
		return layout.Ring(g.N())
	}
	return layout.Auto(g)
}
