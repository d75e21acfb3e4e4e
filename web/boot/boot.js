// @ts-check
// Loads the WASM programs and starts the app. All behaviour is in Go.
import { program, script } from "./release.js";
import { openSurface, sleepWhenIdle } from "./surface.js";

/**
 * What the app finds as `lab` on its own window.
 * @typedef {object} Lab
 * @property {(module: string) => Worker} startWorker
 * @property {(state: string) => void} restart Replaces the app, handing it `state`.
 * @property {() => void} wake Says that the canvas may have something to draw.
 * @property {string} handover
 * @property {number[]} [draws] If a test sets it, the app adds each frame's milliseconds in Draw.
 * @property {AbortSignal} signal Ends the listeners that the app puts on the page.
 */

/** How long the rest of the site waits for a first answer, which an empty drawing may never have. */
const FIRST_ANSWER_MS = 10_000;

/** Has early.js show the cause. @param {unknown} cause */
function fail(cause) {
  dispatchEvent(new CustomEvent("lab-failed", { detail: cause instanceof Error ? cause.message : String(cause) }));
}

function checkBrowser() {
  if (!globalThis.WebAssembly) throw new Error("WebAssembly is switched off in this browser.");
  if (!globalThis.DecompressionStream) throw new Error("this browser is too old. Any release since mid-2023 will do.");
  try {
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
  } catch {
    throw new Error("the host’s content security policy forbids WebAssembly. Its script-src must allow 'wasm-unsafe-eval'.");
  }
}

/** A strict policy ignores style attributes in markup, but lets a script set the same. */
function restoreStyles() {
  const sample = document.createElement("div");
  const restore = () => {
    for (const { style, attributes } of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[style]"))) {
      if (style.length === 0) style.cssText = attributes.getNamedItem("style")?.value ?? "";
    }
  };
  sample.innerHTML = `<i style="top:0"></i>`;
  if (/** @type {HTMLElement} */ (sample.firstChild).style.length > 0) return;
  new MutationObserver(restore).observe(document.body, { childList: true, subtree: true, attributeFilter: ["style"] });
  restore();
}

/** Fetches what a first answer does not need, once there is one, and then stores the site for offline use. */
async function fetchTheRest() {
  const result = /** @type {HTMLElement} */ (document.getElementById("result"));
  await new Promise((answered) => {
    new MutationObserver(() => result.dataset.cost && answered(true)).observe(result, { attributeFilter: ["data-cost"] });
    setTimeout(answered, FIRST_ANSWER_MS);
  });
  // A job that needs the toolbox tries again; without a service worker the page only needs the network.
  await program("toolbox").catch(() => {});
  await navigator.serviceWorker?.register("sw.js");
}

/**
 * @param {{hosted: string, kept: string}} sources
 * @returns {(module: string) => Worker}
 */
function workerStarter(sources) {
  let source = sources.hosted;
  return (module) => {
    const used = source, worker = new Worker(used);
    // A script that does not load gives a plain event. The app tries once more, and gets the other source.
    worker.addEventListener("error", (event) => {
      if (event instanceof ErrorEvent) return;
      source = sources.kept;
      if (used === sources.kept) fail("the solver could not start. Reload the page. If that does not help, the host’s content security policy lacks worker-src 'self'.");
    });
    program(module).then(
      (compiled) => worker.postMessage(compiled),
      (cause) => worker.dispatchEvent(new ErrorEvent("error", { error: cause })),
    );
    return worker;
  };
}

async function boot() {
  checkBrowser();
  restoreStyles();
  const progress = /** @type {HTMLProgressElement} */ (document.querySelector("#loading progress"));
  const advance = (/** @type {number} */ bytes) => (progress.value += bytes);
  const [app, runtime, startWorker] = await Promise.all([
    program("app", advance),
    script("wasm_exec.js"),
    script("worker.js").then(workerStarter),
    program("solver", advance),
    document.fonts.load("1em Inter").catch(() => {}),
  ]);
  let crashes = 0;

  /** @param {string} handover */
  async function start(handover) {
    const realm = await openSurface(runtime);
    const life = new AbortController();
    /** @type {Lab} */
    const lab = {
      handover,
      signal: life.signal,
      wake: sleepWhenIdle(realm, life.signal),
      startWorker(module) {
        const worker = startWorker(module), weakly = new WeakRef(worker);
        life.signal.addEventListener("abort", () => weakly.deref()?.terminate());
        return worker;
      },
      restart(state) {
        life.abort();
        setTimeout(() => start(state).catch(fail));
      },
    };
    realm.lab = lab;
    const go = new realm.Go();
    await go.run(await realm.WebAssembly.instantiate(app, go.importObject));
    // The app only ends by crashing; the autosave brings the drawing back.
    if (++crashes > 2) throw new Error("the program keeps stopping. Reload the page to try again.");
    lab.restart("");
  }

  fetchTheRest().catch(() => {});
  await start("");
}

// Without early.js there is nobody to report a failure, so the page's standing message stays.
if (document.documentElement.dataset.theme) document.documentElement.dataset.boot ??= "running";
if (document.documentElement.dataset.boot !== "failed") boot().catch(fail);
