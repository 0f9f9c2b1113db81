// What the page asks of the worker, and the worker of the core. Each call is written as a function.

import type { Failure, Launch } from "./launch.ts";
import type { CatalogueEntry, Comparison, KeptPlace, Machine, Sight } from "./machine.ts";

/** Bytes in the core's heap. */
export interface Place {
  address: number;
  size: number;
}

export interface KeyEvent {
  /** As the `key` step names it, or else a code point. A dead key has neither. */
  name?: string;
  character?: number;
  motion: "down" | "up" | "repeat";
  /** KeyboardEvent.code. */
  place: string;
  shift: boolean;
  ctrl: boolean;
  alt: boolean;
}

/** `buttons` has a bit for each PadInput of runtime/input/gamepad_map.hpp. */
export interface PadState {
  pad: number;
  horizontal: number;
  vertical: number;
  buttons: number;
}

/** In bytes, and a count of a folder's files. */
export interface Limits {
  file: number;
  folder: number;
  files: number;
}

/** The worker hands these to the core as they are. */
export interface PlainCalls {
  machines(): CatalogueEntry[];
  limits(): Limits;
  /** The next look has the picture, changed or not. */
  redraw(): null;
  text(): string;
  showDisplay(_: { name: string }): null;
  rewind(_: { to: number }): null;
  reset(): null;
  key(_: KeyEvent): null;
  cap(_: { cap: number; latched: number[]; down: boolean }): null;
  releaseKeys(): null;
  mapKeys(_: { byPosition: boolean }): null;
  paste(_: { text: string }): null;
  stopTyping(): null;
  pad(_: PadState): null;
  pushSwitch(_: { index: number; up: boolean }): null;
  eject(_: { drive: string }): null;
  /** The kinds of blank that suit a drive, each with a name for its file. */
  blanks(_: { drive: string }): { label: string; type: string; file: string }[];
  stopRecording(): null;
}

/** These the worker first gets ready for. */
export interface FileCalls {
  /** Null if the file held original ROMs, and they were installed. */
  start(_: { launch: Launch; installRoms: boolean }): Machine | null;
  run(_: { words: string[]; steps: string[] }): { output: string; machine: Machine };
  /** The newest first, but for that of the machine that is running. */
  places(_: { most: number }): KeptPlace[];
  keepPlace(_: { onlyIfDue: boolean }): null;
  insert(_: { drive: string; path: string }): null;
  /** Gives the extension of its format, if that is no longer the one that it came in. */
  copyMedium(_: { drive: string; path: string }): string;
  makeBlank(_: { type: string; path: string }): null;
  snapshot(_: { path: string }): null;
  restore(_: { path: string }): Machine;
  record(_: { path: string }): null;
  screenshot(_: { path: string }): null;
  /** Runs the program to its end on each machine, flat out. */
  compare(_: { machines: string[]; program: string }): Comparison;
}

/** The table in bindings/. Spans are in seconds; a null one is flat out. */
export interface CoreCalls extends PlainCalls, FileCalls {
  advance(_: { span: number | null; budget: number; fastLoading: boolean; listen: boolean }): {
    ran: number;
    hurried: boolean;
    sound: Place;
  };
  look(): Sight<Place>;
  flush(): null;
  /** Of the names and contents of a folder's files. */
  digest(_: { path: string }): string;
}

export interface Pace {
  running: boolean;
  /** A multiple of real speed, or null for flat out. */
  speed: number | null;
  /** Flat out while a disk or a tape is loading. */
  fastLoading: boolean;
  sound: boolean;
}

/** One of the files that are opened together. Paths are relative. */
export interface GivenFile {
  path: string;
  contents: Blob;
}

export interface KeptFile {
  path: string;
  size: number;
  /** As Date.now() counts. */
  modified: number;
}

/** What the worker does itself. */
export interface OwnCalls {
  setPace(_: Pace): null;
  /** It posts stereo samples there, as Float32Arrays. */
  soundTo(_: { port: MessagePort }): null;
  look(): Sight;
  /** Gives the path to open. `fresh` is false if the same had been given before. */
  place(_: { files: GivenFile[] }): { path: string; fresh: boolean };
  list(): KeptFile[];
  read(_: { path: string }): Uint8Array<ArrayBuffer>;
  write(_: { path: string; bytes: Uint8Array }): null;
  remove(_: { path: string }): null;
  /** The bytes that the browser keeps for each. */
  realms(): Map<string, number>;
  removeRealm(_: { realm: string }): null;
  /** Saves the media, and ends once the browser has them. */
  keep(): null;
}

export type WorkerCalls = PlainCalls & FileCalls & OwnCalls;

/** A realm is one set of kept files, and a worker's core sees no other. */
export const ownRealm = "own";
/** The address of a link's file follows. */
export const linkRealm = "link:";

/** The first message. */
export interface Greeting {
  realm: string;
}

export interface Request {
  id: number;
  name: keyof WorkerCalls;
  given: unknown;
}

export type Reply =
  | { kind: "value"; id: number; value: unknown }
  | { kind: "failure"; id: number; failure: Failure }
  /** `grave` if something was not kept, or the machine has stopped. */
  | { kind: "notice"; text: string; grave: boolean }
  | { kind: "stopped" };
