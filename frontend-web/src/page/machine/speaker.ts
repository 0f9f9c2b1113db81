import type { Engine } from "../engine.ts";

let output: Promise<AudioWorkletNode> | undefined;
let context: AudioContext | undefined;

async function openOutput(): Promise<AudioWorkletNode> {
  if (!isSecureContext) {
    throw new Error("The browser gives sound only to a page that comes over https.");
  }
  context = new AudioContext({ sampleRate: 48_000 });
  await context.audioWorklet.addModule("sound.js");
  const node = new AudioWorkletNode(context, "speaker", {
    numberOfInputs: 0,
    outputChannelCount: [2],
  });
  node.connect(context.destination);
  return node;
}

/** Leads an engine's sound straight to the worklet. A browser allows that after a click or a key. */
export async function connectSpeaker(engine: Engine): Promise<void> {
  const node = await (output ??= openOutput());
  const { port1, port2 } = new MessageChannel();
  node.port.postMessage(port1, [port1]);
  await engine.call("soundTo", { port: port2 });
}

/** An output that is left running keeps a laptop awake. */
export function setSpeakerOn(on: boolean): void {
  void (on ? context?.resume() : context?.suspend());
}
