// @ts-check
// Keeps one whole release for offline use. The build fills in the two names.
const RELEASE = "%RELEASE%";
const FILES = ["%FILES%"];

const worker = /** @type {any} */ (self);
// Several copies of the site may share an origin, each under its own path.
const prefix = `cograph-lab ${worker.registration.scope} `;
const page = new URL("./", worker.registration.scope);
// How long a slow network may hold up a page that is already stored.
const PATIENCE_MS = 3000;

async function install() {
  const index = await fetch(page, { cache: "no-cache" });
  if (!(await index.clone().text()).includes(RELEASE)) throw new Error("the site changed while it was being stored");
  const cache = await caches.open(prefix + RELEASE);
  await cache.addAll(FILES.map((name) => new Request(`${RELEASE}/${name}`, { cache: "force-cache" })));
  await cache.put(page, index);
  await worker.skipWaiting();
}

async function activate() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + RELEASE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const path = new URL(request.url).pathname;
  const isPage = path === page.pathname || path === page.pathname + "index.html";
  // A release's files are the same for everyone, whatever the host's Vary header says.
  const stored = await caches.match(isPage ? page : request, { cacheName: prefix + RELEASE, ignoreVary: true });
  if (!stored) return fetch(request);
  if (!isPage) return stored;
  // The page itself comes from the network where it can, since it names the newest release.
  const fresh = fetch(request, { cache: "no-cache" }).then((answer) => (answer.status < 500 ? answer : stored), () => stored);
  return Promise.race([fresh, new Promise((settle) => setTimeout(settle, PATIENCE_MS, stored))]);
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(page.href)) event.respondWith(respond(event.request));
});
