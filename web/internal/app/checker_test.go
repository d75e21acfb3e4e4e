package app

import (
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"cographlab/core/branch"
	"cographlab/core/graphio"
	"cographlab/web/internal/app/checker"
	"cographlab/web/internal/teach/rulecraft"
)

func (p *page) draft() rulecraft.Draft { return featureOf[*checker.Feature](p).Draft() }

func (p *page) clickPair(u, v int) {
	p.clickVertex(u)
	p.clickVertex(v)
}

func TestTheCheckerDerivesAsThePatternIsPicked(t *testing.T) {
	p := open(t, "#example=introduction")
	before := p.work().Graph
	p.do("rule-open", "")
	p.see("rule-verdict", "Pick a pattern")
	for v, want := range []string{"Nothing to branch on", "Nothing", "Nothing", "best derived rule", "of the whole pattern"} {
		p.clickVertex(v)
		p.see("rule-verdict", want)
	}
	p.see("rule-figures", "(1, 1, 2)Factor2.4142")
	p.do("ops", "edit")
	p.see("rule-figures", "4.5877")
	for v := 5; v < 10; v++ {
		p.clickVertex(v)
	}
	p.see("rule-verdict", "up to 9 vertices")
	p.do("undo", "")
	p.see("rule-branches", "1–24 of ")
	p.do("rule-rows", "24")
	p.see("rule-branches", "25–48 of ")
	if p.work().Graph != before {
		t.Error("picking a pattern changed the graph")
	}
}

func TestAnOwnRuleIsJudgedAfterEachClick(t *testing.T) {
	p := open(t, "#example=four-in-a-row")
	p.do("rule-open", "")
	p.do("rule-clear", "")
	p.see("rule-verdict", "No branch yet")
	p.clickPair(0, 2)
	p.see("notice", "it is no edge")
	p.clickPair(0, 1)
	p.do("rule-add", "")
	p.clickPair(1, 2)
	p.see("rule-verdict", "Not safe")
	p.see("rule-escape", "This solution escapes: delete C–D.")
	p.do("rule-escape", "")
	if edges := p.shell.Scene().Edges; edges[2].Deleted != 1 || edges[1].Deleted != 0 {
		t.Errorf("the canvas does not show the escape: %+v", edges)
	}
	p.do("rule-add-escape", "")
	p.see("rule-verdict", "Safe")
	p.do("export", "rule-tikz")
	if tikz := p.downloads["four-in-a-row-rule.tex"]; strings.Count(tikz, `\begin{tikzpicture}`) != 4 || strings.Count(tikz, `\draw[deleted]`) != 3 {
		t.Errorf("the figure is %s", tikz)
	}

	// The rule follows its vertices through a change of the drawing.
	p.do("rule-drawing", "")
	p.typeText("E D\nD C\nC B\nB A")
	p.do("rule-open", "")
	p.see("rule-pattern", "5 vertices")
	p.see("rule-branches", "1delete B–A")
	p.see("rule-verdict", "Safe")
}

func TestEachRuleOfThePaperOpensInTheChecker(t *testing.T) {
	p := open(t, "#g6=Ch")
	p.hurried = true
	for _, info := range branch.Catalogue() {
		if info.Group == branch.Generic {
			continue
		}
		p.do("rule-paper", info.ID)
		if p.value("rule-paper") != info.ID {
			t.Fatalf("%s did not open: %s", info.ID, p.text("notice"))
		}
		if info.Exchange || info.Dynamic {
			p.see("rule-verdict", "Keeps only some optimum")
			p.see("rule-escape", "exchange rule")
		} else {
			p.see("rule-verdict", "Safe")
		}
	}
}

