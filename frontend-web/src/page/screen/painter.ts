import type { Picture, TubeLook } from "../../protocol/machine.ts";

/** One way of putting pictures on a canvas. */
export interface Painter {
  readonly canvas: HTMLCanvasElement;
  /** The canvas has its size already. `kept` is the share that is left of what was drawn before. */
  paint(picture: Picture, look: TubeLook, kept: number): void;
  dispose(): void;
}
