package detect

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/scan"
	"cographlab/core/graphio/internal/table"
	"cographlab/core/internal/phrase"
)

// suspect is a table that only guesses made a graph of.
type suspect struct {
	table.Table
	source, target int
	format         format.ID
}

// doubtRows sets the scanner's doubt if the rows look like something other than a graph.
func doubtRows(t table.Table, h table.Header, id format.ID) {
	if _, _, namesEnds := table.MatchEnds(table.Texts(h.Names)); namesEnds || t.CommentedNames() != nil {
		return
	}
	s := suspect{t, h.Source, h.Target, id}
	signs := []func() string{s.prose, s.markup}
	if !t.Scanner.Typed { // half-typed text shows the others by chance
		signs = append(signs, s.measurements, s.records, s.strayWords, s.mostlyIgnored, s.noEdges)
	}
	for _, sign := range signs {
		if reason := sign(); reason != "" && len(t.Sample) > 0 {
			doubt(t.Scanner, reason, id)
			return
		}
	}
}

// doubtLists is doubtRows for lines such as "a: b, c", which settings and notes share.
func doubtLists(s *scan.Scanner) {
	lines := s.Head(200)
	heads, listed := map[string]bool{}, map[string]bool{}
	var words []string
	for _, line := range lines {
		f := strings.FieldsFunc(line[:min(len(line), scan.Long)], func(r rune) bool { return scan.IsGap(r) || strings.ContainsRune(`:[]{}()"'`, r) })
		for i, word := range f {
			heads[word] = heads[word] || i == 0
			listed[word] = listed[word] || i > 0
		}
		words = append(words, f...)
	}
	linked := slices.ContainsFunc(words, func(word string) bool { return heads[word] && listed[word] })
	switch {
	case isProse(words):
		doubt(s, "the text reads like prose", format.AdjacencyList)
	case !s.Typed && len(lines) > 3 && !linked && len(listed) == len(words):
		doubt(s, "no name comes twice, as in a list of settings", format.AdjacencyList)
	}
}

func doubt(s *scan.Scanner, reason string, id format.ID) {
	s.Doubt = fmt.Sprintf("This may not be a graph: %s. If it was read rightly, %s.", reason, format.Choose(id))
}

// names returns the cells that became vertices. Quoted ones are plainly meant as names.
func (s suspect) names() (names []string) {
	for _, r := range s.Sample {
		cells := []table.Cell{r.At(s.source), r.At(s.target)}
		if s.format == format.AdjacencyList {
			cells = r.Cells
		}
		_, _, isWeight := table.CutWeight(r.Cells)
		for _, c := range cells {
			if !c.Quoted && c.Text != "" && !table.IsArrow(c) && !isWeight {
				names = append(names, c.Text)
			}
		}
	}
	return names
}

// count returns the number of sampled rows that pass a test.
func (s suspect) count(test func(table.Row) bool) (count int) {
	for _, r := range s.Sample {
		if test(r) {
			count++
		}
	}
	return count
}

func (s suspect) most(test func(table.Row) bool) bool { return 2*s.count(test) > len(s.Sample) }

func (s suspect) ragged() bool {
	return slices.ContainsFunc(s.Sample, func(r table.Row) bool { return len(r.Cells) != len(s.Sample[0].Cells) })
}

// smallWords are the commonest of a few languages. One-letter words are left out: they name vertices.
var smallWords = strings.Fields("the of and to in is that it for was with as on are this be by not or from at we you " +
	"der die das und ist nicht ein zu mit le la les et des du est une que el los las por con una")

func isProse(words []string) bool {
	small, kinds := 0, map[string]bool{}
	for _, word := range words {
		word = strings.ToLower(word)
		if slices.Contains(smallWords, word) {
			small, kinds[word] = small+1, true
		}
	}
	return len(kinds) > 1 && 8*small > len(words)
}

func (s suspect) prose() string {
	var words []string
	for _, r := range s.Sample[:min(len(s.Sample), 200)] {
		for _, c := range r.Cells {
			if !c.Quoted {
				words = append(words, strings.Fields(c.Text)...)
			}
		}
	}
	// Titles of books between commas are as wordy, but come in even rows.
	rows := min(len(s.Sample), 200)
	wordy := s.ragged() && 2*len(words) > 5*rows || len(words) > 4*rows && (s.Separator == table.Words || rows == 1)
	if wordy && isProse(words) || s.ragged() && 3*s.count(isSentence) > len(s.Sample) {
		return "the text reads like prose"
	}
	return ""
}

// isSentence reports several words and a full stop, in whatever language.
func isSentence(r table.Row) bool {
	last := r.Cells[len(r.Cells)-1]
	return len(r.Cells) > 3 && !last.Quoted && !last.IsNumber() && len(last.Text) > 3 && strings.ContainsAny(last.Text[len(last.Text)-1:], ".?!")
}

func (s suspect) markup() string {
	names := s.names()
	odd := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !looksLikeCode(name) })
	closesBlock := slices.Contains(odd, "}") && strings.Contains(s.Scanner.Text, "{\n")
	if closesBlock || len(odd) > 1 && 8*len(odd) > len(names) {
		return "names such as " + phrase.Excerpt(odd[0]) + " look like code or markup"
	}
	return ""
}

// looksLikeCode reports a word with an open bracket, a tag or an assignment, or of nothing but signs.
func looksLikeCode(word string) bool {
	for _, pair := range []string{"()", "[]", "{}"} {
		if strings.Count(word, pair[:1]) != strings.Count(word, pair[1:]) {
			return true
		}
	}
	isSign := func(r rune) bool {
		return r < 128 && !scan.IsLetter(byte(r)) && !scan.IsDigit(byte(r)) || r >= '─' && r <= '╿'
	}
	return strings.TrimFunc(word, isSign) == "" || word[0] == '<' || word[0] == '[' && len(word) > 12 ||
		strings.HasSuffix(word, ":") || strings.Contains(word, "()") || strings.Count(word, "=") == 1 && !strings.ContainsAny(word, "(#/?")
}

