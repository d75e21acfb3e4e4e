package branch

import (
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cographlab/assets"
	"cographlab/core/internal/testgraphs"
)

var placeholder = regexp.MustCompile(`\{\{(.*?)\}\}`)

// resolves reports whether the page can fill a placeholder from the rule.
func resolves(key string, rule Rule) bool {
	label, isRole := strings.CutPrefix(key, "@")
	switch {
	case !isRole:
		return key == "size" || key == "count" || key == "t" && rule.T > 0
	case label == "*":
		return true
	case strings.HasSuffix(label, "*") || strings.HasSuffix(label, "$"):
		label = label[:len(label)-1] + "1"
	}
	return slices.ContainsFunc(rule.Roles, func(role Role) bool { return role.Label == label })
}

func TestEveryRuleHasATextThatResolves(t *testing.T) {
	if files, _ := fs.ReadDir(assets.Files, "rules"); len(files) != len(catalogue)+len(machineRules) {
		t.Errorf("%d texts for %d rules", len(files), len(catalogue)+len(machineRules))
	}
	rng := testgraphs.Seeded(1)
	for _, info := range catalogue {
		text, err := assets.Files.ReadFile("rules/" + info.ID + ".md")
		if err != nil {
			t.Fatal(err)
		}
		if !strings.HasPrefix(string(text), "#### What was found\n") || !strings.Contains(string(text), "\n#### Why ") {
			t.Errorf("the text of %s lacks a section", info.ID)
		}
		rules := []Rule{{}}
		if info.Group != Generic {
			_, rules[0] = example(t, info.ID)
			for range 50 { // a role such as y can displace the label of a position
				if rule, ok := Find(host(rng, core(t, info, rng), 12), info.ID); ok {
					rules = append(rules, rule)
				}
			}
		}
		for _, match := range placeholder.FindAllStringSubmatch(string(text), -1) {
			if slices.ContainsFunc(rules, func(rule Rule) bool { return !resolves(match[1], rule) }) {
				t.Errorf("%s: %s does not always resolve", info.ID, match[0])
			}
		}
	}
}
