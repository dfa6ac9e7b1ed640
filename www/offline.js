// The service worker. The build puts VERSION and FILES above this text.
const PREFIX = `pottsknot ${self.registration.scope} `;

self.addEventListener("install", (event) => {
  const fresh = FILES.map(
    (file) => new Request(file, { cache: file.startsWith("assets/") ? "default" : "reload" }),
  );
  event.waitUntil(
    caches
      .open(PREFIX + VERSION)
      .then((cache) => cache.addAll(fresh))
      .then(() => self.skipWaiting()),
  );
});

// The version before this one stays, for tabs that are still running it.
self.addEventListener("activate", (event) => {
  const older = (names) =>
    names.filter((name) => name.startsWith(PREFIX) && name !== PREFIX + VERSION).slice(0, -1);
  event.waitUntil(
    caches
      .keys()
      .then((names) =>
        Promise.all([self.clients.claim(), ...older(names).map((name) => caches.delete(name))]),
      ),
  );
});

// A file in assets/ never changes, so a stored copy comes first. For the pages, the network does.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(self.registration.scope)) return;
  const file =
    request.url.slice(self.registration.scope.length).replace(/[?#].*/, "") || "index.html";
  if (file.startsWith("assets/")) {
    event.respondWith(
      caches.match(request, { ignoreVary: true }).then((stored) => stored ?? fetch(request)),
    );
  } else if (FILES.includes(file)) {
    const stored = () => caches.match(file, { cacheName: PREFIX + VERSION, ignoreVary: true });
    event.respondWith(
      fetch(request.url, {
        cache: "no-cache",
        redirect: request.redirect,
        signal: AbortSignal.timeout(4000),
      }).catch(stored),
    );
  }
});
