package app

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"cographlab/core/graph"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/browse"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/gesture"
	"cographlab/web/internal/stage/result"
	"cographlab/web/internal/stage/scene"
)

var tableRow = regexp.MustCompile(`<tr role="row" id="row-.*?</tr>`)

// rows returns the text of the table's rows, with a bar after each cell.
func (p *page) rows() (rows []string) {
	for _, row := range tableRow.FindAllString(p.shown[host.Slot{ID: "rows"}], -1) {
		rows = append(rows, tags.ReplaceAllString(strings.ReplaceAll(row, "</td>", "|"), ""))
	}
	return rows
}

func (p *page) pressIn(in string, names ...string) {
	for _, name := range names {
		p.Key(host.Key{Name: name, In: in})
		p.settle()
	}
}

func (p *page) seeView(view string) {
	p.t.Helper()
	if p.attr("show-"+view, "aria-pressed") != "true" {
		p.t.Fatalf("the view is not %s", view)
	}
}

func (p *page) reopened() *page {
	fragment, err := graphio.EncodeLink(p.shell.Link())
	if err != nil {
		p.t.Fatal(err)
	}
	return open(p.t, fragment)
}

// manyFamilies is an edge list of 900 components: triangles, but for a P5 and a C5.
func manyFamilies() string {
	var text strings.Builder
	for i := range 898 {
		fmt.Fprintf(&text, "a%d b%[1]d\nb%[1]d c%[1]d\nc%[1]d a%[1]d\n", i)
	}
	return text.String() + "p1 p2\np2 p3\np3 p4\np4 p5\nq1 q2\nq2 q3\nq3 q4\nq4 q5\nq5 q1\n"
}

func TestAGraphOpensInTheViewThatSuitsIt(t *testing.T) {
	for example, view := range map[string]string{"karate": "input", "gene-families": "result", "hidden-blocks": "matrix"} {
		open(t, "#example="+example).seeView(view)
	}
}

func TestAnEditTellsWhatItPreventsAndWhatKeepingItCosts(t *testing.T) {
	// Two stars joined at their centres: cutting them apart costs 1, and anything else 2.
	p := open(t, "")
	p.openText("stars.txt", "u a\nu b\nu v\nv c\nv d\n")
	p.pressIn("rows", "ArrowDown")
	p.see("card-title", "Why is u – v deleted?")
	p.see("card-body", "4 P4s would return")
	p.see("card-body", "costs 1 more")
	for range 4 {
		if witness := slices.DeleteFunc(slices.Clone(p.shell.Scene().Edges), func(e scene.Edge) bool { return e.Halo == 0 }); len(witness) != 3 {
			t.Fatalf("the witness on the canvas has the edges %v", witness)
		}
		p.do("next-witness", "")
	}
	p.do("keep", "")
	p.see("result", "2, optimal")
	p.see("card-body", "The optimum goes from 1 to 2.2 new edits")

	again := p.reopened()
	again.see("result", "2, optimal")
	again.see("card-body", "Locked.")
	again.do("unlock", "")
	if again.see("result", "1, optimal"); again.work().Costs != nil {
		t.Errorf("unlocking leaves the costs %+v", again.work().Costs)
	}
}

func TestTiedEditsAreRingedAndMarginsAreInTheUsersUnits(t *testing.T) {
	p := open(t, "")
	p.openText("paths.txt", "a b\nb c\nc d\nw x\nx y\ny z\n")
	doc := p.work().Document
	doc.Costs = &graph.Costs{Decimals: 2, Delete: 100, Insert: 100, Listed: []graph.Price{{Pair: graph.Pair{U: 0, V: 1}, Cost: 25}}}
	p.shell.Edit(doc, "")
	p.settle()
	p.pressIn("rows", "ArrowDown")
	p.see("card-body", "costs 0.75 more. The edit itself costs 0.25.")
	p.pressIn("rows", "ArrowDown")
	p.see("card-body", "Tied.")
	for _, e := range p.shell.Scene().Edges {
		if e.Deleted > 0 && (e.Tied > 0) != (e.U > 3) {
			t.Errorf("the edit %v has Tied = %v", e.Pair, e.Tied)
		}
	}
	p.do("export", "edits")
	if csv := p.downloads["paths-edits.csv"]; !strings.Contains(csv, "margin") || !strings.Contains(csv, ",0.75") {
		t.Errorf("the margins are exported as %q", csv)
	}
}

func TestAllMarginsOnRequest(t *testing.T) {
	p := open(t, "#example=karate")
	p.see("table-foot", "Which edits are certain?")
	p.do("test-edits", "")
	var certain, tied int
	if fmt.Sscanf(p.text("table-foot"), "%d certain, %d tied", &certain, &tied); certain == 0 || tied == 0 || certain+tied != 20 {
		t.Fatalf("the tally is %q", p.text("table-foot"))
	}
	p.do("sort", "margin")
	if rows := p.rows(); strings.HasSuffix(rows[certain-1], "tied|") || !strings.HasSuffix(rows[certain], "tied|") {
		t.Errorf("sorted by margin, the rows are %q", rows)
	}
	p.reopened().see("table-foot", p.text("table-foot"))
}

func TestSearchingSortingAndPaging(t *testing.T) {
	p := open(t, "")
	p.openText("families.txt", manyFamilies())
	p.do("table", "vertices")
	p.do("sort", "name")
	if rows := p.rows(); len(rows) != 50 || !strings.HasPrefix(rows[2], "a2|") || !strings.HasPrefix(rows[10], "a10|") {
		t.Fatalf("by name, the rows begin %q", rows[:11])
	}
	p.do("turn-page", "next")
	p.see("table-foot", "51–100 of 2,704")
	p.pressIn("rows", "End")
	p.see("card-title", "q5")
	p.see("table-foot", "2,701–2,704")
	p.do("find", " B89")
	if rows := p.rows(); len(rows) != 9 || !strings.HasPrefix(rows[0], "b89|") {
		t.Fatalf("the matches are %q", rows)
	}
	p.pressIn("find", "Enter")
	p.see("card-body", "2 edges staya89c89")
	p.do("find", "<nobody>")
	p.see("rows", "&lt;nobody&gt;")
}

