package site

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"cographlab/web/internal/tooling/reloop"
)

// Draft reports whether COGRAPH_DRAFT asks for a quick build, which is larger and has stack traces.
func Draft() bool { return os.Getenv("COGRAPH_DRAFT") != "" }

// module is a program of the page, gzipped here because many static hosts send WASM as it is.
type module struct {
	packed []byte
	size   int // unpacked
}

// module builds the program wasm/<name>.
func (b *builder) module(name string, flags ...string) module {
	// A fixed place lets the go command skip the link when nothing has changed.
	output := filepath.Join("build", name+".wasm")
	b.run(slices.Concat([]string{"go", "build", "-trimpath", "-ldflags=-s -w"}, flags, []string{"-o", output, "./wasm/" + name})...)
	if b.err != nil {
		return module{}
	}
	shrink := dropTraceData
	if Draft() {
		shrink = func([]byte) {}
	}
	fast, err := reloop.Module(b.source(output))
	if b.check(err); b.err != nil {
		return module{}
	}
	small, err := rewriteData(fast, shrink)
	b.check(err)
	return module{b.compressOnce(name, small), len(small)}
}

// compressOnce keeps its result under build/, since compressing takes longer than linking.
func (b *builder) compressOnce(name string, content []byte) []byte {
	level := gzip.BestCompression
	if Draft() {
		level = gzip.BestSpeed
	}
	path := filepath.Join(b.root, "build", fmt.Sprintf("%s.wasm.%d.gz", name, level))
	digest := sha256.Sum256(content)
	if kept, err := os.ReadFile(path); err == nil {
		if packed, current := bytes.CutSuffix(kept, digest[:]); current {
			return packed
		}
	}
	packed := compress(content, level)
	b.check(os.WriteFile(path, slices.Concat(packed, digest[:]), 0o644))
	return packed
}

func compress(content []byte, level int) []byte {
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, level)
	writer.Write(content) // a bytes.Buffer does not fail
	writer.Close()
	return packed.Bytes()
}

// Inlining adds a sixth to the download, so only the code whose speed matters gets it.
var (
	appInlining = slices.Concat(
		gcflags("-l", "all"),
		gcflags("", "runtime", "internal/runtime/...", "math", "math/bits", "cographlab/core/graph", ebitenModule,
			"cographlab/web/internal/stage/scene", "cographlab/web/internal/stage/picture", "cographlab/web/internal/platform/canvas",
			"cographlab/web/internal/stage/result/matrix"))
	workerInlining = gcflags("-l", "encoding/json", "encoding/xml", "fmt", "reflect", "time", "strconv", "context", "image/draw", "image/gif", "compress/...",
		"cographlab/core/graphio/...", "cographlab/core/link")
)

func gcflags(value string, patterns ...string) (flags []string) {
	for _, pattern := range patterns {
		flags = append(flags, "-gcflags="+pattern+"="+value)
	}
	return flags
}
