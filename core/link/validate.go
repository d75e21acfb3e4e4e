package link

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"cographlab/core/graph"
	"cographlab/core/internal/document"
	"cographlab/core/internal/phrase"
)

// Bounds on a link's settings, step and view, far above what a person can reach.
const (
	maxSettingLength = 10_000
	maxPathLength    = 100_000
	maxBudget        = 1 << 53
	maxViewKeys      = 100
	maxViewLength    = 1 << 20
)

// Check reports what would keep l from being opened.
func (l Link) Check() error {
	if err := l.Document.Check(); err != nil {
		return err
	}
	switch {
	case l.Graph.N() > newest.maxVertices:
		return errors.New("the graph has " + phrase.OverLimit("vertices", newest.maxVertices))
	case l.Graph.M() > newest.maxEdges:
		return errors.New("the graph has " + phrase.OverLimit("edges", newest.maxEdges))
	case len(l.Note) > MaxNoteLength:
		return errors.New("the note has " + phrase.OverLimit("bytes", MaxNoteLength))
	case !utf8.ValidString(l.Note):
		return errors.New("the note is not valid UTF-8")
	case utf8.RuneCountInString(l.Title) > MaxTitleLength:
		return errors.New("the title has " + phrase.OverLimit("characters", MaxTitleLength))
	case !utf8.ValidString(l.Title):
		return errors.New("the title is not valid UTF-8")
	}
	return cmp.Or(l.Settings.check(), l.Step.check(), checkView(l.View))
}

func checkView(view map[string]string) error {
	length := 0
	for key, value := range view {
		if !utf8.ValidString(key) || !utf8.ValidString(value) {
			return errors.New("the view is not valid UTF-8")
		}
		length += len(key) + len(value)
	}
	switch {
	case len(view) > maxViewKeys:
		return errors.New("the view has " + phrase.OverLimit("keys", maxViewKeys))
	case length > maxViewLength:
		return errors.New("the view has " + phrase.OverLimit("bytes", maxViewLength))
	}
	return nil
}

func (s Settings) check() error {
	switch {
	case !slices.Contains(newest.engines, s.Engine):
		return fmt.Errorf("unknown engine %s: use paper, p4, derived or p4-sparse", phrase.Excerpt(s.Engine))
	case s.Ops > graph.Edit:
		return errors.New("unknown kind of edit")
	case s.C < 0 || s.C > document.MaxVertices:
		return fmt.Errorf("the threshold C is %d, outside 0 to %s", s.C, phrase.Thousands(document.MaxVertices))
	case s.K != nil && (*s.K < 0 || *s.K > maxBudget):
		return fmt.Errorf("the budget k is %d, outside 0 to 2^53", *s.K)
	case len(s.Forbid) > maxSettingLength || !utf8.ValidString(s.Forbid):
		return fmt.Errorf("%s is not a set of forbidden graphs", phrase.Excerpt(s.Forbid))
	}
	return checkRuleID(s.Pin)
}

// checkRuleID checks the form alone: which rules exist is not this package's business.
func checkRuleID(id string) error {
	if len(id) > 64 || strings.Trim(id, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
		return fmt.Errorf("%s is not the name of a rule", phrase.Excerpt(id))
	}
	return nil
}

func (s *Step) check() error {
	if s == nil {
		return nil
	}
	numbers := append([]int{s.Frame}, s.Path...)
	for _, pick := range s.Picks {
		if err := checkRuleID(pick.Rule); err != nil {
			return err
		}
		numbers = append(numbers, pick.Path...)
	}
	if len(numbers)+len(s.Picks) > maxPathLength {
		return errors.New("the step has " + phrase.OverLimit("branch numbers", maxPathLength))
	}
	if slices.Min(numbers) < 0 {
		return errors.New("the step has a negative branch or frame number")
	}
	return nil
}
