import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { hostFile, otherSite, siteWith, visit } from "./harness.ts";
import { dosPrinter } from "./programs.ts";

const readable = { "Access-Control-Allow-Origin": "*" };
const mebibyte = 2 ** 20;

visit("a download that fails says why, and leaves the menu", async (user, t) => {
  let sent = 0;
  const files = await otherSite(t, (request, response) => {
    const endless = () => {
      const piece = Buffer.alloc(mebibyte);
      const more = () => response.write(piece, (failed) => failed || ((sent += mebibyte), more()));
      response.writeHead(200, readable);
      more();
    };
    const answers = {
      "/missing.dsk": () => response.writeHead(404, readable).end(),
      "/private.dsk": () => response.end("no other site may read this"),
      "/page.dsk": () =>
        response.writeHead(200, { ...readable, "Content-Type": "text/html" }).end("<p>"),
      "/cut.dsk": () =>
        response
          .writeHead(200, { ...readable, "Content-Length": 9999 })
          .write("a", () => response.destroy()),
      "/huge.dsk": () =>
        response.writeHead(200, { ...readable, "Content-Length": 2 ** 32 }).write("a"),
      "/endless.dsk": endless,
    };
    answers[request.url]();
  });
  for (const [file, why] of [
    [
      `${files}missing.dsk`,
      /missing.dsk could not be downloaded: 127.0.0.1:\d+ answered 404 Not Found/,
    ],
    [`${files}private.dsk`, /does not let other sites read its files/],
    [`${files}page.dsk`, /leads to a web page/],
    [`${files}cut.dsk`, /broke off/],
    [`${files}huge.dsk`, /huge.dsk is too big: the limit for a file is 128 MB/],
    [`${files}endless.dsk`, /endless.dsk is too big/],
    ["javascript:alert(1)", /is not an http or https address/],
  ] as const) {
    await user.go(`?file=${file}`);
    assert.match(await user.dialog(), why);
  }
  assert(sent < 200 * mebibyte, `It took ${sent} bytes.`);
  await user.click("Close");
  await user.page.locator(".card").first().waitFor();
});

visit("a link can name only a machine or a sample that there is", async (user) => {
  await user.go("?machine=/home/user");
  assert.match(await user.dialog(), /There is no machine named \/home\/user. Choose from .*model3/);
  await user.go("?machine=MODEL3&start=../x");
  assert.match(
    await user.dialog(),
    /no sample or system named \.\.\/x. Choose from system, sketch/,
  );
});

visit("names and the guest's text stay text", async (user, t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const files = await siteWith(t, {
    [`../${markup}.dsk`]: "",
    "print.bas": `10 PRINT "${markup}"\n`,
  });
  await user.go(`?file=${files}${encodeURIComponent(encodeURIComponent(`../${markup}.dsk`))}`);
  assert((await user.dialog()).includes(`${markup}.dsk is empty`));
  assert.equal(await user.page.locator("dialog img").count(), 0);

  await user.go(`?file=${files}print.bas`);
  await user.sees(markup);
  assert.equal(await user.page.locator(".machine img").count(), 0);
});

visit("a file that cannot be opened is explained, is not kept, and costs nothing", async (user) => {
  await user.boots("model3");
  await user.type("A=1234\n");
  const huge = hostFile("huge.hdv", "");
  truncateSync(huge, 129 * mebibyte);
  const zip = zipSync({ "HELLO.COM": dosPrinter("HELLO") });
  for (const [file, why] of [
    [huge, /huge.hdv is too big/],
    [hostFile("empty.dsk", ""), /^empty.dsk is empty/],
    [hostFile("cut.zip", zip.slice(0, 50)), /^cut.zip/],
    [
      hostFile("noise.dat", Buffer.alloc(777, "\x01\xfe\x93", "latin1")),
      /^noise.dat[^]*Load as raw code/,
    ],
    [hostFile("mine.toml", 'extends = "model3"\n[parts.ram]\nsize = "lots"\n'), /mine.toml:3/],
  ] as const) {
    await user.drop([file]);
    const said = await user.dialog();
    assert.match(said, why);
    assert.doesNotMatch(said, /--[a-z]|\/home/);
    await user.click("Close");
  }
  await user.type("PRINT A+1\n");
  await user.sees("1235");
  assert.deepEqual(
    (await user.keptFiles()).filter((name) => /\.(hdv|zip|dat|toml)$|empty/.test(name)),
    [],
  );
});

visit("raw code runs once the user has said where", async (user) => {
  // Zeros after: ld hl, 3C00h; ld (hl), 'O'; inc hl; ld (hl), 'K'; jr $
  const code = Buffer.from("21003c364f23364b18fe" + "00".repeat(21), "hex");
  await user.go();
  await user.drop([hostFile("code.dat", code)]);
  await user.click("Load as raw code");
  await user.click(/Model III/);
  await user.page.getByLabel("Address").fill("0x8000");
  await user.click("OK");
  await user.sees(/^OK/);
});

visit("a hard disk of an odd size goes in once the user has given its geometry", async (user) => {
  await user.boots("model3");
  const image = hostFile("odd.raw", Buffer.alloc(11 * 2 * 32 * 256, 0x5b));
  await user.drop([image], user.button("Hard disk 0: empty"));
  await user.click(/^Start with/);
  await user.page.getByLabel("Write it as CYLINDERS").fill("11x2x32x256");
  await user.click("OK");
  await user.button("Hard disk 0: odd.raw").waitFor();
});
