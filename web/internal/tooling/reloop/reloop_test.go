//go:build !js

package reloop

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func run(t *testing.T, env []string, command ...string) string {
	t.Helper()
	process := exec.Command(command[0], command[1:]...)
	process.Env = env
	output, err := process.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, output)
	}
	return string(output)
}

func compileFlow(t *testing.T) []byte {
	path := filepath.Join(t.TempDir(), "flow.wasm")
	run(t, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), "go", "build", "-o", path, "./testdata/flow")
	module, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return module
}

func TestARewrittenProgramPrintsWhatTheNativeOneDoes(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil && os.Getenv("CI") != "true" {
		t.Skip("node is not installed")
	}
	module, err := Module(compileFlow(t))
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "rewritten.wasm")
	if err := os.WriteFile(path, module, 0o644); err != nil {
		t.Fatal(err)
	}
	loader := filepath.Join(strings.TrimSpace(run(t, nil, "go", "env", "GOROOT")), "lib", "wasm", "wasm_exec_node.js")
	// Go's loader has room for only a few kilobytes of environment.
	got := run(t, []string{"PATH=" + os.Getenv("PATH")}, "node", loader, path)
	if want := run(t, nil, "go", "run", "./testdata/flow"); got != want || !strings.Contains(want, "nil pointer") {
		t.Errorf("it prints\n%s\nand natively\n%s", got, want)
	}
}

// Functions of another form are left alone, so a new compiler could undo the gain unnoticed.
func TestNearlyEveryFunctionIsRewritten(t *testing.T) {
	r := &reader{rest: compileFlow(t)[headerSize:]}
	for r.byte() != codeSection && r.err == nil {
		r.take(r.number())
	}
	r.number()
	count, rewritten := r.number(), 0
	for range count {
		if _, err := rewriteFunction(r.take(r.number())); err == nil {
			rewritten++
		}
	}
	if count < 500 || rewritten < count*9/10 {
		t.Errorf("%d of %d functions are rewritten", rewritten, count)
	}
}

func TestACutModuleIsAnError(t *testing.T) {
	module := compileFlow(t)
	for _, size := range []int{3, len(module) / 3, len(module) - 1} {
		if _, err := Module(module[:size]); err == nil {
			t.Errorf("the first %d bytes pass", size)
		}
	}
}
