import type { Machine } from "../../protocol/machine.ts";
import { field, picker, showDialog } from "../dialogs.ts";
import { button, html, type Action } from "../dom.ts";
import { prefer, preferences, type Preferences } from "../preferences.ts";

const pageKeys = [
  { host: "Ctrl+V", meaning: "Pastes. The keys on screen reach any chord that the browser keeps" },
  { host: "Shift+Tab", meaning: "Leaves the screen for the page's controls" },
];

/** What a machine's toolbar has no room for. `onChange` is called when a preference has changed. */
export function showOptions(
  machine: Machine,
  actions: Record<string, Action>,
  onChange: Action,
): void {
  const choice = <Name extends keyof Preferences>(
    label: string,
    name: Name,
    options: [string, Preferences[Name]][],
  ) =>
    field(
      label,
      picker(options, preferences[name], (value) => (prefer({ [name]: value }), onChange())),
    );
  const keys = [...(machine.keyboard?.hostKeys ?? []), ...pageKeys];
  const dialog = showDialog(
    "Options",
    html(
      "div",
      { class: "row" },
      ...Object.entries(actions).map(([label, action]) =>
        button({}, () => (dialog.close(), action()), label),
      ),
    ),
    choice("Picture", "screen", [
      ["Tube, on a quick device", "auto"],
      ["Tube", "tube"],
      ["Sharp dots", "plain"],
    ]),
    choice("Keys", "byPosition", [
      ["By character, for typing", false],
      ["By position, for games", true],
    ]),
    choice("Disks and tapes", "fastLoading", [
      ["Load as fast as they can", true],
      ["Take their real time", false],
    ]),
    html("h3", {}, "Keys"),
    html(
      "dl",
      {},
      ...keys.flatMap(({ host, meaning }) => [
        html("dt", {}, html("kbd", {}, host)),
        html("dd", {}, meaning),
      ]),
    ),
  );
}
