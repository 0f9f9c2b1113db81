import { picker } from "../page/dialogs.ts";
import { button, html, setText } from "../page/dom.ts";
import type { Engine } from "../page/engine.ts";
import { keyCatcher } from "../page/machine/host-keys.ts";
import { preferences } from "../page/preferences.ts";
import { Screen } from "../page/screen/screen.ts";
import type { GivenFile } from "../protocol/calls.ts";
import { failureOf } from "../protocol/launch.ts";
import type { CatalogueEntry } from "../protocol/machine.ts";

/** How often a screen is read as text, in milliseconds. */
const textInterval = 200;

/** One machine, in a worker of its own. */
class Side {
  readonly element: HTMLElement;
  readonly likeness = html("span", { class: "likeness" });
  /** Undefined until it has started, and for ever if it cannot. */
  screen: Screen | undefined;
  private readonly place = html("div", { class: "place" });
  private readonly text = html("pre", { class: "unseen" });

  constructor(
    private readonly entry: CatalogueEntry,
    readonly engine: Engine,
  ) {
    const title = html("h2", {}, entry.title, this.likeness);
    this.element = html("section", { "aria-label": entry.title }, title, this.place, this.text);
  }

  async start(files: GivenFile[]): Promise<void> {
    try {
      const { path } = await this.engine.call("place", { files });
      const launch = { target: this.entry.name, programs: [path] };
      const machine = await this.engine.call("start", { launch, installRoms: false });
      if (machine) {
        this.screen = new Screen(machine, preferences.screen);
        this.place.append(this.screen.element);
      }
    } catch (error) {
      this.place.append(html("p", { role: "alert" }, failureOf(error).message));
    }
  }

  /** Shows it until the signal, and then ends it. */
  async watch(signal: AbortSignal): Promise<void> {
    for (let textDue = 0; this.screen && !signal.aborted; ) {
      const now = await new Promise<number>(requestAnimationFrame);
      this.screen.show((await this.engine.call("look")).picture);
      if (now >= textDue) {
        textDue = now + textInterval;
        setText(this.text, await this.engine.call("text"));
      }
    }
    this.screen?.dispose();
    await this.engine.end();
  }
}

/** Machines that start together, and share a keyboard, a pace and a reset button. */
export class Bench {
  readonly element: HTMLElement;
  private readonly lifetime = new AbortController();
  private readonly sides: Side[];
  private readonly keys: HTMLTextAreaElement;
  private readonly pause = button({}, () => this.setPace(!this.running, this.speed), "Pause");
  private running = true;
  private speed: number | null = 1;

  constructor(machines: CatalogueEntry[], files: GivenFile[], newEngine: () => Engine) {
    this.sides = machines.map((entry) => new Side(entry, newEngine()));
    this.keys = keyCatcher(
      "Keyboard of every machine",
      {
        key: (event) => this.each((engine) => engine.call("key", event)),
        paste: (text) => this.each((engine) => engine.call("paste", { text })),
        releaseAll: () => this.each((engine) => engine.call("releaseKeys")),
      },
      this.lifetime.signal,
    );
    const speeds: [string, number | null][] = [
      ["Real speed", 1],
      ["4 times", 4],
      ["Flat out", null],
    ];
    const speed = picker(speeds, this.speed, (chosen) => this.setPace(this.running, chosen));
    speed.ariaLabel = "Speed";
    const reset = button({}, () => this.each((engine) => engine.call("reset")), "Reset");
    this.element = html(
      "div",
      { class: "bench" },
      html("div", { class: "actions" }, this.pause, reset, speed),
      html("div", { class: "sides" }, ...this.sides.map((side) => side.element), this.keys),
    );
    void this.run(files);
  }

  focus(): void {
    this.element.scrollIntoView();
    if (!matchMedia("(pointer: coarse)").matches) {
      this.keys.focus({ preventScroll: true });
    }
  }

  /** A word for each side, such as "differs". */
  mark(likenesses: string[]): void {
    this.sides.forEach(({ likeness }, index) => {
      likeness.textContent = likeness.dataset.likeness = likenesses[index] ?? "";
    });
  }

  dispose(): void {
    this.lifetime.abort();
  }

  private async run(files: GivenFile[]): Promise<void> {
    await Promise.all(this.sides.map((side) => side.start(files)));
    await this.each((engine) => engine.call("mapKeys", { byPosition: preferences.byPosition }));
    await this.setPace(this.running, this.speed);
    await Promise.all(this.sides.map((side) => side.watch(this.lifetime.signal)));
  }

  private setPace(running: boolean, speed: number | null): Promise<unknown> {
    this.running = running;
    this.speed = speed;
    this.pause.textContent = running ? "Pause" : "Go on";
    return this.each((engine) => engine.call("setPace", { running, speed, fastLoading: true, sound: false }));
  }

  private each(call: (engine: Engine) => Promise<unknown>): Promise<unknown> {
    return Promise.all(this.sides.filter(({ screen }) => screen).map(({ engine }) => call(engine)));
  }
}
