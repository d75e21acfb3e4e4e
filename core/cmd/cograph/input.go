package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"strings"
	"syscall"
	"time"

	"cographlab/core/graphio"
)

// input is one graph of FILE.
type input struct {
	graphio.Document
	number int // its place in the file, from 1
	format graphio.Format
	// heading names the file and says what was understood.
	heading string
	// doubt says why the file may be no graph at all, or is "".
	doubt string
	// saved holds the settings of a saved file or a link, or is nil.
	saved *graphio.Link
}

// eachGraph calls use for each graph of FILE as it arrives, and flushes what use prints.
func eachGraph(ctx context.Context, o *options, c console, use func(input) error) error {
	name, files, err := open(ctx, o, c)
	if err != nil {
		return err
	}
	number := 0
	for file, err := range files {
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		for _, warning := range file.Warnings {
			c.warn("%s: %s", name, warning)
		}
		for i := range file.Count {
			if number++; o.pick != 0 && number != o.pick {
				continue
			}
			if err := ctx.Err(); err != nil {
				return err
			}
			in := input{Document: file.At(i), number: number, format: file.Format, doubt: file.Doubt, saved: file.Link}
			in.heading = heading(name, in, number > 1 || file.Count > 1)
			if err := use(in); err != nil {
				return err
			}
			if err := c.out.Flush(); err != nil || o.pick != 0 {
				return err
			}
		}
	}
	if o.pick != 0 {
		return fmt.Errorf("%s: there is no graph %d, only %d", name, o.pick, number)
	}
	return nil
}

func heading(name string, in input, oneOfMany bool) string {
	if oneOfMany {
		name = fmt.Sprintf("%s, graph %d", name, in.number)
	}
	file := graphio.File{Document: in.Document, Format: in.format, Count: 1}
	return name + ": " + strings.TrimPrefix(file.Summary(), ", ") // a link has no format
}

// announce says what was understood: above a readable result, or else on the
// log. Lines of graph6 leave no doubt, and come by the million.
func (in input) announce(c console, readable bool) {
	switch {
	case readable && in.number > 1:
		c.printf("\n%s\n", in.heading)
	case readable:
		c.printf("%s\n", in.heading)
	case in.format != graphio.Graph6 && in.format != graphio.Sparse6:
		fmt.Fprintln(c.log, in.heading)
	}
}

// open returns the name to call FILE by, and what it holds.
func open(ctx context.Context, o *options, c console) (string, iter.Seq2[*graphio.File, error], error) {
	reading, err := o.readOptions()
	if err != nil {
		return "", nil, err
	}
	if o.file == "-" {
		return "stdin", graphio.Stream(patientReader{ctx, c.in}, reading), nil
	}
	f, err := os.Open(o.file)
	if err != nil && (strings.Contains(o.file, "#v") || strings.Contains(o.file, "#g6=")) {
		file, err := openLink(o, reading)
		return "link", func(yield func(*graphio.File, error) bool) { yield(file, nil) }, err
	}
	if err != nil {
		return "", nil, fmt.Errorf("%s: %w", o.file, withoutPath(err))
	}
	reading.Name = o.file
	return o.file, func(yield func(*graphio.File, error) bool) {
		defer f.Close()
		graphio.Stream(patientReader{ctx, f}, reading)(yield)
	}, nil
}

func openLink(o *options, reading graphio.ReadOptions) (*graphio.File, error) {
	l, err := graphio.DecodeLink(o.file)
	if err != nil || !o.changesTheGraph() {
		return &graphio.File{Document: l.Document, Count: 1, Link: &l}, err
	}
	// Only the readers know how to apply these flags.
	var saved bytes.Buffer
	if err := graphio.WriteSaved(&saved, l); err != nil {
		return nil, err
	}
	reading.Format = graphio.JSON
	return graphio.Read(saved.Bytes(), reading)
}

// withoutPath drops the "open NAME:" of an error whose message names the file already.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// patientReader waits for input that is slow to come, until ctx ends.
type patientReader struct {
	ctx    context.Context
	source io.Reader
}

// Stat lets a file that is too large be refused before it is read.
func (r patientReader) Stat() (fs.FileInfo, error) {
	if f, ok := r.source.(*os.File); ok {
		return f.Stat()
	}
	return nil, errors.ErrUnsupported
}

func (r patientReader) Read(p []byte) (int, error) {
	type outcome struct {
		data []byte
		err  error
	}
	done := make(chan outcome, 1)
	go func() {
		data := make([]byte, min(len(p), 1<<16)) // p is not ours once ctx has ended
		n, err := r.source.Read(data)
		for n == 0 && errors.Is(err, syscall.EAGAIN) { // under node, a pipe may not block
			time.Sleep(5 * time.Millisecond)
			n, err = r.source.Read(data)
		}
		done <- outcome{data[:n], withoutPath(err)}
	}()
	select {
	case read := <-done:
		return copy(p, read.data), read.err
	case <-r.ctx.Done():
		return 0, r.ctx.Err()
	}
}

// warnOfSettings says so where a saved file or a link poses another problem
// than the flags.
func (in input) warnOfSettings(o *options, c console) {
	if in.saved == nil {
		return
	}
	if ops := in.saved.Settings.Ops; !o.given["ops"] && ops != o.settings.Ops {
		c.warn("Saved settings are not applied; for the saved problem add --ops %s.", ops)
	}
	if h := in.saved.Settings.Forbid; !o.given["forbid"] && h != "" && h != o.settings.Forbidden.String() {
		c.warn("Saved settings are not applied; for the saved problem add --forbid %q.", h)
	}
}
