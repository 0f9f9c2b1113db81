import { WaveFile } from "wavefile";
import { fields } from "../fields.ts";
import type { Service } from "../services.ts";

interface Chunks {
  fmt: {
    audioFormat: number;
    numChannels: number;
    sampleRate: number;
    bitsPerSample: number;
    subformat: number[];
  };
  data: { samples: Uint8Array };
}

/** The format tags of a WAV file. */
const tag = { pcm: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe };

/** As `SoundFormat::Encoding` numbers them: whole numbers by their bytes less one, and then this. */
const float32 = 4;
const signed16 = 1;

interface Frames {
  bytes: Uint8Array;
  encoding: number;
  /** The file has another encoding than `bytes`. */
  packed: boolean;
}

function framesOf(wav: WaveFile): Frames {
  const { fmt, data } = wav as unknown as Chunks;
  const format = fmt.audioFormat === tag.extensible ? (fmt.subformat[0] ?? 0) : fmt.audioFormat;
  const width = Math.ceil(fmt.bitsPerSample / 8);
  if (format === tag.pcm && width >= 1 && width <= 4) {
    return { bytes: data.samples, encoding: width - 1, packed: false };
  }
  if (format === tag.float && width === 4) {
    return { bytes: data.samples, encoding: float32, packed: false };
  }
  if (format === tag.float && width === 8) {
    const doubles = new Float64Array(data.samples.slice().buffer, 0, data.samples.length >> 3);
    return { bytes: new Uint8Array(Float32Array.from(doubles).buffer), encoding: float32, packed: true };
  }
  if (format === tag.aLaw) {
    wav.fromALaw();
  } else if (format === tag.muLaw) {
    wav.fromMuLaw();
  } else {
    throw new Error("its sound is compressed in a way that only the desktop program reads");
  }
  return { bytes: (wav as unknown as Chunks).data.samples, encoding: signed16, packed: true };
}

/** `openWav` gives the rate, channels, encoding, `packed` and the maker; `takeFrames` the rest. */
export function wavServices(): Record<string, Service> {
  let frames: Uint8Array = new Uint8Array();
  return {
    openWav: (file) => {
      const wav = new WaveFile(file);
      const { sampleRate, numChannels } = (wav as unknown as Chunks).fmt;
      if (numChannels < 1 || numChannels > 1024) {
        throw new Error(`it has ${numChannels} channels`);
      }
      const maker = wav.getTag("ISFT") ?? "";
      const { bytes, encoding, packed } = framesOf(wav);
      frames = bytes;
      return fields([sampleRate, numChannels, encoding, packed, maker]);
    },
    takeFrames: () => {
      const taken = frames;
      frames = new Uint8Array();
      return taken;
    },
  };
}
