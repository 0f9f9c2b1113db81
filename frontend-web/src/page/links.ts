// What an address asks of the page. docs/web.md lists the parameters.

import { field, showDialog } from "./dialogs.ts";
import { html } from "./dom.ts";

const parameters = ["machine", "start", "file", "program"] as const;

/** A stranger may have written it. */
export type Link = Partial<Record<(typeof parameters)[number], string>>;

export const embedded = new URLSearchParams(location.search).has("embed");

export function linkIn(search: string): Link {
  const given = new URLSearchParams(search);
  return Object.fromEntries(parameters.map((name) => [name, given.get(name) || undefined]));
}

export function addressOf(link: Link): string {
  const query = parameters.flatMap((name) => {
    // A file's address is easier to read with these as they are.
    const value = encodeURIComponent(link[name] ?? "").replace(/%2F|%3A/g, decodeURIComponent);
    return value ? `${name}=${value}` : [];
  });
  return location.origin + location.pathname + (query.length > 0 ? `?${query.join("&")}` : "");
}

export function urlOfFile(file: string): URL {
  const url = URL.canParse(file, location.href) ? new URL(file, location.href) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new Error(`The link's file, ${file.slice(0, 200)}, is not an http or https address.`);
  }
  url.hash = "";
  return url;
}

function snippetFor(link: Link): string {
  const frame = { src: `${addressOf(link)}&embed`, width: 640, height: 560, title: "Backplane" };
  const text = Object.entries(frame).map(([name, value]) => `${name}="${value}"`);
  return `<iframe ${text.join(" ")} allow="fullscreen; gamepad"></iframe>`;
}

/**
 * `link` is what started the machine, or has only the machine if that was a file of the user's.
 * `running` is the machine's name, for a link that is left with no file.
 */
export function showSharing(link: Link, running: string): void {
  const file = html("input", { type: "url", value: link.file, placeholder: "https://…/game.zip" });
  const address = html("input", { readonly: true });
  const snippet = html("textarea", { readonly: true, rows: 4 });
  const update = () => {
    const changed = { machine: file.value ? link.machine : running, file: file.value };
    const shared = file.value === (link.file ?? "") ? link : changed;
    address.value = addressOf(shared);
    snippet.value = snippetFor(shared);
  };
  file.addEventListener("input", update);
  [address, snippet].forEach((box) => box.addEventListener("focus", () => box.select()));
  update();
  showDialog(
    "Share",
    field("Link", address),
    field("For your own web page", snippet),
    field("Address of a disk or program to open", file),
    html(
      "p",
      { class: "aside" },
      "Files that you opened stay on this device. To share one, put it on the web and give its address.",
    ),
  );
}