func TestAComponentOfAGraphTooLargeToDrawIsDrawnAndPlayed(t *testing.T) {
	p := open(t, "")
	p.openText("families.txt", manyFamilies())
	if rows := p.rows(); !strings.HasSuffix(rows[0], "|5|2|optimal|") || !strings.HasSuffix(rows[1], "|5|1|optimal|") {
		t.Fatalf("the components begin %q", rows[:2])
	}
	p.see("scope-name", "Component 2 5 vertices")
	p.pressIn("rows", "ArrowDown")
	p.do("show", "tree")
	p.do("export", "svg")
	if svg := p.downloads["families.svg"]; !strings.Contains(svg, ">p3<") || strings.Contains(svg, ">q3<") {
		t.Errorf("the picture is not of the path: %s", svg)
	}
	p.reopened().see("scope-name", "Component 1")

	p.do("mode", "watch")
	p.wait(time.Millisecond)
	if p.see("result", "1, optimal"); p.work().Graph.N() != 5 || p.run() == nil {
		t.Fatalf("watching %d vertices", p.work().Graph.N())
	}
	p.do("to-whole", "")
	p.see("result", "3, optimal")
	p.see("scope-name", "Component 1")
	p.seeView("tree")
}

func TestLinksCarryTheView(t *testing.T) {
	p := open(t, "#example=karate")
	if view := p.shell.Link().View; len(view) > 0 {
		t.Errorf("with nothing chosen, a link carries %v", view)
	}
	p.do("show", "matrix")
	p.do("edit-ink", "hidden")
	p.do("go-to", "v33")
	again := p.reopened()
	again.seeView("matrix")
	if again.see("card-title", "34"); again.value("edit-ink") != "hidden" {
		t.Errorf("the edits are %s", again.value("edit-ink"))
	}
}

func TestAViewThatMakesNoSenseIsIgnored(t *testing.T) {
	link := open(t, "#example=karate").shell.Link()
	for _, value := range []string{"v34", "v-1", "e3.3", "e3.34", "m3.99", "m0.7", "c99", "g1.34", "g1.33", "x", "v", "1", "v1.2.3"} {
		link.View = map[string]string{"view": value, "edits": value, "select": value, "part": value, "margins": value}
		fragment, err := graphio.EncodeLink(link)
		if err != nil {
			t.Fatal(err)
		}
		open(t, fragment).see("result", "20, optimal")
	}
}

func TestEachFigureAnswersThePointerAndTheKeys(t *testing.T) {
	for _, view := range []string{"result", "matrix", "tree"} {
		p := open(t, "#example=karate")
		p.do("show", view)
		p.wait(time.Second)
		browser, found := featureOf[*browse.Feature](p), map[result.Kind]bool{}
		for x := 0.0; x < 800; x += 23 {
			for y := 0.0; y < 600; y += 29 {
				p.Pointer(gesture.Event{Phase: gesture.Move, At: scene.Point{X: x, Y: y}})
				found[browser.Pointed().Kind] = true
			}
		}
		if !found[result.Vertex] || !found[result.Module] {
			t.Errorf("%s: the pointer finds only %v", view, found)
		}
		p.pressIn("stage", "Escape", "ArrowDown", "ArrowDown", "ArrowRight", "Enter")
		if p.attr("card", "hidden") != host.Absent {
			t.Errorf("%s: the keys select nothing", view)
		}
	}
}

func TestEditingTheGraphReturnsToTheInput(t *testing.T) {
	p := open(t, "#g6=Dhc")
	p.do("show", "matrix")
	p.do("go-to", "v4")
	doc := p.work().Document
	doc.Graph = doc.Graph.Toggle([]graph.Pair{{U: 0, V: 2}})
	p.shell.Edit(doc, "")
	p.settle()
	if p.seeView("input"); p.attr("card", "hidden") == host.Absent {
		t.Error("the card is still about the last graph")
	}
}

func TestGroupsAndGeneTreesAreExported(t *testing.T) {
	p := open(t, "#example=gene-families")
	for id, want := range map[string]string{"groups": "group", "trees": "D=Y", "pairs": "inserted", "families": "optimal", "result:graphml": `"group"`, "result:json": `"group"`} {
		clear(p.downloads)
		p.do("export", id)
		if len(p.downloads) != 1 {
			t.Fatalf("%s gives %d files", id, len(p.downloads))
		}
		for name, content := range p.downloads {
			if !strings.Contains(content, want) {
				t.Errorf("%s lacks %s: %.200q", name, want, content)
			}
		}
	}
}

func TestAFamilyPlaysAtOnceWhereSpeciesChangeNothing(t *testing.T) {
	for ops, playable := range map[string]bool{"delete": true, "edit": false} {
		p := open(t, "#example=gene-families")
		p.do("ops", ops)
		p.pressIn("rows", "ArrowDown")
		p.do("watch-part", "")
		if p.work().Playable() != playable || p.work().Graph.N() > 13 {
			t.Errorf("%s: %d vertices, playable %v", ops, p.work().Graph.N(), p.work().Playable())
		}
		p.do("drop-costs", "")
		p.do("to-whole", "")
		p.see("scope-name", "Family")
	}
}
