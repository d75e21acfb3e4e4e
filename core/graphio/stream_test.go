package graphio_test

import (
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"cographlab/core/graphio"
)

func gzipped(text string) string {
	var packed strings.Builder
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	io.WriteString(w, text)
	w.Close()
	return packed.String()
}

func TestStream(t *testing.T) {
	for _, c := range []struct {
		name, input string
		want        []string
	}{
		{"", ">>graph6<<Bg\r\n\r\n:An", []string{"graph6, 3 vertices, 2 edges", "sparse6, 2 vertices, 1 edge"}},
		{"", "Bg\nBg\nB\nBg\n", []string{"graph6, 3 vertices, 2 edges", "graph6, 3 vertices, 2 edges",
			"line 3: graph6 for 3 vertices is cut off: 1 character is missing"}},
		{"", "# two\nBg\nBg\n", []string{"graph6, 2 graphs"}},
		{"", "Bg\rBg\r", []string{"graph6, 2 graphs"}},
		{"", "a b\nb c", []string{"Edge list, 3 vertices, 2 edges"}},
		{"", "Bo\nAna Cy\n", []string{"Edge list, 3 vertices, 1 edge"}},
		{"friends.txt", "Bo\nAna\nAna Cy\n", []string{"Edge list, 3 vertices, 1 edge"}},
		{"", gzipped("Bg\nA_\n"), []string{"graph6, 3 vertices, 2 edges", "graph6, 2 vertices, 1 edge"}},
		{"", gzipped("a b\nb c\n")[:15], []string{"cannot unpack the gzip file: unexpected EOF"}},
		{"", gzipped(strings.Repeat("a b\n", graphio.MaxBytes/3)), []string{"the file is larger than the limit of 32 MB"}},
		{"", "", []string{"the file holds no graph"}},
	} {
		var got []string
		for file, err := range graphio.Stream(strings.NewReader(c.input), graphio.ReadOptions{Name: c.name}) {
			if err != nil {
				got = append(got, err.Error())
			} else {
				got = append(got, file.Summary())
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%.40q: got %q, want %q", c.input, got, c.want)
		}
	}
}

func TestStreamYieldsBeforeItReadsOn(t *testing.T) {
	broken := errors.New("broken pipe")
	var errs []error
	for _, err := range graphio.Stream(io.MultiReader(strings.NewReader("Ch\n"), iotest.ErrReader(broken)), graphio.ReadOptions{}) {
		errs = append(errs, err)
	}
	if !slices.Equal(errs, []error{nil, broken}) {
		t.Errorf("got %v, want a graph and then the error", errs)
	}
}

type endless byte

func (e endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(e)
	}
	return len(p), nil
}

func TestStreamRefusesEndlessInput(t *testing.T) {
	for _, source := range []endless{'a', '\n'} {
		var last error
		for _, last = range graphio.Stream(source, graphio.ReadOptions{}) {
		}
		if last == nil || !strings.Contains(last.Error(), "limit of 32 MB") {
			t.Errorf("endless %q: %v", byte(source), last)
		}
	}
}

func TestStreamRefusesALargeFileByItsSize(t *testing.T) {
	f, err := os.Create(filepath.Join(t.TempDir(), "large.txt"))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	_, writeErr := f.WriteAt([]byte("a b\n"), 0)
	if err := errors.Join(writeErr, f.Truncate(graphio.MaxBytes+1)); err != nil {
		t.Fatal(err)
	}
	for _, err = range graphio.Stream(f, graphio.ReadOptions{}) {
	}
	if read, _ := f.Seek(0, io.SeekCurrent); err == nil || !strings.Contains(err.Error(), "limit of 32 MB") || read > 1<<20 {
		t.Errorf("got %v after %d bytes", err, read)
	}
}
