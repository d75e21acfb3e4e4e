package graphio

import (
	"slices"

	"cographlab/core/graphio/internal/format"
	"cographlab/core/graphio/internal/write"
)

// Format identifies a file format. Its value is what --format and --to take.
type Format string

// The formats. [ReadFormats] and [WriteFormats] say which way each goes.
const (
	EdgeList      = Format(format.EdgeList)
	CountsFirst   = Format(format.CountsFirst) // a line "n m", then m edges
	CSV           = Format(format.CSV)
	TSV           = Format(format.TSV)
	Matrix        = Format(format.Matrix)
	AdjacencyList = Format(format.AdjacencyList)
	SIF           = Format(format.SIF)
	Graph6        = Format(format.Graph6)
	Sparse6       = Format(format.Sparse6)
	PACE          = Format(format.PACE)
	DIMACS        = Format(format.DIMACS)
	METIS         = Format(format.METIS)
	MatrixMarket  = Format(format.MatrixMarket)
	GML           = Format(format.GML)
	GraphML       = Format(format.GraphML)
	GEXF          = Format(format.GEXF)
	DOT           = Format(format.DOT)
	Pajek         = Format(format.Pajek)
	JSON          = Format(format.JSON)
	Proteinortho  = Format(format.Proteinortho)
	OrthoFinder   = Format(format.OrthoFinder)
	OrthoXML      = Format(format.OrthoXML)
	BLAST         = Format(format.BLAST)
	MCL           = Format(format.MCL)
	ABC           = Format(format.ABC)
	CostMatrix    = Format(format.CostMatrix)
)

// FormatInfo describes a format for a menu or a download.
type FormatInfo struct {
	ID        Format
	Title     string
	Extension string // with its dot
	MIME      string
}

// ReadFormats lists the formats that [Read] takes.
func ReadFormats() []FormatInfo { return convertAll(format.All, publicInfo) }

// WriteFormats lists the formats that [Write] takes.
func WriteFormats() []FormatInfo {
	return slices.DeleteFunc(ReadFormats(), func(f FormatInfo) bool { return !write.Supports(format.ID(f.ID)) })
}

// Info describes f. It is the zero value for an unknown format.
func (f Format) Info() FormatInfo { return publicInfo(format.ID(f).Info()) }

func publicInfo(info format.Info) FormatInfo {
	return FormatInfo{Format(info.ID), info.Title, info.Extension, info.MIME}
}

// ParseFormat finds a format by its ID or its usual extension, in any case.
func ParseFormat(name string) (Format, error) {
	id, err := format.Parse(name)
	return Format(id), err
}
