// Package autosave keeps the user's drawings in the browser's storage.
//
// Each drawing is a record of its own, and a tab overwrites a record only while
// it still holds what that tab last saw there. Otherwise the tab's version
// becomes a new record. So no tab, and no opened link, can destroy other work.
package autosave

import (
	"cmp"
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	keyPrefix = "cograph-lab/drawing/"
	version   = 1
)

// Storage is a key-value store such as localStorage. Any call may fail.
type Storage interface {
	Keys() ([]string, error)
	Get(key string) (string, error) // "" if absent
	Set(key, value string) error
	Remove(key string) error
}

// Record is one saved drawing.
type Record struct {
	ID      string `json:"-"`
	Version int    `json:"version"`
	Saved   int64  `json:"saved"` // milliseconds since 1970
	Title   string `json:"title"`
	Link    string `json:"link"` // a share link's fragment, which has its own version
}

// Slot is a tab's hold on a record. The zero Slot has not been saved yet.
type Slot struct {
	ID   string
	Link string // what the tab last read or wrote
}

// Open returns the hold on a record.
func (r Record) Open() *Slot { return &Slot{r.ID, r.Link} }

// Save stores a drawing in the slot's record, or in a new one.
func (s *Slot) Save(storage Storage, title, link string, now time.Time) error {
	id := s.ID
	if stored, found := Read(storage, id); !found || stored.Link != s.Link {
		id = strconv.FormatUint(rand.Uint64(), 36)
	}
	text, err := json.Marshal(Record{Version: version, Saved: now.UnixMilli(), Title: title, Link: link})
	if err == nil {
		err = storage.Set(keyPrefix+id, string(text))
	}
	if err == nil {
		*s = Slot{id, link}
	}
	return err
}

// List returns the saved drawings, the latest first. It passes over records
// that it cannot read, and leaves them in place.
func List(storage Storage) ([]Record, error) {
	keys, err := storage.Keys()
	var records []Record
	for _, key := range keys {
		if id, ours := strings.CutPrefix(key, keyPrefix); ours {
			if record, found := Read(storage, id); found {
				records = append(records, record)
			}
		}
	}
	slices.SortFunc(records, func(a, b Record) int { return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.ID, b.ID)) })
	return records, err
}

// Remove deletes a saved drawing.
func Remove(storage Storage, id string) error { return storage.Remove(keyPrefix + id) }

// Read returns the saved drawing with an ID, if there is one that this release can read.
func Read(storage Storage, id string) (Record, bool) {
	record := Record{ID: id}
	text, err := storage.Get(keyPrefix + id)
	if err != nil || json.Unmarshal([]byte(text), &record) != nil {
		return Record{}, false
	}
	return record, record.Version == version
}
