// Keeps the core's home folder in the browser from one visit to the next.

import type { Files } from "../core/files.ts";
import { folderOf, home, leafOf } from "../protocol/paths.ts";
import { type Entry, type Shelf, sameBytes, withShelf } from "./keeping/store.ts";

export interface Keeper {
  /** Ends once the browser has what has changed, or `onFailure` has been told why not. */
  save(): Promise<void>;
}

/** A file as this tab last loaded or saved it. */
interface Known extends Entry {
  /** Its own path, unless another tab took that. */
  storedAs: string;
  /** When it was last read, as Date.now() counts. */
  read: number;
}

function reasonOf(error: unknown): string {
  return error instanceof DOMException && error.name === "QuotaExceededError"
    ? "it has no more room for this site"
    : (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}

class Mirror implements Keeper {
  private readonly known = new Map<string, Known>();
  private saving: Promise<void> = Promise.resolve();
  private failing = false;

  constructor(
    private readonly files: Files,
    private readonly realm: string,
    private readonly onFailure: (text: string) => void,
  ) {}

  async load(): Promise<void> {
    const stored = await withShelf(this.realm, "readonly", async (shelf) => {
      const paths = await shelf.paths();
      return Promise.all(paths.map(async (path) => ({ path, entry: await shelf.read(path) })));
    });
    for (const { path, entry } of stored) {
      if (entry !== undefined) {
        this.files.mkdirTree(entry.bytes === null ? path : folderOf(path));
        if (entry.bytes !== null) {
          this.files.writeFile(path, entry.bytes);
          this.files.utime(path, entry.modified, entry.modified);
        }
        this.known.set(path, { ...entry, storedAs: path, read: Date.now() });
      }
    }
  }

  save(): Promise<void> {
    return (this.saving = this.saving.then(async () => {
      try {
        await this.saveChanges();
        this.failing = false;
      } catch (error) {
        if (!this.failing) {
          this.onFailure(
            `The browser did not keep your changes: ${reasonOf(error)}. Download what you need before you leave this page.`,
          );
        }
        this.failing = true;
      }
    }));
  }

  private async saveChanges(): Promise<void> {
    // All is read at one moment, so what is kept is what the core had between two of its calls.
    const present = new Set(this.pathsIn(home));
    const gone = [...this.known].filter(([path]) => !present.has(path));
    const changed = [...present].flatMap((path) => {
      const entry = this.changeOf(path);
      return entry ? [{ path, entry }] : [];
    });
    if (gone.length + changed.length === 0) {
      return;
    }

    await withShelf(this.realm, "readwrite", async (shelf) => {
      for (const [, { storedAs, version }] of gone) {
        if ((await shelf.versionOf(storedAs)) === version) {
          shelf.remove(storedAs);
        }
      }
      for (const { path, entry } of changed) {
        await this.store(shelf, entry, this.known.get(path));
      }
    });

    gone.forEach(([path]) => this.known.delete(path));
    for (const { path, entry } of changed) {
      if (entry.storedAs !== (this.known.get(path)?.storedAs ?? path)) {
        this.onFailure(
          `Another tab has changed ${path}, so this tab's changes are kept as ${leafOf(entry.storedAs)}.`,
        );
      }
      this.known.set(path, entry);
    }
  }

  /** Never over another tab's work: `entry` then gets a name of its own. */
  private async store(shelf: Shelf, entry: Known, before: Known | undefined): Promise<void> {
    const version = await shelf.versionOf(entry.storedAs);
    if (version === undefined || version === before?.version) {
      shelf.write(entry.storedAs, entry, version === undefined ? null : (before?.bytes ?? null));
      return;
    }
    const theirs = (await shelf.read(entry.storedAs))?.bytes ?? null;
    if (sameBytes(theirs, entry.bytes)) {
      entry.version = version;
      return;
    }
    const path = entry.storedAs;
    for (let copy = 2; (await shelf.versionOf(entry.storedAs)) !== undefined; copy++) {
      entry.storedAs = path.replace(/(\.[^./]*)?$/, `-${copy}$1`);
    }
    shelf.write(entry.storedAs, entry, null);
  }

  private changeOf(path: string): Known | undefined {
    const before = this.known.get(path);
    const { mode, mtime } = this.files.stat(path);
    const modified = mtime.getTime();
    // A write may have followed in the millisecond in which the file was read.
    if (before?.modified === modified && before.read > modified) {
      return undefined;
    }
    const read = Date.now();
    const bytes = this.files.isDir(mode) ? null : this.files.readFile(path);
    if (before && sameBytes(before.bytes, bytes)) {
      Object.assign(before, { modified, read });
      return undefined;
    }
    return { bytes, modified, read, version: Math.random(), storedAs: before?.storedAs ?? path };
  }

  private pathsIn(folder: string): string[] {
    return this.files
      .readdir(folder)
      .filter((name) => name !== "." && name !== "..")
      .map((name) => `${folder}/${name}`)
      .flatMap((path) => [
        path,
        ...(this.files.isDir(this.files.stat(path).mode) ? this.pathsIn(path) : []),
      ]);
  }
}

/** Fills the home folder with a realm's files. The empty realm has none, and keeps none. */
export async function keep(
  { FS }: { FS: Files },
  realm: string,
  onFailure: (text: string) => void,
): Promise<Keeper> {
  if (realm === "") {
    return { save: () => Promise.resolve() };
  }
  const mirror = new Mirror(FS, realm, onFailure);
  try {
    await mirror.load();
  } catch (error) {
    onFailure(`The browser did not give the files that it keeps: ${reasonOf(error)}.`);
  }
  return mirror;
}
