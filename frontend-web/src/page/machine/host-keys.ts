import type { KeyEvent } from "../../protocol/calls.ts";
import { html } from "../dom.ts";
import { preferences } from "../preferences.ts";

export interface KeyReceiver {
  key(event: KeyEvent): unknown;
  paste(text: string): unknown;
  releaseAll(): unknown;
}

/** By KeyboardEvent.key. Caps Lock is left out: the host has already applied it to the character. */
const names: Partial<Record<string, string>> = {
  ...Object.fromEntries(
    "Shift Alt Enter Tab Backspace Escape Home End PageUp PageDown Insert Delete Clear NumLock"
      .split(" ")
      .map((key) => [key, key.toLowerCase()]),
  ),
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, `f${i + 1}`])),
  Control: "ctrl",
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  Pause: "break",
  Cancel: "break",
  ScrollLock: "hold",
  PrintScreen: "print",
};

const onMac = /Mac|iPhone|iPad/.test(navigator.userAgent);
/** A phone's Backspace does nothing unless there is something to delete. */
const filler = " ";

/** Pasting, the browser's own chords, and the way out for someone who has no mouse. */
function isForBrowser({ key, ctrlKey, shiftKey, altKey, metaKey }: KeyboardEvent): boolean {
  const chord = ctrlKey && !altKey && (shiftKey ? /^[a-z]$/i : /^v$/i).test(key);
  return metaKey || chord || (shiftKey && key === "Tab");
}

function keyEventOf(event: KeyboardEvent, motion: KeyEvent["motion"]): KeyEvent {
  const name = names[event.key];
  const character = [...event.key].length === 1 ? event.key.codePointAt(0) : undefined;
  // AltGr, and a Mac's Option, are how many layouts reach @ and the brackets.
  const thirdLevel =
    event.getModifierState("AltGraph") ||
    (onMac && event.altKey && /^[!-/:-@[-`{-~]$/.test(event.key));
  const plain = thirdLevel || ["shift", "ctrl", "alt"].includes(name ?? "");
  return {
    name,
    character,
    motion,
    place: event.code,
    shift: event.shiftKey,
    ctrl: event.ctrlKey && !plain,
    alt: event.altKey && !plain,
  };
}

/**
 * An unseen text box, to lay over a screen. Keys go straight to the machine. What is composed from
 * several keys, pasted, or comes from a phone's own keyboard arrives as text.
 */
export function keyCatcher(
  label: string,
  receiver: KeyReceiver,
  signal: AbortSignal,
): HTMLTextAreaElement {
  const box = html("textarea", {
    class: "keys",
    "aria-label": label,
    "aria-description": "Keys go to the machine. Shift+Tab leaves it.",
    autocapitalize: "off",
    autocomplete: "off",
    autocorrect: "off",
    spellcheck: "false",
  });
  const send = (name: string, place: string, ...motions: KeyEvent["motion"][]) =>
    motions.forEach((motion) =>
      receiver.key({ name, motion, place, shift: false, ctrl: false, alt: false }),
    );
  const takeText = () => {
    const text = box.value;
    box.value = filler;
    if (text === "") {
      send("backspace", "Backspace", "down", "up");
    } else if (text !== filler) {
      receiver.paste(text.startsWith(filler) ? text.slice(filler.length) : text);
    }
  };
  box.value = filler;
  let ctrlIsDown = false;

  box.addEventListener("keydown", (event) => {
    ctrlIsDown = event.ctrlKey;
    if (event.key === "AltGraph") {
      send("ctrl", "ControlLeft", "up"); // which Windows presses with it
    }
    const key = keyEventOf(event, event.repeat ? "repeat" : "down");
    const known = key.name !== undefined || key.character !== undefined;
    const wanted = preferences.byPosition
      ? known || event.key === "Dead"
      : known && !event.isComposing;
    if (wanted && !isForBrowser(event)) {
      event.preventDefault();
      receiver.key(key);
    }
  });
  box.addEventListener("keyup", (event) => {
    ctrlIsDown = event.ctrlKey;
    // A Mac does not tell of keys that are let go while Command is down.
    return event.key === "Meta" ? receiver.releaseAll() : receiver.key(keyEventOf(event, "up"));
  });
  box.addEventListener("blur", () => ((ctrlIsDown = false), receiver.releaseAll()));
  box.addEventListener("input", (event) => event.isComposing || takeText());
  box.addEventListener("compositionend", takeText);
  box.addEventListener("click", () => box.setSelectionRange(filler.length, filler.length));
  box.addEventListener("paste", (event) => {
    event.preventDefault();
    receiver.paste(event.clipboardData?.getData("text/plain") ?? "");
  });
  // Ctrl+W moves the cursor in many programs, and no page may take it from the browser.
  addEventListener("beforeunload", (event) => ctrlIsDown && event.preventDefault(), { signal });
  return box;
}
