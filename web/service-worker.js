// Keeps one whole release for use offline.

/**
 * scripts/finish-site.js fills this in, so each release has a different service worker and replaces the last.
 * @type {{ version: string, files: string[] }}
 */
const release = { version: "", files: [] };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Caches belong to the whole origin, which may hold more than one copy of the site.
const prefix = `longhand ${scope.registration.scope} `;
const cacheName = prefix + release.version;

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(release.files.map((file) => new Request(file, { cache: "no-cache" })));
  await scope.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const cache = await caches.open(cacheName);
  const key = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const kept = await cache.match(key, { ignoreVary: true });
  if (kept) return kept;
  if (!key.startsWith(`${scope.registration.scope}on-demand/`)) return fetch(request);

  const response = await fetch(request, { cache: "no-cache" });
  if (response.ok) await cache.put(key, response.clone()).catch(() => {});
  return response;
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
