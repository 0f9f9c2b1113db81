/** Has the browser hold the whole site. Call it once the first download is over. */
export function prepareForOffline(): void {
  // There is none on plain http, or in a sandbox. The page then merely needs its network.
  try {
    navigator.serviceWorker.register("service-worker.js").catch(() => undefined);
  } catch {
    // As above.
  }
}
