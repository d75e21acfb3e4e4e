package detect

import (
	"path"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/dot"
	"cographlab/core/graphio/internal/scan"
)

// foreign is a format that is known, but not read.
type foreign struct {
	title string // as in "this is …"
	// starts are the ways in which its first line may begin, in lower case and with single blanks.
	starts     []string
	extensions []string
	advice     string
}

const (
	export      = "export the graph as GraphML, GML or CSV"
	fromTree    = "open the graph that it was made from"
	noGraph     = "it holds no graph"
	compareThem = "compare the sequences first, with Proteinortho or BLAST"
)

var foreignFormats = []foreign{
	{"a UCINET DL file", []string{"dl n=", "dl n =", "dl, n", "dl,n", "dl nr=", "dl nr ="}, nil, export},
	{"a NetDraw VNA file", []string{"*node data", "*tie data", "*node properties"}, []string{".vna"}, export},
	{"a GDF file", []string{"nodedef>"}, nil, export},
	{"a LEDA file", []string{"leda.graph"}, nil, export},
	{"a LEMON LGF file", []string{"@nodes"}, nil, export},
	{"a Tulip file", []string{"(tlp "}, nil, export},
	{"an LGL file", nil, []string{".lgl"}, export},
	{"a TGF file", nil, []string{".tgf"}, export},
	{"a SteinLib STP file", []string{"33d32945", "section graph"}, nil, export},
	{"a TSPLIB file", nil, []string{".tsp", ".hcp"}, export},
	{"a PlantUML diagram", []string{"@startuml"}, nil, export},
	{"a Mermaid diagram", []string{"sequencediagram", "classdiagram", "statediagram", "erdiagram"}, []string{".mmd"}, export},
	{"TikZ or LaTeX", []string{`\begin{`, `\documentclass`, `\tikz`, `\graph`, `\node`, `\draw`}, nil, export},
	{"RDF in Turtle", []string{"@prefix ", "@base "}, []string{".ttl", ".nt"}, export},
	{"a Cypher query", []string{"create (", "merge (", "match ("}, nil, export},
	{"an OBO ontology", []string{"format-version:"}, nil, export},
	{"a GFA assembly graph", []string{"h vn:z:"}, []string{".gfa"}, export},
	{"a tree in the Newick format", nil, []string{".nwk", ".newick", ".nhx", ".tre", ".treefile"}, fromTree},
	{"a NEXUS file of trees or sequences", []string{"#nexus"}, nil, noGraph},
	{"a GFF annotation", []string{"##gff-version"}, nil, noGraph},
	{"a VCF file of variants", []string{"##fileformat=vcf"}, nil, noGraph},
	{"a SAM alignment", []string{"@hd vn:", "@sq sn:"}, nil, noGraph},
	{"BLAST's report for people", []string{"blastp 2.", "blastn 2.", "blastx 2.", "tblastn 2."}, nil, "run BLAST with -outfmt 6"},
	{"Proteinortho's table of groups", []string{"# species genes alg"}, nil, "open the .proteinortho-graph beside it, which has the pairs"},
	{"a Git LFS pointer", []string{"version https://git-lfs"}, nil, "fetch the file that it stands for"},
	{"an RTF document", []string{`{\rtf`}, nil, "save it as plain text"},
	{"a script", []string{"#!/"}, nil, noGraph},
}

// refuseForeign names a format that would otherwise be read as something else.
func refuseForeign(s *scan.Scanner) {
	head := strings.TrimSpace(s.Text)
	head = head[:min(len(head), 1<<14)]
	starts := []string{plainStart(head), plainStart(strings.Join(s.Head(1), ""))}
	extension := path.Ext(strings.TrimSuffix(strings.ToLower(s.Name), ".gz"))
	refuse := func(title, advice string) { s.FailFile("this is %s, which is not read: %s", title, advice) }
	for _, f := range foreignFormats {
		if scan.HasAnyPrefix(starts[0], f.starts...) || scan.HasAnyPrefix(starts[1], f.starts...) || slices.Contains(f.extensions, extension) {
			refuse(f.title, f.advice)
		}
	}
	lines, lower := s.Head(20), strings.ToLower(head)
	switch first := starts[1]; {
	case (first == "dl" || strings.HasPrefix(first, "dl ")) && strings.Contains(lower, "data:"):
		refuse("a UCINET DL file", export)
	case isMermaid(s, lines):
		refuse("a Mermaid diagram", "keep only its lines such as A --> B, or "+export)
	case strings.HasPrefix(first, "igraph ") && strings.Contains(head, " --"):
		refuse("igraph's summary of a graph", "save the graph with write_graph, as GraphML or GML")
	case strings.HasPrefix(first, "name") && strings.Contains(lower, "\ndimension") && strings.Contains(lower, "_section"):
		refuse("a TSPLIB file", export)
	case isNewick(s):
		refuse("a tree in the Newick format", fromTree)
	case isFASTA(lines):
		refuse("a FASTA file of sequences", compareThem)
	case isFASTQ(lines):
		refuse("a FASTQ file of reads", noGraph)
	case len(lines) > 0 && (lines[0] == "---" || isYAMLKey(lines[0])) && isYAML(head):
		refuse("YAML", "convert it to JSON, or "+export)
	case isLGL(head):
		refuse("an LGL file", export)
	case isTGF(head):
		refuse("a TGF file", export)
	case len(lines) > 0 && strings.HasPrefix(lines[0], "<http") && strings.HasSuffix(lines[0], " ."):
		refuse("RDF in N-Triples", export)
	}
}

