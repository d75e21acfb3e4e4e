package graphio

import (
	"fmt"
	"slices"
	"strings"

	"cographlab/core/internal/phrase"
)

// Format identifies a file format. Its value is what --format and --to take.
type Format string

// The formats. [ReadFormats] and [WriteFormats] say which way each goes.
const (
	EdgeList      Format = "edges"
	CountsFirst   Format = "counts" // a line "n m", then m edges
	CSV           Format = "csv"
	TSV           Format = "tsv"
	Matrix        Format = "matrix"
	AdjacencyList Format = "adjlist"
	SIF           Format = "sif"
	Graph6        Format = "graph6"
	Sparse6       Format = "sparse6"
	PACE          Format = "pace"
	DIMACS        Format = "dimacs"
	METIS         Format = "metis"
	MatrixMarket  Format = "mtx"
	GML           Format = "gml"
	GraphML       Format = "graphml"
	GEXF          Format = "gexf"
	DOT           Format = "dot"
	Pajek         Format = "pajek"
	JSON          Format = "json"
)

// FormatInfo describes a format for a menu or a download.
type FormatInfo struct {
	ID        Format
	Title     string
	Extension string // with its dot
	MIME      string
}

var formats = []FormatInfo{
	{EdgeList, "Edge list", ".txt", "text/plain"},
	{CountsFirst, "Edge list with counts", ".txt", "text/plain"},
	{CSV, "CSV", ".csv", "text/csv"},
	{TSV, "TSV", ".tsv", "text/tab-separated-values"},
	{Matrix, "Adjacency matrix", ".txt", "text/plain"},
	{AdjacencyList, "Adjacency list", ".adjlist", "text/plain"},
	{SIF, "SIF", ".sif", "text/plain"},
	{Graph6, "graph6", ".g6", "text/plain"},
	{Sparse6, "sparse6", ".s6", "text/plain"},
	{PACE, "PACE", ".gr", "text/plain"},
	{DIMACS, "DIMACS", ".col", "text/plain"},
	{METIS, "METIS", ".graph", "text/plain"},
	{MatrixMarket, "Matrix Market", ".mtx", "text/plain"},
	{GML, "GML", ".gml", "text/plain"},
	{GraphML, "GraphML", ".graphml", "application/graphml+xml"},
	{GEXF, "GEXF", ".gexf", "application/xml"},
	{DOT, "DOT", ".dot", "text/vnd.graphviz"},
	{Pajek, "Pajek", ".net", "text/plain"},
	{JSON, "JSON", ".json", "application/json"},
}

// otherNames are the further extensions and names that people use for a format.
var otherNames = map[string]Format{
	"edgelist": EdgeList, "edge-list": EdgeList, "el": EdgeList, "tab": TSV, "adj": AdjacencyList,
	"clq": DIMACS, "gv": DOT, "paj": Pajek, "node-link": JSON,
}

// ReadFormats lists the formats that [Read] takes.
func ReadFormats() []FormatInfo { return slices.Clone(formats) }

// WriteFormats lists the formats that [Write] takes.
func WriteFormats() []FormatInfo {
	return slices.DeleteFunc(ReadFormats(), func(f FormatInfo) bool { return writerOf(f.ID) == nil })
}

// Info describes f. It is the zero value for an unknown format.
func (f Format) Info() FormatInfo {
	for _, info := range formats {
		if info.ID == f {
			return info
		}
	}
	return FormatInfo{}
}

// ParseFormat finds a format by its ID or its usual extension, in any case.
func ParseFormat(name string) (Format, error) {
	key := strings.TrimPrefix(strings.ToLower(name), ".")
	var ids []string
	for _, info := range formats {
		if key == string(info.ID) || key == info.Extension[1:] {
			return info.ID, nil
		}
		ids = append(ids, string(info.ID))
	}
	if format, ok := otherNames[key]; ok {
		return format, nil
	}
	return "", fmt.Errorf("unknown format %s: use one of %s", phrase.Excerpt(name), strings.Join(ids, ", "))
}

// formatOfName returns the format that a file name suggests, or "".
func formatOfName(name string) Format {
	name = strings.TrimSuffix(strings.ToLower(name), ".gz")
	dot := strings.LastIndexByte(name, '.')
	if dot < 0 || name[dot:] == ".txt" {
		return ""
	}
	format, _ := ParseFormat(name[dot:])
	return format
}

// choose words the way to another reading, for a menu and for --format alike.
func choose(f Format) string {
	return fmt.Sprintf("choose the format %q (%s)", f.Info().Title, f)
}
