import { safeName } from "../protocol/paths.ts";
import type { App } from "./app.ts";

/** `window.backplane`. It only grows. */
export interface ScriptInterface {
  /** Starts a new machine as `backplane run` would, runs the steps flat out, and gives what they print. */
  run(words: string[], steps?: string[]): Promise<string>;
  /** Files for those arguments and steps. They last for the visit. */
  write(name: string, contents: Uint8Array | string): Promise<void>;
  read(name: string): Promise<Uint8Array>;
}

function strings(given: unknown, what: string): string[] {
  if (!Array.isArray(given) || !given.every((each) => typeof each === "string")) {
    throw new TypeError(`backplane.run takes its ${what} as an array of strings.`);
  }
  return given;
}

export function scriptInterface(app: App): ScriptInterface {
  return {
    run: async (words, steps = []) => app.run(strings(words, "arguments"), strings(steps, "steps")),
    write: async (name, contents) => {
      const bytes =
        typeof contents === "string"
          ? new TextEncoder().encode(contents)
          : new Uint8Array(contents);
      await app.own.call("write", { path: safeName(name), bytes });
    },
    read: (name) => app.own.call("read", { path: safeName(name) }),
  };
}
