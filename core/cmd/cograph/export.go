package main

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"

	"cographlab/core/graphio"
	"cographlab/core/modular"
)

// exports are the files of the --write flags.
type exports struct {
	graph, edits, cotree exportFile
	format               graphio.Format
}

type exportFile struct {
	path string
	file *os.File
}

func (e *exports) files() []*exportFile { return []*exportFile{&e.graph, &e.edits, &e.cotree} }

func planExports(o *options) (e *exports, err error) {
	e = &exports{graph: exportFile{path: o.graphFile}, edits: exportFile{path: o.editsFile}, cotree: exportFile{path: o.cotreeFile}}
	if e.format, err = writableFormat(cmp.Or(filepath.Ext(o.graphFile), ".txt")); err != nil {
		return nil, usagef("--write-graph: %v", err)
	}
	if o.cotreeFile != "" && !o.settings.Forbidden.IsP4() {
		return nil, usagef("--write-cotree needs a cograph, which --forbid %s does not give", o.settings.Forbidden)
	}
	taken := []string{o.file}
	for _, f := range e.files() {
		for _, other := range taken {
			if f.path != "" && sameFile(f.path, other) {
				return nil, usagef("%s would be overwritten: give each --write flag a file of its own", other)
			}
		}
		taken = append(taken, f.path)
	}
	return e, nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA != nil || errB != nil {
		return filepath.Clean(a) == filepath.Clean(b)
	}
	return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}

// create opens the files before the first search, so that a bad path does not
// waste it. It refuses a second graph for a file that can hold only one.
func (e *exports) create() (err error) {
	if e.edits.file != nil || e.graph.file != nil && !holdsMany(e.format) {
		return errors.New("the input has more graphs than the file to write can hold: pick one with --graph N")
	}
	for _, f := range e.files() {
		if f.path != "" && f.file == nil {
			if f.file, err = os.Create(f.path); err != nil {
				return err
			}
		}
	}
	return nil
}

func (e *exports) write(c console, in input, a answer) error {
	if e.graph.path+e.edits.path+e.cotree.path == "" {
		return nil
	}
	if !a.Status.Solved() || a.Unlisted {
		c.warn("There is no list of edits for graph %d, so nothing was written for it.", in.number)
		return nil
	}
	edited := in.Document
	edited.Graph = in.Graph.Toggle(a.Edits)
	var graphErr, editsErr, cotreeErr error
	if e.graph.file != nil {
		var warnings []string
		warnings, graphErr = graphio.Write(e.graph.file, edited, e.format)
		for _, warning := range warnings {
			c.warn("%s: %s", e.graph.path, warning)
		}
	}
	if e.edits.file != nil {
		editsErr = graphio.WriteEdits(e.edits.file, in.Document, a.Edits)
	}
	if e.cotree.file != nil {
		cotreeErr = writeTree(e.cotree.file, modular.Decompose(edited.Graph), in.Names)
	}
	return errors.Join(graphErr, editsErr, cotreeErr)
}

func (e *exports) close() (err error) {
	for _, f := range e.files() {
		if f.file != nil {
			err = errors.Join(err, f.file.Close())
		}
	}
	return err
}
