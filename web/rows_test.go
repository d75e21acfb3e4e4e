package web_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// rows lists the folders from the top down. A folder may import itself and the
// rows below its own.
var rows = [][]string{
	{"wasm"},
	{"web/page", "web/worker", "web/cmd", "web/e2e"},
	{"web/internal/app"},
	{"web/internal/teach"},
	{"web/internal/solver"},
	{"web/internal/platform"},
	{"web/internal/stage"},
	{"web/internal/drawing", "web/internal/text"},
	{tooling},
	{"assets"},
	{"core"},
}

const tooling = "web/internal/tooling"

// mayUseTooling are the folders that are no part of the page.
var mayUseTooling = []string{"web/cmd", "web/e2e", tooling}

func locate(pkg string) (row int, folder string) {
	for row, folders := range rows {
		for _, folder := range folders {
			if pkg == folder || strings.HasPrefix(pkg, folder+"/") {
				return row, folder
			}
		}
	}
	return -1, ""
}

// ownImports returns what each file imports from this module, whatever its
// build constraints. Tests may reach anywhere, and are left out.
func ownImports(t *testing.T) map[string][]string {
	imports := map[string][]string{}
	visit := func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		name = strings.TrimPrefix(filepath.ToSlash(name), "../")
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if pkg, own := strings.CutPrefix(imported, "cographlab/"); own {
				imports[name] = append(imports[name], pkg)
			}
		}
		return nil
	}
	for _, top := range []string{"../assets", "../core", "../wasm", "../web"} {
		if err := filepath.WalkDir(top, visit); err != nil {
			t.Fatal(err)
		}
	}
	if len(imports) == 0 {
		t.Fatal("found no imports to check")
	}
	return imports
}

func TestImportsRunDownTheRows(t *testing.T) {
	for file, imported := range ownImports(t) {
		fromRow, from := locate(path.Dir(file))
		for _, pkg := range imported {
			toRow, to := locate(pkg)
			switch {
			case fromRow < 0 || toRow < 0:
				t.Errorf("%s imports %s, and one of them is in no row", file, pkg)
			case to == tooling && !slices.Contains(mayUseTooling, from):
				t.Errorf("%s brings %s into the page", file, pkg)
			case from != to && toRow <= fromRow:
				t.Errorf("%s imports %s, which is not below it", file, pkg)
			}
		}
	}
}
