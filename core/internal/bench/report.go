package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

func printHead(w io.Writer, rivals []rival) {
	fmt.Fprint(w, "| Graph | Half | n | m | Reference | Cograph Lab | Seconds |")
	for _, other := range rivals {
		fmt.Fprintf(w, " %s | Seconds |", other.name)
	}
	fmt.Fprintln(w, "\n|---|---|"+strings.Repeat("--:|", 5+2*len(rivals)))
}

func (r *race) print(w io.Writer, rivals []rival) {
	half, known := "tuning", ""
	if r.heldOut {
		half = "held out"
	}
	if r.known != nil {
		known = r.known.String()
	}
	fmt.Fprintf(w, "| %s | %s | %d | %d | %s | %s |", r.name(), half, r.n, r.m, known, r.ours.cells())
	for _, other := range rivals {
		fmt.Fprintf(w, " %s |", r.rivals[other.name].cells())
	}
	fmt.Fprintln(w)
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func (i interval) String() string {
	if i.lower == i.upper {
		return number(i.lower)
	}
	return number(i.lower) + "…" + number(i.upper)
}

// cells shows a proven optimum with its time, or else the bounds.
func (o *outcome) cells() string {
	switch {
	case o == nil:
		return " | "
	case o.Optimal:
		return fmt.Sprintf("**%s** | %.3f", number(o.Lower), o.Seconds)
	case o.Cost == nil:
		return number(o.Lower) + "…none | "
	}
	return interval{o.Lower, *o.Cost}.String() + " | "
}

func (o *outcome) proven() bool { return o != nil && o.Optimal }

// figure is a line of the summary.
type figure struct {
	title string
	of    func([]*race) string
}

func counting(title string, holds func(*race) bool) figure {
	return figure{title, func(races []*race) string {
		return strconv.Itoa(len(slices.DeleteFunc(slices.Clone(races), func(r *race) bool { return !holds(r) })))
	}}
}

func medianGap(races []*race) string {
	var gaps []float64
	for _, r := range races {
		if !r.ours.Optimal {
			gaps = append(gaps, 100*(1 - r.ours.Lower / *r.ours.Cost))
		}
	}
	if len(gaps) == 0 {
		return ""
	}
	slices.Sort(gaps)
	return fmt.Sprintf("%.1f%%", (gaps[(len(gaps)-1)/2]+gaps[len(gaps)/2])/2)
}

// resolution is that of the integer program's clock.
const resolution = 0.001

// speedUp is the geometric mean of the ratio of the times, where both prove the optimum.
func speedUp(races []*race, name string) string {
	var logs, count float64
	for _, r := range races {
		if theirs := r.rivals[name]; r.ours.proven() && theirs.proven() {
			logs, count = logs+math.Log(max(theirs.Seconds, resolution)/max(r.ours.Seconds, resolution)), count+1
		}
	}
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("%.2f", math.Exp(logs/count))
}

func figures(rivals []rival, limit time.Duration) []figure {
	all := []figure{
		counting("Graphs", func(*race) bool { return true }),
		counting(fmt.Sprint("Proven in ", limit), func(r *race) bool { return r.ours.Optimal }),
		{"Median gap on the rest, as a share of the cost", medianGap},
		counting("Cheaper than the reference's best", func(r *race) bool { return r.known != nil && *r.ours.Cost < r.known.upper }),
		counting("Dearer than the reference's best", func(r *race) bool { return r.known != nil && *r.ours.Cost > r.known.upper }),
	}
	for _, other := range rivals {
		name := other.name
		all = append(all,
			counting("Proven by "+name, func(r *race) bool { return r.rivals[name].proven() }),
			counting("Proven by "+name+" alone", func(r *race) bool { return r.rivals[name].proven() && !r.ours.Optimal }),
			figure{"Speed-up over " + name + " where both prove it", func(races []*race) string { return speedUp(races, name) }})
	}
	return all
}

func printSummary(w io.Writer, races []*race, rivals []rival, limit time.Duration) {
	var tuning, heldOut []*race
	for _, r := range races {
		switch {
		case r.ours == nil:
		case r.heldOut:
			heldOut = append(heldOut, r)
		default:
			tuning = append(tuning, r)
		}
	}
	fmt.Fprintln(w, "\n| | All | Tuning | Held out |\n|---|--:|--:|--:|")
	for _, f := range figures(rivals, limit) {
		fmt.Fprintf(w, "| %s | %s | %s | %s |\n", f.title, f.of(slices.Concat(tuning, heldOut)), f.of(tuning), f.of(heldOut))
	}
	fmt.Fprintln(w)
}
