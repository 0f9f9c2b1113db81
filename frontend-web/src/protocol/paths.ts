// The core's file system, as the page and the worker both know it.

/** All that lies here is kept in the browser. */
export const home = "/home/user";
/** Holds a folder for each thing that was opened, named after its contents. */
export const opened = `${home}/opened`;
/** Holds a folder for each machine. */
export const snapshots = `${home}/snapshots`;
/** Machines as their users left them. */
export const places = `${home}/.local/share/backplane/kept`;
export const recordings = `${home}/recordings`;
/** Those that were made blank here. */
export const disks = `${home}/blanks`;
/** The working folder, which has the files of `window.backplane`. */
export const forScripts = "/tmp/scripts";
/** For what is on its way to the user. */
export const outgoing = "/tmp/outgoing";

export function leafOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

/** A stranger's name as one part of a path, which is not hidden and leads nowhere else. */
export function safeName(name: string): string {
  const mostCharacters = 60; // of up to four bytes, in a name of 255
  const plain = [...name.replace(/[/\\\p{C}]/gu, "_").replace(/^\.+/, "_")];
  return plain.slice(-mostCharacters).join("").replace(/^\./, "_") || "file";
}

/** A message with its files called as the user knows them. */
export function withoutFolders(message: string): string {
  return message.replace(
    new RegExp(`${home}/(opened/[0-9a-f]+/|\\.local/share/backplane/)?`, "g"),
    "",
  );
}

/** "disk.dsk" as "disk 2026-12-24 21.30.05.dsk", in local time. */
export function stamped(name: string): string {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  const stamp = local.slice(0, 19).replace("T", " ").replaceAll(":", ".");
  return name.replace(/(\.[^.]*)?$/, (extension) => ` ${stamp}${extension}`);
}
