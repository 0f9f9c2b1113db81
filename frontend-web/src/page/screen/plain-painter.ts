import type { Picture, TubeLook } from "../../protocol/machine.ts";
import { cssColour, html } from "../dom.ts";
import type { Painter } from "./painter.ts";

/** Sharp dots in the phosphor's colour, for where there is no WebGL or the user wants no tube. */
export class PlainPainter implements Painter {
  readonly canvas = html("canvas", { class: "plain" });
  private readonly dots = html("canvas");
  private readonly enlarged = html("canvas");

  paint({ width, height, pixels }: Picture, look: TubeLook): void {
    sized(this.dots, width, height).putImageData(new ImageData(pixels, width, height), 0, 0);

    // Enlarging by whole numbers and then smoothing keeps the dots sharp and of even width.
    const { canvas, enlarged } = this;
    const sharp = sized(
      enlarged,
      width * Math.ceil(canvas.width / width),
      height * Math.ceil(canvas.height / height),
    );
    sharp.imageSmoothingEnabled = false;
    sharp.drawImage(this.dots, 0, 0, enlarged.width, enlarged.height);

    const context = sized(canvas, canvas.width, canvas.height);
    context.globalCompositeOperation = "copy";
    context.drawImage(enlarged, 0, 0, canvas.width, canvas.height);
    context.globalCompositeOperation = "multiply";
    context.fillStyle = cssColour(look.phosphor);
    context.fillRect(0, 0, canvas.width, canvas.height);
  }

  dispose(): void {
    this.canvas.remove();
  }
}

function sized(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error("This browser cannot draw on a canvas.");
  }
  return context;
}
