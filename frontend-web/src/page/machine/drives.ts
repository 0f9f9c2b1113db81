import type { Launch, Question } from "../../protocol/launch.ts";
import type { Drive } from "../../protocol/machine.ts";
import { disks, leafOf, outgoing, stamped } from "../../protocol/paths.ts";
import { choose } from "../dialogs.ts";
import { button, html } from "../dom.ts";
import { downloadOutgoing } from "../downloads.ts";
import type { Engine } from "../engine.ts";
import { acceptDrops, pick, type Gift } from "../given-files.ts";
import { chooseRemedy } from "../remedies.ts";

export interface DriveHost {
  /** Gives a path that the core can open. */
  place(gift: Gift): Promise<string>;
  /** First asks the question, if there is one. */
  launch(launch: Launch, asks?: Question): Promise<void>;
}

const kinds = {
  floppy: { title: "Drive", alwaysShown: 2, extension: ".dsk" },
  "hard-disk": { title: "Hard disk", alwaysShown: 1, extension: ".hdv" },
  tape: { title: "Tape", alwaysShown: 1, extension: ".cas" },
};

function titleOf({ kind, number }: Drive): string {
  return kind === "tape" && number === 0 ? kinds.tape.title : `${kinds[kind].title} ${number}`;
}

function contentsOf({ loaded, medium, unsaved }: Drive): string {
  return loaded ? medium + (unsaved ? " (changes not kept)" : "") : "empty";
}

/** A light for each drive, which is also its menu and takes a dropped file. */
export class Drives {
  readonly element = html("div", { class: "drives", role: "group", "aria-label": "Drives" });
  private drives: Drive[] = [];
  private shown = "";

  constructor(
    private readonly engine: Engine,
    private readonly host: DriveHost,
  ) {}

  get paths(): string[] {
    return this.drives.map(({ path }) => path);
  }

  show(all: Drive[]): void {
    this.drives = all;
    // The drive after the last full one is there to take the next disk.
    const follows = (drive: Drive, i: number) =>
      all[i - 1]?.loaded && all[i - 1]?.kind === drive.kind;
    const drives = all.filter(
      (drive, i) =>
        drive.loaded ||
        drive.number < kinds[drive.kind].alwaysShown ||
        (drive.kind === "floppy" && follows(drive, i)),
    );
    const shown = JSON.stringify(
      drives.map((drive) => [drive.part, drive.path, contentsOf(drive)]),
    );
    if (shown !== this.shown) {
      this.shown = shown;
      this.element.replaceChildren(...drives.map((drive) => this.lightOf(drive)));
    }
    drives.forEach(({ busy }, i) => this.element.children[i]?.classList.toggle("busy-light", busy));
  }

  private lightOf(drive: Drive): HTMLElement {
    const label = `${titleOf(drive)}: ${contentsOf(drive)}`;
    const light = button(
      { class: "drive", title: label, "aria-label": label },
      () => this.offerActions(drive),
      titleOf(drive),
      drive.loaded && html("small", {}, contentsOf(drive)),
    );
    acceptDrops(light, (gift) => this.insert(drive, gift));
    return light;
  }

  private async offerActions(drive: Drive): Promise<void> {
    const forMedium = [
      { label: "Download a copy", action: () => this.download(drive) },
      { label: "Eject", action: () => this.engine.call("eject", { drive: drive.part }) },
    ];
    const chosen = await choose(`${titleOf(drive)}: ${contentsOf(drive)}`, "", [
      { label: "Insert a file", action: async () => this.insert(drive, await pick("file")) },
      { label: "Insert a blank", action: () => this.insertBlank(drive) },
      ...(drive.loaded ? forMedium : []),
    ]);
    await chosen?.action();
  }

  private async insert({ part }: Drive, gift: Gift | undefined): Promise<void> {
    for (let path = gift && (await this.host.place(gift)); path;) {
      try {
        await this.engine.call("insert", { drive: part, path });
        return;
      } catch (error) {
        const choice = await chooseRemedy("The drive cannot take that", error);
        if (choice && "launch" in choice) {
          return this.host.launch(choice.launch, choice.asks);
        }
        path = choice?.insert;
      }
    }
  }

  private async insertBlank({ part }: Drive): Promise<void> {
    const blanks = await this.engine.call("blanks", { drive: part });
    const blank = blanks.length > 1 ? await choose("What kind of disk?", "", blanks) : blanks[0];
    if (blank) {
      const path = `${disks}/${stamped(blank.file)}`;
      await this.engine.call("makeBlank", { type: blank.type, path });
      await this.engine.call("insert", { drive: part, path });
    }
  }

  private async download(drive: Drive): Promise<void> {
    const extension = await this.engine.call("copyMedium", { drive: drive.part, path: outgoing });
    const name = leafOf(drive.path) || titleOf(drive) + kinds[drive.kind].extension;
    await downloadOutgoing(this.engine, name + extension);
  }
}
