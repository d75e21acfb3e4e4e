package site

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const ebitenModule = "github.com/hajimehoshi/ebiten/v2"

// A trim replaces a piece of text that occurs once in one of ebiten's files.
type trim struct{ file, old, new string }

// returnAtOnce makes the rest of a function dead code, which the linker drops with all that only it calls.
func returnAtOnce(file, signature, result string) trim {
	return trim{file, signature + " {", signature + " { return " + result}
}

const copyShader = `//kage:unit pixels
package main
func Fragment(_ vec4, at vec2, tint vec4) vec4 { return tint * imageSrc0UnsafeAt(at) }
`

// ebitenTrims cut out what the page never uses. It draws the same without them.
var ebitenTrims = []trim{
	// The built-in shaders come from text/template, whose calls by name make the linker
	// keep every exported method of every type. The page only copies images at their own size.
	returnAtOnce("internal/builtinshader/shader.go",
		"func ShaderSource(filter Filter, address Address, useColorM bool) []byte", "[]byte(`"+copyShader+"`)"),
	{"internal/builtinshader/shader.go", "var tmpl = ", "var tmpl *template.Template\nfunc _() { tmpl = "},
	{"internal/builtinshader/shader.go", "`))", "`)) }"},
	// The debugging screenshots bring in zip and PNG writers.
	returnAtOnce("imagedumper.go", "func (i *imageDumper) update() error", "nil"),
	returnAtOnce("imagedumper.go", "func (i *imageDumper) dump(screen *Image, transparent bool) error", "nil"),
	// A timer for sound would wake an idle page ten times a second.
	{"internal/ui/ui_js.go", "time.NewTicker(interval)", "time.NewTicker(time.Hour)"},
}

// trimmedEbiten returns the flag under which the go command sees a trimmed ebiten. No overlay
// may lie in the module cache, so this one shows the module anew under build/, and points go.mod there.
func (b *builder) trimmedEbiten() string {
	var module struct{ Dir string }
	b.check(json.Unmarshal(b.run("go", "mod", "download", "-json", ebitenModule), &module))
	if b.err != nil {
		return ""
	}
	const shownAt = "build/ebiten"
	overlay := map[string]string{
		"go.mod": b.scratch("go.mod", fmt.Appendf(b.source("go.mod"), "\nreplace %s => ./%s\n", ebitenModule, shownAt)),
	}
	b.check(fs.WalkDir(os.DirFS(module.Dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && (strings.HasPrefix(name, "internal/") || !strings.Contains(name, "/")) {
			overlay[filepath.Join(shownAt, name)] = filepath.Join(module.Dir, name)
		}
		return err
	}))
	for _, t := range ebitenTrims {
		name := filepath.Join(shownAt, t.file)
		source := b.read(overlay[name])
		if bytes.Count(source, []byte(t.old)) != 1 {
			b.check(fmt.Errorf("ebiten's %s does not hold %q exactly once; see ebitenTrims", t.file, t.old))
		}
		overlay[name] = b.scratch(filepath.Base(name), bytes.Replace(source, []byte(t.old), []byte(t.new), 1))
	}
	listing, _ := json.Marshal(map[string]any{"Replace": overlay})
	return "-overlay=" + b.scratch("overlay.json", listing)
}

// scratch writes a file of the overlay, and returns its path. The suffix hides it from the go command.
func (b *builder) scratch(name string, content []byte) string {
	path, err := filepath.Abs(filepath.Join(b.root, "build/overlay", name+".txt"))
	b.check(errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, content, 0o644)))
	return path
}