func TestAStepOfThePlaybackOpensInTheChecker(t *testing.T) {
	for _, settings := range []string{"paper", "derived", "p4-sparse"} {
		p := open(t, "#example=introduction")
		p.do("engine", settings)
		p.do("ops", "insert")
		p.do("k", "3")
		p.do("mode", "watch")
		for p.attr("rule-step", "hidden") == "" {
			p.do("step", "1")
		}
		step := p.run().At.Step
		p.do("rule-step", "")
		p.see("rule-verdict", "Safe")
		if got, want := p.draft().Vector(p.work().Graph).Factor(), step.Rule.Factor(step.Quotient); got-want > 1e-9 || want-got > 1e-9 {
			t.Errorf("%s: the checker has the factor %v, the step %v", settings, got, want)
		}
	}
}

// Each line of the fixture is a link of a release, and what the checker shows of it.
func TestLinksToRulesKeepOpening(t *testing.T) {
	content, err := os.ReadFile("testdata/rule-links.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(content)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		shared, err := graphio.EncodeLink(open(t, fields[0]).shell.Link())
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range []*page{open(t, fields[0]), open(t, shared)} {
			for i, id := range []string{"rule-verdict", "rule-figures", "rule-branches", "caption"} {
				p.see(id, fields[1+i])
			}
		}
	}
}

func TestADamagedRuleLeavesTheGraph(t *testing.T) {
	link, _ := graphio.DecodeLink("#g6=Ch")
	for text, cause := range map[string]string{
		"2;later": "version 2", "": "damaged", "1;0.1.9;own;;": "damaged", "1;0.1.2;own;;0.1.2": "damaged",
		"1;0.1.2;own;;2.3": "damaged", "1;0.1.2;own;;0.2": "may not change",
	} {
		link.View = map[string]string{"rule": text}
		fragment, _ := graphio.EncodeLink(link)
		p := open(t, fragment)
		if p.see("notice", cause); p.work().Graph.M() != 3 || p.shell.Mode() == checker.Mode {
			t.Errorf("%q: the graph did not open alone", text)
		}
	}
}

func TestEditingAndOtherSetsChooseTheDerivedEngine(t *testing.T) {
	p := open(t, "#g6=Ch")
	for _, c := range []struct{ action, value, engine string }{
		{"ops", "insert", ""}, {"ops", "edit", "derived"}, {"ops", "delete", ""}, {"target", "bull", "derived"},
		{"engine", "p4", "p4"}, {"ops", "edit", "p4"}, {"target", "P4", "p4"}, {"engine", "p4-sparse", "p4-sparse"}, {"forbid", "P3", "derived"},
	} {
		if p.do(c.action, c.value); p.work().Settings.Engine != c.engine {
			t.Fatalf("after %+v the engine is %q", c, p.work().Settings.Engine)
		}
	}
	if engine := open(t, "#g6=Ch&ops=edit").work().Settings.Engine; engine != "" {
		t.Errorf("a link without an engine got %q", engine)
	}
}

func TestRandomUseOfTheCheckerKeepsItsRuleWellFormed(t *testing.T) {
	actions := strings.Fields("rule-add rule-add-escape rule-escape rule-derive rule-clear rule-no-pattern rule-remove rule-branch rule-drawing undo redo")
	for seed := range seeds(2, 40) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := open(t, "#example=editing")
		p.hurried = true
		for range 120 {
			p.Act("rule-open", "")
			p.refresh()
			switch n := p.work().Graph.N(); {
			case rng.IntN(5) == 0:
				p.monkey(rng)
			case rng.IntN(3) == 0 || n == 0 || !p.work().Drawable():
				p.Act(actions[rng.IntN(len(actions))], strconv.Itoa(rng.IntN(3)))
			default:
				p.clickVertex(rng.IntN(n))
			}
			if p.refresh(); rng.IntN(2) == 0 {
				p.settle()
			}
			if w := p.work(); p.shell.Mode() == checker.Mode {
				if _, err := rulecraft.Parse(p.draft().String(), w.Graph, w.Settings.Ops); err != nil {
					t.Fatalf("seed %d: %v: %v", seed, p.draft(), err)
				}
			}
		}
	}
}