// plainStart returns the start of the first line, in lower case and with single blanks.
func plainStart(text string) string {
	return strings.Join(strings.Fields(strings.ToLower(scan.FirstLine(text[:min(len(text), 60)]))), " ")
}

// isMermaid reports "flowchart LR" or "graph TD", perhaps below front matter.
func isMermaid(s *scan.Scanner, lines []string) bool {
	for i, line := range lines[:min(len(lines), 6)] {
		first, _, _ := strings.Cut(plainStart(line), ";")
		kind, direction, _ := strings.Cut(first, " ")
		declares := slices.Contains([]string{"td", "tb", "bt", "lr", "rl"}, direction) || kind == "flowchart" && direction == ""
		if (kind == "flowchart" || kind == "graph") && declares && (i == 0 || lines[0] == "---") {
			return !dot.Starts(s) && slices.ContainsFunc(lines, func(line string) bool {
				return strings.Contains(line, "--") || strings.Contains(line, "==") || strings.Contains(line, "-.")
			})
		}
	}
	return false
}

// isNewick tells "((a,b),c);" from pairs in brackets, as in "((a,b),(b,c));": no leaf comes twice.
func isNewick(s *scan.Scanner) bool {
	text := strings.TrimSpace(s.Text)
	if scan.HasAnyPrefix(text, "[&R]", "[&U]") {
		return true
	}
	if strings.Contains(scan.FirstLine(text[:min(len(text), scan.Long)]), "[&&NHX") {
		return true
	}
	if !strings.HasPrefix(text, "(") {
		return false
	}
	if !strings.HasSuffix(text, ";") { // then only a leaf beside a subtree tells, which no list of pairs has
		return !strings.ContainsAny(text, "\n {") && strings.HasSuffix(text, "))") && len(text) > 2 && text[1] != '(' && strings.Count(text, "(") > 1 && !strings.Contains(text, "),(")
	}
	tree, _, _ := strings.Cut(text[:min(len(text), 1<<16)], ";")
	if strings.Contains(tree, "{") {
		return false
	}
	depth, leaves, closed := 0, map[string]bool{}, false
	for _, c := range []byte(tree) {
		if closed && (c == '(' || c == ',') { // more follows the root
			return false
		}
		if c == '(' {
			depth++
		} else if c == ')' {
			depth--
			closed = depth == 0
		}
	}
	for part := range strings.SplitSeq(tree, ",") {
		leaf, _, _ := strings.Cut(strings.TrimLeft(part, "( \n"), ")")
		if leaves[leaf] && leaf != "" {
			return strings.Contains(tree, ":")
		}
		leaves[leaf] = true
	}
	// "(a, b);" and "(a, b);\n(b, c);" are edges.
	return len(leaves) > 2 || strings.Contains(tree, ":") || !strings.HasSuffix(strings.TrimSpace(tree), ")")
}

// isFASTA reports ">name" above a sequence: a long one, or a short one above the next such name.
func isFASTA(lines []string) bool {
	const longLine = 10
	if len(lines) < 2 || lines[0][0] != '>' || strings.HasPrefix(lines[0], ">>") || !isSequence(lines[1]) {
		return false
	}
	return len(lines[1]) >= longLine || scan.Every(lines, func(line string) bool { return line[0] == '>' || isSequence(line) })
}

func isFASTQ(lines []string) bool {
	return len(lines) > 2 && lines[0][0] == '@' && isSequence(lines[1]) && lines[2][0] == '+'
}

func isSequence(line string) bool {
	return strings.Trim(strings.ToUpper(line[:min(len(line), scan.Long)]), "ABCDEFGHIJKLMNOPQRSTUVWXYZ*-") == ""
}

// isYAMLKey reports "nodes:" or "name: demo".
func isYAMLKey(line string) bool {
	key, _, _ := strings.Cut(line, " ")
	return len(key) > 1 && strings.HasSuffix(key, ":") && scan.IsLetter(key[0])
}

// isYAML reports a key at the margin with its value indented below it.
func isYAML(text string) bool {
	opens := false
	for line := range strings.Lines(text) {
		if opens && scan.HasAnyPrefix(line, "  ", "- ") {
			return true
		}
		opens = line[0] != ' ' && line[0] != '#' && !strings.ContainsAny(line, " \t,") && strings.HasSuffix(line, ":\n")
	}
	return false
}

// isLGL reports "# name" above lines of one neighbour, where a neighbour has such a line too.
func isLGL(head string) bool {
	heads, neighbors := map[string]bool{}, []string(nil)
	for line := range strings.Lines(head[:strings.LastIndexByte(head, '\n')+1]) {
		switch f := strings.Fields(line); {
		case len(f) == 2 && f[0] == "#":
			heads[f[1]] = true
		case len(heads) > 0 && (len(f) == 1 || len(f) == 2 && scan.IsNumber(f[1]) && !scan.IsNumber(f[0])):
			neighbors = append(neighbors, f[0])
		case len(f) > 0:
			return false
		}
	}
	return len(heads) > 1 && slices.ContainsFunc(neighbors, func(name string) bool { return heads[name] })
}

// isTGF reports numbered and labelled vertices, a line with only #, and edges between their numbers.
func isTGF(head string) bool {
	vertices, edges, found := strings.Cut(head, "\n#\n")
	if !found {
		return false
	}
	ids := map[string]bool{}
	for line := range strings.Lines(vertices) {
		f := strings.Fields(line)
		if len(f) < 2 || !scan.IsNatural(f[0]) || scan.IsNumber(f[1]) {
			return false
		}
		ids[f[0]] = true
	}
	f := strings.Fields(scan.FirstLine(edges))
	return len(f) > 1 && ids[f[0]] && ids[f[1]]
}
