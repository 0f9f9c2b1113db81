import { button, html, svg, type Action } from "./dom.ts";

// Strokes on a square of 24.
const drawings = {
  back: "M15 5l-7 7 7 7",
  camera: "M4 8h3.5L9 5.5h6L16.5 8H20v11H4zM15 13a3 3 0 1 1-6 0 3 3 0 0 1 6 0",
  close: "M6 6l12 12M18 6L6 18",
  download: "M12 4v11M7.5 10.5L12 15l4.5-4.5M5 19h14",
  folder: "M3.5 6H10l2 2.5h8.5V18h-17z",
  full: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  keyboard: "M3 6.5h18v11H3zM7 10h.1M10.3 10h.1M13.6 10h.1M17 10h.1M8 14h8",
  more: "M4 7h9M17 7h3M15 4.5v5M4 17h3M11 17h9M9 14.5v5",
  muted: "M4 9.5h3.5L12 5.5v13l-4.5-4H4zM16 9.5l5 5M21 9.5l-5 5",
  open: "M12 15V4M7.5 8.5L12 4l4.5 4.5M5 14v5h14v-5",
  pause: "M8.5 5.5v13M15.5 5.5v13",
  play: "M8 5.5v13l10-6.5z",
  reset: "M12 4v8M7.5 6.5a7.5 7.5 0 1 0 9 0",
  rewind: "M11.5 7v10L4 12zM20 7v10l-7.5-5z",
  sound: "M4 9.5h3.5L12 5.5v13l-4.5-4H4zM15.5 9a4.5 4.5 0 0 1 0 6M18 6.5a8 8 0 0 1 0 11",
  trash: "M5 7h14M9.5 7V4.5h5V7M7 7l1 12.5h8L17 7",
};

export type IconName = keyof typeof drawings;

export function icon(name: IconName): SVGSVGElement {
  const drawing = svg("path", { d: drawings[name] });
  return svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, drawing);
}

/** Its label shows where there is room. */
export function iconButton(name: IconName, label: string, action: Action): HTMLButtonElement {
  const made = button({ class: "tool" }, action);
  relabel(made, name, label);
  return made;
}

export function relabel(tool: HTMLButtonElement, name: IconName, label: string): void {
  tool.title = tool.ariaLabel = label;
  tool.replaceChildren(icon(name), html("span", {}, label));
}
