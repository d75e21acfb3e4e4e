package autosave

import "strings"

const storyPrefix = "cograph-lab/story/"

// Stories returns the part of a storage that holds the user's stories. They are
// records like drawings, whose Link is that of a story.
func Stories(storage Storage) Storage { return stories{storage} }

type stories struct{ storage Storage }

func storyKey(key string) string { return storyPrefix + strings.TrimPrefix(key, keyPrefix) }

func (s stories) Get(key string) (string, error) { return s.storage.Get(storyKey(key)) }
func (s stories) Set(key, value string) error    { return s.storage.Set(storyKey(key), value) }
func (s stories) Remove(key string) error        { return s.storage.Remove(storyKey(key)) }

func (s stories) Keys() (own []string, err error) {
	keys, err := s.storage.Keys()
	for _, key := range keys {
		if id, isStory := strings.CutPrefix(key, storyPrefix); isStory {
			own = append(own, keyPrefix+id)
		}
	}
	return own, err
}
