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

/**
 * A page of the last release may still be open, and may yet ask for its own later parts.
 * @param {string[]} older The names of caches.
 */
async function keepLaterParts(older) {
  const cache = await caches.open(cacheName);
  for (const old of await Promise.all(older.map((name) => caches.open(name)))) {
    for (const { url } of await old.keys()) {
      const response =
        url.startsWith(`${scope.registration.scope}split_`) && (await old.match(url, { ignoreVary: true }));
      // Under another name, so that the release after this one does not keep it again.
      if (response) await cache.put(asLeftOver(url), response).catch(() => {});
    }
  }
}

/** @param {string} url */
const asLeftOver = (url) => url.replace(/split_[^/]*$/, "left-over/$&");

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await keepLaterParts(older);
  await Promise.all(older.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const cache = await caches.open(cacheName);
  const key = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const find = (/** @type {string} */ url) => cache.match(url, { ignoreVary: true });
  const kept = (await find(key)) ?? (await find(asLeftOver(key)));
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
