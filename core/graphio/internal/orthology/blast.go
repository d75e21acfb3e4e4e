package orthology

import (
	"cmp"
	"slices"
	"strings"

	"cographlab/core/graphio/internal/build"
	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
)

// blastColumns are the twelve that BLAST, DIAMOND and MMseqs2 write by default.
var blastColumns = []string{"qseqid", "sseqid", "pident", "length", "mismatch", "gapopen", "qstart", "qend", "sstart", "send", "evalue", "bitscore"}

// blastKeywords maps the words of a "# Fields:" line to those of -outfmt.
var blastKeywords = map[string]string{
	"% identity": "pident", "alignment length": "length", "mismatches": "mismatch", "gap opens": "gapopen", "gap openings": "gapopen",
	"q. start": "qstart", "q. end": "qend", "s. start": "sstart", "s. end": "send", "e-value": "evalue", "bit score": "bitscore",
	"query length": "qlen", "subject length": "slen", "% query coverage per subject": "qcovs", "% positives": "ppos",
}

// IsBLAST reports the comments of -outfmt 7, or the columns of -outfmt 6 and 10.
func IsBLAST(s *scan.Scanner) bool {
	if scan.HasAnyPrefix(strings.TrimSpace(s.Text), "# BLAST", "# TBLAST", "# PSIBLAST", "# DIAMOND", "# Fields: query") {
		return true
	}
	lines := s.Head(20)
	for i, line := range lines {
		f := strings.FieldsFunc(line[:min(len(line), scan.Long)], scan.IsGap)
		if i == 0 && len(lines) > 1 && isBLASTHeader(f) {
			continue
		}
		// Whole numbers throughout are likelier a row of a matrix.
		if len(f) < len(blastColumns) || !scan.Every(f[3:10], scan.IsNatural) || !scan.Every([]string{f[2], f[10], f[11]}, scan.IsNumber) ||
			scan.IsNatural(f[2]) && scan.IsNatural(f[10]) && scan.IsNumber(f[1]) || slices.Contains(f[6:10], "0") && f[3] == "0" {
			return false
		}
	}
	return len(lines) > 0
}

func isBLASTHeader(f []string) bool {
	return len(f) >= len(blastColumns) && scan.HasAnyPrefix(strings.ToLower(f[0]), "qseqid", "qacc", "query") && !scan.IsNumber(f[2])
}

type blast struct {
	*build.Builder
	columns        []string
	query, subject int
	values         []build.Value
}

// ReadBLAST reads a hit a line. Two sequences are joined if either hits the other.
func ReadBLAST(b *build.Builder) {
	t := blast{Builder: b, columns: blastColumns, subject: 1}
	var f []string
	for line := range b.Lines("") {
		if list, ok := strings.CutPrefix(line, "# Fields:"); ok {
			t.nameColumns(splitAt(b, list, ',', nil))
		}
		if line == "" || line[0] == '#' {
			continue
		}
		if strings.IndexByte(line, '\t') < 0 && strings.IndexByte(line, ',') >= 0 {
			f = splitAt(b, line, ',', f)
		} else {
			f = splitRow(b, line, f)
		}
		if isBLASTHeader(f) {
			t.columns = slices.Clone(f)
		} else {
			t.readHit(f)
		}
	}
	if b.N() == 0 {
		b.FailEmpty()
	}
	b.ExpectRepeats()
	if b.Priced() {
		b.Warn("A pair with several hits, in either direction, got the cost of its best.")
	} else {
		b.Warn(`Every hit is an edge, however weak. To weigh them, choose "bitscore" or "evalue" as the costs (--costs), with a threshold.`)
	}
	b.Finish()
}

func (t *blast) nameColumns(fields []string) {
	isID := func(side string) func(string) bool {
		return func(field string) bool {
			return scan.HasAnyPrefix(strings.ToLower(field), side+" id", side+" acc", side+" gi")
		}
	}
	t.query, t.subject = slices.IndexFunc(fields, isID("query")), slices.IndexFunc(fields, isID("subject"))
	if min(t.query, t.subject) < 0 {
		t.Fail("the fields have no id of the query and of the subject")
	}
	for i, field := range fields {
		fields[i] = cmp.Or(blastKeywords[field], field)
	}
	t.columns = fields
}

func (t *blast) readHit(f []string) {
	if len(f) < len(t.columns) {
		t.Fail("expected %d columns, found %d: the file may be cut off. For other columns than BLAST's own, %s",
			len(t.columns), len(f), format.Choose(format.TSV))
	}
	t.values = t.values[:0]
	if t.WantsValues() {
		for i, text := range slices.Backward(f) { // so that the bit score is offered first
			if i != t.query && i != t.subject {
				t.values = append(t.values, build.Value{Name: t.nameOf(i), Text: text, Column: i + 1})
			}
		}
	}
	t.Edge(t.Vertex(f[t.query]), t.Vertex(f[t.subject]), t.values...)
}

func (t *blast) nameOf(column int) string {
	if column < len(t.columns) {
		return t.columns[column]
	}
	return ""
}
