import create from "backplane-core";
import wasm from "backplane-core.wasm";
import { home } from "../protocol/paths.ts";
import type { Files } from "./files.ts";
import { loadCodecs, services } from "./services.ts";

export interface Core {
  /** A request and its answer, both JSON; see bindings/calls.hpp. */
  call(request: string): string;
  /** The core's memory. The view lasts only until the next call. */
  heap(): Uint8Array<ArrayBuffer>;
  FS: Files;
  /** Await it before the core meets an archive, a WAV file, a snapshot, a recording or a PNG file. */
  loadCodecs(): Promise<void>;
}

/** What CMakeLists.txt has Emscripten export. */
interface Module {
  FS: Files;
  ENV: Record<string, string>;
  HEAPU8: Uint8Array<ArrayBuffer>;
  UTF8ToString(address: number): string;
  stringToNewUTF8(text: string): number;
  _backplane_call(request: number): number;
  _free(address: number): void;
}

/** Starts the emulator's core in an empty home folder, with no machine. */
export async function loadCore(): Promise<Core> {
  const module = (await create({
    services,
    locateFile: () => new URL(wasm, import.meta.url).href,
    preRun: ({ ENV }: Module) => void (ENV.HOME = home),
  })) as Module;
  module.FS.mkdirTree(home);
  module.FS.chdir(home);
  return {
    call(request) {
      const address = module.stringToNewUTF8(request);
      try {
        return module.UTF8ToString(module._backplane_call(address));
      } finally {
        module._free(address);
      }
    },
    heap: () => module.HEAPU8,
    FS: module.FS,
    loadCodecs,
  };
}
