// The page and the desktop are one emulator: the same steps lead to the same state.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Desktop, giveToPage, takeFromPage } from "./desktop.ts";
import { machines, visit } from "./harness.ts";

const working = [
  'expect "READY"',
  String.raw`type "10 FOR I=1 TO 30:S=S+SQR(I)*RND(0):NEXT:PRINT 6*7*1000+1\rRUN\r"`,
  'expect "42001"',
  String.raw`type "SAVE \"SUM\"\r"`,
  "wait 3s",
];
const goingOn = [String.raw`type "RUN\r"`, "wait 2s", "screen", "hash"];

for (const machine of machines) {
  visit(`${machine} reaches the desktop's state, and each takes up the other's`, async (visitor) => {
    const desktop = new Desktop();
    await visitor.go();
    const steps = (side: string) => [
      `record ${side}.rec`,
      ...working,
      `save ${side}.snap`,
      ...goingOn,
      "record off",
    ];
    const expected = desktop.run([machine], steps("desktop"));
    assert.match(expected, /42001.*\n[0-9a-f]{16}\n$/is);
    assert.equal(await visitor.run([machine], steps("page")), expected);

    for (const kind of ["snap", "rec"]) {
      await giveToPage(visitor, `desktop.${kind}`, desktop.read(`desktop.${kind}`));
      desktop.write(`page.${kind}`, await takeFromPage(visitor, `page.${kind}`));
    }
    assert.equal(await visitor.run(["desktop.snap"], goingOn), expected);
    assert.equal(desktop.run(["page.snap"], goingOn), expected);
    const replaying = ["replay", "screen", "hash"];
    assert.equal(await visitor.run(["desktop.rec"], replaying), expected);
    assert.equal(desktop.run(["page.rec"], replaying), expected);
  });
}

visit("each operating system, and a bundled card, reach the desktop's state", async (visitor) => {
  const desktop = new Desktop();
  await visitor.go();
  const launches = [
    ...machines.map((machine) => [machine, "--system"]),
    ["tandy1000", "--card", "xt-ide", "--card", "ems", "--card", "clock", "--time", "1985-03-01"],
  ];
  const steps = ["wait 12s", String.raw`type "DIR\r"`, "wait 3s", "screen", "hash"];
  for (const words of launches) {
    assert.equal(await visitor.run(words, steps), desktop.run(words, steps), words.join(" "));
  }
});

visit("the first release's recordings replay to the state that they hold", async (visitor) => {
  await visitor.go();
  for (const machine of machines) {
    const name = `${machine}.rec`;
    await giveToPage(visitor, name, readFileSync(`tests/runtime/stored/version1/${name}`));
    assert.match(await visitor.run([name], ["replay", "screen"]), /READY/);
  }
});

visit("a damaged snapshot is refused in the desktop's words", async (visitor) => {
  const desktop = new Desktop();
  await visitor.go();
  await visitor.run(["model3"], ["wait 1s", "save whole.snap"]);
  const whole = await takeFromPage(visitor, "whole.snap");
  const damages = {
    "cut.snap": whole.subarray(0, whole.length >> 1),
    "checksum.snap": Buffer.concat([whole.subarray(0, -1), Buffer.of(~whole.at(-1))]),
    // Its size is 2 to the 32nd and 1, of which 32 bits would keep the 1.
    "huge.snap": Buffer.concat([
      whole.subarray(0, whole.indexOf("28b52ffd", 0, "hex")),
      Buffer.from("28b52ffde00100000001000000090000ff", "hex"),
    ]),
  };
  for (const [name, bytes] of Object.entries(damages)) {
    desktop.write(name, bytes);
    await giveToPage(visitor, name, bytes);
    const words = desktop.refusal([name], ["hash"]);
    assert.match(words, /is a damaged snapshot/);
    await assert.rejects(visitor.run([name], ["hash"]), (error) => error.message.includes(words));
  }
});
