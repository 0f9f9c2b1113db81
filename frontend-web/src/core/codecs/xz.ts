// xz-decompress offers XZ Embedded only as an asynchronous stream, for which the core cannot wait.
// This drives its WebAssembly directly, and so package.json names one exact version.
import { XzReadableStream } from "xz-decompress";
import type { Decoder } from "./streams.ts";

interface XzEmbedded {
  memory: WebAssembly.Memory;
  create_context(): number;
  supply_input(context: number, size: number): void;
  get_next_output(context: number): number;
  destroy_context(context: number): void;
}

interface Loader {
  _getModuleInstance(): Promise<void>;
  _moduleInstance: { exports: XzEmbedded };
}

/** The 32-bit words of a context. */
const word = { room: 0, input: 1, inputUsed: 2, inputSize: 3, output: 4, outputSize: 5 };
const going = 0;
const ended = 1;

export async function xzDecoder(): Promise<Decoder> {
  const loader = XzReadableStream as unknown as Loader;
  await loader._getModuleInstance();
  const xz = loader._moduleInstance.exports;

  /** Returns how much of the file the stream took. */
  function* oneStream(file: Uint8Array): Generator<Uint8Array, number> {
    const context = xz.create_context();
    // A view lasts only until the memory grows.
    const memory = (): Uint8Array => new Uint8Array(xz.memory.buffer);
    const words = (): DataView => new DataView(xz.memory.buffer, context);
    const get = (index: number): number => words().getUint32(4 * index, true);
    try {
      let at = 0;
      for (let status = going; status !== ended; ) {
        if (get(word.inputUsed) === get(word.inputSize)) {
          const input = file.subarray(at, at + get(word.room));
          at += input.length;
          memory().set(input, get(word.input));
          xz.supply_input(context, input.length);
        }
        status = xz.get_next_output(context);
        if (status !== going && status !== ended) {
          throw new Error("it is cut short or fails its checksum");
        }
        yield memory().slice(get(word.output), get(word.output) + get(word.outputSize));
        words().setUint32(4 * word.outputSize, 0, true);
      }
      return at - get(word.inputSize) + get(word.inputUsed);
    } finally {
      xz.destroy_context(context);
    }
  }

  // Streams may follow one another, with zeros between and after them.
  return function* (file) {
    for (let rest = file; rest.length > 0; ) {
      rest = rest.subarray(yield* oneStream(rest));
      const next = rest.findIndex((byte) => byte !== 0);
      rest = rest.subarray(next < 0 ? rest.length : next);
    }
  };
}
