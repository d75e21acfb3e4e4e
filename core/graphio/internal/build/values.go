package build

import (
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/document"
)

// Value is an attribute of a vertex or an edge, or a cell beside the ends of one.
type Value struct {
	Name   string // "" for a column without a heading
	Text   string
	Column int // from 1, or 0 for an attribute
	At     int // the offset of an attribute, or 0 for that of its owner
	Quoted bool

	blamed  int   // the column to name in an error, where that is not Column
	depth   uint8 // of the objects around it, within its record
	unnamed bool  // it is the one number that a format has for an edge
}

// Weight is the one number that a format has for an edge.
func Weight(text string, column int) Value {
	return Value{Name: "weight", Text: text, unnamed: true}.Blaming(column)
}

// Blaming returns v with a column for errors to name, by which it cannot be chosen.
func (v Value) Blaming(column int) Value {
	v.blamed = column
	return v
}

// label returns what to call v in a list of fields. Options.Costs takes it.
func (v Value) label() string {
	if v.Name == "" {
		return "column " + strconv.Itoa(v.Column)
	}
	return v.Name
}

// resembles reports whether a person could mean v by a name that is not exactly its own.
func (v Value) resembles(name string) bool {
	if v.unnamed {
		return slices.Contains([]string{"weight", "value", "score", "cost", "3", "column3"}, table.Simplify(name))
	}
	simple := table.Simplify(name)
	return simple != "" && simple == table.Simplify(v.Name)
}

// survey learns from the first edges which of their fields are numbers.
type survey struct {
	edges   int
	labels  []string
	numeric map[string]bool
}

const surveyedEdges, surveyedFields = 2000, 100

func (s *survey) note(values []Value) {
	if s.edges == surveyedEdges {
		return
	}
	s.edges++
	for _, v := range values[:min(len(values), surveyedFields)] {
		text, label := strings.TrimSpace(v.Text), v.label()
		numeric, known := s.numeric[label]
		if scan.IsNoValue(text) || !known && len(s.labels) == surveyedFields || len(label) > document.MaxNameLength {
			continue
		}
		if s.numeric == nil {
			s.numeric = map[string]bool{}
		}
		if !known {
			s.labels = append(s.labels, strings.Clone(label))
		}
		s.numeric[label] = (numeric || !known) && scan.IsCost(text)
	}
}

// CostFields lists the fields of the edges that hold numbers.
func (b *Builder) CostFields() []string {
	return slices.DeleteFunc(slices.Clone(b.fields.labels), func(label string) bool { return !b.fields.numeric[label] })
}

// WantsValues reports whether the values of the next edge will be looked at. A
// reader for which they are dear may otherwise leave them out.
func (b *Builder) WantsValues() bool { return b.Priced() || b.fields.edges < surveyedEdges }

// Wants is WantsValues for the one value with a name.
func (b *Builder) Wants(name string) bool {
	return b.fields.edges < surveyedEdges || b.pricing.label == name
}
