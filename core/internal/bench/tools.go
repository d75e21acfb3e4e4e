package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

//go:embed ilp.mjs
var peerScript []byte

//go:embed clock.cjs
var clockScript []byte

const (
	buildFolder  = "build/bench"
	reloopFolder = "./web/cmd/reloop"
	peerPackage  = "highs@1.15.3"
)

// tools holds the paths of what node runs.
type tools struct {
	folder, loader, solver       string
	peer, earlier, commit, clock string // empty unless asked for
}

func prepareTools(s settings) (tools, error) {
	folder, err := filepath.Abs(buildFolder)
	if err != nil {
		return tools{}, err
	}
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return tools{}, fmt.Errorf("go env GOROOT: %w", err)
	}
	t := tools{
		folder: folder,
		loader: filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec_node.js"),
		solver: filepath.Join(folder, "cograph.wasm"),
	}
	if err := buildSolver(".", t.solver); err != nil {
		return t, err
	}
	if s.against != "" {
		t.commit, t.earlier = s.against, filepath.Join(folder, "earlier.wasm")
		if err := buildCommit(s.against, t.earlier); err != nil {
			return t, err
		}
	}
	if s.cpu {
		t.clock = filepath.Join(folder, "clock.cjs")
		if err := os.WriteFile(t.clock, clockScript, 0o644); err != nil {
			return t, err
		}
	}
	if !s.peer {
		return t, nil
	}
	t.peer = filepath.Join(folder, "ilp.mjs")
	if err := os.WriteFile(t.peer, peerScript, 0o644); err != nil {
		return t, err
	}
	return t, runStep(exec.Command("npm", "install", "--prefix", folder, "--prefer-offline", "--no-audit", "--no-fund", peerPackage))
}

// buildSolver builds the command line as that source builds its page: with real loops, if it has the tool.
func buildSolver(source, target string) error {
	build := exec.Command("go", "build", "-o", target, "./core/cmd/cograph")
	build.Dir, build.Env = source, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if err := runStep(build); err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(source, reloopFolder)); err != nil {
		return nil
	}
	reloop := exec.Command("go", "run", reloopFolder, target)
	reloop.Dir = source
	return runStep(reloop)
}

// buildCommit builds from a copy, and leaves the working tree alone.
func buildCommit(commit, target string) error {
	source, err := os.MkdirTemp("", "cograph-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(source)
	archive := filepath.Join(source, "source.tar")
	if err := runStep(exec.Command("git", "archive", "--output", archive, "--end-of-options", commit)); err != nil {
		return err
	}
	if err := runStep(exec.Command("tar", "-xf", archive, "-C", source)); err != nil {
		return err
	}
	return buildSolver(source, target)
}

// rival is another solver. It gets the last arguments of Cograph Lab's command.
type rival struct {
	name  string
	solve func(limit time.Duration, arguments []string) (*outcome, error)
}

// rivals returns those that were asked for. They race only without pair costs,
// which the integer program and the first release do not take.
func (t tools) rivals(k kind) (all []rival) {
	if t.earlier != "" && !k.priced {
		all = append(all, rival{t.commit, func(limit time.Duration, arguments []string) (*outcome, error) {
			return t.solve(t.earlier, limit, k, arguments...)
		}})
	}
	if t.peer != "" && !k.priced {
		all = append(all, rival{"HiGHS", func(limit time.Duration, arguments []string) (*outcome, error) {
			answer := &outcome{}
			err := t.node(limit, answer, t.peer, arguments[0], number(limit.Seconds()), k.ops.String())
			if answer.Cost = answer.Upper; errors.Is(err, errOverran) {
				err = nil
			}
			return answer, err
		}})
	}
	return all
}

// solve runs a build of the command line.
func (t tools) solve(build string, limit time.Duration, k kind, arguments ...string) (*outcome, error) {
	answer := &outcome{}
	command := []string{t.loader, build, "solve", "--json", "--ops", k.ops.String(), "--time", limit.String()}
	if t.clock != "" {
		const patience = 10 // with a share of a core
		command, limit = append([]string{"--require", t.clock}, command...), patience*limit
	}
	return answer, t.node(limit, answer, append(command, arguments...)...)
}

func runStep(step *exec.Cmd) error {
	if output, err := step.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", strings.Join(step.Args, " "), err, output)
	}
	return nil
}

var errOverran = errors.New("it ran far past its time limit")

// node runs a script in a fresh process and reads its one line of JSON.
func (t tools) node(limit time.Duration, answer any, args ...string) error {
	ctx, cancel := context.WithTimeout(context.Background(), 2*limit+5*time.Second)
	defer cancel()
	var complaints bytes.Buffer
	process := exec.CommandContext(ctx, "node", args...)
	// Go's loader has room for only a few kilobytes of environment.
	process.Env = []string{"PATH=" + os.Getenv("PATH"), "HIGHS_DIR=" + t.folder}
	process.Stderr = &complaints
	output, err := process.Output()
	if ctx.Err() != nil {
		return errOverran
	}
	if err != nil {
		return fmt.Errorf("%w\n%s", err, complaints.Bytes())
	}
	return json.Unmarshal(output, answer)
}
