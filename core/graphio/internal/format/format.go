// Package format lists the file formats.
package format

import (
	"fmt"
	"strings"

	"cographlab/core/internal/phrase"
)

// ID identifies a file format. Its value is what --format takes.
type ID string

// The formats.
const (
	EdgeList      ID = "edges"
	CountsFirst   ID = "counts" // a line "n m", then m edges
	CSV           ID = "csv"
	TSV           ID = "tsv"
	Matrix        ID = "matrix"
	AdjacencyList ID = "adjlist"
	SIF           ID = "sif"
	Graph6        ID = "graph6"
	Sparse6       ID = "sparse6"
	PACE          ID = "pace"
	DIMACS        ID = "dimacs"
	METIS         ID = "metis"
	MatrixMarket  ID = "mtx"
	GML           ID = "gml"
	GraphML       ID = "graphml"
	GEXF          ID = "gexf"
	DOT           ID = "dot"
	Pajek         ID = "pajek"
	JSON          ID = "json"
	Proteinortho  ID = "proteinortho"
	OrthoFinder   ID = "orthofinder"
	OrthoXML      ID = "orthoxml"
	BLAST         ID = "blast"
	MCL           ID = "mcl"
	ABC           ID = "abc"
	CostMatrix    ID = "cm"
)

// Info describes a format for a menu or a download.
type Info struct {
	ID        ID
	Title     string
	Extension string // with its dot
	MIME      string
}

// All describes every format, in the order of a menu.
var All = []Info{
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
	{Proteinortho, "Proteinortho graph", ".proteinortho-graph", "text/plain"},
	{OrthoFinder, "OrthoFinder orthologues", ".tsv", "text/tab-separated-values"},
	{OrthoXML, "OrthoXML", ".orthoxml", "application/xml"},
	{BLAST, "BLAST table", ".m8", "text/tab-separated-values"},
	{MCL, "MCL matrix", ".mci", "text/plain"},
	{ABC, "MCL labels", ".abc", "text/plain"},
	{CostMatrix, "Cost matrix", ".cm", "text/plain"},
}

// otherNames are the further extensions and names that people use for a format.
var otherNames = map[string]ID{
	"edgelist": EdgeList, "edge-list": EdgeList, "el": EdgeList, "tab": TSV, "adj": AdjacencyList,
	"clq": DIMACS, "gv": DOT, "paj": Pajek, "node-link": JSON,
	"blast-graph": Proteinortho, "poff-graph": Proteinortho, "ffadj-graph": Proteinortho,
	"b6": BLAST, "blast6": BLAST, "outfmt6": BLAST, "mcx": MCL,
}

// Info describes f. It is the zero value for an unknown format.
func (f ID) Info() Info {
	for _, info := range All {
		if info.ID == f {
			return info
		}
	}
	return Info{}
}

// Parse finds a format by its ID or its usual extension, in any case.
func Parse(name string) (ID, error) {
	key := strings.TrimPrefix(strings.ToLower(name), ".")
	var ids []string
	for _, info := range All {
		if key == string(info.ID) || key == info.Extension[1:] {
			return info.ID, nil
		}
		ids = append(ids, string(info.ID))
	}
	if id, ok := otherNames[key]; ok {
		return id, nil
	}
	return "", fmt.Errorf("unknown format %s: use one of %s", phrase.Excerpt(name), strings.Join(ids, ", "))
}

// OfName returns the format that a file name suggests, or "".
func OfName(name string) ID {
	name = strings.TrimSuffix(strings.ToLower(name), ".gz")
	dot := strings.LastIndexByte(name, '.')
	if dot < 0 || name[dot:] == ".txt" {
		return ""
	}
	id, _ := Parse(name[dot:])
	return id
}

// Choose words the way to another reading, for a menu and for --format alike.
func Choose(f ID) string {
	return fmt.Sprintf("choose the format %q (%s)", f.Info().Title, f)
}
