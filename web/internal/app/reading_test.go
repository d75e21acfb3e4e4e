package app

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"
	"time"

	"cographlab/core/graphio"
	"cographlab/web/internal/platform/host"
)

func TestVertexWeightsCanBeIgnored(t *testing.T) {
	p := open(t, "")
	p.openText("weighted.txt", "a b\nb c\nc d\nb = 3\nc = 3\n")
	p.see("result", "3, optimal")
	if p.attr("weights-field", "hidden") != host.Absent {
		t.Error("the choice is not on show")
	}
	p.do("weights", "ignore")
	p.see("result", "1, optimal")
	p.do("weights", "use")
	p.see("result", "3, optimal")

	p.openText("fractions.gml", "graph [ node [ id 1 weight 0.5 ] node [ id 2 ] edge [ source 1 target 2 ] ]")
	if p.attr("weights-field", "hidden") != host.Absent || strings.Contains(p.text("edges-status"), "--") {
		t.Errorf("the choice is not offered after %q", p.text("edges-status"))
	}
	p.do("weights", "ignore")
	p.see("title", "fractions.gml")
}

func TestADoubtfulReadingIsNeverCalledOptimal(t *testing.T) {
	p := open(t, "")
	p.openText("letter.txt", "name: demo\nversion: 2\nauthor: nobody\nlicence: none\ncolour: blue\n")
	p.reload()
	p.see("title", "letter.txt")
	if p.attr("result", "data-optimal") != "false" || strings.Contains(p.text("result"), "optimal") {
		t.Errorf("the result reads %q", p.text("result"))
	}
}

func TestASlowReadingIsReportedAndCanBeCancelled(t *testing.T) {
	p := open(t, "#g6=Ch")
	p.OpenFile("slow.txt", []byte("a b\n"), nil)
	reading := p.jobs
	p.jobs = nil
	p.wait(time.Second)
	p.see("notice", "Reading slow.txt…")
	p.do("cancel-reading", "")
	p.jobs = reading
	p.settle()
	if p.work().Graph.N() != 4 || p.text("notice") != "" {
		t.Errorf("%s is open, and the notice reads %q", p.work().Title, p.text("notice"))
	}
}

func TestAGzippedFilePastTheLibrarysLimitOpens(t *testing.T) {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	fmt.Fprintf(writer, "p cep %d 3\n1 2\n2 3\n3 4\n", graphio.MaxVertices+1)
	writer.Close()
	p := open(t, "")
	p.openText("sparse.gr.gz", packed.String())
	p.see("result", "1, optimal")
	p.openText("cut.gr.gz", packed.String()[:packed.Len()-6])
	p.see("notice", "cut short")
	p.openText("huge.gr", "p cep 250001 0\n")
	p.see("notice", "250,000")
}

func TestWhatIsOpenedShowsItsAnswer(t *testing.T) {
	p := open(t, "")
	for route, openIt := range map[string]func(){
		"file":    func() { p.openText("path.txt", "a b\n") },
		"link":    func() { p.OpenFragment("#g6=Ch") },
		"example": func() { p.OpenFragment("#example=p4") },
	} {
		p.do("tab", "learn")
		openIt()
		if p.shell.Tab() != "answer" {
			t.Errorf("a %s opens on %s", route, p.shell.Tab())
		}
	}
}
