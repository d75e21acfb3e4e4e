package autosave

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	backupKind    = "cograph-lab/drawings"
	backupVersion = 1
)

// backup is the file that holds all saved drawings.
type backup struct {
	Kind     string   `json:"kind"`
	Version  int      `json:"version"`
	Drawings []Record `json:"drawings"`
}

// Backup returns a file of all saved drawings.
func Backup(storage Storage) ([]byte, error) {
	records, err := List(storage)
	if err != nil {
		return nil, err
	}
	text, err := json.MarshalIndent(backup{backupKind, backupVersion, records}, "", "  ")
	return append(text, '\n'), err
}

// IsBackup reports whether a file starts as one of [Backup] does, of any version.
func IsBackup(content []byte) bool {
	const opening = 200
	return bytes.Contains(content[:min(len(content), opening)], []byte(strconv.Quote(backupKind)))
}

// ReadBackup returns the drawings of a file.
func ReadBackup(content []byte) ([]Record, error) {
	content = bytes.TrimPrefix(content, []byte("\ufeff"))
	var head struct{ Version int }
	if json.Unmarshal(content, &head) == nil && head.Version > backupVersion {
		return nil, fmt.Errorf("it is of version %d, from a newer Cograph Lab", head.Version)
	}
	var file backup
	if json.Unmarshal(content, &file) != nil || file.Version != backupVersion {
		return nil, errors.New("it is damaged or cut short")
	}
	return file.Drawings, nil
}

// Restore saves those of the records that are not there yet, and counts them. It replaces none.
func Restore(storage Storage, records []Record) (added int, err error) {
	present, err := List(storage)
	if err != nil {
		return 0, err
	}
	for _, record := range records {
		if slices.ContainsFunc(present, func(r Record) bool { return r.Link == record.Link && r.Title == record.Title }) {
			continue
		}
		if err := new(Slot).Save(storage, record.Title, record.Link, time.UnixMilli(record.Saved)); err != nil {
			return added, err
		}
		present, added = append(present, record), added+1
	}
	return added, nil
}

// FreeTitle returns a name such as "Drawing 3", with a number above all that are saved.
func FreeTitle(storage Storage) string {
	const stem = "Drawing "
	records, _ := List(storage)
	highest := 0
	for _, record := range records {
		number, _ := strconv.ParseUint(strings.TrimPrefix(record.Title, stem), 10, 20)
		if strings.HasPrefix(record.Title, stem) {
			highest = max(highest, int(number))
		}
	}
	return stem + strconv.Itoa(highest+1)
}
