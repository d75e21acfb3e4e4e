package solver

import (
	"encoding/base64"
	"encoding/binary"
	"errors"

	"cographlab/core/branch"
	"cographlab/core/graph"
)

// Branches is the edit sets of a rule, which travel like a [Graph]: a derived
// rule can have thousands.
type Branches [][]graph.Pair

// MarshalText writes each branch as its size and then its pairs.
func (b Branches) MarshalText() ([]byte, error) {
	var packed []byte
	for _, pairs := range b {
		packed = appendPairs(binary.AppendUvarint(packed, uint64(len(pairs))), pairs)
	}
	return base64.StdEncoding.AppendEncode(nil, packed), nil
}

// UnmarshalText is the inverse of MarshalText.
func (b *Branches) UnmarshalText(text []byte) error {
	numbers, err := readNumbers(text)
	for *b = nil; len(numbers) > 0; {
		end := 1 + 2*numbers[0]
		if end > int64(len(numbers)) {
			return errors.New("a rule between the page and the solver is damaged")
		}
		*b, numbers = append(*b, pairUp(numbers[1:end])), numbers[end:]
	}
	return err
}

// BranchesOf returns the changes of each branch of a rule.
func BranchesOf(rule *branch.Rule) (branches Branches) {
	for _, family := range rule.Families {
		alone := branch.Rule{Families: []branch.Family{family}}
		for i := range alone.Count() {
			branches = append(branches, branch.Changes(alone.Branch(i)))
		}
	}
	return branches
}

// Pack moves the branches of a derived rule into the compact form.
func (s *StepResult) Pack() {
	if s.Rule != nil && s.Rule.Derivation != nil {
		bare := *s.Rule
		s.Rule, s.Branches, bare.Families = &bare, BranchesOf(s.Rule), nil
	}
}

// rule undoes Pack.
func (s *StepResult) rule() *branch.Rule {
	if s.Branches == nil {
		return s.Rule
	}
	whole := *s.Rule
	whole.Families = branch.Families(s.Branches)
	return &whole
}

// Ruling is a derived rule, or the verdict on a given one; see package rule.
type Ruling struct {
	Safe     bool
	Escape   Pairs
	Branches Branches
	Subgraph []int
	Partial  bool
}
