package orthology

import (
	"cmp"
	"math"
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
		if len(f) == 1 {
			f = strings.Fields(strings.ReplaceAll(f[0], "@", " "))
		}
		if i == 0 && len(lines) > 1 && isBLASTHeader(f) {
			continue
		}
		if !isHit(f) {
			return false
		}
	}
	return len(lines) > 0
}

// isHit reports the twelve columns, with numbers that fit each other. A row of a
// matrix or a list of neighbours may have as many.
func isHit(f []string) bool {
	if len(f) < len(blastColumns) || scan.CloserOf(f[0][0]) != 0 || !scan.Every(f[3:10], scan.IsNatural) {
		return false
	}
	var n [12]float64
	for i := 2; i < len(n); i++ {
		var ok bool
		if n[i], ok = scan.Number(f[i]); !ok {
			return false
		}
	}
	identity, length, mismatches, span := n[2], n[3], n[4], math.Abs(n[7]-n[6])+1
	allWhole := scan.IsNatural(f[2]) && scan.IsNatural(f[10]) && scan.IsNumber(f[1])
	// A translated query has three letters for each of the alignment.
	return !allWhole && identity > 0 && identity <= 100 && mismatches <= length && length > 0 && span <= 3*length+3 && n[10] >= 0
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
		f = t.split(line, f)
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

// split cuts a line at tabs or, as -outfmt 10 and spreadsheets write it, at semicolons or commas.
// BLAST's manual also shows "delim=@".
func (t *blast) split(line string, reuse []string) []string {
	for _, separator := range []string{"\t", ";", ",", "@"} {
		if strings.Count(line, separator) >= len(t.columns)-1 {
			return splitAt(t.Builder, line, separator[0], reuse)
		}
	}
	return splitRow(t.Builder, line, reuse)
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
