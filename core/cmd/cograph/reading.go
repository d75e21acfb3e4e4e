package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strconv"

	"cographlab/core/graphio"
)

// readingFlags say how FILE is to be understood. Every command takes them.
var readingFlags = []string{"format", "graph", "no-weights", "costs", "threshold", "insert-cost", "lock", "species"}

func setThreshold(o *options, value string) (err error) {
	o.reading.Threshold, err = strconv.ParseFloat(value, 64)
	if err != nil || math.IsNaN(o.reading.Threshold) || math.IsInf(o.reading.Threshold, 0) {
		return fmt.Errorf("%q is not a number", value)
	}
	return nil
}

func setInsertCost(o *options, value string) error {
	if cost, err := strconv.ParseFloat(value, 64); err != nil || !(cost >= 0) {
		return fmt.Errorf("%q is neither a number of 0 or more nor inf", value)
	}
	o.reading.InsertCost = value
	return nil
}

// readOptions completes the reading flags with the files that they name.
func (o *options) readOptions() (opts graphio.ReadOptions, err error) {
	opts = o.reading
	opts.NoWeights, opts.Limits = o.given["no-weights"], graphio.CommandLimits()
	if o.given["lock"] {
		if opts.Locks, err = readText(o.lockFile, opts.Limits.Bytes); err != nil {
			return opts, fmt.Errorf("--lock %s: %w", o.lockFile, err)
		}
	}
	if path := o.speciesFile(); path != "" {
		opts.Species = ""
		if opts.SpeciesTable, err = readText(path, opts.Limits.Bytes); err != nil {
			return opts, fmt.Errorf("--species %s: %w", path, err)
		}
		if opts.SpeciesTable == "" {
			return opts, fmt.Errorf("--species %s: the file is empty", path)
		}
	}
	return opts, nil
}

// speciesFile returns the value of --species if it names a file, and otherwise "".
func (o *options) speciesFile() string {
	info, err := os.Stat(o.reading.Species)
	if err != nil || info.IsDir() || o.reading.Species == graphio.NoSpecies {
		return ""
	}
	return o.reading.Species
}

// changesTheGraph reports whether a flag alters what FILE holds.
func (o *options) changesTheGraph() bool {
	return slices.ContainsFunc(readingFlags, func(name string) bool { return o.given[name] && name != "format" && name != "graph" })
}

func readText(path string, mostBytes int) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", withoutPath(err)
	}
	defer f.Close()
	text, err := io.ReadAll(io.LimitReader(f, int64(mostBytes)+1))
	if len(text) > mostBytes {
		return "", errors.New("the file is larger than the limit of " + strconv.Itoa(mostBytes>>20) + " MB")
	}
	return string(text), withoutPath(err)
}
