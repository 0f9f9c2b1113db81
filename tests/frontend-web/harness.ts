// The built site on loopback, in headless Chromium, and a visitor who works it as a person would.

import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, test, type TestContext } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type BrowserContextOptions, type Frame, type Page } from "playwright-core";
import { serve } from "../../frontend-web/scripts/serve.js";

/** Long enough for a busy host. No test that passes waits for it. */
const patience = 60_000;

export const machines = ["mits3200", "model2-12meg", "model3", "tandy1000"];
export const phone = { viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true };

function findChromium() {
  const places = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  const found = process.env.BACKPLANE_CHROMIUM ?? places.find(existsSync);
  assert(found, "Install chromium, or name one in BACKPLANE_CHROMIUM.");
  return found;
}

export const site = await serve("build-web/site");
export const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ["--disable-quic", "--enable-unsafe-swiftshader"],
});
const folder = mkdtempSync(join(tmpdir(), "backplane-web-"));
after(async () => {
  await browser.close();
  site.close();
  rmSync(folder, { recursive: true });
});

/** Writes a file for the browser to be given, and returns its path. */
export function hostFile(name: string, contents: Uint8Array | string) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}

/** Another site, on loopback too, for as long as the test lasts. Returns its address. */
export async function otherSite(t: TestContext, listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** One that lets any page read these files. */
export function siteWith(t: TestContext, files: Record<string, Uint8Array | string>) {
  return otherSite(t, (request, response) => {
    const file = files[decodeURIComponent(request.url.slice(1))];
    response.writeHead(file === undefined ? 404 : 200, { "Access-Control-Allow-Origin": "*" });
    response.end(file);
  });
}

/** Waits until what `look` gives is `wanted`, and returns it. */
export async function until<T>(look: () => Promise<T>, wanted: (value: T) => boolean) {
  for (const limit = Date.now() + patience; ; await sleep(30)) {
    const value = await look();
    if (wanted(value)) {
      return value;
    }
    assert(Date.now() < limit, `Never came true: ${wanted}\nThe last value:\n${String(value)}`);
  }
}

export class Visitor {
  /** `frame` holds Backplane, if that is embedded in the page. */
  constructor(
    readonly page: Page,
    readonly frame: Page | Frame = page,
  ) {}

  go(query = "") {
    return this.page.goto(site.url + query);
  }

  button(name: string | RegExp) {
    return this.frame.getByRole("button", { name, exact: true });
  }

  click(name: string | RegExp) {
    return this.button(name).click();
  }

  text() {
    return this.frame.getByRole("region", { name: "Screen text" }).textContent();
  }

  async sees(wanted: string | RegExp) {
    const shows = (text: string) =>
      wanted instanceof RegExp ? wanted.test(text) : text.includes(wanted);
    try {
      return await until(() => this.text(), shows);
    } catch (error) {
      const messages = await this.frame.locator("dialog, .notices").allTextContents();
      throw new Error(`The screen never showed ${wanted}. ${messages.join(" ")}`, { cause: error });
    }
  }

  async boots(machine: string) {
    await this.go(`?machine=${machine}`);
    await this.sees("READY");
  }

  /** All at once, since a release that a busy host delayed would let the guest repeat the key. */
  async type(text: string) {
    const browserControl = await this.page.context().newCDPSession(this.page);
    const keys = [...text].map((character) => (character === "\n" ? "Enter" : character));
    const send = (key: string) =>
      (["keyDown", "keyUp"] as const).map((type) =>
        browserControl.send("Input.dispatchKeyEvent", { type, key }),
      );
    await Promise.all(keys.flatMap(send));
  }

  /** The text of the dialog that is open, or is about to be. */
  dialog() {
    return this.frame.getByRole("dialog").last().innerText();
  }

  /** Drags host files or folders onto the page, or onto one of its controls. */
  async drop(files: string[], onto = this.page.locator("main:visible")) {
    const box = await onto.boundingBox();
    const at = { x: box.x + box.width / 2, y: box.y + Math.min(box.height / 2, 200) };
    const browserControl = await this.page.context().newCDPSession(this.page);
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      const data = { items: [], files, dragOperationsMask: 1 };
      await browserControl.send("Input.dispatchDragEvent", { type, ...at, data });
    }
  }

  async download(button: string | RegExp) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(button)]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  run(words: string[], steps: string[]): Promise<string> {
    return this.page.evaluate(
      ([words, steps]) => window.backplane.run(words, steps),
      [words, steps],
    );
  }

  /** The names in "Your files", which also waits until the browser has kept them. */
  async keptFiles() {
    if (await this.page.locator(".machine").isVisible()) {
      await this.click("Options");
    }
    await this.click("Your files");
    await this.page.getByRole("dialog", { name: "Your files" }).waitFor();
    const names = await this.page.locator(".files b").allTextContents();
    await this.page.keyboard.press("Escape");
    return names;
  }
}

/** A test with a fresh profile. It also fails if the page throws, or asks for what is not on loopback. */
export function visit(
  name: string,
  body: (visitor: Visitor, t: TestContext) => Promise<unknown>,
  options: BrowserContextOptions = {},
) {
  test(name, async (t) => {
    const context = await browser.newContext({
      viewport: { width: 900, height: 700 },
      serviceWorkers: "block",
      ...options,
    });
    t.after(() => context.close());
    context.setDefaultTimeout(patience);
    const faults = [];
    context.on("weberror", (thrown) => faults.push(thrown.error().message));
    context.on("request", (request) => {
      if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) {
        faults.push(`It asked for ${request.url()}`);
      }
    });
    await body(new Visitor(await context.newPage()), t);
    assert.deepEqual(faults, []);
  });
}
