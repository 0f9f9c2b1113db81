// Files that the user drops or picks.

import type { GivenFile, Limits } from "../protocol/calls.ts";
import { safeName } from "../protocol/paths.ts";
import { html } from "./dom.ts";

/** Gives one file, or the files of one folder. It throws if they are beyond the limits. */
export type Gift = (limits: Limits) => Promise<GivenFile[]>;

export function tooBig(name: string, limit: number, kind = "file"): Error {
  return new Error(`${name} is too big: the limit for a ${kind} is ${limit / 2 ** 20} MB.`);
}

/** Calls `take` with what is dropped on the element, which has the class "dropping" meanwhile. */
export function acceptDrops(element: HTMLElement, take: (gift: Gift) => unknown): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
  element.addEventListener("dragover", (event) => {
    if (hasFiles(event)) {
      element.classList.toggle("dropping", !event.defaultPrevented);
      event.preventDefault();
    }
  });
  element.addEventListener("dragleave", () => element.classList.remove("dropping"));
  element.addEventListener("drop", (event) => {
    element.classList.remove("dropping");
    if (!hasFiles(event) || event.defaultPrevented) {
      return;
    }
    event.preventDefault();
    // Items can be asked for only during the event.
    const items = [...(event.dataTransfer?.items ?? [])].flatMap((item) => {
      const entry = item.webkitGetAsEntry();
      return (entry?.isDirectory ? entry : item.getAsFile()) ?? [];
    });
    take((limits) => gather(walk(items, items.length > 1 ? `${severalFiles}/` : ""), limits));
  });
}

/** Undefined if the user picks nothing. */
export function pick(what: "files" | "file" | "folder"): Promise<Gift | undefined> {
  const input = html("input", {
    type: "file",
    multiple: what === "files",
    webkitdirectory: what === "folder",
  });
  return new Promise((resolve) => {
    input.addEventListener("cancel", () => resolve(undefined));
    input.addEventListener("change", () => {
      const files = [...(input.files ?? [])];
      const folder = files.length > 1 ? `${severalFiles}/` : "";
      const given = files.map((contents) => ({
        path: contents.webkitRelativePath || folder + safeName(contents.name),
        contents,
      }));
      resolve((limits) => gather(given, limits));
    });
    input.click();
  });
}

/** The name of the folder that files make if they are given together. */
const severalFiles = "Files";

/** The desktop passes these over too. They may be huge, as a repository's history is. */
function isHidden(path: string): boolean {
  return path.includes("/.");
}

async function* walk(items: (File | FileSystemEntry)[], folder: string): AsyncGenerator<GivenFile> {
  for (const item of items) {
    const path = folder === "" ? safeName(item.name) : folder + item.name;
    if (isHidden(path)) {
      continue;
    }
    if (item instanceof File) {
      yield { path, contents: item };
    } else if (item.isDirectory) {
      const reader = (item as FileSystemDirectoryEntry).createReader();
      const next = () =>
        new Promise<FileSystemEntry[]>((got, failed) => reader.readEntries(got, failed));
      for (let entries = await next(); entries.length > 0; entries = await next()) {
        yield* walk(entries, `${path}/`);
      }
    } else {
      const entry = item as FileSystemFileEntry;
      yield { path, contents: await new Promise<File>((got, failed) => entry.file(got, failed)) };
    }
  }
}

/** Stops at a limit, before anything is read. */
async function gather(
  found: AsyncIterable<GivenFile> | GivenFile[],
  limits: Limits,
): Promise<GivenFile[]> {
  const files: GivenFile[] = [];
  let size = 0;
  for await (const file of found) {
    if (isHidden(file.path)) {
      continue;
    }
    const [name = "", inside] = file.path.split("/");
    size += file.contents.size;
    if (size > (inside ? limits.folder : limits.file)) {
      throw inside ? tooBig(name, limits.folder, "folder") : tooBig(name, limits.file);
    }
    if (files.push(file) > limits.files) {
      throw new Error(`${name} holds too many files: the limit is ${limits.files}.`);
    }
  }
  if (files.length === 0) {
    throw new Error("That is a folder with no files in it.");
  }
  return files;
}
