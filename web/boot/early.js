// @ts-check
// Runs before the first paint. It is a classic script in a file of its own, because a content
// security policy may refuse inline scripts, and a sandbox refuses modules.
{
  const state = document.documentElement.dataset;

  // The theme and the embed form are settled here, so that neither flashes.
  let theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  try { theme = localStorage.getItem("cograph-lab/theme") ?? theme; } catch {}
  state.theme = theme;
  state.embed = String(/&embed=1(&|$)/.test(location.hash));

  // A first visit opens on the introduction, whose first step is in the HTML. A link or a saved drawing never does.
  const introduction = "#story=introduction", introduced = "cograph-lab/introduced";
  /** @param {string} fragment */
  const setFragment = (fragment) => history.replaceState(null, "", location.href.split("#")[0] + fragment);
  let returning = false;
  try { returning = Object.keys(localStorage).some((key) => key === introduced || /^cograph-lab\/(drawing|story)\//.test(key)); } catch {}
  // An entry of the history that has a state is one that the app has been at.
  try { if (!location.hash && !history.state && !returning) setFragment(introduction); } catch {}
  if (location.hash === introduction) state.story = "reading";
  // Skipping needs no solver.
  addEventListener("click", ({ target }) => {
    if ("ready" in state || !(target instanceof Element) || !target.closest("#story-close")) return;
    state.story = "";
    try { localStorage.setItem(introduced, "1"); } catch {}
    try { setFragment(""); } catch {}
  });

  /** Says why the page cannot run. The first cause stands, since later ones follow from it. @param {string} cause */
  const fail = (cause) => {
    if (state.boot === "failed") return;
    state.boot = "failed";
    const show = () => {
      document.getElementById("loading")?.removeAttribute("hidden");
      const failure = /** @type {HTMLElement} */ (document.getElementById("failure"));
      failure.textContent = `Cograph Lab could not run: ${cause}`;
      failure.setAttribute("role", "alert");
    };
    document.readyState === "loading" ? addEventListener("DOMContentLoaded", show) : show();
  };
  addEventListener("lab-failed", (event) => fail(/** @type {CustomEvent<string>} */ (event).detail));

  if (location.protocol === "file:") {
    fail("it was opened as a file, and browsers only let it load from a web server. In its folder, run “python3 -m http.server” and open the address that this prints.");
  } else if (origin === "null") {
    fail("it is in a sandbox without the permission “allow-same-origin”. Whoever embeds it must add that to the frame’s sandbox attribute. Until then, open it in a tab of its own.");
  }

  addEventListener("error", ({ target }) => {
    if (target instanceof HTMLScriptElement && target.src.endsWith("/boot.js")) {
      fail("boot.js, or a script that it imports, could not be loaded. Reload the page. If that does not help, the host lacks the file or does not serve it as JavaScript.");
    }
  }, { capture: true });
}