func (s suspect) measurements() string {
	isFraction := func(c table.Cell) bool {
		return c.IsNumber() && !c.Quoted && strings.Contains(table.WholeName(c.Text), ".")
	}
	// Names such as "1.1" and "1.2" come again: on the other side, or often in a bare list of pairs.
	recur := s.All(func(r table.Row) bool { return len(r.Cells) == 2 }) && 2*len(s.Names()) < 3*len(s.Sample)
	if len(s.Sample) > 1 && s.most(func(r table.Row) bool { return isFraction(r.At(s.source)) || isFraction(r.At(s.target)) }) && !s.linked() && !recur {
		return "the ends of the edges are decimal numbers, like measurements"
	}
	if len(s.Sample) > 1 && s.most(func(r table.Row) bool { return isTime(r.At(s.source).Text) || isTime(r.At(s.target).Text) }) && !s.linked() {
		return "the ends of the edges are dates or times"
	}
	return ""
}

// isTime reports text that starts like "2024-03-01", "1/3/2024" or "12:30:00".
func isTime(text string) bool {
	for _, separator := range []string{"-", "/", ":"} {
		f := strings.SplitN(strings.TrimPrefix(text, "["), separator, 3)
		if len(f) == 3 && scan.IsNatural(f[0]) && scan.IsNatural(f[1]) && f[2] != "" && scan.IsDigit(f[2][0]) &&
			(separator != "-" || len(f[0]) == 4) {
			return true
		}
	}
	return false
}

// linked reports whether a good part of the rows end where another starts.
func (s suspect) linked() bool {
	sources := map[string]bool{}
	for _, r := range s.Sample {
		sources[r.At(s.source).Text] = true
	}
	return 4*s.count(func(r table.Row) bool { return sources[r.At(s.target).Text] }) > len(s.Sample)
}

// records finds a table with a row for each thing, and its properties in columns.
func (s suspect) records() string {
	sources := map[string]bool{}
	for _, r := range s.Sample {
		sources[r.At(s.source).Text] = true
	}
	wide := s.most(func(r table.Row) bool { return len(r.Cells) > 3 || len(r.Cells) == 3 && !r.Cells[2].IsNumber() })
	numeric := s.most(func(r table.Row) bool { return r.At(s.target).IsNumber() && !r.At(s.source).IsNumber() })
	disjoint := s.count(func(r table.Row) bool { return sources[r.At(s.target).Text] }) == 0
	isEdges := s.format != format.AdjacencyList && s.format != format.SIF && !slices.ContainsFunc(s.Sample, table.Row.HasSyntax)
	isStar := s.All(func(r table.Row) bool { return r.At(s.target) == s.Sample[0].At(s.target) })
	if isEdges && !isStar && len(s.Sample) > 3 && len(sources) == len(s.Sample) && disjoint && (wide || numeric) {
		return "each row starts with a name of its own, as in a table of things and their properties"
	}
	return ""
}

// strayWords finds the keywords of an unknown format among numbered edges.
func (s suspect) strayWords() string {
	hasNumber := func(r table.Row) bool { return r.At(s.source).IsNumber() || r.At(s.target).IsNumber() }
	isNumbered := func(r table.Row) bool { return r.At(s.source).IsNatural() && r.At(s.target).IsNatural() }
	joined := map[string]bool{} // to a number, and so no keyword
	for _, r := range s.Sample {
		if hasNumber(r) {
			joined[r.At(s.source).Text], joined[r.At(s.target).Text] = true, true
		}
	}
	delete(joined, "")
	at := slices.IndexFunc(s.Sample, func(r table.Row) bool {
		return !joined[r.At(s.source).Text] && !joined[r.At(s.target).Text] && !r.Cells[0].Quoted && !r.HasSyntax()
	})
	if at >= 0 && s.count(isNumbered) > 2 && s.most(isNumbered) {
		return fmt.Sprintf("line %d holds words among numbered edges, as in a format that is not known", s.Scanner.LineAt(s.Sample[at].Start))
	}
	return ""
}

func (s suspect) mostlyIgnored() string {
	hasMoreWords := func(r table.Row) bool {
		return len(r.Cells) > 2 && !r.HasSyntax() && !scan.Every(r.Cells[2:], func(c table.Cell) bool { return scan.IsCost(c.Text) })
	}
	if s.format == format.EdgeList && s.target == 1 && s.ragged() && len(s.Sample) > 2 && s.most(hasMoreWords) {
		return "most lines hold more words than two names, and not the same number"
	}
	return ""
}

// noEdges finds lines of one word each: a list of anything at all. Only
// proper names, such as "Cyril", are plainly vertices.
func (s suspect) noEdges() string {
	isLone := func(r table.Row) bool {
		_, _, isWeight := table.CutWeight(r.Cells)
		return len(r.Cells) == 1 && !isWeight && len(table.SplitAtArrows(r.Cells[0], false)) == 1
	}
	isProperName := func(r table.Row) bool {
		const longest = 30
		name := r.Cells[0].Text
		first, size := utf8.DecodeRuneInString(name)
		return unicode.IsUpper(first) && len(name) <= longest && strings.TrimFunc(name[size:], unicode.IsLower) == ""
	}
	if len(s.Sample) > 1 && s.Complete && s.All(isLone) && !s.All(isProperName) {
		return "no line holds two names, so it has no edges"
	}
	return ""
}
