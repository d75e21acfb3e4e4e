package graphio_test

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// twoFamilies is the path h1 m1 f1 h2, the edge x y, and z alone. Deleting the
// edge f1 h2 or inserting h1 f1 leaves a cograph.
func twoFamilies(t *testing.T) graphio.Document {
	text := "# edge list with costs\nx y\nh1 m1 2\nm1 f1 3\nf1 h2 0.5\nz\n" +
		"h1 @ \"Homo sapiens\"\nh2 @ \"Homo sapiens\"\nm1 @ mouse\nf1 @ fly\nx @ fly\n"
	file, err := graphio.Read([]byte(text), graphio.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Document
}

func TestResultWriters(t *testing.T) {
	d, edits := twoFamilies(t), []graph.Pair{{U: 2, V: 4}, {U: 4, V: 5}}
	family := []int{2, 3, 4, 5}
	for _, c := range []struct {
		write func(io.Writer) error
		want  string
	}{
		{func(w io.Writer) error { return graphio.WriteNHX(w, d, edits) },
			"((h1[&&NHX:S=Homo_sapiens],m1[&&NHX:S=mouse],f1[&&NHX:S=fly])[&&NHX:D=N],h2[&&NHX:S=Homo_sapiens])[&&NHX:D=Y];\n" +
				"(x[&&NHX:S=fly],y)[&&NHX:D=N];\n(z);\n"},
		{func(w io.Writer) error { return graphio.WritePairs(w, d, edits) },
			"source\ttarget\tsource_species\ttarget_species\torigin\nx\ty\tfly\t\tkept\nh1\tm1\tHomo sapiens\tmouse\tkept\n" +
				"h1\tf1\tHomo sapiens\tfly\tinserted\nm1\tf1\tmouse\tfly\tkept\n"},
		{func(w io.Writer) error {
			return graphio.WriteFamilies(w, d, []graphio.Family{{Vertices: family, Cost: 15, Lower: 5}, {Vertices: []int{0, 1}, Cost: graph.Locked, Lower: graph.Locked}})
		}, "family\tfirst\tsize\tedges\tspecies\tcost\tbound\tstatus\n1\th1\t4\t3\t3\t1.5\t0.5\tfeasible\n" +
			"2\tx\t2\t1\t1\t\tinf\tunreachable\n3\tz\t1\t0\t0\t0\t0\toptimal\n"},
		{func(w io.Writer) error { return graphio.WriteGroups(w, d, edits) },
			"id,group,species\nx,2,fly\ny,2,\nh1,1,\"Homo sapiens\"\nm1,1,mouse\nf1,1,fly\nh2,3,\"Homo sapiens\"\nz,4,\n"},
		{func(w io.Writer) error { return graphio.WriteEditMargins(w, d, edits, []int64{-1, 25}) },
			"source,target,edit,cost,margin\nh1,f1,insert,1,\nf1,h2,delete,0.5,2.5\n"},
	} {
		var text strings.Builder
		if err := c.write(&text); err != nil || text.String() != c.want {
			t.Errorf("got %v and\n%s\nwant\n%s", err, &text, c.want)
		}
	}
}

func TestNHXNeedsACograph(t *testing.T) {
	var text strings.Builder
	if err := graphio.WriteNHX(&text, twoFamilies(t), nil); err == nil || !strings.Contains(err.Error(), `"h1"`) || text.Len() > 0 {
		t.Errorf("got %q, %v", &text, err)
	}
}

func TestAResultCarriesItsGroups(t *testing.T) {
	d, edits := twoFamilies(t), []graph.Pair{{U: 4, V: 5}}
	for _, format := range []graphio.Format{graphio.GraphML, graphio.JSON, graphio.DOT} {
		var text bytes.Buffer
		if _, err := graphio.WriteResult(&text, d, edits, format); err != nil {
			t.Fatal(err)
		}
		// Any attribute can be read as the species, which shows its values.
		got, err := graphio.Read(text.Bytes(), graphio.ReadOptions{Species: "group"})
		if err != nil || !got.Graph.Equal(d.Graph.Toggle(edits)) || strings.Join(got.Costs.Species, "") != "2211134" || len(got.Costs.Listed) > 0 {
			t.Errorf("%s:\n%s\n%v", format, &text, err)
		}
	}
}

func TestWritersRefuseEditsThatAreNoPairs(t *testing.T) {
	for _, edit := range []graph.Pair{{U: 1, V: 1}, {U: 0, V: 7}, {U: -1, V: 0}} {
		if err := graphio.WritePairs(io.Discard, twoFamilies(t), []graph.Pair{edit}); err == nil {
			t.Errorf("%v was written", edit)
		}
	}
}
