// Package orthology reads the files of comparative genomics: Proteinortho,
// OrthoFinder, OrthoXML and BLAST.
package orthology

import (
	"math"
	"strconv"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/internal/phrase"
)

// IsProteinortho reports the first line of a Proteinortho graph, or that of one of its blocks.
func IsProteinortho(s *scan.Scanner) bool {
	for line := range s.Lines("") {
		if line == "" {
			continue
		}
		f := commentFields(line)
		return line[0] == '#' && len(f) > 1 && (f[0] == "file_a" || len(f) == 2 && withoutExtension(f[0]) != f[0] && withoutExtension(f[1]) != f[1])
	}
	return false
}

// commentFields splits a comment at tabs or, without any, at blanks.
func commentFields(line string) []string {
	line = strings.TrimSpace(line[1:min(len(line), scan.Long)])
	if strings.Contains(line, "\t") {
		return strings.Split(line, "\t")
	}
	return strings.Fields(line)
}

// withoutExtension turns the name of a FASTA file into that of its species.
func withoutExtension(file string) string {
	name := strings.TrimSuffix(file, ".gz")
	for _, extension := range []string{".faa", ".fasta", ".fa", ".fna", ".fas", ".pep"} {
		if short, ok := strings.CutSuffix(name, extension); ok && short != "" {
			return short
		}
	}
	return file
}

type proteinortho struct {
	*build.Builder
	columns []string
	block   [2]*build.Taxon // the species of the two ends
	// files maps the name of a species to the file that it was taken from.
	files  map[string]string
	values []build.Value
}

// ReadProteinortho reads blocks of reciprocal hits. A comment with two file names
// starts each, and gives the species of its first two columns.
func ReadProteinortho(b *build.Builder) {
	p := proteinortho{
		Builder: b, files: map[string]string{},
		columns: []string{"a", "b", "evalue_ab", "bitscore_ab", "evalue_ba", "bitscore_ba", "same_strand", "simscore"},
	}
	var f []string
	for line := range b.Lines("") {
		switch {
		case line == "":
		case line[0] == '#':
			p.readComment(line)
		default:
			f = splitRow(b, line, f)
			p.readHit(f)
		}
	}
	if b.N() == 0 {
		b.FailEmpty()
	}
	b.Finish()
}

// splitRow cuts a line at tabs or, without any, at blanks.
func splitRow(b *build.Builder, line string, reuse []string) []string {
	if strings.IndexByte(line, '\t') < 0 {
		return b.Fields(line, reuse)
	}
	return splitAt(b, line, '\t', reuse)
}

func splitAt(b *build.Builder, line string, separator byte, reuse []string) []string {
	reuse = reuse[:0]
	for {
		b.CheckWidth(len(reuse))
		end := strings.IndexByte(line, separator)
		if end < 0 {
			return append(reuse, strings.TrimSpace(line))
		}
		reuse, line = append(reuse, strings.TrimSpace(line[:end])), line[end+1:]
	}
}

// readComment passes over the medians and scores that follow the file names.
func (p *proteinortho) readComment(line string) {
	if at := strings.Index(line[1:], "# a\t"); at >= 0 { // some versions join the first two lines
		line = line[1+at:]
	}
	switch f := commentFields(line); {
	case len(f) > 2 && f[0] == "a" && f[1] == "b":
		p.columns = f
	case len(f) == 2 && f[0] != "file_a" && !strings.HasPrefix(f[0], "Scores:"):
		p.block = [2]*build.Taxon{p.taxon(f[0]), p.taxon(f[1])}
	}
}

func (p *proteinortho) taxon(file string) *build.Taxon {
	file = strings.TrimSpace(file)
	name := withoutExtension(file)
	if other, taken := p.files[name]; taken && other != file {
		name = file + "'"
	}
	p.files[name] = file
	return p.Taxon(name)
}

func (p *proteinortho) readHit(f []string) {
	switch {
	case p.block[0] == nil:
		p.Fail(`expected a line such as "# human.faa mouse.faa" above the first pair, to give its species`)
	case len(f) < 6 && len(f) < len(p.columns):
		p.Fail("expected two genes with their e-values and bit scores, found %s: the file may be cut off", phrase.Counted(len(f), "column", "columns"))
	}
	p.values = p.values[:0]
	if p.WantsValues() {
		p.addValues(f)
	}
	p.Edge(p.Gene(p.block[0], f[0]), p.Gene(p.block[1], f[1]), p.values...)
}

// addValues offers each column, and for both directions together the mean of
// the bit scores and the worse of the e-values.
func (p *proteinortho) addValues(f []string) {
	if len(f) >= 6 {
		p.addBoth("bitscore", f, 3, func(a, b float64) float64 { return math.Round((a+b)*5e5) / 1e6 })
		p.addBoth("evalue", f, 2, math.Max)
	}
	for i := 2; i < min(len(f), len(p.columns)); i++ {
		p.values = append(p.values, build.Value{Name: p.columns[i], Text: f[i], Column: i + 1})
	}
}

// addBoth combines a column with the one for the other direction.
func (p *proteinortho) addBoth(name string, f []string, at int, combine func(a, b float64) float64) {
	if !p.Wants(name) {
		return
	}
	value := build.Value{Name: name, Text: f[at]}
	if f[at] != f[at+2] {
		there, okThere := scan.Number(f[at])
		back, okBack := scan.Number(f[at+2])
		if okThere && okBack {
			value.Text = strconv.FormatFloat(combine(there, back), 'g', -1, 64)
		} else if okThere {
			value.Text, at = f[at+2], at+2
		}
	}
	p.values = append(p.values, value.Blaming(at+1))
}
