// @ts-check
// The build puts wasm_exec.js before this. The first message is the compiled
// program; Go says when it is ready for requests.
self.onmessage = async ({ data }) => {
  self.onmessage = null;
  try {
    const go = new /** @type {any} */ (self).Go();
    await go.run(await WebAssembly.instantiate(/** @type {WebAssembly.Module} */ (data), go.importObject));
  } finally {
    reportError(new Error("the solver stopped"));
  }
};
