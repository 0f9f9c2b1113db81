import type { Machine, Picture } from "../../protocol/machine.ts";
import { html } from "../dom.ts";
import type { Painter } from "./painter.ts";
import { PlainPainter } from "./plain-painter.ts";
import { TubePainter } from "./tube-painter.ts";

/** "auto" is the tube if the device can draw it quickly. */
export type ScreenStyle = "auto" | "tube" | "plain";

const usualFrame = 1 / 60;

/** A machine's picture, at the size that the page gives `element`. It draws only what changes. */
export class Screen {
  readonly element = html("div", { class: "screen" });
  private readonly resizes = new ResizeObserver(() => this.repaint());
  private painter: Painter = new PlainPainter();
  private picture: Picture | undefined;
  // In seconds.
  private changedAt = 0;
  /** Undefined once the afterglow has gone. */
  private paintedAt: number | undefined;

  constructor(
    private readonly tubes: Pick<Machine, "monochrome" | "colour">,
    style: ScreenStyle,
  ) {
    this.setStyle(style);
    this.resizes.observe(this.element);
  }

  get isTube(): boolean {
    return this.painter instanceof TubePainter;
  }

  setStyle(style: ScreenStyle): void {
    this.painter.dispose();
    try {
      this.painter = style === "plain" ? new PlainPainter() : new TubePainter(style === "tube");
    } catch {
      this.painter = new PlainPainter();
    }
    const { canvas } = this.painter;
    canvas.addEventListener("webglcontextlost", () => canvas.isConnected && this.setStyle("plain"));
    this.element.prepend(canvas);
    this.repaint();
  }

  /** Call it with each frame, with the picture if that has changed. */
  show(picture: Picture | undefined): void {
    const now = performance.now() / 1000;
    if (picture && picture.width > 0 && picture.height > 0) {
      this.picture = picture;
      this.changedAt = now;
    } else if (this.paintedAt === undefined) {
      return;
    }
    const { persistence } = this.look;
    const fading = this.isTube && now - this.changedAt < persistence;
    const elapsed = this.paintedAt === undefined ? usualFrame : now - this.paintedAt;
    this.paintedAt = fading ? now : undefined;
    this.repaint(fading ? 256 ** (-elapsed / persistence) : 0);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.painter.dispose();
  }

  private get look() {
    return this.picture?.monochrome ? this.tubes.monochrome : this.tubes.colour;
  }

  private repaint(kept = 0): void {
    const { canvas } = this.painter;
    const width = Math.round(this.element.clientWidth * devicePixelRatio);
    const height = Math.round(this.element.clientHeight * devicePixelRatio);
    if (this.picture && width > 0 && height > 0) {
      if (canvas.width !== width || canvas.height !== height) {
        Object.assign(canvas, { width, height });
      }
      this.painter.paint(this.picture, this.look, kept);
    }
  }
}
