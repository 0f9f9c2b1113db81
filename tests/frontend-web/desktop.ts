// The desktop's command line, which the page is held to.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { hostFile, type Visitor } from "./harness.ts";

const program = resolve(process.env.BACKPLANE_PROGRAM ?? "build/bin/backplane");
let desks = 0;

/** A folder to work in, with a user who has kept nothing yet. */
export class Desktop {
  readonly name = `desktop-${++desks}`;
  readonly folder = dirname(hostFile(`${this.name}/.keep`, ""));

  /** Runs any program there, and gives what it prints. */
  call(command: string, ...words: string[]) {
    const env = { ...process.env, XDG_DATA_HOME: join(this.folder, ".data") };
    return execFileSync(command, words, { cwd: this.folder, env, encoding: "utf8", stdio: "pipe" });
  }

  backplane(...words: string[]) {
    return this.call(program, ...words);
  }

  run(words: string[], steps: string[]) {
    return this.backplane("run", ...words, ...steps.flatMap((step) => ["-e", step]));
  }

  /** The message of a run that must fail. */
  refusal(words: string[], steps: string[]) {
    try {
      this.run(words, steps);
    } catch (error) {
      return error.stderr.trim().replace(/^\S+: /, "");
    }
    throw new Error(`The desktop opened ${words}.`);
  }

  read(name: string) {
    return readFileSync(join(this.folder, name));
  }

  write(name: string, contents: Uint8Array | string) {
    hostFile(`${this.name}/${name}`, contents);
  }
}

// Playwright carries text far faster than arrays.

export function giveToPage({ page }: Visitor, name: string, bytes: Uint8Array) {
  return page.evaluate(
    ([name, text]) =>
      window.backplane.write(
        name,
        Uint8Array.from(atob(text), (c) => c.charCodeAt(0)),
      ),
    [name, Buffer.from(bytes).toString("base64")],
  );
}

export async function takeFromPage({ page }: Visitor, name: string) {
  const text = await page.evaluate(async (name) => {
    const bytes = await window.backplane.read(name);
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  }, name);
  return Buffer.from(text, "latin1");
}
