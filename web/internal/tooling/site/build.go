// Package site builds the static site, packs it and serves it.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Files maps slash-separated paths to their content.
type Files map[string][]byte

// Build compiles the site from the checkout at root.
//
// All but index.html and sw.js lies in a folder named after its content, so no
// cache can ever mix two releases.
func Build(root string) (Files, error) {
	b := builder{root: root}
	goRoot := strings.TrimSpace(string(b.run("go", "env", "GOROOT")))
	styles, _ := filepath.Glob(filepath.Join(root, "web/css/*.css"))
	app := b.module("app", append(appInlining, b.trimmedEbiten())...)
	solver := b.module("solver", workerInlining...)
	runtime := b.read(filepath.Join(goRoot, "lib/wasm/wasm_exec.js"))
	release := Files{
		"app.wasm.gz":       app.packed,
		"solver.wasm.gz":    solver.packed,
		"toolbox.wasm.gz":   b.module("toolbox", workerInlining...).packed,
		"wasm_exec.js":      runtime,
		"worker.js":         slices.Concat(runtime, b.source("web/boot/worker.js")),
		"style.css":         b.read(styles...),
		"icon.svg":          b.source("assets/icon.svg"),
		"inter-latin.woff2": b.source("assets/fonts/inter-latin.woff2"),
	}
	for _, name := range []string{"early.js", "boot.js", "release.js", "surface.js"} {
		release[name] = b.source("web/boot/" + name)
	}
	index, err := Index(root)
	b.check(err)
	worker := b.source("web/boot/sw.js")
	files := Files{"NOTICE.txt": b.notice(goRoot)}
	if b.err != nil {
		return nil, b.err
	}
	files.assemble(release, index, worker, app.size+solver.size)
	return files, nil
}

func (files Files) assemble(release Files, index, worker []byte, wasmBytes int) {
	names := slices.Sorted(maps.Keys(release))
	digest := sha256.New()
	digest.Write(slices.Concat(index, worker))
	for _, name := range names {
		digest.Write(release[name])
	}
	folder := fmt.Sprintf("release-%x", digest.Sum(nil)[:6])
	for _, name := range names {
		files[folder+"/"+name] = release[name]
	}
	list, _ := json.Marshal(names)
	fill := strings.NewReplacer("%RELEASE%", folder, "%WASM_BYTES%", strconv.Itoa(wasmBytes), `["%FILES%"]`, string(list))
	files["index.html"] = []byte(fill.Replace(string(index)))
	files["sw.js"] = []byte(fill.Replace(string(worker)))
}

// builder remembers every error, so that Build reads as a list of files.
type builder struct {
	root string
	err  error
}

func (b *builder) check(err error) { b.err = errors.Join(b.err, err) }

func (b *builder) source(path string) []byte { return b.read(filepath.Join(b.root, path)) }

func (b *builder) read(paths ...string) []byte {
	var all []byte
	for _, path := range paths {
		content, err := os.ReadFile(path)
		b.check(err)
		all = append(all, content...)
	}
	return all
}

// run runs a command for the WASM target and returns its output.
func (b *builder) run(command ...string) []byte {
	var problems bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Env, cmd.Stderr = b.root, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), &problems
	output, err := cmd.Output()
	if err != nil {
		b.check(fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &problems))
	}
	return output
}

// notice gathers the licences of all that the site redistributes.
func (b *builder) notice(goRoot string) []byte {
	section := func(title string, text []byte) []byte { return fmt.Appendf(nil, "==== %s ====\n\n%s\n", title, text) }
	text := slices.Concat(section("Cograph Lab", b.source("LICENSE")), section("Inter", b.source("assets/fonts/OFL.txt")))
	folders := map[string]string{"Go": goRoot}
	listing := b.run("go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", "./wasm/...")
	for line := range strings.Lines(string(listing)) {
		if module, folder, found := strings.Cut(strings.TrimSpace(line), " "); found {
			folders[module] = folder
		}
	}
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		// Some distributions ship Go without this file.
		if licence, err := os.ReadFile(filepath.Join(folders[name], "LICENSE")); err == nil {
			if name == ebitenModule {
				name += ", modified: unused functions are emptied"
			}
			text = append(text, section(name, licence)...)
		}
	}
	return text
}
