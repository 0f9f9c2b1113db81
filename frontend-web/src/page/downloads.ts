// Files that come from a link, and files that go to the user.

import type { GivenFile } from "../protocol/calls.ts";
import { leafOf, outgoing, safeName } from "../protocol/paths.ts";
import { html } from "./dom.ts";
import type { Engine } from "./engine.ts";
import { tooBig } from "./given-files.ts";

/** How long a server may stay silent, in seconds. */
const patience = 30;

export function nameAt(url: URL): string {
  try {
    return safeName(decodeURIComponent(leafOf(url.pathname)));
  } catch {
    return safeName(leafOf(url.pathname));
  }
}

/** Throws an Error that says why not. It stops at `limit`, whatever size the server has claimed. */
export async function fetchFile(
  url: URL,
  limit: number,
  onProgress: (size: number) => void,
): Promise<GivenFile> {
  const name = nameAt(url);
  const failure = (cause: string) => new Error(`${name} could not be downloaded: ${cause}`);
  const stopper = new AbortController();
  const heardFrom = async <Result>(step: Promise<Result>, otherwise: string) => {
    const timer = setTimeout(() => stopper.abort(), patience * 1000);
    try {
      return await step;
    } catch {
      throw failure(
        stopper.signal.aborted ? `${url.host} sent nothing for ${patience} seconds.` : otherwise,
      );
    } finally {
      clearTimeout(timer);
    }
  };

  try {
    const asked = fetch(url, {
      signal: stopper.signal,
      credentials: "omit",
      referrerPolicy: "no-referrer",
    });
    const response = await heardFrom(asked, whyUnreachable(url));
    if (!response.ok) {
      throw failure(`${url.host} answered ${`${response.status} ${response.statusText}`.trim()}.`);
    }
    if (response.headers.get("Content-Type")?.startsWith("text/html")) {
      throw failure("the link leads to a web page. Use the address of the file itself.");
    }
    if (Number(response.headers.get("Content-Length")) > limit) {
      throw tooBig(name, limit);
    }
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    const reader = response.body?.getReader();
    for (let size = 0; reader;) {
      const { value } = await heardFrom(reader.read(), `the connection to ${url.host} broke off.`);
      if (!value) {
        break;
      }
      if ((size += value.length) > limit) {
        throw tooBig(name, limit);
      }
      pieces.push(value);
      onProgress(size);
    }
    return { path: name, contents: new Blob(pieces) };
  } finally {
    stopper.abort();
  }
}

/** A browser tells a page nothing of why a request failed. */
function whyUnreachable(url: URL): string {
  if (!navigator.onLine) {
    return "this device is offline.";
  }
  if (url.protocol === "http:" && location.protocol === "https:") {
    return "a secure page may not load from an http: address. Try https:.";
  }
  return url.origin === location.origin
    ? `${url.host} did not answer.`
    : `${url.host} did not answer, or does not let other sites read its files (CORS). ` +
        "Download the file yourself, and drop it here.";
}

export function handToUser(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function sizeInWords(size: number): string {
  return size < 2 ** 20 ? `${Math.ceil(size / 1024)} KB` : `${(size / 2 ** 20).toFixed(1)} MB`;
}

/** Hands over what a call has just written to `outgoing`. */
export async function downloadOutgoing(engine: Engine, name: string): Promise<void> {
  handToUser(name, await engine.call("read", { path: outgoing }));
  await engine.call("remove", { path: outgoing });
}
