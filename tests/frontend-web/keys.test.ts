import assert from "node:assert/strict";
import { phone, visit } from "./harness.ts";

visit(
  "pasted text is typed, with stand-ins for what the keyboard lacks",
  async (user) => {
    await user.boots("model3");
    await user.page.evaluate(() =>
      navigator.clipboard.writeText("10 PRINT “CAFÉ”;3*111\r\nRUN\r\n"),
    );
    await user.page.keyboard.press("Control+v");
    await user.sees("CAFE 333");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

visit("keys go by character, through dead keys and AltGr, or else by position", async (user) => {
  await user.boots("tandy1000");
  const control = await user.page.context().newCDPSession(user.page);
  const press = (key: string, code: string) =>
    Promise.all(
      (["keyDown", "keyUp"] as const).map((type) =>
        control.send("Input.dispatchKeyEvent", { type, key, code }),
      ),
    );
  // As on a German keyboard.
  await user.type("REM ");
  await press("z", "KeyY");
  await press("Dead", "Backquote");
  await control.send("Input.imeSetComposition", { text: "^", selectionStart: 1, selectionEnd: 1 });
  await control.send("Input.insertText", { text: "^" });
  await user.page.locator(".keys").evaluate((box) => {
    const chord = { key: "@", code: "KeyQ", ctrlKey: true, altKey: true, modifierAltGraph: true };
    ["keydown", "keyup"].forEach((type) => box.dispatchEvent(new KeyboardEvent(type, chord)));
  });
  await user.sees(/REM z\^@/i);

  await user.click("Options");
  await user.page.getByRole("combobox", { name: "Keys" }).selectOption({ index: 1 });
  await user.click("Close");
  await press("z", "KeyY");
  await user.sees(/REM z\^@y/i);

  await user.page.keyboard.press("Shift+Tab");
  assert.equal(await user.page.evaluate(() => document.activeElement.ariaLabel), "Options");
});

visit(
  "a phone has the machine's keys, and its own keyboard types too",
  async (user) => {
    await user.boots("model3");
    for (const key of ["shift", "/", "7", "shift", ":", "8"]) {
      await user.button(key).first().tap();
    }
    await user.page.locator(".screen").tap();
    await user.page.keyboard.insertText("*10\n");
    await user.sees(" 560");
    assert.equal(
      await user.page.evaluate(() => document.documentElement.scrollWidth),
      phone.viewport.width,
    );
  },
  phone,
);

visit("a key is not repeated because the page was stuck while it was down", async (user) => {
  await user.boots("tandy1000");
  await user.type("REM");
  await user.sees("REM");
  await user.page.locator(".keys").evaluate((box) => {
    box.dispatchEvent(new KeyboardEvent("keydown", { key: "x", code: "KeyX" }));
    for (const end = Date.now() + 1500; Date.now() < end;);
    box.dispatchEvent(new KeyboardEvent("keyup", { key: "x", code: "KeyX" }));
  });
  await user.type("!");
  assert.match(await user.sees("!"), /REMx!/i);
});

visit("a gamepad works the joystick", async (user) => {
  await user.page.addInitScript(() => {
    window.pad = { axes: [0, 0], buttons: [{ pressed: false }] };
    navigator.getGamepads = () => [null, window.pad];
  });
  await user.boots("tandy1000");
  await user.type('10 PRINT "WAIT";1\n20 IF INP(513) AND 16 THEN 20 ELSE PRINT "FIRE";2\nRUN\n');
  assert.doesNotMatch(await user.sees("WAIT 1"), /FIRE 2/);
  await user.page.evaluate(() => (window.pad.buttons[0].pressed = true));
  await user.sees("FIRE 2");
});
