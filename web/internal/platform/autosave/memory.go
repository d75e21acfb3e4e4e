package autosave

import (
	"maps"
	"slices"
)

// Memory is a Storage that lasts as long as the program.
type Memory map[string]string

// Keys implements Storage.
func (m Memory) Keys() ([]string, error) { return slices.Sorted(maps.Keys(m)), nil }

// Get implements Storage.
func (m Memory) Get(key string) (string, error) { return m[key], nil }

// Set implements Storage.
func (m Memory) Set(key, value string) error {
	m[key] = value
	return nil
}

// Remove implements Storage.
func (m Memory) Remove(key string) error {
	delete(m, key)
	return nil
}
