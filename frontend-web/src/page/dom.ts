// Making elements. A string is always text, and never markup.

import type { Colour } from "../protocol/machine.ts";

export type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) {
      made.setAttribute(name, value === true ? "" : String(value));
    }
  }
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** What a control does. The app shows any failure that comes of it. */
export type Action = () => unknown;

export function button(
  attributes: Attributes,
  action: Action,
  ...children: Child[]
): HTMLButtonElement {
  const made = html("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", () => action());
  return made;
}

// These two are for what is set with every frame: they leave the page alone if nothing changes.

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean,
): void {
  if (element.getAttribute(name) !== String(value)) {
    element.setAttribute(name, String(value));
  }
}

export function channelsOf(colour: Colour): [number, number, number] {
  return [(colour >> 16) & 255, (colour >> 8) & 255, colour & 255];
}

export function cssColour(colour: Colour): string {
  return `rgb(${channelsOf(colour).join(" ")})`;
}

/** A colour in which lettering shows on that ground. */
export function inkOn(ground: Colour): string {
  const [red, green, blue] = channelsOf(ground);
  return 0.3 * red + 0.6 * green + 0.1 * blue < 140 ? "#f4f4f0" : "#18181a";
}
