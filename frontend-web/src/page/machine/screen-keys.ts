import type { Cap, KeyboardLayout } from "../../protocol/machine.ts";
import { cssColour, html, inkOn } from "../dom.ts";

/** Told of each cap by its index, with those that are latched. */
export type CapReceiver = (change: { cap: number; latched: number[]; down: boolean }) => unknown;

/** The machine's own keyboard, for a finger or a mouse. */
export function screenKeys(layout: KeyboardLayout, receiver: CapReceiver): HTMLElement {
  const latched = new Set<number>();
  const buttons = layout.caps.map((cap, index) => {
    const key = capButton(cap);
    let heldUnder: number[] | undefined;
    const press = () => {
      heldUnder ??= cap.latches ? [] : [...latched];
      key.classList.add("down");
      receiver({ cap: index, latched: heldUnder, down: true });
    };
    const release = () => {
      if (heldUnder) {
        receiver({ cap: index, latched: heldUnder, down: false });
        heldUnder = undefined;
        key.classList.remove("down");
        latchAfter(cap, index);
      }
    };
    key.addEventListener(
      "pointerdown",
      (event) => (key.setPointerCapture(event.pointerId), press()),
    );
    key.addEventListener("lostpointercapture", release);
    key.addEventListener("mousedown", (event) => event.preventDefault()); // the screen keeps the focus
    key.addEventListener("contextmenu", (event) => event.preventDefault());
    key.addEventListener("click", ({ detail }) => detail === 0 && (press(), release())); // not by a pointer
    return key;
  });

  function latchAfter(cap: Cap, index: number): void {
    if (!cap.latches) {
      latched.forEach((held) => layout.caps[held]?.locks || latched.delete(held));
    } else if (!latched.delete(index)) {
      latched.add(index);
    }
    buttons.forEach(
      (key, i) => layout.caps[i]?.latches && (key.ariaPressed = String(latched.has(i))),
    );
  }

  const board = html("div", { class: "board" }, ...buttons);
  board.style.background = cssColour(layout.caseColour);
  setVariables(board, { columns: layout.size.x, rows: layout.size.y });
  return html("div", { class: "keyboard", role: "group", "aria-label": "Keys on screen" }, board);
}

function capButton(cap: Cap): HTMLButtonElement {
  const lines = cap.label.split("\n");
  const key = html(
    "button",
    {
      type: "button",
      tabindex: -1,
      disabled: cap.name === "" && !cap.latches,
      "aria-label": cap.name || cap.label,
      "aria-pressed": cap.latches && "false",
    },
    cap.label,
  );
  const longest = Math.max(1, ...lines.map((line) => line.length));
  const lettering = Math.min(lines.length > 1 ? 0.32 : 0.42, (1.15 * cap.size.x) / longest);
  setVariables(key, {
    x: cap.corner.x,
    y: cap.corner.y,
    width: cap.size.x,
    height: cap.size.y,
    lettering,
  });
  key.style.backgroundColor = cssColour(cap.colour);
  key.style.color = inkOn(cap.colour);
  return key;
}

function setVariables(element: HTMLElement, values: Record<string, number>): void {
  Object.entries(values).forEach(([name, value]) =>
    element.style.setProperty(`--${name}`, String(value)),
  );
}
