// @ts-check
// Ebiten takes over its document, so the app runs in a frame of its own. This makes that frame.

/** Ebiten needs a few frames after the last change to bring it to the screen. */
const FRAMES_AWAKE = 6;

/**
 * Puts a new frame in place, and returns its window once Go's runtime is loaded there.
 * @param {{hosted: string, kept: string}} runtime
 * @returns {Promise<any>}
 */
export async function openSurface(runtime) {
  for (const source of [runtime.hosted, runtime.kept]) {
    const frame = document.createElement("iframe");
    frame.title = "Drawing surface";
    frame.inert = true;
    frame.srcdoc = `<!doctype html><html lang="en"><title>Drawing surface</title><body><script src="${source}"></script>`;
    await new Promise((loaded) => {
      frame.onload = loaded;
      document.getElementById("surface")?.replaceChildren(frame);
    });
    const realm = /** @type {any} */ (frame.contentWindow);
    // Ebiten polls gamepads, which throws where a permissions policy forbids them.
    realm.navigator.getGamepads = () => [];
    // Ebiten draws on each resize even after it has failed, as without WebGL2, and then crashes.
    realm.addEventListener("resize", (/** @type {Event} */ event) => realm.canvasFailed && event.stopImmediatePropagation());
    if (realm.Go) return realm;
  }
  throw new Error("wasm_exec.js did not run. The host must serve it as JavaScript, and allow script-src 'self'.");
}

/**
 * Ebiten asks for frames without end. This withholds them, but for a few after each call of the result.
 * @param {Window} realm
 * @param {AbortSignal} signal
 */
export function sleepWhenIdle(realm, signal) {
  const request = realm.requestAnimationFrame.bind(realm);
  let framesLeft = FRAMES_AWAKE;
  /** @type {FrameRequestCallback | undefined} */
  let withheld;
  realm.requestAnimationFrame = (tick) => {
    if (framesLeft-- > 0) return request(tick);
    withheld = tick;
    return 0;
  };
  const wake = () => {
    framesLeft = FRAMES_AWAKE;
    if (withheld) request(withheld);
    withheld = undefined;
  };
  // A zoom, or a move to another screen, changes the pixel ratio and perhaps nothing else.
  const followRatio = () => {
    wake();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followRatio, { once: true, signal });
  };
  followRatio();
  realm.addEventListener("resize", wake);
  return wake;
}
