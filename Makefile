PORT ?= 8080
GRAPHS ?= ../shared/corpus/graphs
FUZZTIME ?= 2m
STATICCHECK = honnef.co/go/tools/cmd/staticcheck@v0.8.2
APIDIFF = golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
WASM = GOOS=js GOARCH=wasm

.PHONY: run dist cli test test-full lint lint-boot api freeze-api fuzz bench bench-draw pictures clean

run: ## Build the page and serve it on loopback
	@go run ./web/cmd/site -serve $(PORT)

dist: ## Write the site to dist/, and pack it
	@go run ./web/cmd/site

cli: ## Build bin/cograph
	go build -o bin/cograph ./core/cmd/cograph

test: ## Run every test, those in a real browser last
	go test $$(go list ./... | grep -v /web/e2e)
	@web/e2e/run.sh

test-full: ## The same on whole tables, with long property runs
	COGRAPH_FULL=1 go test -timeout 60m ./core/... ./web/internal/...

lint: build/staticcheck ## gofmt, go vet and staticcheck, natively and for WASM
	@unformatted=$$(gofmt -l assets core wasm web); test -z "$$unformatted" || { echo "Not formatted: $$unformatted"; exit 1; }
	go vet ./...
	$(WASM) go vet ./...
	build/staticcheck ./...
	$(WASM) build/staticcheck ./...

lint-boot: ## Type-check the boot scripts
	npx --yes --package typescript@5.9.3 tsc --noEmit --allowJs --checkJs --strict \
		--target es2022 --module es2022 --moduleDetection force web/boot/*.js

# The WASM build has every public package, so one export covers them all.
api: build/apidiff ## Fail on a change that would break a program written against the last release
	@broken=$$($(WASM) build/apidiff -m -incompatible .ci/released.api cographlab 2>build/apidiff.log) || { cat build/apidiff.log; exit 1; }; \
		test -z "$$broken" || { echo "Incompatible with the last release:"; echo "$$broken"; exit 1; }

freeze-api: build/apidiff ## At a release, record its API for `make api`
	$(WASM) GOFLAGS=-trimpath build/apidiff -m -w .ci/released.api cographlab

build/apidiff:
	GOBIN=$(CURDIR)/build go install $(APIDIFF)

build/staticcheck:
	GOBIN=$(CURDIR)/build go install $(STATICCHECK)

fuzz: ## Run each fuzz target of the readers of files and links for FUZZTIME
	@for package in ./core/graphio ./core/link; do for target in $$(go test -list '^Fuzz' $$package | grep ^Fuzz); do \
		go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) $$package || exit 1; done; done

bench: ## Measure the WASM solver on the graphs in GRAPHS, against an integer program or a commit
	go run ./core/internal/bench $(BENCH_FLAGS) $(GRAPHS)

bench-draw: ## Time the canvas's Draw in a real browser
	@web/e2e/run.sh -run '^$$' -bench .

pictures: ## Remake the README's animation and screenshot from the real page
	go run ./web/cmd/pictures docs/images

clean:
	rm -rf bin build dist
