import type { Core } from "../core/load.ts";
import type { GivenFile, KeptFile } from "../protocol/calls.ts";
import { folderOf, home, leafOf, opened } from "../protocol/paths.ts";

/** Whole files in the core's file system. */
export class Files {
  constructor(
    private readonly fs: Core["FS"],
    private readonly digestOf: (path: string) => string,
  ) {}

  /**
   * Puts a file, or a folder's files, where their contents say. So nothing is ever replaced, and a
   * disk that is given again is found as the guest left it.
   */
  async place(files: GivenFile[]): Promise<{ path: string; fresh: boolean }> {
    const contents = await Promise.all(files.map(readGiven));
    const incoming = `${opened}/incoming`;
    this.remove(incoming);
    for (const { path, bytes } of contents) {
      this.write(`${incoming}/${path}`, bytes);
    }
    const folder = `${opened}/${this.digestOf(incoming)}`;
    const path = `${folder}/${files[0]?.path.split("/")[0]}`;
    const fresh = !this.exists(path);
    if (fresh) {
      this.fs.mkdirTree(folder);
      this.fs.rename(`${incoming}/${leafOf(path)}`, path);
    }
    this.remove(incoming);
    return { path, fresh };
  }

  list(folder = home): KeptFile[] {
    return (this.exists(folder) ? this.entriesOf(folder) : []).flatMap((path) => {
      const { mode, size, mtime } = this.fs.stat(path);
      return this.fs.isDir(mode) ? this.list(path) : [{ path, size, modified: Number(mtime) }];
    });
  }

  read(path: string): Uint8Array<ArrayBuffer> {
    if (!this.exists(path)) {
      throw new Error(`There is no file named ${path}.`);
    }
    return this.fs.readFile(path);
  }

  write(path: string, bytes: Uint8Array): void {
    this.makeRoomFor(path);
    this.fs.writeFile(path, bytes);
  }

  makeRoomFor(path: string): void {
    if (folderOf(path) !== "") {
      this.fs.mkdirTree(folderOf(path));
    }
  }

  /** A file, or a folder with all that it holds. */
  remove(path: string): void {
    if (!this.exists(path)) {
      return;
    }
    if (this.fs.isDir(this.fs.stat(path).mode)) {
      this.entriesOf(path).forEach((entry) => this.remove(entry));
      this.fs.rmdir(path);
    } else {
      this.fs.unlink(path);
    }
  }

  private exists(path: string): boolean {
    return this.fs.analyzePath(path).exists;
  }

  private entriesOf(folder: string): string[] {
    const names = this.fs.readdir(folder).filter((name) => name !== "." && name !== "..");
    return names.map((name) => `${folder}/${name}`);
  }
}

async function readGiven({ path, contents }: GivenFile) {
  try {
    return { path, bytes: new Uint8Array(await contents.arrayBuffer()) };
  } catch {
    throw new Error(
      `${path} cannot be read. It may have been moved or changed since it was chosen.`,
    );
  }
}
