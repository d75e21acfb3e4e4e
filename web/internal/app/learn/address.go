package learn

import (
	"net/url"
	"strconv"
	"strings"

	"cographlab/core/link"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/teach/stories"
)

// bookmarkKey holds, in a place, the address that Away returns to.
const bookmarkKey = "story"

// bookmark is a place in a story.
type bookmark struct {
	deck    *stories.Deck
	section int
	state   State
	embed   bool
}

// find reads a story's address with its parameters.
func (f *Feature) find(fragment string) (bookmark, error) {
	address, query, _ := strings.Cut(fragment, "&")
	parameters, _ := url.ParseQuery(query) // what it cannot read, it leaves out
	// The open story may hold changes that could not be saved.
	deck := f.deck
	if deck == nil || deck.Address() != address {
		var err error
		if deck, err = stories.Load(address, f.page.Storage()); err != nil {
			return bookmark{}, err
		}
	}
	number, _ := strconv.Atoi(parameters.Get("section"))
	mark := bookmark{deck, min(max(number, 1), len(deck.Sections)) - 1, Reading, parameters.Get("embed") == "1"}
	if deck.Own() && parameters.Get("edit") == "1" {
		mark.state = Editing
	}
	return mark, nil
}

func (f *Feature) addressFor(state State) string {
	address := f.deck.Address()
	if f.section > 0 {
		address += "&section=" + strconv.Itoa(f.section+1)
	}
	if state == Editing {
		address += "&edit=1"
	}
	return address
}

// Route implements [feature.Router].
func (f *Feature) Route(fragment string) (bool, error) {
	if !stories.IsAddress(fragment) {
		return false, nil
	}
	mark, err := f.find(fragment)
	if err == nil {
		f.page.SetEmbedded(mark.embed)
		f.Enter(mark.deck, mark.section, mark.state)
	}
	return true, err
}

// choose opens a story that the page has listed.
func (f *Feature) choose(address string) {
	mark, err := f.find(address)
	if err != nil {
		f.page.Complain("That story could not be opened", err)
		return
	}
	f.Enter(mark.deck, mark.section, mark.state)
}

// Fragment implements [feature.Addresser].
func (f *Feature) Fragment() string {
	if !f.OnStage() {
		return ""
	}
	return f.addressFor(f.state)
}

// SavePlace implements [feature.PlaceKeeper].
func (f *Feature) SavePlace(place *feature.Place) {
	switch f.state {
	case Away:
		place.Private[bookmarkKey] = f.addressFor(f.returnTo)
	case Closed:
		place.Private[bookmarkKey] = ""
	}
}

// RestorePlace implements [feature.PlaceKeeper].
func (f *Feature) RestorePlace(place feature.Place) {
	address, kept := place.Private[bookmarkKey]
	if !kept || f.OnStage() {
		return
	}
	if mark, err := f.find(address); err == nil {
		f.deck, f.section, f.state, f.returnTo = mark.deck, mark.section, Away, mark.state
	} else {
		f.leave(Closed)
	}
}

// TakeFile implements [feature.FileTaker].
func (f *Feature) TakeFile(name string, content []byte) bool {
	if !link.IsStoryFile(content) {
		return false
	}
	deck, err := stories.Import(content, f.page.Storage())
	if err != nil {
		f.page.Complain(name+" was not opened", err)
		return true
	}
	f.Enter(deck, 0, Reading)
	f.Keep(deck)
	return true
}

// Shared returns the link that the Share dialog offers while a story is on stage.
func (f *Feature) Shared() (fragment string, isStory bool, err error) {
	if !f.OnStage() {
		return "", false, nil
	}
	fragment, err = f.deck.Link()
	return fragment, true, err
}
