import { failureOf } from "../../protocol/launch.ts";
import type { Machine, Sight } from "../../protocol/machine.ts";
import { picker } from "../dialogs.ts";
import { button, html, setText, type Action } from "../dom.ts";
import type { Engine } from "../engine.ts";
import { showKeptFiles } from "../kept-files.ts";
import { embedded, showSharing, type Link } from "../links.ts";
import { preferences } from "../preferences.ts";
import { Screen } from "../screen/screen.ts";
import { Drives, type DriveHost } from "./drives.ts";
import { FrontPanel } from "./front-panel.ts";
import { watchGamepads } from "./gamepads.ts";
import { keyCatcher } from "./host-keys.ts";
import { showOptions } from "./options.ts";
import { screenKeys } from "./screen-keys.ts";
import { Snapshots } from "./snapshots.ts";
import { connectSpeaker, setSpeakerOn } from "./speaker.ts";
import { Timeline } from "./timeline.ts";
import { Toolbar } from "./toolbar.ts";

/** What a machine's view needs of the app. */
export interface ViewHost extends DriveHost {
  /** What would start the same for someone else. */
  link: Link;
  open: Action;
  leave: Action;
  /** A snapshot has put this in the machine's place. */
  becomes(machine: Machine): void;
  notify(text: string): void;
}

// In milliseconds: how often the screen is read as text, and the machine's place may be kept.
const textInterval = 200;
const keepingInterval = 2000;

/** One running machine: its screen, with its controls above and its hardware below. */
export class MachineView {
  readonly element: HTMLElement;
  private readonly lifetime = new AbortController();
  private readonly toolbar: Toolbar;
  private readonly screen: Screen;
  private readonly keys: HTMLTextAreaElement;
  private readonly keyboard: HTMLElement | null;
  private readonly panel: FrontPanel | null;
  private readonly drives: Drives;
  private readonly timeline: Timeline;
  private readonly snapshots: Snapshots;
  private readonly displays: HTMLSelectElement;
  /** For a screen reader, and for copying. */
  private readonly text = html("pre", {
    class: "unseen",
    role: "region",
    "aria-label": "Screen text",
  });
  private readonly badges = {
    paused: button({}, () => this.setPaused(false), "Paused"),
    typing: button({ hidden: true }, () => this.engine.call("stopTyping"), "Stop typing"),
    recording: button(
      { class: "recording", hidden: true },
      () => this.snapshots.stopRecording(),
      "Stop recording",
    ),
  };

  private shown = false;
  private paused = false;
  private speed: number | null = 1;
  private screenStyle = preferences.screen;
  /** The user has worked the machine, so starting it again would not bring it back. */
  private used = false;
  private pasting = false;

  constructor(
    readonly engine: Engine,
    readonly machine: Machine,
    private readonly host: ViewHost,
  ) {
    const work: Engine["call"] = (...call) => ((this.used = true), engine.call(...call));
    const { signal } = this.lifetime;
    this.screen = new Screen(machine, this.screenStyle);
    this.keys = keyCatcher(
      `Keyboard of ${machine.title}`,
      {
        key: (event) => work("key", event),
        paste: (text) => work("paste", { text }).then(() => (this.pasting = text.length > 1)),
        releaseAll: () => engine.call("releaseKeys"),
      },
      signal,
    );
    this.keyboard =
      machine.keyboard && screenKeys(machine.keyboard, (change) => work("cap", change));
    this.panel =
      machine.panel &&
      new FrontPanel(machine.panel, (index, up) => work("pushSwitch", { index, up }));
    this.drives = new Drives(engine, host);
    this.timeline = new Timeline(engine, () => this.setPaused(true));
    this.snapshots = new Snapshots(engine, machine, host);
    this.displays = picker(
      machine.displays.map((name) => [name, name]),
      "",
      (name) => engine.call("showDisplay", { name }),
    );
    this.displays.ariaLabel = "Display";
    this.toolbar = new Toolbar(machine.title, {
      leave: host.leave,
      togglePause: () => this.setPaused(!this.paused),
      reset: () => engine.call("reset"),
      setSpeed: (speed) => ((this.speed = speed), this.settle(), this.focus()),
      snapshots: () => this.snapshots.showDialog(),
      options: () => this.showOptions(),
      preferencesChanged: () => this.settle(),
    });

    this.screen.element.append(
      this.keys,
      this.text,
      html("div", { class: "badges" }, ...Object.values(this.badges)),
    );
    this.element = html(
      "main",
      { class: "machine" },
      this.toolbar.element,
      html(
        "div",
        { class: "desk" },
        html("div", { class: "stage" }, this.screen.element),
        html(
          "div",
          { class: "hardware" },
          this.keyboard,
          this.panel?.element,
          machine.advice && html("p", { class: "advice" }, machine.advice),
        ),
      ),
      html(
        "footer",
        {},
        this.drives.element,
        machine.displays.length > 1 && this.displays,
        this.timeline.element,
      ),
    );
    // After a click on a control, keys go on reaching the machine.
    this.element.addEventListener("mousedown", (event) => {
      if (!(event.target as Element).closest("select, input, textarea, .advice")) {
        event.preventDefault();
        this.focus();
      }
    });
    document.addEventListener("visibilitychange", () => document.hidden && void this.keepPlace(), {
      signal,
    });
    engine.onStopped = () => this.setPaused(true);
    const keeping = setInterval(() => void this.keepPlace(true), keepingInterval);
    signal.addEventListener("abort", () => clearInterval(keeping));
    this.startSound();
    void engine.call("redraw");
    void this.watch(watchGamepads((state) => engine.call("pad", state)));
  }

