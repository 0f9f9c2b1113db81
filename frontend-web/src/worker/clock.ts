import type { Pace } from "../protocol/calls.ts";
import type { TypedCore } from "./core-calls.ts";

// In seconds of the host's time.
const interval = 0.008;
/** The longest that a key or the page waits for the machine. */
const budget = 0.012;
/** Time that was lost beyond this is not made up. */
const longestDebt = 0.1;
/** A page that has not looked for so long is stuck, and cannot tell that a key has been let go. */
const longestSilence = 0.15;

/** Runs the machine at its pace, a few milliseconds at a time. */
export class Clock {
  soundPort: MessagePort | undefined;
  /** The places of the host's keys that are down. */
  readonly heldKeys = new Set<string>();

  private pace: Pace = { running: false, speed: 1, fastLoading: true, sound: false };
  private awake = false;
  private last = 0;
  private heardFromPage = 0;
  /** The machine's time that is due. */
  private debt = 0;
  /** A timer would wait 4 ms at least; a message waits only for those before it. */
  private readonly atOnce = new MessageChannel();

  constructor(
    private readonly core: TypedCore,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.atOnce.port1.onmessage = () => this.tick();
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    if (pace.running && !this.awake) {
      this.awake = true;
      this.last = performance.now() / 1000;
      this.debt = 0;
      this.atOnce.port2.postMessage(null);
    }
  }

  notePageIsAlive(): void {
    this.heardFromPage = performance.now() / 1000;
  }

  private tick(): void {
    this.awake = this.pace.running;
    if (!this.awake) {
      return;
    }
    try {
      if (this.advance()) {
        this.atOnce.port2.postMessage(null);
      } else {
        setTimeout(() => this.tick(), interval * 1000);
      }
    } catch (error) {
      this.awake = false; // or the same error would come with every tick
      this.onFailure(error);
    }
  }

  /** Returns whether more is due already. */
  private advance(): boolean {
    const { speed, fastLoading, sound } = this.pace;
    const now = performance.now() / 1000;
    const rate = speed ?? 0;
    this.debt = Math.min(this.debt + (now - this.last) * rate, longestDebt * rate);
    this.last = now;
    if (this.heldKeys.size > 0 && now - this.heardFromPage > longestSilence) {
      return false; // or the guest would repeat the key
    }

    const done = this.core.call("advance", {
      span: speed === null ? null : this.debt,
      budget,
      fastLoading,
      listen: sound && speed === 1 && this.soundPort !== undefined,
    });
    this.debt = Math.max(this.debt - done.ran, 0);
    if (done.sound.size > 0) {
      const samples = this.core.copyOf(done.sound);
      this.soundPort?.postMessage(new Float32Array(samples), [samples]);
    }
    return speed === null || done.hurried || this.debt > interval * rate;
  }
}
