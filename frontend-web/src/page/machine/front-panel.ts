// The numbers here are the drawing, in the units of the layout.

import type { PanelFace, PanelLayout, Point, Switch } from "../../protocol/machine.ts";
import { cssColour, html, inkOn, setAttribute, svg } from "../dom.ts";

type Push = (index: number, up: boolean) => unknown;

const at = ({ x, y }: Point) => `translate(${x} ${y})`;
const inCapitals = (control: string) => control.toUpperCase().replaceAll("-", " ");

function lettered(text: string, { x, y }: Point, height = 12): SVGElement {
  return svg("text", { x, y, "font-size": height, "aria-hidden": "true" }, text);
}

function gradient(id: string, ...colours: string[]): SVGElement {
  const stops = colours.map((colour, i) =>
    svg("stop", { offset: i / (colours.length - 1), "stop-color": colour }),
  );
  return svg("radialGradient", { id }, ...stops);
}

/** A machine's lamps and switches. */
export class FrontPanel {
  readonly element: HTMLElement;
  private readonly glows: SVGElement[] = [];
  /** For each switch that stays where it is put. */
  private readonly showRaised = new Map<number, (raised: boolean) => void>();

  constructor(
    private readonly layout: PanelLayout,
    private readonly push: Push,
  ) {
    const { x: width, y: height } = layout.size;
    const face = {
      x: 7,
      y: 7,
      width: width - 14,
      height: height - 14,
      rx: 3,
      stroke: "#b4b6b9",
      "stroke-width": 2,
    };
    const drawing = svg(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, fill: inkOn(layout.faceColour) },
      gradient("unlit", "#702420", "#300808"),
      gradient("lit", "#ffd8b0", "#ff3018", "#ff201060", "#ff000000"),
      gradient("metal", "#fff", "#d0d2d5", "#74767a"),
      svg("rect", { width, height, rx: 8, fill: cssColour(layout.caseColour) }),
      svg("rect", { ...face, fill: cssColour(layout.faceColour) }),
      ...layout.lettering.map((each) => lettered(each.text, each.centre, each.height)),
      ...layout.lamps.map(({ label, centre }) => this.lamp(label, centre)),
      ...layout.switches.map((lever, index) => this.lever(lever, index)),
    );
    this.element = html(
      "div",
      { class: "panel", role: "group", "aria-label": "Front panel" },
      drawing,
    );
  }

  show({ glow, raised }: PanelFace): void {
    this.glows.forEach((lamp, i) =>
      setAttribute(lamp, "opacity", (glow[i] ?? 0) / this.layout.fullGlow),
    );
    this.showRaised.forEach((show, i) => show(raised[i] ?? false));
  }

  private lamp(label: string, centre: Point): SVGElement {
    const glow = svg("circle", { r: 16, fill: "url(#lit)", opacity: 0, "data-lamp": label });
    this.glows.push(glow);
    const glass = svg("circle", { r: 7, fill: "url(#unlit)", stroke: "#000", "stroke-width": 1.5 });
    return svg("g", { transform: at(centre) }, lettered(label, { x: 0, y: -18 }), glass, glow);
  }

  private lever({ control, bit, up, down, centre }: Switch, index: number): SVGElement {
    const stem = svg("line", { stroke: "#b8babe", "stroke-width": 6, "stroke-linecap": "round" });
    const tip = svg("circle", { r: 5.5, fill: "url(#metal)" });
    const tilt = (direction: number) => {
      setAttribute(stem, "y2", -13 * direction);
      setAttribute(tip, "cy", -13 * direction);
    };
    const handles: SVGElement[] = [];

    if (control !== "") {
      const area = {
        x: -20,
        y: -23,
        width: 40,
        height: 46,
        role: "switch",
        "aria-label": `${control} ${bit}`,
      };
      const toggle = handle(area, () =>
        this.push(index, toggle.getAttribute("aria-checked") !== "true"),
      );
      this.showRaised.set(
        index,
        (raised) => (setAttribute(toggle, "aria-checked", raised), tilt(raised ? 1 : -1)),
      );
      handles.push(toggle);
    }
    for (const [name, direction] of [
      [up, 1],
      [down, -1],
    ] as const) {
      if (name !== "") {
        // One that goes only one way goes that way, wherever it is pushed.
        const half = up !== "" && down !== "";
        const area = {
          x: -50,
          y: half && direction < 0 ? 0 : -33,
          width: 100,
          height: half ? 33 : 66,
        };
        const springBack = () => {
          this.push(index, direction > 0);
          tilt(direction);
          setTimeout(() => tilt(0), 180);
        };
        handles.push(
          lettered(inCapitals(name), { x: 0, y: -23 * direction }),
          handle({ ...area, role: "button", "aria-label": inCapitals(name) }, springBack),
        );
      }
    }
    const mount = [
      svg("circle", { r: 9, fill: "url(#metal)" }),
      svg("circle", { r: 5.5, fill: "#181818" }),
    ];
    return svg("g", { transform: at(centre) }, ...mount, stem, tip, ...handles);
  }
}

function handle(attributes: Record<string, string | number>, work: () => unknown): SVGElement {
  const area = svg("rect", { ...attributes, class: "handle", rx: 5, tabindex: 0 });
  area.addEventListener("click", () => work());
  area.addEventListener("mousedown", (event) => event.preventDefault()); // the screen keeps the focus
  area.addEventListener("keydown", (event) => {
    if (event.key === " " || event.key === "Enter") {
      event.preventDefault();
      work();
    }
  });
  return area;
}
