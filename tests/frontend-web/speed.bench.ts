// The figures of docs/speed.md for the browser. It checks results, and holds none to a target.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { Desktop, giveToPage } from "./desktop.ts";
import { browser, machines, visit, Visitor } from "./harness.ts";

const rounds = 5;
const seconds = 30;
/** It never waits, and keeps the screen scrolling. */
const busy = "10 FOR I=1 TO 50:S=S+SQR(I):NEXT:N=N+1:PRINT N;S:GOTO 10\n";

async function median(measure: () => Promise<number>) {
  const values = [];
  for (let round = 0; round < rounds; round++) {
    values.push(await measure());
  }
  return values.sort((one, other) => one - other)[rounds >> 1];
}

/** The run is timed whole, and must end as the desktop's does. */
async function printSpeed(visitor: Visitor, desktop: Desktop, label: string, words: string[]) {
  const steps = [`wait ${seconds}s`, "hash"];
  const expected = desktop.run(words, steps);
  const speed = await median(async () => {
    const start = performance.now();
    assert.equal(await visitor.run(words, steps), expected);
    return (1000 * seconds) / (performance.now() - start);
  });
  console.log(`${label}: ${speed.toFixed(1)} times real speed`);
}

visit("speed", async (visitor) => {
  const desktop = new Desktop();
  const workloads = resolve("tests/machines/wd1000");
  desktop.write("busy.bas", busy);
  desktop.write("drive.img", Buffer.alloc(230 * 6 * 17 * 512));
  desktop.call("pasmo", "-I", workloads, `${workloads}/read_forever.asm`, "read.bin");
  await visitor.go();
  for (const name of ["busy.bas", "drive.img", "read.bin"]) {
    await giveToPage(visitor, name, desktop.read(name));
  }
  for (const machine of machines) {
    await printSpeed(visitor, desktop, machine, [machine, "--load", "busy.bas", "--draw"]);
  }
  const reading = "model2-12meg --hard-disk 0=drive.img --scratch --load read.bin@0x7000";
  await printSpeed(visitor, desktop, "model2-12meg, reading the hard disk", reading.split(" "));
});

visit("the first visit", async () => {
  const packed = (name: string) => gzipSync(readFileSync(`build-web/site/${name}`)).length;
  const whole = readdirSync("build-web/site").reduce((size, name) => size + packed(name), 0);
  console.log(`The whole site, by gzip: ${(whole / 1e6).toFixed(2)} MB`);
  for (const machine of machines) {
    const time = await median(async () => {
      const context = await browser.newContext();
      const visitor = new Visitor(await context.newPage());
      const start = performance.now();
      await visitor.boots(machine);
      const taken = performance.now() - start;
      await context.close();
      return taken / 1000;
    });
    console.log(`${machine}: READY after ${time.toFixed(2)} s`);
  }
});
