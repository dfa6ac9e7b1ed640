// The service worker, which keeps a copy of the site for use with no network. The build puts
// VERSION and FILES above this text.
//
// Each version has a cache of its own. A file in assets/ has a hash in its name and never changes,
// so any stored copy will do. The pages keep their names, so for them the network comes first.

/** Several copies of the site may share an origin, and so its caches. */
const PREFIX = `pottsknot ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

/** How long a page is waited for before the stored one is shown, in ms. */
const PATIENCE = 4000;

/** @param {string} file */
const isHashed = (file) => file.startsWith("assets/");

async function storeSite() {
  // The browser's own cache may hold the last version's pages.
  const fresh = (file) => new Request(file, { cache: isHashed(file) ? "default" : "reload" });
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map(fresh));
  await self.skipWaiting();
}

/** The version before this one stays, for tabs that are still running it. */
async function takeOver() {
  const names = await caches.keys();
  const earlier = names.filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  const obsolete = earlier.slice(0, -1);
  await Promise.all([self.clients.claim(), ...obsolete.map((name) => caches.delete(name))]);
}

/** @param {Request} request */
async function storedFirst(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/**
 * @param {Request} request
 * @param {string} file
 */
async function networkFirst(request, file) {
  try {
    const signal = AbortSignal.timeout(PATIENCE);
    return await fetch(request.url, { cache: "no-cache", redirect: request.redirect, signal });
  } catch {
    return caches.match(file, { cacheName: CACHE, ignoreVary: true });
  }
}

self.addEventListener("install", (event) => event.waitUntil(storeSite()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { scope } = self.registration;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;

  const file = request.url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (isHashed(file)) event.respondWith(storedFirst(request));
  else if (FILES.includes(file)) event.respondWith(networkFirst(request, file));
});
