import assert from "node:assert/strict";
import { hostFile, until, visit, type Visitor } from "./harness.ts";

const slider = (user: Visitor) => user.page.getByRole("slider", { name: "Rewind" });
const timeOf = async (user: Visitor) => Number(await slider(user).inputValue());

visit("pause holds the machine, speed hurries it, and reset restarts it", async (user) => {
  await user.boots("model3");
  await user.click("Pause");
  await user.type("PRINT 11*11\n");
  await user.page.waitForTimeout(500);
  assert.doesNotMatch(await user.text(), /PRINT/);
  await user.click("Resume");
  await user.sees("121");

  // At real speed this would outlast the test's patience.
  await user.page.getByLabel("Speed").selectOption("Max");
  await until(
    () => timeOf(user),
    (time) => time > 70,
  );
  await user.click("Reset");
  await until(
    () => user.text(),
    (text) => !text.includes("121") && /READY/i.test(text),
  );
});

visit("the slider goes back in time, and forward again", async (user) => {
  await user.boots("model3");
  await user.type("PRINT 11*11\n");
  await user.sees("121");
  await user.page.waitForTimeout(400); // for the slider's end to pass that moment
  await slider(user).press("Home");
  await until(
    () => user.text(),
    (text) => !text.includes("121"),
  );
  await slider(user).press("End");
  await user.sees("121");
});

visit("a snapshot and a recording are kept, downloaded and opened again", async (user) => {
  await user.boots("model3");
  await user.type("A=1234:PRINT A+1\n");
  await user.sees("1235");
  await user.click("Snapshots");
  await user.click("Save a snapshot");
  const snapshot = await user.download(/^Download model3.*snap$/);
  const picture = await user.download("Screenshot");
  assert.equal(picture.bytes.toString("latin1", 1, 4), "PNG");

  await user.click("Start recording");
  await user.type("A=7:CLS:PRINT A*111\n");
  await user.sees("777");
  await user.click("Stop recording");
  await user.click("Snapshots");
  const recording = await user.download(/^Download model3.*rec$/);
  await user.click(/^model3.*\.snap/);
  await user.sees("1235");

  await user.go();
  await user.drop([hostFile(recording.name, recording.bytes)]);
  await user.sees("777");
  await user.drop([hostFile(snapshot.name, snapshot.bytes)]);
  await user.sees("1235");
  await user.type("PRINT A*2\n");
  await user.sees("2468");
});

visit("a machine that another replaces can be resumed on the next visit", async (user) => {
  await user.boots("model3");
  await user.type("PRINT 11*11\n");
  await user.sees("121");
  await user.drop([hostFile("other.bas", "10 PRINT 5*111\n")]);
  await user.sees("555");
  await user.keptFiles();
  await user.go();
  await user.click(/^Resume .*Model III/);
  await user.sees("121");
});

visit(
  "a drive's light shows its work, and its disk can be taken out and put back",
  async (user) => {
    await user.boots("mits3200");
    await user.page.evaluate(() => {
      const look = () => (window.wasLit ||= document.querySelector(".busy-light") !== null);
      new MutationObserver(look).observe(document.querySelector(".drives"), {
        subtree: true,
        attributes: true,
      });
    });
    await user.click("Options");
    await user.page.getByLabel("Disks and tapes").selectOption("Take their real time");
    await user.click("Close");
    await user.type('10 REM\nSAVE "MINE"\n');
    await user.sees(/SAVE "MINE"\s+READY/);
    assert(await user.page.evaluate(() => window.wasLit));

    await user.click(/^Drive 0/);
    const disk = await user.download("Download a copy");
    await user.click(/^Drive 0/);
    await user.click("Eject");
    await user.drop([hostFile("copy.dsk", disk.bytes)], user.button("Drive 0: empty"));
    await user.button("Drive 0: copy.dsk").waitFor();
    await user.type("FILES\n");
    await user.sees(/FILES[^]*MINE/);

    await user.click("Drive 1: empty");
    await user.click("Insert a blank");
    await user.page.locator("dialog .choices button").first().click();
    await user.button(/^Drive 1: .*\.dsk/).waitFor();
  },
);

visit("the front panel's switches reach the guest, and its lamps follow", async (user) => {
  await user.boots("mits3200");
  const sense = user.page.getByRole("switch", { name: "switches 9" });
  await sense.click();
  await user.page.getByRole("switch", { name: "switches 9", checked: true }).waitFor();
  await user.type("PRINT (INP(255) AND 2)*111\n");
  await user.sees("222");
  await user.page.locator('[data-lamp=WAIT][opacity="0"]').waitFor({ state: "attached" });
  await user.click("STOP");
  await user.page.locator('[data-lamp=WAIT][opacity="1"]').waitFor({ state: "attached" });
});

/** The share of the screen that is lit, from a screenshot. */
async function litShare(user: Visitor) {
  const png = await user.page.locator(".screen canvas").screenshot();
  return user.page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const halves = [0, image.height / 2].map((top) =>
        context.getImageData(0, top, image.width, image.height / 2),
      );
      return halves.map(
        ({ data }) =>
          data.filter((level, i) => i % 4 === 1 && level > 128).length / (data.length / 4),
      );
    },
    [...png],
  );
}

visit("the tube and the plain canvas both show the picture, the right way up", async (user) => {
  await user.boots("model3");
  await user.type("CLS:FOR I=0 TO 511:POKE 15360+I,191:NEXT:PRINT@900,6*7\n");
  await user.sees(" 42");
  for (const [option, canvas] of [
    ["Tube", "tube"],
    ["Sharp dots", "plain"],
  ]) {
    await user.click("Options");
    await user.page.getByLabel("Picture").selectOption(option);
    await user.click("Close");
    await user.page.locator(`canvas.${canvas}`).waitFor();
    const [upper, lower] = await litShare(user);
    assert(
      upper > 0.6 && lower < 0.05,
      `${option} lights ${upper} of the top and ${lower} of the bottom.`,
    );
  }
});

visit("the guest's tone leaves the worklet at its pitch", async (user) => {
  await user.page.addInitScript(() => {
    const connect = AudioNode.prototype.connect;
    AudioWorkletNode.prototype.connect = function (destination) {
      window.analyser = connect.call(this, new AnalyserNode(this.context, { fftSize: 4096 }));
      return connect.call(this, destination);
    };
  });
  await user.boots("tandy1000");
  // The timer's 1,193,182 Hz, divided by 1,193.
  await user.type("OUT 67,182:OUT 66,169:OUT 66,4:OUT 97,INP(97) OR 3:FOR I=0 TO 1 STEP 0:NEXT\n");
  const loudestPitch = () =>
    user.page.evaluate(() => {
      const levels = new Float32Array(2048);
      window.analyser?.getFloatFrequencyData(levels);
      return (levels.indexOf(Math.max(...levels)) * 48_000) / 4096;
    });
  await until(loudestPitch, (pitch) => Math.abs(pitch - 1000) < 20);
});