  get pathsInUse(): string[] {
    return this.drives.paths;
  }

  /** The machine runs only while it is shown. */
  setShown(shown: boolean): void {
    this.shown = shown;
    this.element.hidden = !shown;
    this.settle();
    if (shown && !embedded) {
      this.focus();
    }
  }

  /** Keeps what is only in the machine's memory, before that may be lost. */
  async keepPlace(onlyIfDue = false): Promise<void> {
    if (!this.used) {
      return;
    }
    try {
      await this.engine.call("keepPlace", { onlyIfDue });
      if (!onlyIfDue) {
        await this.engine.call("keep");
      }
    } catch (error) {
      this.host.notify(
        `Your place in ${this.machine.title} could not be kept. ${failureOf(error).message}`,
      );
    }
  }

  dispose(): void {
    this.setShown(false);
    void this.engine.call("stopRecording");
    this.lifetime.abort();
    this.screen.dispose();
    this.element.remove();
  }

  /** On a phone that would raise its own keyboard, which a tap on the screen does. */
  private focus(): void {
    if (!matchMedia("(pointer: coarse)").matches) {
      this.keys.focus({ preventScroll: true });
    }
  }

  private setPaused(paused: boolean): void {
    this.paused = paused;
    this.settle();
  }

  /** Makes the page and the worker agree with the view's state and the preferences. */
  private settle(): void {
    const { sound, fastLoading, byPosition, keysOnScreen, screen } = preferences;
    const running = this.shown && !this.paused;
    this.toolbar.show(this.paused);
    this.badges.paused.hidden = !this.paused;
    this.keyboard?.toggleAttribute("hidden", !keysOnScreen);
    if (screen !== this.screenStyle) {
      this.screen.setStyle((this.screenStyle = screen));
    }
    setSpeakerOn(running && sound);
    void this.engine.call("setPace", { running, speed: this.speed, fastLoading, sound });
    void this.engine.call("mapKeys", { byPosition });
  }

  private startSound(): void {
    let connected: Promise<void> | undefined;
    const start = () => {
      connected ??= connectSpeaker(this.engine).catch((error: unknown) => {
        this.host.notify(`There is no sound. ${failureOf(error).message}`);
      });
      setSpeakerOn(this.shown && !this.paused && preferences.sound);
    };
    for (const gesture of ["pointerup", "keydown"]) {
      addEventListener(gesture, start, { signal: this.lifetime.signal, capture: true });
    }
    if (navigator.userActivation?.hasBeenActive) {
      start();
    }
  }

  /** Each look waits for the one before, so a slow page skips frames. */
  private async watch(pollGamepads: () => void): Promise<void> {
    const { signal } = this.lifetime;
    for (let textDue = 0, changed = true; !signal.aborted;) {
      if (!this.shown || (this.paused && !changed)) {
        await new Promise((woken) => setTimeout(woken, textInterval));
      }
      const now = await new Promise<number>(requestAnimationFrame);
      if (!this.shown) {
        continue;
      }
      pollGamepads();
      const sight = await this.engine.call("look");
      changed = sight.picture !== undefined || this.timeline.moving;
      this.show(sight);
      if (now >= textDue && !signal.aborted) {
        textDue = now + textInterval;
        setText(this.text, await this.engine.call("text"));
      }
    }
  }

  private show(sight: Sight): void {
    this.screen.show(sight.picture);
    this.drives.show(sight.drives);
    this.timeline.show(sight);
    if (sight.face) {
      this.panel?.show(sight.face);
    }
    if (
      sight.display &&
      sight.display !== this.displays.value &&
      document.activeElement !== this.displays
    ) {
      this.displays.value = sight.display;
    }
    this.pasting &&= sight.typing;
    this.snapshots.recording = sight.recording;
    this.badges.typing.toggleAttribute("hidden", !this.pasting);
    this.badges.recording.toggleAttribute("hidden", !sight.recording);
  }

  private showOptions(): void {
    const { engine, host } = this;
    const actions = {
      "Open a file": host.open,
      "Your files": () =>
        showKeptFiles(engine, {
          open: (target) => host.launch({ target }),
          inUse: this.pathsInUse,
        }),
      "Copy the text": async () => {
        await navigator.clipboard.writeText(this.text.textContent.trimEnd());
        host.notify("The screen's text is on the clipboard.");
      },
      Share: () => showSharing(host.link, this.machine.name),
    };
    showOptions(this.machine, actions, () => this.settle());
  }
}
