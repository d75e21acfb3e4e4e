// Package legend explains just the marks that are on the canvas.
package legend

import (
	"cographlab/core/hfree"
	"cographlab/web/internal/app/feature"
	"cographlab/web/internal/platform/host"
	"cographlab/web/internal/stage/scene"
	"cographlab/web/internal/text/html"
	"cographlab/web/internal/text/words"
)

// Page is what the feature needs of the shell.
type Page interface {
	Scene() *scene.Scene
	Mode() feature.Mode
	SolverSettings() hfree.Settings
}

// Feature is the strip under the canvas.
type Feature struct{ page Page }

// New returns the feature.
func New(page Page) *Feature { return &Feature{page} }

// View implements feature.Feature.
func (f *Feature) View(v host.View) {
	var deleted, inserted, conserved, either, witness, light, heavy, role, lit bool
	s := f.page.Scene()
	module := len(s.Outlines) > 0
	for _, e := range s.Edges {
		deleted, inserted, conserved = deleted || e.Deleted > 0, inserted || e.Inserted > 0, conserved || e.Conserved > 0
		either, lit = either || e.Either > 0, lit || e.Lit > 0
	}
	for _, v := range s.Vertices {
		witness, module = witness || v.Halo > 0, module || v.Module > 0 && v.Lit == 0
		light, heavy, role = light || v.Light, heavy || v.Heavy > 0, role || v.Role != ""
	}
	obstacle := words.Obstacle(f.page.SolverSettings().Forbidden)
	v.HTML("legend", html.Join([]html.HTML{
		item(deleted, "deleted", "deleted"),
		item(inserted, "inserted", "inserted"),
		item(conserved, "conserved", "conserved"),
		item(either, "either", "one of these two"),
		item(witness, "witness", obstacle),
		item(lit && f.page.Mode() == feature.Play, "lit", "still in a "+obstacle),
		item(light, "light", "light"),
		item(heavy, "heavy", "heavy"),
		item(role, "role", "role"),
		item(module, "module", "module"),
	}, ""))
}

func item(shown bool, class string, meaning html.HTML) html.HTML {
	return html.If(shown, html.F(`<span><i class="%s"></i><span>%s</span></span>`, class, meaning))
}
