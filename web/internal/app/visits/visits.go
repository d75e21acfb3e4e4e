// Package visits remembers what each entry of the browser's history showed, in
// memory for Back and Forward and in the tab's storage for a reload.
package visits

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/autosave"
)

const (
	keyPrefix = "cograph-lab/visit/"
	version   = 1
	// kept is the number of visits remembered, which is as many entries as browsers keep.
	kept = 50
)

// Visit is some work and a place in it.
type Visit struct {
	Version int
	// Address is the entry's fragment. Routed says that a feature wrote it.
	Address string
	Routed  bool `json:",omitempty"`
	Place   feature.Place

	// The work is the saved Drawing of that ID, or else in Link, unless it is too large.
	Drawing, Link          string `json:",omitempty"`
	Title, Fragment, Doubt string `json:",omitempty"`
	Example                work.Example
	Own                    bool `json:",omitempty"`

	// slot tells which of the held works it is.
	slot *autosave.Slot
}

// Of describes a visit.
func Of(w work.Work, place feature.Place, address string, routed bool) Visit {
	visit := Visit{
		Version: version, Address: address, Routed: routed, Place: place,
		Title: w.Title, Fragment: w.Fragment, Doubt: w.Doubt, Example: w.Example, Own: w.Own, slot: w.Slot,
	}
	if deleted := w.Slot.ID == "" && w.Slot.Link != ""; deleted {
		visit.Own = false
	}
	if w.Own && w.Slot.ID != "" && w.Graph.N() > 0 {
		visit.Drawing = w.Slot.ID
	} else if w.Storable() {
		visit.Link, _ = graphio.EncodeLink(w.Link()) // without one, a reload says that the work is gone
	}
	return visit
}

// Log holds a tab's recent visits.
type Log struct {
	storage autosave.Storage
	visits  map[string]Visit
	// works holds the latest state of each visit's work, so that no visit brings back an older one.
	works  map[*autosave.Slot]work.Work
	lastID int64
}

// NewLog returns the log that lies in a tab's storage.
func NewLog(storage autosave.Storage) *Log {
	return &Log{storage: storage, visits: map[string]Visit{}, works: map[*autosave.Slot]work.Work{}}
}

// NewID returns an ID that sorts after all earlier ones.
func (l *Log) NewID(now time.Time) string {
	l.lastID = max(l.lastID+1, now.UnixMilli())
	return strconv.FormatInt(l.lastID, 10)
}

// Note records a visit with its work.
func (l *Log) Note(id string, visit Visit, w work.Work) {
	l.visits[id], l.works[w.Slot] = visit, w
	l.forgetOldest()
	text, _ := json.Marshal(visit)
	// Where storage fails, a reload goes by the address alone.
	if l.storage.Set(keyPrefix+id, string(text)) != nil {
		_ = l.storage.Remove(keyPrefix + id)
	}
}

// Find returns the visit with an ID.
func (l *Log) Find(id string) (visit Visit, found bool) {
	visit, found = l.visits[id]
	if found {
		return visit, true
	}
	text, _ := l.storage.Get(keyPrefix + id)
	return visit, json.Unmarshal([]byte(text), &visit) == nil && visit.Version == version
}

// Held returns a visit's work, if that is still in memory.
func (l *Log) Held(visit Visit) (w work.Work, held bool) {
	w, held = l.works[visit.slot]
	return w, held
}

func (l *Log) forgetOldest() {
	keys, _ := l.storage.Keys()
	keys = slices.DeleteFunc(keys, func(key string) bool { return !strings.HasPrefix(key, keyPrefix) })
	for id := range l.visits {
		keys = append(keys, keyPrefix+id)
	}
	slices.Sort(keys)
	keys = slices.Compact(keys)
	for _, key := range keys[:max(0, len(keys)-kept)] {
		delete(l.visits, strings.TrimPrefix(key, keyPrefix))
		_ = l.storage.Remove(key) // it is tried again with the next visit
	}
	inUse := map[*autosave.Slot]work.Work{}
	for _, visit := range l.visits {
		inUse[visit.slot] = l.works[visit.slot]
	}
	l.works = inUse
}
