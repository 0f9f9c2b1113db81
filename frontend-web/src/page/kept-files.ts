// Lists of what the browser keeps for the user.

import { linkRealm, ownRealm, type KeptFile } from "../protocol/calls.ts";
import {
  folderOf,
  home,
  leafOf,
  opened,
  places,
  recordings,
  snapshots,
  withoutFolders,
} from "../protocol/paths.ts";
import { choose, showDialog } from "./dialogs.ts";
import { button, html } from "./dom.ts";
import { handToUser, nameAt, sizeInWords } from "./downloads.ts";
import type { Engine } from "./engine.ts";
import { iconButton } from "./icons.ts";
import { addressOf } from "./links.ts";

export interface FileUse {
  /** What a click on a file's name does. Without it, the name is no button. */
  open?: ((path: string) => unknown) | undefined;
  /** The paths that are in drives. */
  inUse?: string[];
}

export function timeInWords(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

async function mayDelete(what: string): Promise<boolean> {
  return Boolean(await choose("Delete", `${what} will be gone for good.`, [{ label: "Delete" }]));
}

/** A row for each file, the newest first, with buttons to download and to delete it. */
export function fileList(
  engine: Engine,
  files: KeptFile[],
  { open, inUse = [] }: FileUse,
): HTMLElement {
  const rowOf = ({ path, size, modified }: KeptFile) => {
    const name = leafOf(path);
    const folder = leafOf(folderOf(withoutFolders(path)));
    const about = [
      html("b", {}, name),
      html(
        "small",
        {},
        [folder, sizeInWords(size), timeInWords(modified)].filter(Boolean).join(" · "),
      ),
    ];
    const download = async () => handToUser(name, await engine.call("read", { path }));
    const remove = async () => {
      if (await mayDelete(`This browser's copy of ${name}`)) {
        await engine.call("remove", { path });
        await engine.call("keep");
        row.remove();
      }
    };
    const trash = iconButton("trash", `Delete ${name}`, remove);
    trash.disabled = inUse.includes(path);
    const row = html(
      "li",
      {},
      open
        ? button({ class: "name" }, () => open(path), ...about)
        : html("span", { class: "name" }, ...about),
      iconButton("download", `Download ${name}`, download),
      trash,
    );
    return row;
  };
  return html(
    "ul",
    { class: "files" },
    ...files.toSorted((a, b) => b.modified - a.modified).map(rowOf),
  );
}

/** A row for each link that has left something here, which leads to it or deletes it. */
async function linkRows(engine: Engine): Promise<HTMLElement[]> {
  const realms = await engine.call("realms").catch(() => []); // the keeper has said why
  const links = [...realms].filter(([realm, size]) => realm.startsWith(linkRealm) && size > 0);
  return links.map(([realm, size]) => {
    const file = realm.slice(linkRealm.length);
    const name = nameAt(new URL(file));
    const remove = async () => {
      if (await mayDelete(`All that was saved under ${file}`)) {
        await engine.call("removeRealm", { realm });
        row.remove();
      }
    };
    const about = [
      html("b", {}, name),
      html("small", {}, `${new URL(file).host} · ${sizeInWords(size)}`),
    ];
    const row = html(
      "li",
      {},
      button({ class: "name" }, () => location.assign(addressOf({ file })), ...about),
      iconButton("trash", `Delete ${name}`, remove),
    );
    return row;
  });
}

const sections = [
  { title: "Opened here", folder: opened, opens: true },
  { title: "Machines as you left them", folder: places, opens: true },
  { title: "Snapshots", folder: snapshots, opens: true },
  { title: "Recordings", folder: recordings, opens: true },
  { title: "Disks, saved games and ROMs", folder: home, opens: false },
];

export async function showKeptFiles(engine: Engine, use: FileUse): Promise<void> {
  await engine.call("keep");
  const files = (await engine.call("list")).filter(({ path }) => !leafOf(path).startsWith("."));
  const open = (path: string) => (dialog.close(), use.open?.(path));
  const lists = sections.flatMap((section) => {
    const own = files.filter(
      ({ path }) => sections.find(({ folder }) => path.startsWith(`${folder}/`)) === section,
    );
    const list = fileList(engine, own, { ...use, open: section.opens ? open : undefined });
    return own.length > 0 ? [html("h3", {}, section.title), list] : [];
  });
  const links = engine.realm === ownRealm ? await linkRows(engine) : [];
  if (links.length > 0) {
    lists.push(html("h3", {}, "From links"), html("ul", { class: "files" }, ...links));
  }
  const about =
    lists.length > 0
      ? "These are kept in this browser only. Download any that you would not want to lose."
      : "Disks that you open, programs that you save and snapshots will be kept here.";
  const dialog = showDialog("Your files", html("p", { class: "aside" }, about), ...lists);
}
