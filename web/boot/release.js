// @ts-check
// Fetches the files of this release.

/** @param {string} name */
export const address = (name) => new URL(name, import.meta.url).href;

/** @param {string} name */
async function download(name) {
  const response = await fetch(address(name)).catch(() => {
    throw new Error(`${name} could not be fetched. The network may be down, or the host’s content security policy may lack connect-src 'self'.`);
  });
  if (!response.ok) throw new Error(`${name} could not be loaded (HTTP ${response.status}). Reload the page to try again.`);
  return response;
}

const GZIP_START = 0x1f, WASM_START = 0;

/**
 * @param {string} name
 * @param {(bytes: number) => void} unpacked
 */
async function compile(name, unpacked) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ ((await download(name)).body).getReader();
  const first = await reader.read();
  let stream = new ReadableStream({
    start: (out) => out.enqueue(first.value),
    pull: async (out) => {
      const { value, done } = await reader.read();
      done ? out.close() : out.enqueue(value);
    },
  });
  // Some hosts label a .gz file as encoded, and the browser has then unpacked it already.
  if (first.value?.[0] === GZIP_START) stream = stream.pipeThrough(new DecompressionStream("gzip"));
  else if (first.value?.[0] !== WASM_START) throw new Error(`the host sent something else in place of ${name}.`);
  const counter = new TransformStream({
    transform(chunk, out) {
      unpacked(chunk.length);
      out.enqueue(chunk);
    },
  });
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(stream.pipeThrough(counter), { headers })).catch((cause) => {
    throw new Error(`${name} arrived incomplete or cannot be compiled (${cause.message}). Reload the page to try again.`);
  });
}

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const programs = new Map();

/**
 * Returns a compiled program. It is fetched once, or again after a failure.
 * @param {string} name
 * @param {(bytes: number) => void} unpacked
 */
export function program(name, unpacked = () => {}) {
  const compiled = programs.get(name) ?? compile(`${name}.wasm.gz`, unpacked);
  programs.set(name, compiled);
  compiled.catch(() => programs.delete(name));
  return compiled;
}

/**
 * Returns the addresses at which to try a script: its own, which any policy allows, and
 * that of a copy in memory, for a tab that is still open when a new release replaces the files.
 * @param {string} name
 */
export async function script(name) {
  const copy = new Blob([await (await download(name)).text()], { type: "text/javascript" });
  return { hosted: address(name), kept: URL.createObjectURL(copy) };
}
