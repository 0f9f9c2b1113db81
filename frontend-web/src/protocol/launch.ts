// What to start, and what to do if that fails. See bindings/launches.cpp and bindings/offers.cpp.

/** The page makes one only from a target and a machine. The rest comes from the core. */
export interface Launch {
  target: string;
  machine?: string;
  disks?: string[];
  programs?: string[];
  settings?: string[];
}

/** The user's answer goes after `prefix`, at the end of that list of the launch. */
export interface Question {
  what: "address" | "file" | "value";
  /** How a value is written. */
  form?: string;
  list: "disks" | "programs" | "settings";
  prefix: string;
}

export type Choice =
  | { label: string; launch: Launch; asks?: Question }
  /** Another file for the same drive. */
  | { label: string; insert: string };

/** A remedy, with the ways in which it can be carried out. */
export interface Offer {
  label: string;
  choices: Choice[];
}

export interface Failure {
  message: string;
  offers: Offer[];
}

/** A failure, to be thrown. */
export class Refusal extends Error {
  readonly offers: Offer[];

  constructor(message: string, offers: Offer[] = []) {
    super(message);
    this.offers = offers;
  }
}

export function failureOf(error: unknown): Failure {
  return {
    message: error instanceof Error ? error.message : String(error),
    offers: error instanceof Refusal ? error.offers : [],
  };
}
