package files

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
)

// fromTable is the choice of species that stands for a file of them. No source has this name.
const fromTable = "\ttable"

// reread reads the last text or file again, with other options.
func (f *Feature) reread(change func(*graphio.ReadOptions)) {
	if f.source.Content == nil {
		f.source = solver.Request{Content: []byte(f.text), Reading: graphio.ReadOptions{Typed: true}}
	}
	change(&f.source.Reading)
	f.read()
}

func (f *Feature) chooseFormat(format string) {
	f.source.Member = 0
	// What was chosen among the columns of one format means nothing in another.
	f.reread(func(o *graphio.ReadOptions) {
		*o = graphio.ReadOptions{Name: o.Name, Typed: o.Typed, NoWeights: o.NoWeights, Format: graphio.Format(format)}
	})
}

func (f *Feature) chooseMember(text string) {
	if number, err := strconv.Atoi(text); err == nil && f.file != nil {
		f.source.Member = min(max(number, 1), f.file.Count) - 1
		f.read()
	}
}

func (f *Feature) chooseWeights(use string) {
	f.reread(func(o *graphio.ReadOptions) { o.NoWeights = use == "ignore" })
}

func (f *Feature) chooseCosts(field string) {
	f.panels.ShowEdgeList()
	f.reread(func(o *graphio.ReadOptions) { o.Costs, o.Threshold, o.InsertCost = field, 0, "" })
}

func (f *Feature) setThreshold(text string) {
	threshold, err := strconv.ParseFloat(cmp.Or(strings.TrimSpace(text), "0"), 64)
	if err != nil || math.IsNaN(threshold) || math.IsInf(threshold, 0) {
		f.page.Complain("The threshold was not changed", fmt.Errorf("it must be a number such as 0.5, and “%s” is not", text))
		return
	}
	f.reread(func(o *graphio.ReadOptions) { o.Threshold = threshold })
}

func (f *Feature) setInsertCost(text string) {
	f.reread(func(o *graphio.ReadOptions) { o.InsertCost = strings.TrimSpace(text) })
}

func (f *Feature) chooseSpecies(source string) {
	if source != fromTable {
		f.reread(func(o *graphio.ReadOptions) { o.Species, o.SpeciesTable = source, "" })
	}
}

func (f *Feature) takeSpeciesTable(text string) {
	f.reread(func(o *graphio.ReadOptions) { o.Species, o.SpeciesTable = "", text })
}

// viewOptions shows just those choices that the text or the file leaves open.
func (f *Feature) viewOptions(v host.View) {
	file, options := cmp.Or(f.file, &solver.File{}), f.source.Reading
	v.Show("format-field", f.source.Content != nil)
	v.HTML("format", formatOptions())
	v.Value("format", string(options.Format))

	v.Show("member-field", file.Count > 1)
	v.Text("member-label", "Graph, of "+html.Number(file.Count))
	v.Attr("member", "max", strconv.Itoa(file.Count))
	v.Value("member", strconv.Itoa(f.source.Member+1))

	v.Show("weights-field", f.weighted || options.NoWeights || strings.Contains(f.problem, "--no-weights"))
	v.Value("weights", "use")
	if options.NoWeights {
		v.Value("weights", "ignore")
	}
	viewCosts(v, file, options)
	viewSpecies(v, file, options)
}

func viewCosts(v host.View, file *solver.File, options graphio.ReadOptions) {
	chosen := cmp.Or(options.Costs, file.CostField)
	if chosen == "" && !file.Priced {
		chosen = graphio.NoCosts
	}
	menu := html.Option(graphio.NoCosts, "None")
	if file.CostField == "" && (file.Priced || options.Costs == graphio.NoCosts && len(file.CostFields) == 0) {
		menu += html.Option("", "The file’s own")
	}
	for _, field := range file.CostFields {
		menu += html.Option(field, fieldName(field))
	}
	v.Show("costs-field", len(file.CostFields) > 0 || file.Priced || options.Costs != "")
	v.HTML("cost-column", menu)
	v.Value("cost-column", chosen)
	v.Show("cost-details", chosen != graphio.NoCosts)
	v.Value("threshold", strconv.FormatFloat(options.Threshold, 'g', -1, 64))
	v.Value("insert-cost", options.InsertCost)
}

func fieldName(field string) string {
	if _, err := strconv.Atoi(field); err == nil {
		return "column " + field
	}
	return field
}

func viewSpecies(v host.View, file *solver.File, options graphio.ReadOptions) {
	sources := file.SpeciesSources
	menu, chosen := html.Option(graphio.NoSpecies, "None"), options.Species
	ownListed := slices.ContainsFunc(sources, func(s graphio.SpeciesSource) bool { return s.Value == "" })
	switch {
	case options.SpeciesTable != "":
		menu, chosen = menu+html.Option(fromTable, "From your table"), fromTable
	case chosen == "" && !file.HasSpecies:
		chosen = graphio.NoSpecies
	case !ownListed && (chosen == "" || chosen == graphio.NoSpecies):
		menu += html.Option("", "The file’s own")
	}
	for _, source := range sources {
		menu += html.Option(source.Value, strings.TrimPrefix(source.Title, "the "))
	}
	// Only a graph of genes has a use for a table, and such a graph has scores or telling names.
	likely := len(sources) > 0 || len(file.CostFields) > 0 || file.HasSpecies
	v.Show("species-field", likely || options.Species != "" || options.SpeciesTable != "")
	v.HTML("species-source", menu)
	v.Value("species-source", chosen)
}

func formatOptions() html.HTML {
	options := html.Option("", "Automatic")
	for _, format := range graphio.ReadFormats() {
		options += html.Option(string(format.ID), format.Title)
	}
	return options
}
