// Package export is the dialog in which all features offer their downloads. It
// offers the picture and the graph itself.
package export

import (
	"cmp"
	_ "embed"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"
	"unicode"

	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/app/viewport"
	"cographlab/web/internal/app/work"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/solver"
	"cographlab/web/internal/stage/picture"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
)

var (
	//go:embed fragments.html
	fragmentSource string
	fragments      = html.ParseFragments(fragmentSource)
)

// Page is what the feature needs of the shell.
type Page interface {
	Work() work.Work
	Exports() []feature.ExportGroup
	ShownSurface() viewport.Surface
	Still(*scene.Palette) *picture.Picture
	Palette() *scene.Palette
	Dialog() string
	CloseDialog()
	Complain(what string, cause error)
	Download(name, mime string, content []byte)
	Lane(feature.Lane) *solver.Lane
	Background(job func(pause func()), done func())
	DownloadPNG(name string, p *picture.Picture)
}

// Feature is the Export dialog.
type Feature struct {
	page   Page
	status html.HTML
}

// New returns the feature.
func New(page Page) *Feature { return &Feature{page: page} }

// Actions implements [feature.Actor].
func (f *Feature) Actions() feature.Actions { return feature.Actions{"export": f.choose} }

// DialogOpened implements [feature.DialogObserver].
func (f *Feature) DialogOpened(string) { f.status = "" }

// groups returns the dialog's sections in order.
func (f *Feature) groups() (sections []feature.ExportGroup) {
	byRank := map[feature.Rank]feature.ExportGroup{}
	for _, group := range append(f.ownExports(), f.page.Exports()...) {
		joined := byRank[group.Rank]
		joined.Title, joined.Hint = cmp.Or(joined.Title, group.Title), cmp.Or(joined.Hint, group.Hint)
		joined.Exports = append(joined.Exports, group.Exports...)
		byRank[group.Rank] = joined
	}
	for _, rank := range slices.Sorted(maps.Keys(byRank)) {
		sections = append(sections, byRank[rank])
	}
	return sections
}

func (f *Feature) choose(id string) {
	for _, group := range f.groups() {
		for _, export := range group.Exports {
			if export.ID == id && !export.Disabled {
				f.download(export)
			}
		}
	}
}

func (f *Feature) download(export feature.Export) {
	name := fileName(f.page.Work().Title) + export.Suffix
	if export.Start != nil {
		export.Start(name)
		return
	}
	f.status = html.Paragraph("callout", html.F("Writing %s…", name))
	if export.Request != nil {
		f.page.Lane(feature.FilesLane).Submit(export.Request(), func(reply solver.Reply) {
			var err error
			if reply.Error != "" {
				err = errors.New(reply.Error)
			}
			f.deliver(name, export.MIME, reply.Written, nil, err)
		})
		return
	}
	var content pausingBuffer
	var warnings []string
	var err error
	f.page.Background(func(pause func()) {
		content.pause = pause
		warnings, err = export.Write(&content)
	}, func() { f.deliver(name, export.MIME, content.bytes, warnings, err) })
}

// pausingBuffer keeps the page alive while a large file is written.
type pausingBuffer struct {
	bytes []byte
	pause func()
}

func (b *pausingBuffer) Write(more []byte) (int, error) {
	b.bytes = append(b.bytes, more...)
	b.pause()
	return len(more), nil
}

func (f *Feature) deliver(name, mime string, content []byte, warnings []string, err error) {
	if err != nil {
		f.page.CloseDialog()
		f.page.Complain("Nothing was exported", err)
		return
	}
	f.page.Download(name, mime, content)
	class := "callout"
	if len(warnings) > 0 {
		class += " warning"
	}
	f.status = html.Paragraph(class, html.F("Saved %s. %s", name, strings.Join(warnings, " ")))
}

func fileName(title string) string {
	title = strings.TrimSuffix(title, ".gz")
	title = strings.TrimSuffix(strings.TrimSuffix(title, path.Ext(title)), ".cograph")
	parts := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts, "-"), "graph")
}

// View implements [feature.Feature].
func (f *Feature) View(v host.View) {
	if f.page.Dialog() != "export" {
		return
	}
	var sections html.Builder
	for _, group := range f.groups() {
		var buttons html.Builder
		for _, export := range group.Exports {
			with := html.With{"id": export.ID, "title": export.Title, "state": html.If(export.Disabled, " disabled")}
			buttons.Add(html.If(export.Title != "", fragments.Fill("button", with)))
		}
		sections.Add(fragments.Fill("section", html.With{"title": group.Title, "hint": group.Hint, "buttons": buttons.HTML()}))
	}
	v.HTML("exports", sections.HTML())
	v.HTML("export-status", f.status)
}
