import { ownRealm } from "../protocol/calls.ts";
import type { Launch, Question } from "../protocol/launch.ts";
import type { CatalogueEntry, Machine } from "../protocol/machine.ts";
import { folderOf, leafOf } from "../protocol/paths.ts";
import { html } from "./dom.ts";
import { fetchFile, nameAt, sizeInWords } from "./downloads.ts";
import type { Engine } from "./engine.ts";
import { pick, type Gift } from "./given-files.ts";
import type { Link } from "./links.ts";
import { chooseRemedy, withAnswer } from "./remedies.ts";

/** Takes a file or a launch to a running machine, asking the user past whatever stands in the way. */
export class Opener {
  /** Says what the user is waiting for. */
  readonly progress = html("p", { class: "busy", role: "status", hidden: true });

  /** `beforeStart` is called while the last machine is still there. */
  constructor(private readonly beforeStart: () => Promise<void>) {}

  // Each of these three gives undefined if no machine has started.

  async launch(engine: Engine, given: Launch, asks?: Question): Promise<Machine | undefined> {
    const launch = asks ? await withAnswer(given, asks, () => this.pickFile(engine)) : given;
    if (!launch) {
      return undefined;
    }
    await this.beforeStart();
    try {
      // ROMs from a link serve only for that run.
      const started = engine.call("start", { launch, installRoms: engine.realm === ownRealm });
      return (await this.waitFor(`Starting ${leafOf(launch.target)}…`, started)) ?? undefined;
    } catch (error) {
      const choice = await chooseRemedy("That cannot be started", error);
      return choice && "launch" in choice
        ? this.launch(engine, choice.launch, choice.asks)
        : undefined;
    }
  }

  async open(
    engine: Engine,
    gift: Gift,
    { machine, program }: Link = {},
  ): Promise<Machine | undefined> {
    const { path, fresh } = await this.place(engine, gift);
    const started = await this.launch(engine, {
      target: program ? `${path}/${program}` : path,
      machine,
    });
    if (!started && fresh) {
      await engine.call("remove", { path: folderOf(path) });
    }
    return started;
  }

  download(engine: Engine, url: URL, link: Link): Promise<Machine | undefined> {
    const doing = `Downloading ${nameAt(url)} from ${url.host}…`;
    const tell = (size: number) => (this.progress.textContent = `${doing} ${sizeInWords(size)}`);
    return this.open(
      engine,
      async ({ file }) => [await this.waitFor(doing, fetchFile(url, file, tell))],
      link,
    );
  }

  async place(engine: Engine, gift: Gift): Promise<{ path: string; fresh: boolean }> {
    const files = await gift(await engine.call("limits"));
    return this.waitFor("Reading…", engine.call("place", { files }));
  }

  async waitFor<Result>(doing: string, work: Promise<Result>): Promise<Result> {
    this.progress.textContent = doing;
    this.progress.hidden = false;
    try {
      return await work;
    } finally {
      this.progress.hidden = true;
    }
  }

  private async pickFile(engine: Engine): Promise<string | undefined> {
    const gift = await pick("file");
    return gift && (await this.place(engine, gift)).path;
  }
}

/** What a link names, in either case. Throws an Error that lists the choices. */
export function named<Item extends Pick<CatalogueEntry, "name">>(
  items: Item[],
  name: string,
  what: string,
): Item {
  const found = items.find((item) => item.name.toLowerCase() === name.toLowerCase());
  if (!found) {
    const names = items.map((item) => item.name).filter(Boolean);
    throw new Error(
      `There is no ${what} named ${name.slice(0, 200)}. Choose from ${names.join(", ")}.`,
    );
  }
  return found;
}
