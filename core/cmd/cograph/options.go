package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"cographlab/core/branch"
	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/core/hfree"
	"cographlab/core/hfree/forbidden"
)

const fastEngine = "fast"

var errHelp = errors.New("help was asked for")

// options is a parsed command line.
type options struct {
	file  string
	given map[string]bool // the flags that were set

	reading  graphio.ReadOptions
	lockFile string
	pick     int // the one graph to take, counting from 1; 0 is all

	engine   string
	settings hfree.Settings
	budget   *int64
	fraction float64 // of the budget, which only decimal costs can use
	limit    time.Duration
	threads  int

	to           graphio.Format
	outputs      map[string]string // the path of each --write flag
	base, note   string
	branchesFile string
}

// flagSpec describes a flag. One without a value is a switch, kept in options.given.
type flagSpec struct {
	value, help string
	set         func(o *options, value string) error
}

var allFlags = map[string]flagSpec{
	"engine": {"E", "fast (the default of solve); Algorithm 1 with the paper's rules (paper), the plain 3^k rule (p4) or rules derived by machine (derived); or the earlier algorithm (p4-sparse)", setEngine},
	"ops": {"KIND", "the edits allowed: delete (default), insert or edit", func(o *options, value string) (err error) {
		o.settings.Ops, err = graph.ParseOps(value)
		return err
	}},
	"k":       {"N", "the budget: the most that a solution may cost", setBudget},
	"margins": {help: "say of each edit how much more the cheapest solution without it costs"},
	"time":    {"T", "stop after T for each graph, such as 500ms, 10s or 2m, and print the best solution and bound; Ctrl-C does the same", setTime},
	"forbid": {"H", "forbid these induced subgraphs instead of P4: names (P3, \"P5,C5\", claw, 2K2), graph6 or a class", func(o *options, value string) (err error) {
		o.settings.Forbidden, err = forbidden.Parse(value)
		return err
	}},
	"C": {"N", fmt.Sprintf("Algorithm 1 solves a graph of fewer than N vertices outright (default %d; for derived, %d)", hfree.DefaultC, hfree.Derived.DefaultC()),
		setCount(graphio.MaxVertices, func(o *options) *int { return &o.settings.C })},
	"pin":     {"RULE", "the paper engine takes this rule wherever it applies", setPin},
	"threads": {"N", "cores for the fast engine (default: all)", setCount(1024, func(o *options) *int { return &o.threads })},
	"json":    {help: "print one line of JSON for each graph"},
	"newick":  {help: "print the tree in the Newick format"},
	"embed":   {help: "open the bare page, for slides and course pages"},
	"format": {"F", "read FILE as this format, whatever it looks like", func(o *options, value string) (err error) {
		o.reading.Format, err = graphio.ParseFormat(value)
		return err
	}},
	"graph": {"N", "take only the Nth graph of a file that holds many", setCount(math.MaxInt32, func(o *options) *int { return &o.pick })},
	"to": {"F", "the format to write", func(o *options, value string) (err error) {
		o.to, err = writableFormat(value)
		return err
	}},
	"no-weights": {help: "give every vertex the weight 1, whatever FILE says"},
	"costs": {"FIELD", "take each pair's signed cost from this attribute, or column by name or number: above 0 an edge, " +
		"otherwise none, and inf or -inf locked. none sets FILE's own costs aside", setText(func(o *options) *string { return &o.reading.Costs })},
	"threshold":   {"T", "subtract T from each cost first", setThreshold},
	"insert-cost": {"X", "the cost of inserting a pair that FILE does not list (default 1; inf locks them)", setInsertCost},
	"lock":        {"FILE", "pairs that may not change, two names to a line", setText(func(o *options) *string { return &o.lockFile })},
	"species": {"SOURCE", "insert no edge inside a species. SOURCE is a file of names and species, an attribute, two columns (A,B), " +
		"a part of the name (prefix:_, suffix:@, prefix:5), or none", setText(func(o *options) *string { return &o.reading.Species })},
	"write-graph":    {"FILE", "write the edited graph, in the format of FILE's extension", setOutput("write-graph")},
	"write-edits":    {"FILE", "write the edits as CSV", setOutput("write-edits")},
	"write-groups":   {"FILE", "write each vertex's group, its component after the edits, as CSV", setOutput("write-groups")},
	"write-cotree":   {"FILE", "write the edited graph's cotree as Newick", setOutput("write-cotree")},
	"write-trees":    {"FILE", "write a gene tree for each family (component) as NHX", setOutput("write-trees")},
	"write-pairs":    {"FILE", "write the corrected ortholog pairs, tab-separated", setOutput("write-pairs")},
	"write-families": {"FILE", "write each family's size, cost, bound and status, tab-separated", setOutput("write-families")},
	"base":           {"URL", "the page's address, to print a whole link", setText(func(o *options) *string { return &o.base })},
	"note":           {"TEXT", "Markdown to show beside the graph", setText(func(o *options) *string { return &o.note })},
	"branches":       {"FILE", `check this rule instead of deriving one: JSON such as [[["a","b"]],[["b","c"],["c","d"]]]`, setText(func(o *options) *string { return &o.branchesFile })},
}

