/** The part of Emscripten's file system in memory that we use. Paths are the core's own. */
export interface Files {
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, contents: Uint8Array | string): void;
  unlink(path: string): void;
  rename(from: string, to: string): void;
  mkdirTree(path: string): void;
  rmdir(path: string): void;
  /** With "." and "..". */
  readdir(path: string): string[];
  analyzePath(path: string): { exists: boolean };
  stat(path: string): { mode: number; size: number; ino: number; mtime: Date };
  isDir(mode: number): boolean;
  utime(path: string, accessed: number, modified: number): void;
  chdir(path: string): void;
}
