// The four passes of docs/tube.md, with the shaders that the desktop app uses.

import glassSource from "../../../../runtime/appearance/tube/glass.frag";
import glowSource from "../../../../runtime/appearance/tube/glow.frag";
import phosphorSource from "../../../../runtime/appearance/tube/phosphor.frag";
import quadSource from "../../../../runtime/appearance/tube/quad.vert";
import type { Colour, Picture, TubeLook } from "../../protocol/machine.ts";
import { channelsOf, html } from "../dom.ts";
import type { Painter } from "./painter.ts";

const glowWidth = 320;
const glowHeight = 240;

/** A texture that can be drawn into. */
class Target {
  readonly texture: WebGLTexture;
  readonly frame: WebGLFramebuffer;
  width = 0;
  height = 0;

  constructor(private readonly gl: WebGLRenderingContext) {
    this.texture = gl.createTexture();
    this.fill(glowWidth, glowHeight);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    this.frame = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frame);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
  }

  /** Without pixels, one that has that size already stays as it is. */
  fill(width: number, height: number, pixels: Uint8ClampedArray | null = null): void {
    const { gl } = this;
    if (pixels || width !== this.width || height !== this.height) {
      Object.assign(this, { width, height });
      gl.bindTexture(gl.TEXTURE_2D, this.texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    }
  }
}

type Uniforms = Record<string, Target | number | [number, number] | [number, number, number]>;
type Pass = (target: Target | null, uniforms: Uniforms) => void;

function compile(gl: WebGLRenderingContext, fragmentSource: string): Pass {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, quadSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ] as const) {
    const shader = gl.createShader(type) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.bindAttribLocation(program, 0, "corner");
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    throw new Error(`The tube's shader was refused: ${gl.getProgramInfoLog(program)}`);
  }

  return (target, uniforms) => {
    gl.useProgram(program);
    let unit = 0;
    for (const [name, value] of Object.entries(uniforms)) {
      const place = gl.getUniformLocation(program, name);
      if (value instanceof Target) {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, value.texture);
        gl.uniform1i(place, unit++);
      } else if (typeof value === "number") {
        gl.uniform1f(place, value);
      } else {
        gl[`uniform${value.length}fv`](place, value);
      }
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, target?.frame ?? null);
    gl.viewport(
      0,
      0,
      target?.width ?? gl.drawingBufferWidth,
      target?.height ?? gl.drawingBufferHeight,
    );
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  };
}

function levelsOf(colour: Colour): [number, number, number] {
  const [red, green, blue] = channelsOf(colour);
  return [red / 255, green / 255, blue / 255];
}

/** Not every browser owns up to that when it is asked for a quick context. */
function drawsInSoftware(gl: WebGLRenderingContext): boolean {
  const name = gl.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
  return /swiftshader|llvmpipe|basic render/i.test(String(gl.getParameter(name)));
}

export class TubePainter implements Painter {
  readonly canvas = html("canvas", { class: "tube" });
  private readonly gl: WebGLRenderingContext;
  private readonly passes: Record<"phosphor" | "glow" | "glass", Pass>;
  private readonly targets: Record<"dots" | "light" | "before" | "across" | "scattered", Target>;

  /** Throws if there is no WebGL, or only one that is so slow that it would hold up the machine. */
  constructor(evenIfSlow: boolean) {
    const options: WebGLContextAttributes = {
      alpha: false,
      antialias: false,
      depth: false,
      failIfMajorPerformanceCaveat: !evenIfSlow,
    };
    const gl = this.canvas.getContext("webgl", options);
    if (!gl || (!evenIfSlow && drawsInSoftware(gl))) {
      throw new Error("This browser has no WebGL that is quick enough.");
    }
    this.gl = gl;
    this.passes = {
      phosphor: compile(gl, phosphorSource),
      glow: compile(gl, glowSource),
      glass: compile(gl, glassSource),
    };
    const target = () => new Target(gl);
    this.targets = {
      dots: target(),
      light: target(),
      before: target(),
      across: target(),
      scattered: target(),
    };
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 1, -1, -1, 1, 1, 1]), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  }

  paint({ width, height, pixels }: Picture, look: TubeLook, kept: number): void {
    const { passes, targets } = this;
    [targets.light, targets.before] = [targets.before, targets.light];
    const { dots, light, before, across, scattered } = targets;
    dots.fill(width, height, pixels);
    light.fill(width, height);
    before.fill(width, height);

    passes.phosphor(light, { picture: dots, before, phosphor: levelsOf(look.phosphor), kept });
    passes.glow(across, { light, stride: [1 / glowWidth, 0] });
    passes.glow(scattered, { light: across, stride: [0, 1 / glowHeight] });
    passes.glass(null, {
      light,
      scattered,
      dots: [width, height],
      pixels: [this.canvas.width, this.canvas.height],
      glass: levelsOf(look.glass),
      scan_lines: look.scanLines,
      softness: look.softness,
      glow: look.glow,
      mask: look.mask,
    });
  }

  /** A page may have only a few contexts. */
  dispose(): void {
    this.canvas.remove();
    this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }
}
