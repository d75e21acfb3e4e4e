package feature

import (
	"io"

	"cographlab/web/internal/solver"
	"cographlab/web/internal/text/html"
)

// Exporter offers downloads.
type Exporter interface{ Exports() []ExportGroup }

// Rank orders the sections of the Export dialog.
type Rank int

// The ranks in use, with room between them.
const (
	StoryRank    Rank = 5
	PictureRank  Rank = 10
	SolutionRank Rank = 20
	ResultRank   Rank = 30
	InputRank    Rank = 40
)

// ExportGroup is a section of the Export dialog. Groups of one rank are joined,
// under the first title and hint that any of them has.
type ExportGroup struct {
	Rank    Rank
	Title   string
	Hint    html.HTML
	Exports []Export
}

// Export is one download.
type Export struct {
	ID       string // the value of the action "export"
	Title    string // "" for one whose button is elsewhere
	Disabled bool
	// Suffix follows the work's name in the file's.
	Suffix, MIME string
	// Write may run while other events happen, so it takes what it needs at its start.
	Write func(io.Writer) (warnings []string, err error)
	// Request stands in for Write where even starting would hold up the page. Its reply is Written.
	Request func() solver.Request
	// Start stands in for Write where the feature delivers the file itself.
	Start func(fileName string)
}
