import type { Sight } from "../../protocol/machine.ts";
import { html, setText } from "../dom.ts";
import type { Engine } from "../engine.ts";
import { iconButton } from "../icons.ts";

const stepBack = 5;

function inMinutes(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

/** Rewind: a slider over the machine's history, and a button that goes back a little. */
export class Timeline {
  readonly element: HTMLElement;
  private readonly slider = html("input", { type: "range", step: "any", "aria-label": "Rewind" });
  private readonly time = html("span", { class: "time" });
  private now = 0;
  private movedAt = -Infinity;
  /** Going back can take longer than a move of the slider, so only the latest wish counts. */
  private wanted: number | undefined;

  /** Moving the slider calls `pause`, so that the time that was left stays in reach. */
  constructor(
    private readonly engine: Engine,
    pause: () => void,
  ) {
    const back = iconButton("rewind", `Back ${stepBack} seconds`, () =>
      this.goTo(this.now - stepBack),
    );
    this.slider.addEventListener("pointerdown", pause);
    this.slider.addEventListener(
      "input",
      () => (pause(), void this.goTo(this.slider.valueAsNumber)),
    );
    this.element = html("div", { class: "timeline" }, back, this.slider, this.time);
  }

  /** The user has just been at the slider. */
  get moving(): boolean {
    return performance.now() - this.movedAt < 1000;
  }

  show({ now, earliest, latest }: Sight): void {
    this.now = now;
    const time = inMinutes(now);
    // Moving it with every frame would cost more than the machine does.
    if (
      this.wanted === undefined &&
      (time !== this.time.textContent || Math.abs(latest - Number(this.slider.max)) > 0.25)
    ) {
      Object.assign(this.slider, { min: earliest, max: latest, value: now, ariaValueText: time });
    }
    setText(this.time, time);
  }

  private async goTo(time: number): Promise<void> {
    const travelling = this.wanted !== undefined;
    this.wanted = time;
    this.movedAt = performance.now();
    if (travelling) {
      return;
    }
    try {
      for (let to; to !== this.wanted;) {
        await this.engine.call("rewind", { to: (to = this.wanted) });
      }
    } finally {
      this.wanted = undefined;
    }
  }
}
