import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { otherSite, siteWith, visit, Visitor } from "./harness.ts";
import { dosPrinter } from "./programs.ts";

visit("a link opens a file of another site, and may name the program in it", async (user, t) => {
  const files = await siteWith(t, {
    "two games.zip": zipSync({
      "ONE.COM": dosPrinter("THE FIRST"),
      "TWO.COM": dosPrinter("THE SECOND"),
    }),
  });
  await user.go(`?file=${files}two%2520games.zip&program=TWO.COM`);
  await user.sees("THE SECOND");
});

visit("a link is shared without its file once the user clears that", async (user, t) => {
  const files = await siteWith(t, { "sum.bas": "10 PRINT 6*7\n" });
  await user.go(`?file=${files}sum.bas`);
  await user.click("Options");
  await user.click("Share");
  await user.page.getByLabel("Address of a disk").fill("");
  assert.match(await user.page.getByLabel("For your own web page").inputValue(), /\/\?machine=model3&embed"/);
});

visit("a link's program cannot see or overwrite what the user has saved", async (user, t) => {
  await user.boots("mits3200");
  await user.type('10 PRINT "OWN";1\nSAVE "MINE"\n');
  await user.sees(/SAVE "MINE"\s+READY/);
  await user.keptFiles();

  const files = await siteWith(t, { "theirs.bas": '10 PRINT "THEIRS";2\n' });
  await user.go(`?machine=mits3200&file=${files}theirs.bas`);
  await user.sees(/THEIRS 2\s+READY/);
  await user.type("FILES\n");
  assert.doesNotMatch(await user.sees(/>FILES[^]*READY/), /MINE/);
  await user.type('SAVE "MINE"\n');
  await user.sees(/SAVE "MINE"\s+READY/);
  await user.keptFiles();

  await user.boots("mits3200");
  await user.type('RUN "MINE"\n');
  await user.sees("OWN 1");

  await user.click("Options");
  await user.click("Your files");
  await user.click("Delete theirs.bas");
  await user.click("Delete");
  await user.button("Delete theirs.bas").waitFor({ state: "detached" });
  await user.click("Close");
  const kept = await user.keptFiles();
  assert(kept.includes("mits3200.dsk") && !kept.includes("theirs.bas"), `It keeps ${kept}.`);
});

visit(
  "the snippet runs a title in another site's page, and leaves it the focus",
  async (user, t) => {
    const files = await siteWith(t, { "ask.bas": '10 INPUT "NUMBER";A:PRINT A*2\n' });
    await user.go(`?file=${files}ask.bas`);
    await user.click("Options");
    await user.click("Share");
    const snippet = await user.page.getByLabel("For your own web page").inputValue();

    await user.page.goto(
      await otherSite(t, (_request, response) => {
        response.writeHead(200, { "Content-Type": "text/html" }).end(`<input autofocus>${snippet}`);
      }),
    );
    const reader = new Visitor(user.page, user.page.frames()[1]);
    await reader.sees("NUMBER?");
    assert.equal(await user.page.evaluate(() => document.activeElement.tagName), "INPUT");
    assert.equal(await reader.button("Machines").count(), 0);
    await reader.frame.locator(".screen").click();
    await reader.type("21\n");
    await reader.sees(" 42");
  },
);
