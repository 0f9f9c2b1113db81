// What the browser holds between visits: the user's files, and the site itself.

import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { serve } from "../../frontend-web/scripts/serve.js";
import { home } from "../../frontend-web/src/protocol/paths.ts";
import { hostFile, site, until, visit, type Visitor } from "./harness.ts";
import { dosPrinter } from "./programs.ts";

/** A worker by itself, as a tab has it. Bytes travel as hex. */
async function openTab({ page }: Visitor) {
  const tab = await page.evaluateHandle(() => {
    const worker = new Worker("worker.js", { type: "module" });
    const notices = [];
    const call = (name, given) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => {
          if (data.kind === "notice") {
            notices.push(data.text);
          } else if (data.kind === "value") {
            resolve(data.value);
          } else {
            reject(new Error(data.failure.message));
          }
        };
        worker.postMessage({ id: 1, name, given });
      });
    worker.postMessage({ realm: "test" });
    return { call, notices };
  });
  return {
    notices: () => tab.evaluate(({ notices }) => notices.join("\n")),
    keep: (name: string, contents: Buffer | string) =>
      tab.evaluate(
        ({ call }, [path, hex]) =>
          call("write", { path, bytes: Uint8Array.fromHex(hex) }).then(() => call("keep")),
        [`${home}/${name}`, Buffer.from(contents).toString("hex")],
      ),
    remove: (name: string) =>
      tab.evaluate(
        ({ call }, path) => call("remove", { path }).then(() => call("keep")),
        `${home}/${name}`,
      ),
    read: async (name: string) =>
      Buffer.from(
        await tab.evaluate(
          async ({ call }, path) => (await call("read", { path })).toHex(),
          `${home}/${name}`,
        ),
        "hex",
      ),
  };
}

visit("a file of many pieces comes back whole as it grows, changes and shrinks", async (visitor) => {
  await visitor.go("icon.svg");
  const tab = await openTab(visitor);
  let bytes = randomBytes(100_000);
  await tab.keep("disks/one.img", bytes);
  for (const size of [200_000, 131_072, 70_000]) {
    bytes = Buffer.concat([bytes, randomBytes(size)]).subarray(0, size);
    bytes[66_000]++;
    await tab.keep("disks/one.img", bytes);
    const later = await openTab(visitor);
    assert(bytes.equals(await later.read("disks/one.img")), `${size} bytes`);
  }
  await tab.remove("disks");
  await assert.rejects((await openTab(visitor)).read("disks/one.img"), /no file named/);
});

visit("two tabs that change one file both keep their work", async (visitor) => {
  await visitor.go("icon.svg");
  const first = await openTab(visitor);
  await first.keep("disk.img", "as it was");
  const second = await openTab(visitor);
  assert.equal(String(await second.read("disk.img")), "as it was");

  await first.keep("disk.img", "the first tab's");
  await second.keep("disk.img", "the second tab's");
  await second.keep("disk.img", "the second tab's again");
  assert.match(await second.notices(), /^Another tab has changed disk\.img, .* disk-2\.img\.$/);
  const later = await openTab(visitor);
  assert.equal(String(await later.read("disk.img")), "the first tab's");
  assert.equal(String(await later.read("disk-2.img")), "the second tab's again");
});

visit("a browser with no room says so, and keeps the work once there is room", async (visitor) => {
  await visitor.go("icon.svg");
  const control = await visitor.page.context().newCDPSession(visitor.page);
  const { origin } = new URL(site.url);
  await control.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1000 });
  await visitor.boots("tandy1000");
  await visitor.page.keyboard.insertText('10 PRINT 6*7;"KEPT"\nSAVE "MINE"\n');
  await visitor.sees(/SAVE "MINE"\s+READY/);
  assert.match(await visitor.page.getByRole("alert").innerText(), /did not keep .* no more room/);

  await control.send("Storage.overrideQuotaForOrigin", { origin });
  await visitor.keptFiles();
  await visitor.boots("tandy1000");
  await visitor.page.keyboard.insertText('RUN "MINE"\n');
  await visitor.sees("42 KEPT");
});

visit(
  "after one visit the page works with its server gone, codecs and all",
  async (visitor, t) => {
    const { page } = visitor;
    const server = await serve("build-web/site");
    t.after(server.close);
    await page.goto(`${server.url}?machine=model3`);
    await visitor.sees("READY");
    await until(
      () => page.evaluate(() => navigator.serviceWorker.controller !== null),
      (held) => held,
    );
    server.close();
    const control = await page.context().newCDPSession(page);
    await control.send("Network.clearBrowserCache");

    await page.goto(`${server.url}?machine=tandy1000`);
    await visitor.sees("READY");
    await visitor.drop([hostFile("hello.zip", zipSync({ "HELLO.COM": dosPrinter("OFFLINE") }))]);
    await visitor.sees("OFFLINE");
    const before = await visitor.run(["mits3200"], ["wait 1s", "save place.snap", "hash"]);
    assert.equal(await visitor.run(["place.snap"], ["hash"]), before);
  },
  { serviceWorkers: "allow" },
);
