import assert from "node:assert/strict";
import { Desktop } from "./desktop.ts";
import { hostFile, machines, until, visit, type Visitor } from "./harness.ts";

function allShow({ page }: Visitor, count: number, text: string) {
  return until(
    () => page.locator(".sides pre").allTextContents(),
    (screens) => screens.filter((screen) => screen.includes(text)).length === count,
  );
}

async function choose({ page }: Visitor, ...titles: RegExp[]) {
  await page.getByRole("checkbox").first().waitFor();
  for (const label of await page.locator("fieldset label").all()) {
    const text = await label.innerText();
    await label.getByRole("checkbox").setChecked(titles.some((title) => title.test(text)));
  }
}

visit("four machines run a listing under one keyboard, with the desktop's verdict", async (visitor) => {
  const listing = '10 PRINT "ANSWER";6*7\n';
  const desktop = new Desktop();
  desktop.write("program.bas", listing);
  const { verdict } = JSON.parse(desktop.backplane("compare", ...machines, "--load", "program.bas", "--json"));

  await visitor.go();
  await visitor.click("Side by side");
  await visitor.page.getByLabel("BASIC listing").fill(listing);
  await visitor.click("Run the listing");
  await allShow(visitor, 4, "ANSWER 42");
  assert.equal(await visitor.page.frameLocator("iframe").locator(".verdict").innerText(), verdict);
  await visitor.page.keyboard.insertText("PRINT 1234*2\n");
  await allShow(visitor, 4, "2468");
});

visit("a dropped program that tells the machines apart is reported, and its text stays text", async (visitor) => {
  const { page } = visitor;
  await visitor.go("compare.html");
  await choose(visitor, /Model III/);
  await visitor.click("Run the listing");
  assert.match(await page.getByRole("alert").innerText(), /Choose from 2 to 4 machines/);

  await choose(visitor, /Model III/, /Altair/);
  await visitor.drop([hostFile("memory.bas", '10 PRINT "<I>FREE";MEM\n')]);
  const report = page.frameLocator("iframe");
  await report.locator(".verdict.bad").waitFor();
  assert.match(await report.locator("body").innerText(), /<I>FREE/);
  assert((await page.locator(".likeness").allTextContents()).includes("differs"));
});
