// Lets the page work offline. While there is a network it is asked first, so a new release shows at
// the next reload. Only the site's own files are held, never those of a link.

declare const self: ServiceWorkerGlobalScope;
/** From scripts/bundle.js. */
declare const SITE: { files: string[]; version: string };

const { scope } = self.registration;
const family = `backplane ${scope} `;
const release = family + SITE.version;
const addresses = SITE.files.map((file) => new URL(file, scope).href);

async function hold(): Promise<void> {
  const cache = await caches.open(release);
  await cache.addAll(addresses.map((address) => new Request(address, { cache: "no-cache" })));
  await self.skipWaiting();
}

async function dropOtherReleases(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(family) && name !== release);
  await Promise.all(others.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function freshOrHeld(request: Request, address: string): Promise<Response> {
  const fresh = await fetch(request).catch(() => Response.error());
  const failed = fresh.type === "error" || fresh.status >= 400;
  return (failed ? await caches.match(address, { cacheName: release }) : undefined) ?? fresh;
}

self.addEventListener("install", (event) => event.waitUntil(hold()));
self.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname.replace(/\/$/, "/index.html");
  if (event.request.method === "GET" && addresses.includes(address)) {
    event.respondWith(freshOrHeld(event.request, address));
  }
});

export {};
