// The service worker, which keeps a copy of the site for use with no network. The build puts
// VERSION and FILES above this text.
//
// Each version has a cache of its own. A file in assets/ has a hash in its name and never changes,
// so any stored copy will do. The pages keep their names, so for them the network comes first.

/** Several copies of the site may share an origin, and so its caches. */
const PREFIX = `pottsknot ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

/** An outdated cache lists, under this name, the tabs that were open when it was replaced. */
const USERS = "users.json";

/** How long a page's first bytes are waited for before the stored one is shown, in ms. */
const PATIENCE = 4000;

/** @param {string} file */
const isHashed = (file) => file.startsWith("assets/");

async function storeSite() {
  // The browser's own cache may hold the last version's pages.
  const fresh = (file) => new Request(file, { cache: isHashed(file) ? "default" : "reload" });
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map(fresh));
  await cache.delete(USERS);
  await self.skipWaiting();
}

/**
 * Deletes an outdated cache once all the tabs that may be running its version are closed.
 * @param {string} name
 * @param {string[]} openTabs
 */
async function retire(name, openTabs) {
  const cache = await caches.open(name);
  /** @type {string[] | undefined} */
  const users = await (await cache.match(USERS))?.json();
  if (!users) await cache.put(USERS, Response.json(openTabs));
  else if (!users.some((id) => openTabs.includes(id))) await caches.delete(name);
}

async function takeOver() {
  await self.clients.claim();
  const openTabs = (await self.clients.matchAll()).map(({ id }) => id);
  const outdated = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== CACHE,
  );
  await Promise.all(outdated.map((name) => retire(name, openTabs)));
}

/** @param {Request} request */
async function storedFirst(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/**
 * The network's answer, unless that is late or an error and there is a stored one. The request is
 * never aborted, which would also cut off a page that has begun to arrive.
 * @param {Request} request
 * @param {string} file
 */
async function networkFirst(request, file) {
  const answer = fetch(request.url, { cache: "no-cache", redirect: request.redirect });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const response = await Promise.race([answer, late]).catch(() => undefined);
  if (response && response.status < 400) return response;
  return (await caches.match(file, { cacheName: CACHE, ignoreVary: true })) ?? answer;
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
