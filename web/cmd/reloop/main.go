// Command reloop rewrites a Go WASM module in place, as the site's build does, to make it faster.
package main

import (
	"log"
	"os"

	"cographlab/web/internal/tooling/reloop"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: reloop MODULE.wasm")
	}
	if err := rewrite(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func rewrite(path string) error {
	module, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if module, err = reloop.Module(module); err != nil {
		return err
	}
	return os.WriteFile(path, module, 0o644)
}
