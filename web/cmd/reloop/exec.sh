#!/usr/bin/env bash
# For `go test -exec`: rewrites a test's module, and runs it under node.
set -euo pipefail
(cd "$(dirname "$0")" && env -u GOOS -u GOARCH go run . "$1")
root=$(go env GOROOT)
# Go's loader has room for only a few kilobytes of environment.
exec env -i PATH="$PATH" GOROOT="$root" node --stack-size=8192 "$root/lib/wasm/wasm_exec_node.js" "$@"
