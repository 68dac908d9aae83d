// Keeps one whole release for use offline, and the one before it for any tab that is still open.

/**
 * scripts/release.js fills this in, so each release has a different service worker and replaces the last.
 * `files` has the hash of each file, by its path within the site.
 * @type {{ folder: string, files: Record<string, string> }}
 */
const release = { folder: "", files: {} };

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const site = scope.registration.scope;
// Caches belong to the whole origin, which may hold more than one copy of the site.
const prefix = `longhand ${site} `;
const cacheName = prefix + release.folder;
const ANY_COPY = { ignoreVary: true };

/** @param {string} path */
const withinRelease = (path) => path.replace(/^release-\w+\//, "");

/**
 * What is large or seldom needed is kept only once it has been used, and then with all that belongs to it.
 * @param {string} path
 */
function groupOf(path) {
  const file = withinRelease(path).replace(/^split_solver_languages-.*/, "languages/");
  return file.match(/^(on-demand\/[a-z]+|languages\/([^/]+\/)?)/)?.[0];
}

/** @param {Response} response */
async function hashOf(response) {
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  return [...new Uint8Array(digest, 0, 8)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The caches of other releases that were finished, the newest first. */
async function olderCaches() {
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName).reverse();
  const pages = await Promise.all(names.map((name) => caches.match(site, { ...ANY_COPY, cacheName: name })));
  return names.filter((_, index) => pages[index]);
}

/**
 * Rejects unless it has stored the very file that this release was built with.
 * @param {string} path
 * @param {Response} [oldCopy] It spares a download if the file has not changed.
 */
async function keep(path, oldCopy) {
  const cache = await caches.open(cacheName);
  if (await cache.match(site + path, ANY_COPY)) return;
  // A response that is built afresh has no address of its own, from which a script's imports would be looked for.
  const copy = oldCopy && new Response(oldCopy.body, { headers: oldCopy.headers });
  const isUnchanged = copy && (await hashOf(copy)) === release.files[path];
  const response = isUnchanged ? copy : await fetch(site + path, { cache: "no-cache" });
  // A school's filter may add to a page, so of that it is enough that it names this release.
  const isRight = path
    ? isUnchanged || (await hashOf(response)) === release.files[path]
    : (await response.clone().text()).includes(release.folder);
  if (!response.ok || !isRight) throw new Error(`${path} is not of this release.`);
  await cache.put(site + path, response);
}

/** A try that fails leaves the last release in use, and the next try goes on from where it stopped. */
async function install() {
  const [last] = await olderCaches();
  const old = last === undefined ? undefined : await caches.open(last);
  const oldPaths = (await old?.keys())?.map(({ url }) => url.slice(site.length)) ?? [];
  const oldPathOf = new Map(oldPaths.map((path) => [withinRelease(path), path]));
  const used = new Set([undefined, ...oldPaths.map(groupOf)]);
  const wanted = Object.keys(release.files).filter((path) => used.has(groupOf(path)));
  /** @param {string} path */
  const oldCopy = (path) => old?.match(site + oldPathOf.get(withinRelease(path)), ANY_COPY);
  await Promise.all(wanted.map(async (path) => keep(path, await oldCopy(path))));
  // The page comes last, so that a cache which has it is whole.
  await keep("");
  await scope.skipWaiting();
}

async function activate() {
  const [last] = await olderCaches();
  const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName && name !== last);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {string} path */
function keepGroupOf(path) {
  const group = groupOf(path);
  // A language's group takes in the code that all languages share.
  const paths = Object.keys(release.files).filter((own) => group?.startsWith(groupOf(own) ?? "/"));
  return Promise.allSettled(paths.map((own) => keep(own)));
}

/** @param {Request} request */
async function answer(request) {
  const url = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  /** @param {string} name */
  const from = (name) => caches.match(url, { ...ANY_COPY, cacheName: name });
  const path = url.slice(site.length);
  if (path in release.files) await keepGroupOf(path);
  const kept = await from(cacheName);
  if (kept) return kept;
  const [last] = await olderCaches();
  return (last && (await from(last))) || fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
// The page names what it fetched before there was a service worker to see it.
scope.addEventListener("message", (event) => {
  const addresses = /** @type {string[]} */ (event.data);
  event.waitUntil(Promise.all(addresses.map((address) => keepGroupOf(address.slice(site.length)))));
});