func dashed(name string) string {
	if len(name) == 1 {
		return "-" + name
	}
	return "--" + name
}

// parseOptions reads flags as package flag does, but on either side of the file.
func parseOptions(cmd command, args []string) (*options, error) {
	o := &options{given: map[string]bool{}, outputs: map[string]string{}}
	var files []string
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			files = append(files, args...)
			break
		}
		if arg == "-" || !strings.HasPrefix(arg, "-") {
			files = append(files, arg)
			continue
		}
		name, value, hasValue := strings.Cut(strings.TrimPrefix(arg[1:], "-"), "=")
		spec := allFlags[name]
		switch {
		case name == "h" || name == "help":
			return nil, errHelp
		case !cmd.takes(name):
			return nil, usagef("%s has no flag %s", cmd.name, dashed(name))
		case spec.set == nil:
			on, err := strconv.ParseBool(value)
			if hasValue && err != nil {
				return nil, usagef("%s takes no value", dashed(name))
			}
			o.given[name] = on || !hasValue
			continue
		case !hasValue && len(args) == 0:
			return nil, usagef("%s needs a value", dashed(name))
		case !hasValue:
			value, args = args[0], args[1:]
		}
		if err := spec.set(o, value); err != nil {
			return nil, usagef("%s: %v", dashed(name), err)
		}
		o.given[name] = true
	}
	if len(files) == 0 {
		return nil, usagef("%s needs a FILE, or - for standard input", cmd.name)
	} else if len(files) > 1 {
		return nil, usagef("%s takes one FILE, not %d", cmd.name, len(files))
	}
	o.file = files[0]
	return o, nil
}

func wholeNumber(value string, least, most int64) (int64, error) {
	n, err := strconv.ParseInt(value, 10, 64)
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("%q is not a whole number from %d to %d", value, least, most)
	}
	return n, nil
}

func setCount(most int64, field func(*options) *int) func(*options, string) error {
	return func(o *options, value string) error {
		n, err := wholeNumber(value, 1, most)
		*field(o) = int(n)
		return err
	}
}

func setText(field func(*options) *string) func(*options, string) error {
	return func(o *options, value string) error {
		*field(o) = value
		return nil
	}
}

func setOutput(flag string) func(*options, string) error {
	return func(o *options, path string) error {
		o.outputs[flag] = path
		return nil
	}
}

func setEngine(o *options, value string) (err error) {
	o.engine = value
	if value == fastEngine {
		return nil
	}
	if o.settings.Engine, err = hfree.ParseEngine(value); err != nil {
		return fmt.Errorf("unknown engine %q: use fast, paper or p4, or else derived or p4-sparse", value)
	}
	return nil
}

func setBudget(o *options, value string) error {
	whole, fraction, _ := strings.Cut(value, ".")
	k, wholeErr := wholeNumber(whole, 0, 1<<53)
	part, fractionErr := strconv.ParseFloat("0."+fraction, 64)
	if wholeErr != nil || fractionErr != nil || part >= 1 || strings.HasPrefix(whole, "-") {
		return fmt.Errorf("%q is not a whole number from 0 to %d, or one with decimals", value, int64(1<<53))
	}
	o.budget, o.fraction = &k, part
	return nil
}

// budgetIn returns the budget in the whole numbers of costs, or nil for none.
func (o *options) budgetIn(costs *graph.Costs) *int64 {
	if o.budget == nil {
		return nil
	}
	one := costs.Units(1)
	if *o.budget >= math.MaxInt64/2/one {
		return new(int64(math.MaxInt64 / 2))
	}
	const slack = 1e-6 // 0.29 × 100 is just below 29
	return new(*o.budget*one + int64(o.fraction*float64(one)+slack))
}

// setTime takes a bare number as seconds, and 0 as no limit.
func setTime(o *options, value string) (err error) {
	if o.limit, err = time.ParseDuration(value); err != nil {
		o.limit, err = time.ParseDuration(value + "s")
	}
	if err != nil || o.limit < 0 {
		return fmt.Errorf("%q is not a time such as 500ms, 10s or 2m", value)
	}
	return nil
}

func setPin(o *options, value string) error {
	if _, ok := branch.Lookup(value); !ok {
		return fmt.Errorf("unknown rule %q: use one of %s", value, strings.Join(ruleIDs(), ", "))
	}
	o.settings.Pin = value
	return nil
}

func writableFormat(name string) (graphio.Format, error) {
	ids := formatIDs(graphio.WriteFormats())
	format, err := graphio.ParseFormat(name)
	if err != nil || !slices.Contains(ids, string(format)) {
		return "", errors.New("cannot write the format " + strconv.Quote(name) + ": use one of " + strings.Join(ids, ", "))
	}
	return format, nil
}

// checkStepEngine refuses the fast engine where the steps of Algorithm 1 are wanted.
func (o *options) checkStepEngine() error {
	if o.engine == fastEngine {
		return usagef("the fast engine has no steps to show: use --engine paper or p4, or else derived or p4-sparse")
	}
	return nil
}
