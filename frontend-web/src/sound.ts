// The AudioWorklet. Samples come from the worker in bursts, by the host's clock, and leave at the
// sound card's.

declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void;
declare const sampleRate: number;

const sourceRate = 48_000;
// In frames, each a left and a right sample.
const capacity = 1 << 14;
const usualStock = 0.05 * sourceRate;
/** The two clocks differ by less than this, and a change of pitch so small is not heard. */
const mostCorrection = 0.004;

class Speaker extends AudioWorkletProcessor {
  private readonly ring = new Float32Array(2 * capacity);
  /** Both count frames from the start. Reading goes by fractions. */
  private written = 0;
  private read = 0;
  private playing = false;

  constructor() {
    super();
    this.port.onmessage = ({ data: source }: MessageEvent<MessagePort>) => {
      source.onmessage = ({ data }: MessageEvent<Float32Array>) => this.take(data);
    };
  }

  process(_inputs: Float32Array[][], outputs: Float32Array[][]): boolean {
    const [left, right] = outputs[0] ?? [];
    const stock = this.written - this.read;
    const excess = Math.max(-1, Math.min(stock / usualStock - 1, 1));
    const step = (sourceRate / sampleRate) * (1 + mostCorrection * excess);
    // After running dry it waits for a full stock, which is one gap instead of many.
    this.playing = stock > (this.playing ? (left?.length ?? 0) * step + 1 : usualStock);
    for (let i = 0; this.playing && left && right && i < left.length; ++i, this.read += step) {
      left[i] = this.level(0);
      right[i] = this.level(1);
    }
    return true;
  }

  private take(samples: Float32Array): void {
    samples.forEach((sample, i) => (this.ring[(2 * this.written + i) % this.ring.length] = sample));
    this.written += samples.length / 2;
    if (this.written - this.read > 4 * usualStock) {
      this.read = this.written - usualStock;
    }
  }

  private level(channel: number): number {
    const frame = Math.floor(this.read);
    const before = this.ring[2 * (frame % capacity) + channel] ?? 0;
    const after = this.ring[2 * ((frame + 1) % capacity) + channel] ?? 0;
    return before + (after - before) * (this.read - frame);
  }
}

registerProcessor("speaker", Speaker);

export {};
