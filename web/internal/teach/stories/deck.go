package stories

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"cographlab/core/link"
	"cographlab/web/internal/platform/autosave"
)

// The fragments that name a lesson, and a story in this browser's storage.
const (
	LessonPrefix = "#story="
	DraftPrefix  = "#draft="
)

// Deck is a story with the place that it came from.
type Deck struct {
	link.Story
	// Slot is set for the user's own story, which can be edited and is autosaved.
	Slot *autosave.Slot
	// source is the fragment of any other story.
	source string
}

// IsAddress reports whether a fragment is one that [Load] takes.
func IsAddress(fragment string) bool {
	return strings.HasPrefix(fragment, LessonPrefix) || strings.HasPrefix(fragment, DraftPrefix) || link.IsStoryLink(fragment)
}

// Load returns the story at a fragment without parameters.
func Load(address string, storage autosave.Storage) (*Deck, error) {
	if id, isLesson := strings.CutPrefix(address, LessonPrefix); isLesson {
		at := Find(id)
		if at < 0 {
			return nil, fmt.Errorf("there is no lesson %.40q", id)
		}
		return &Deck{Story: Lessons()[at].Story, source: address}, nil
	}
	deck, packed := &Deck{source: address}, address
	if id, isDraft := strings.CutPrefix(address, DraftPrefix); isDraft {
		record, found := autosave.Read(autosave.Stories(storage), id)
		if !found {
			return nil, errors.New("this browser does not keep that story. If it is someone else's, ask them for the link that Share makes")
		}
		deck.Slot, packed = record.Open(), record.Link
	}
	var err error
	if deck.Story, err = link.DecodeStory(packed); err != nil {
		return nil, err
	}
	return deck, Check(deck.Story)
}

// NewDraft returns the user's own copy of a story, not yet saved.
func NewDraft(story link.Story) *Deck {
	story.Sections = slices.Clone(story.Sections)
	return &Deck{Story: story, Slot: &autosave.Slot{}}
}

// Import reads a story's file as the user's own story, or finds it among them.
func Import(content []byte, storage autosave.Storage) (*Deck, error) {
	story, err := link.ParseStory(content)
	if err == nil {
		err = Check(story)
	}
	if err != nil {
		return nil, err
	}
	deck := NewDraft(story)
	packed, err := link.EncodeStory(story)
	records, _ := autosave.List(autosave.Stories(storage))
	if at := slices.IndexFunc(records, func(r autosave.Record) bool { return r.Link == packed }); at >= 0 {
		deck.Slot = records[at].Open()
	}
	return deck, err
}

// Own reports whether the story is the user's.
func (d *Deck) Own() bool { return d.Slot != nil }

// Lesson returns the story's place in [Lessons], or -1.
func (d *Deck) Lesson() int {
	if id, isLesson := strings.CutPrefix(d.source, LessonPrefix); isLesson {
		return Find(id)
	}
	return -1
}

// Name returns what the page calls the story.
func (d *Deck) Name() string { return cmp.Or(d.Title, "Untitled story") }

// Address returns the fragment that opens the story in this browser.
func (d *Deck) Address() string {
	if d.Own() {
		return DraftPrefix + d.Slot.ID
	}
	return d.source
}

// Link returns the fragment that opens it anywhere.
func (d *Deck) Link() (string, error) {
	if d.Own() {
		return link.EncodeStory(d.Story)
	}
	return d.source, nil
}

// Save stores the user's own story, if it has changed.
func (d *Deck) Save(storage autosave.Storage, now time.Time) error {
	packed, err := link.EncodeStory(d.Story)
	if err != nil || packed == d.Slot.Link {
		return err
	}
	return d.Slot.Save(autosave.Stories(storage), d.Name(), packed, now)
}
