// The page has other codecs than the desktop, and must make the same of each kind of file.

import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { decode } from "fast-png";
import { zipSync } from "fflate";
import wavefile from "wavefile";
import { Desktop, giveToPage, takeFromPage } from "./desktop.ts";
import { visit, type Visitor } from "./harness.ts";

const listing = '10 PRINT "UNPACKED";6*7\n' + "20 REM SOMETHING TO COMPRESS\n".repeat(20);
const running = ['expect "UNPACKED 42"', "hash"];
const onModel3 = (name: string) => [name, "--machine", "model3"];

async function opensAlike(visitor: Visitor, desktop: Desktop, name: string, member = "") {
  await giveToPage(visitor, name, desktop.read(name));
  const words = onModel3(name + member);
  assert.equal(await visitor.run(words, running), desktop.run(words, running), name);
}

async function refuses(visitor: Visitor, name: string, bytes: Uint8Array, words: RegExp) {
  await giveToPage(visitor, name, bytes);
  await assert.rejects(visitor.run(onModel3(name), ["hash"]), words, name);
}

function makeArchives(desktop: Desktop) {
  desktop.write("game.bas", listing);
  const containers = [
    ["game.zip", "cf", "zip"],
    ["game.7z", "cf", "7zip"],
    ["game.tar", "cf", "gnutar"],
    ["game.tar.xz", "cJf", "gnutar"],
  ];
  for (const [name, action, format] of containers) {
    desktop.call("cmake", "-E", "tar", action, name, `--format=${format}`, "game.bas");
  }
  ["gzip", "bzip2", "xz"].forEach((packer) => desktop.call(packer, "--keep", "game.bas"));
  return [...containers.map(([name]) => name), "game.bas.gz", "game.bas.bz2", "game.bas.xz"];
}

visit("every kind of archive opens as on the desktop", async (visitor) => {
  const desktop = new Desktop();
  await visitor.go();
  for (const name of makeArchives(desktop)) {
    await opensAlike(visitor, desktop, name);
  }
  desktop.write("more.bas", "30 PRINT 'AND MORE\n");
  for (const [packer, ending, padding] of [
    ["gzip", "gz", 0x1a],
    ["bzip2", "bz2", 0x1a],
    ["xz", "xz", 0],
  ]) {
    desktop.call(packer, "--keep", "more.bas");
    const streams = ["game", "more"].map((stem) => desktop.read(`${stem}.bas.${ending}`));
    desktop.write(`two.bas.${ending}`, Buffer.concat([...streams, Buffer.alloc(64, padding)]));
    await opensAlike(visitor, desktop, `two.bas.${ending}`);
  }
  const members = { "études/né.bas": Buffer.from("10 END\n"), "日本.bas": Buffer.from(listing) };
  desktop.write("names.zip", zipSync(members));
  await opensAlike(visitor, desktop, "names.zip", "/日本.bas");
});

visit("an archive that is cut short, or expands too far, is refused", async (visitor) => {
  const desktop = new Desktop();
  await visitor.go();
  for (const name of makeArchives(desktop).filter((name) => name !== "game.tar")) {
    await refuses(visitor, name, desktop.read(name).subarray(0, 60), /damaged archive|cannot be unpacked/);
  }
  const member = gzipSync(Buffer.alloc(2 ** 20));
  const bomb = Buffer.concat(Array(200).fill(member));
  await refuses(visitor, "bomb.gz", bomb, /expands to more than the limit of 131072 KB/);
});

visit("a WAV tape plays as on the desktop, however its samples are kept", async (visitor) => {
  const desktop = new Desktop();
  await visitor.go();
  const saving = [
    'expect "READY"',
    String.raw`type "10 PRINT \"UNPACKED\";6*7\rCSAVE \"A\"\r"`,
    "wait 10s",
  ];
  await giveToPage(visitor, "tape.wav", new Uint8Array());
  await visitor.run(["model3", "--tape", "tape.wav"], saving);
  const recorded = await takeFromPage(visitor, "tape.wav");
  desktop.write("own.wav", "");
  desktop.run(["model3", "--tape", "own.wav"], saving);
  assert(recorded.equals(desktop.read("own.wav")), "The two have recorded different files.");

  for (const depth of ["8", "24", "32f", "mu-law"]) {
    const wav = new wavefile.WaveFile(recorded);
    if (depth === "mu-law") {
      wav.toMuLaw();
    } else {
      wav.toBitDepth(depth);
    }
    desktop.write(`${depth}.wav`, wav.toBuffer());
    await opensAlike(visitor, desktop, `${depth}.wav`);
  }
  await refuses(visitor, "cut.wav", recorded.subarray(0, 30), /WAV file that cannot be played/);
});

visit("a screenshot has the desktop's pixels", async (visitor) => {
  const desktop = new Desktop();
  await visitor.go();
  const steps = ['expect "READY"', "screenshot screen.png"];
  desktop.run(["tandy1000"], steps);
  await visitor.run(["tandy1000"], steps);
  const expected = decode(desktop.read("screen.png"));
  const found = decode(await takeFromPage(visitor, "screen.png"));
  assert.deepEqual([found.width, found.height], [expected.width, expected.height]);
  assert(expected.data.some(Boolean) && Buffer.from(found.data).equals(expected.data));
});
