package animate

import (
	"slices"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/teach/playback"
	"cographlab/web/internal/teach/stories"
	"cographlab/web/internal/text/markdown"
)

// storyScript shows each section of the story on stage.
type storyScript struct {
	Stories
	before int
}

func startStory(player Stories) script {
	s := storyScript{player, player.Section()}
	player.Show(0, host.Stay)
	return s
}

func (s storyScript) note(shots []shot, now shot) []shot {
	if !s.OnStage() {
		return shots
	}
	section := s.Deck().Sections[s.Section()]
	now.title, now.caption = section.Title, markdown.Plain(string(stories.Caption(section.Text)))
	return append(shots, now)
}

func (s storyScript) advance() bool {
	more := s.OnStage() && s.Section()+1 < len(s.Deck().Sections)
	if more {
		s.Show(s.Section()+1, host.Stay)
	}
	return more
}

func (s storyScript) rewind() { s.Show(s.before, host.Stay) }

// branchScript follows the tour through the step on show. Of each rule it keeps
// only the branch that the tour takes.
type branchScript struct {
	run    *playback.Run
	before graphio.Step
	// entering is set while the run goes down the branch on show, so that the tour takes it.
	entering bool
	// last is the frame that ends a branch over the budget, which leads to no call.
	last *moment
}

// moment is a frame of a call.
type moment struct {
	call  *playback.Node
	frame playback.Frame
}

func startBranch(run *playback.Run) script {
	s := &branchScript{run: run, before: run.Place()}
	if frame, _ := run.Current(); frame.InBranch() {
		if child := run.At.Typical(frame.Family); child.Called() {
			s.entering = true
			run.Restore(graphio.Step{Path: child.Path, Picks: s.before.Picks})
			return s
		}
		s.last = &moment{run.At, run.At.Frames[run.At.EndOfFamily(frame.Family)]}
	}
	run.Scrub(0)
	return s
}

func (s *branchScript) now() moment {
	frame, _ := s.run.Current()
	return moment{s.run.At, frame}
}

func (s *branchScript) note(shots []shot, now shot) []shot {
	now.moment = s.now()
	call := now.moment.call
	switch {
	case s.entering:
		return shots
	case s.last != nil && *s.last == now.moment:
		shots = onlyFamily(shots, call, s.last.frame.Family)
	case now.moment.frame.Moment == playback.Start && call.Parent != nil && call.Parent.Branches():
		shots = onlyFamily(shots, call.Parent, call.Parent.FamilyOf(call.Index))
	}
	return append(shots, now)
}

// onlyFamily drops the shots of a call's other branches, which lie at the end.
func onlyFamily(shots []shot, call *playback.Node, family int) []shot {
	if len(shots) == 0 || shots[len(shots)-1].moment.call != call {
		return shots // the tour has come back for another branch
	}
	return slices.DeleteFunc(shots, func(s shot) bool {
		return s.moment.call == call && s.moment.frame.InBranch() && s.moment.frame.Family != family
	})
}

func (s *branchScript) advance() bool {
	switch {
	case s.entering:
		s.entering = false
		s.run.Scrub(0)
	case s.run.Finished() || s.run.At.Error != "" || s.last != nil && *s.last == s.now():
		return false
	default:
		s.run.Step(true)
	}
	return true
}

func (s *branchScript) rewind() { s.run.Restore(s.before) }
