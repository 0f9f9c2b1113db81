import { zipSync } from "fflate";
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { hostFile, machines, until, visit } from "./harness.ts";
import { dosPrinter, gameThatSaves } from "./programs.ts";

for (const machine of machines) {
  visit(`${machine} boots, runs a typed program, and still has it after a reload`, async (user) => {
    await user.boots(machine);
    await user.type('10 PRINT 6*7;"TYPED"\nRUN\n');
    await user.sees("42 TYPED");
    await user.type('SAVE "MINE"\n');
    await user.sees(/SAVE "MINE"\s+READY/);
    await user.keptFiles();

    await user.page.reload();
    assert.doesNotMatch(await user.sees("READY"), /TYPED/);
    await user.type('RUN "MINE"\n');
    await user.sees("42 TYPED");
  });
}

visit("the menu starts a sample, and a machine waits behind it", async (user) => {
  await user.go();
  const card = user.page.getByRole("region", { name: /Model III/ });
  assert(
    await card.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth)),
  );
  assert.equal(await user.page.locator(".card").count(), machines.length);
  await card.getByRole("button", { name: "Characters" }).click();
  await user.sees("A B C D E");
  assert.match(user.page.url(), /\?machine=model3&start=font$/);

  await user.sees(/READY\s+>\S?\s*$/);
  await user.type("A=1234\n");
  await user.page.goBack();
  await user.click("Go on");
  await user.type("PRINT A+1\n");
  await user.sees("1235");
});

visit(
  "a dropped zip runs under our DOS, and its saved game is back after a reload",
  async (user) => {
    const zip = hostFile("game.zip", zipSync(gameThatSaves));
    await user.go();
    await user.drop([zip]);
    assert.doesNotMatch(await user.sees(/GAME OVER[^]*>/), /WELCOME BACK/);
    await until(
      () => user.keptFiles(),
      (names) => names.includes("SAVED.DAT"),
    );

    await user.page.reload();
    await user.drop([zip]);
    await user.sees("WELCOME BACK");
  },
);

visit("a folder runs when it is dropped, and a file when it is picked", async (user) => {
  const program = hostFile("My Folder/HELLO.COM", dosPrinter("FROM A FOLDER"));
  await user.go();
  await user.drop([dirname(program)]);
  await user.sees("FROM A FOLDER");

  await user.click("Machines");
  const [chooser] = await Promise.all([
    user.page.waitForEvent("filechooser"),
    user.click("Open a file"),
  ]);
  await chooser.setFiles(hostFile("sum.bas", "\uFEFF10 PRINT 111*3\r\n"));
  await user.sees("333");
});

visit("a choice among files or machines is a row of buttons", async (user) => {
  const hex = (address: string, sum: string) =>
    Buffer.from(`:01${address}0076${sum}\n:00000001FF\n`);
  await user.go();
  await user.drop([
    hostFile("two.zip", zipSync({ "one.hex": hex("0100", "88"), "two.hex": hex("0200", "87") })),
  ]);
  assert.doesNotMatch(await user.dialog(), /--|\/home/);
  await user.click("two.hex");
  await user.click(/Altair/);
  await user.page.getByRole("heading", { name: /Altair/, level: 1 }).waitFor();
});

visit(
  "backplane.run gives what the steps print, or throws what the command line says",
  async (user) => {
    await user.go();
    await user.page.evaluate(() => window.backplane.write("sum.bas", "10 PRINT 12*12\n"));
    assert.match(
      await user.run(["model3", "--load", "sum.bas"], ['expect "144"', "screen"]),
      / 144/,
    );
    await user.sees("144");
    await assert.rejects(user.run(["model3"], ['expect "NEVER" within 1s']), /NEVER/);
    await assert.rejects(user.run(["model3", "--dsik", "0=a"], []), /--disk/);
    await assert.rejects(user.run("model3", []), /array of strings/);
  },
);
