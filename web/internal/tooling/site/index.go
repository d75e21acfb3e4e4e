package site

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var (
	slotMark    = regexp.MustCompile(`<!-- slot: ([a-z-]+) -->`)
	sectionMark = regexp.MustCompile(`<!-- into: ([a-z-]+) -->`)
)

// Index returns index.html with the features' markup in its slots.
//
// A feature's page.html is made of sections, each after a mark such as
// <!-- into: dialogs -->. A slot, marked <!-- slot: dialogs -->, takes them in
// the order of their folders' names. A section may hold slots of its own.
func Index(root string) ([]byte, error) {
	index, err := os.ReadFile(filepath.Join(root, "index.html"))
	if err != nil {
		return nil, err
	}
	sections, err := readSections(root)
	if err != nil {
		return nil, err
	}
	page := string(index)
	for slotMark.MatchString(page) {
		page = slotMark.ReplaceAllStringFunc(page, func(mark string) string {
			slot := slotMark.FindStringSubmatch(mark)[1]
			content := sections[slot]
			delete(sections, slot)
			return strings.TrimSpace(content)
		})
	}
	for slot := range sections {
		return nil, fmt.Errorf("a page.html has a section for %q, and there is no such slot", slot)
	}
	return []byte(page), nil
}

func readSections(root string) (map[string]string, error) {
	sections := map[string]string{}
	paths, _ := filepath.Glob(filepath.Join(root, "web/internal/app/*/page.html"))
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		bodies := sectionMark.Split(string(content), -1)[1:]
		for i, mark := range sectionMark.FindAllStringSubmatch(string(content), -1) {
			sections[mark[1]] += bodies[i]
		}
	}
	return sections, nil
}
