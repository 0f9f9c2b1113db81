import { compress, decompress, init } from "@bokuweb/zstd-wasm";
import wasm from "../../../node_modules/@bokuweb/zstd-wasm/dist/web/zstd.wasm";
import type { Service } from "../services.ts";

const usualLevel = 3;

/** The core has checked that the frame gives `size`, and that this is within its limit. */
const unpackZstd: Service = (frame, size) => {
  try {
    const bytes = decompress(frame);
    if (bytes.length === size) {
      return bytes;
    }
  } catch {
    // The library has no words for it.
  }
  throw new Error("it is cut short or fails its checksum");
};

let started = false;

export async function zstdServices(): Promise<Record<string, Service>> {
  if (!started) {
    // The library would never tell of a failed download.
    const response = await fetch(new URL(wasm, import.meta.url));
    if (!response.ok) {
      throw new Error(response.statusText);
    }
    await (init as (address: string) => Promise<void>)(URL.createObjectURL(await response.blob()));
    started = true;
  }
  return { packZstd: (bytes) => compress(bytes, usualLevel), unpackZstd };
}
