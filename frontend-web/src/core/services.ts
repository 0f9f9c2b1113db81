import { parseXml } from "./xml.ts";

/**
 * A job that core/platform/web/ asks for by its name. `input` is the core's memory, and must be
 * copied to be kept. What a service throws reaches the user, so its message is a clause.
 */
export type Service = (input: Uint8Array, first: number, second: number) => Uint8Array;

/** The codecs join these when they are loaded. */
export const services: Record<string, Service> = { parseXml };

let loading: Promise<void> | undefined;

/** They are too big to fetch before the first machine starts. */
export function loadCodecs(): Promise<void> {
  loading ??= import("./codecs/all.ts")
    .then(async ({ codecs }) => void Object.assign(services, await codecs()))
    .catch((cause: unknown) => {
      loading = undefined;
      throw new Error(
        "The part of Backplane that reads files could not be downloaded. Check the connection, and reload the page.",
        { cause },
      );
    });
  return loading;
}
