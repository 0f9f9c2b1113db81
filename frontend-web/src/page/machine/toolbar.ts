import { picker } from "../dialogs.ts";
import { html, type Action } from "../dom.ts";
import { iconButton, relabel } from "../icons.ts";
import { embedded } from "../links.ts";
import { prefer, preferences } from "../preferences.ts";

export interface ToolbarActions {
  leave: Action;
  togglePause: Action;
  reset: Action;
  setSpeed(speed: number | null): unknown;
  snapshots: Action;
  options: Action;
  preferencesChanged: Action;
}

const speeds: [string, number | null][] = [
  ["¼×", 0.25],
  ["½×", 0.5],
  ["1×", 1],
  ["2×", 2],
  ["4×", 4],
  ["10×", 10],
  ["Max", null],
];

function toggleFullScreen(): Promise<void> {
  return document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
}

export class Toolbar {
  readonly element: HTMLElement;
  private readonly pause: HTMLButtonElement;
  private readonly sound: HTMLButtonElement;
  private readonly keys: HTMLButtonElement;

  constructor(title: string, actions: ToolbarActions) {
    const toggle = (name: "sound" | "keysOnScreen") => () => {
      prefer({ [name]: !preferences[name] });
      actions.preferencesChanged();
    };
    this.pause = iconButton("pause", "Pause", actions.togglePause);
    this.sound = iconButton("sound", "Sound", toggle("sound"));
    this.keys = iconButton("keyboard", "Keys", toggle("keysOnScreen"));
    const speed = picker(speeds, 1, (chosen) => actions.setSpeed(chosen));
    speed.title = speed.ariaLabel = "Speed";
    this.element = html(
      "header",
      {},
      !embedded && iconButton("back", "Machines", actions.leave),
      html("h1", {}, title),
      html(
        "div",
        { class: "tools", role: "group", "aria-label": "Controls" },
        this.pause,
        iconButton("reset", "Reset", actions.reset),
        speed,
        this.sound,
        this.keys,
        iconButton("camera", "Snapshots", actions.snapshots),
        document.fullscreenEnabled && iconButton("full", "Full screen", toggleFullScreen),
        iconButton("more", "Options", actions.options),
      ),
    );
  }

  show(paused: boolean): void {
    relabel(this.pause, paused ? "play" : "pause", paused ? "Resume" : "Pause");
    relabel(this.sound, preferences.sound ? "sound" : "muted", "Sound");
    this.sound.ariaPressed = String(preferences.sound);
    this.keys.ariaPressed = String(preferences.keysOnScreen);
  }
}
