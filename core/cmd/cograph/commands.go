package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"cographlab/core/branch"
	"cographlab/core/graphio"
	"cographlab/core/hfree/forbidden"
)

type command struct {
	name, arguments, summary string
	flags                    []string // names in allFlags, besides the readingFlags
	examples                 []string
	run                      func(context.Context, *options, console) error
}

var commands = []command{
	{
		name: "solve", arguments: "[flags] FILE", run: solve,
		summary: "find the cheapest edits that leave a cograph",
		flags: []string{"engine", "ops", "k", "time", "json", "forbid", "C", "pin", "threads", "margins",
			"write-graph", "write-edits", "write-groups", "write-cotree", "write-trees", "write-pairs", "write-families"},
		examples: []string{
			"cograph solve friends.csv",
			"cograph solve --time 10s --write-cotree tree.nwk genes.graphml",
			"cograph solve --ops edit --write-trees trees.nhx fungi.proteinortho-graph",
			"cograph solve --ops edit --costs score --threshold 0.5 --margins scores.csv",
			"cograph solve --engine paper -k 6 small.txt",
			"nauty-geng 7 | cograph solve --json -",
		},
	},
	{
		name: "explain", arguments: "[flags] FILE", run: explain,
		summary:  "show Algorithm 1's first step, and the largest structure of each kind",
		flags:    []string{"json", "engine", "ops", "k", "forbid", "C", "pin"},
		examples: []string{"cograph explain friends.csv", "cograph explain --pin thin-spider --json friends.csv"},
	},
	{
		name: "rule", arguments: "[flags] FILE", run: ruleCommand,
		summary:  "derive the best branching rule for a small pattern, or check yours",
		flags:    []string{"ops", "forbid", "branches", "json"},
		examples: []string{"echo 'a b, b c, c d, d e' | cograph rule --ops edit -", "cograph rule --branches mine.json pattern.txt"},
	},
	{
		name: "decompose", arguments: "[flags] FILE", run: decompose,
		summary:  "show the modular decomposition",
		flags:    []string{"json", "newick"},
		examples: []string{"cograph decompose friends.csv", "echo 'GxJEE?' | cograph decompose --json -"},
	},
	{
		name: "convert", arguments: "--to F [flags] FILE", run: convert,
		summary:  "write the graph in another format",
		flags:    []string{"to"},
		examples: []string{"cograph convert --to dot friends.csv | neato -Tsvg > friends.svg", "cograph convert --to csv --graph 12 many.g6"},
	},
	{
		name: "link", arguments: "[flags] FILE", run: link,
		summary:  "print the #fragment that opens the graph on the page",
		flags:    []string{"base", "note", "embed", "engine", "ops", "k", "forbid", "C", "pin"},
		examples: []string{"cograph link friends.csv", "cograph link --base http://localhost:8080/ --ops edit friends.csv"},
	},
}

const aboutFile = `FILE is a graph file in any common format, a share link, or - for standard input.
Flags may come before or after it.
`

func overview() string {
	var text strings.Builder
	text.WriteString("cograph turns a graph into a cograph (one with no induced path on four vertices)\n" +
		"by the cheapest set of edits, and proves that none is cheaper.\n\nUsage: cograph COMMAND [flags] FILE\n\n")
	for _, cmd := range commands {
		fmt.Fprintf(&text, "  %-10s %s\n", cmd.name, cmd.summary)
	}
	text.WriteString("\n" + aboutFile + "\nRun \"cograph COMMAND --help\" for a command's flags, or try:\n" +
		"  echo 'a b, b c, c d' | cograph solve -\n\nExit codes: 0 for any answer, 1 for bad input, 2 for bad usage.\n")
	return text.String()
}

func (cmd command) help() string {
	var text strings.Builder
	fmt.Fprintf(&text, "Usage: cograph %s %s\n\n%s%s.\n\n%s\nFlags:\n",
		cmd.name, cmd.arguments, strings.ToUpper(cmd.summary[:1]), cmd.summary[1:], aboutFile)
	text.WriteString(flagHelp(cmd.flags) + "\nHow to read FILE:\n" + flagHelp(readingFlags) + "\n")
	list := func(flag, title string, items []string) {
		if cmd.takes(flag) {
			text.WriteString(wrap(fmt.Sprintf("%-16s", title), strings.Join(items, ", ")))
		}
	}
	list("format", "Formats read:", formatIDs(graphio.ReadFormats()))
	list("to", "Formats written:", formatIDs(graphio.WriteFormats()))
	list("write-graph", "Formats written:", formatIDs(graphio.WriteFormats()))
	list("forbid", "Classes for H:", classNames())
	list("pin", "Rules:", ruleIDs())
	text.WriteString("\nExamples:\n  " + strings.Join(cmd.examples, "\n  ") + "\n")
	return text.String()
}

func (cmd command) takes(flag string) bool {
	return slices.Contains(cmd.flags, flag) || slices.Contains(readingFlags, flag)
}

func flagHelp(names []string) (text string) {
	for _, name := range names {
		spec := allFlags[name]
		text += wrap(fmt.Sprintf("  %-22s", dashed(name)+" "+spec.value), spec.help)
	}
	return text
}

// wrap sets text in a column to the right of a label.
func wrap(label, text string) string {
	const width = 80
	lines := []string{label}
	for word := range strings.FieldsSeq(text) {
		if len(lines[len(lines)-1])+1+len(word) > width {
			lines = append(lines, strings.Repeat(" ", len(label)))
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(lines, "\n") + "\n"
}

func formatIDs(formats []graphio.FormatInfo) (ids []string) {
	for _, f := range formats {
		ids = append(ids, string(f.ID))
	}
	return ids
}

func classNames() (names []string) {
	for _, preset := range forbidden.Presets() {
		names = append(names, preset.Class)
	}
	return names
}

func ruleIDs() (ids []string) {
	for _, info := range branch.Catalogue() {
		ids = append(ids, info.ID)
	}
	return ids
}
