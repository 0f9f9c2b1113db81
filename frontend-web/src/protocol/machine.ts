// What the core says of its machines. bindings/descriptions.cpp makes these.

import type { Launch } from "./launch.ts";

/** 0xRRGGBB. */
export type Colour = number;

export interface Point {
  x: number;
  y: number;
}

/** Something that one click starts. */
export interface Start {
  /** For a link: "system", a sample's name, or empty for switching on. */
  name: string;
  sample: boolean;
  title: string;
  about: string;
  launch: Launch;
}

export interface CatalogueEntry {
  name: string;
  title: string;
  description: string;
  /** SVG that only draws. */
  picture: string;
  starts: Start[];
}

/** docs/tube.md gives the meanings. */
export interface TubeLook {
  phosphor: Colour;
  glass: Colour;
  /** In seconds. */
  persistence: number;
  scanLines: number;
  softness: number;
  glow: number;
  mask: number;
}

export interface Cap {
  label: string;
  /** Of its key; empty if the machine lacks that. */
  name: string;
  /** It stays down for one key, or if it `locks`, until it is pressed again. */
  latches: boolean;
  locks: boolean;
  corner: Point;
  size: Point;
  colour: Colour;
}

/** Lengths are in widths of a letter's key. */
export interface KeyboardLayout {
  size: Point;
  caseColour: Colour;
  caps: Cap[];
  hostKeys: { host: string; meaning: string }[];
}

/** One with a `control` stays where it is put. The others spring back from `up` and `down`. */
export interface Switch {
  control: string;
  bit: number;
  up: string;
  down: string;
  centre: Point;
}

export interface PanelLayout {
  size: Point;
  caseColour: Colour;
  faceColour: Colour;
  fullGlow: number;
  lamps: { label: string; centre: Point }[];
  switches: Switch[];
  lettering: { text: string; height: number; centre: Point }[];
}

/** A machine that is running. */
export interface Machine {
  name: string;
  title: string;
  /** What to try first. */
  advice?: string;
  displays: string[];
  monochrome: TubeLook;
  colour: TubeLook;
  keyboard: KeyboardLayout | null;
  panel: PanelLayout | null;
}

/** A machine as its user left it. Starting its path resumes it. */
export interface KeptPlace {
  path: string;
  title: string;
  /** The game or disk that was in it, if any. */
  subject: string;
  /** The bytes of a PNG file, or none. */
  picture: number[];
  /** As Date.now() counts. */
  modified: number;
}

export interface Drive {
  part: string;
  kind: "floppy" | "hard-disk" | "tape";
  number: number;
  /** Empty if no file stands behind what is in it. */
  path: string;
  /** What to call what is in it. */
  medium: string;
  /** The guest has changed that, and nothing keeps the change. */
  unsaved: boolean;
  loaded: boolean;
  busy: boolean;
}

/** Its pixels are red, green, blue and alpha, row after row. It fills a 4:3 tube. */
export interface Picture<Pixels = Uint8ClampedArray<ArrayBuffer>> {
  width: number;
  height: number;
  monochrome: boolean;
  pixels: Pixels;
}

/** In the order of the panel's layout. */
export interface PanelFace {
  glow: number[];
  raised: boolean[];
}

/** A machine at one moment. Times are the machine's, in seconds. */
export interface Sight<Pixels = Uint8ClampedArray<ArrayBuffer>> {
  now: number;
  /** How far a rewind can reach. */
  earliest: number;
  latest: number;
  typing: boolean;
  recording: boolean;
  drives: Drive[];
  display?: string;
  /** Only if it has changed. */
  picture?: Picture<Pixels>;
  face?: PanelFace;
}

export interface Comparison {
  verdict: string;
  /** For each side: "equal", "differs" or "reference". */
  likenesses: string[];
  /** A whole page. */
  report: string;
}
