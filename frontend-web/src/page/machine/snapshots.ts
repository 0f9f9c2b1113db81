import type { Machine } from "../../protocol/machine.ts";
import { outgoing, recordings, safeName, snapshots, stamped } from "../../protocol/paths.ts";
import { showDialog } from "../dialogs.ts";
import { button, html } from "../dom.ts";
import { downloadOutgoing } from "../downloads.ts";
import type { Engine } from "../engine.ts";
import { fileList } from "../kept-files.ts";
import { chooseRemedy } from "../remedies.ts";
import type { ViewHost } from "./view.ts";

/** One machine's snapshots and recordings, which the browser keeps. */
export class Snapshots {
  recording = false;
  private readonly name: string;

  constructor(
    private readonly engine: Engine,
    machine: Machine,
    private readonly host: ViewHost,
  ) {
    this.name = safeName(machine.name);
  }

  async stopRecording(): Promise<void> {
    await this.engine.call("stopRecording");
    await this.engine.call("keep");
    this.recording = false;
  }

  async showDialog(): Promise<void> {
    const lists = html("div");
    const closing = (action: (path: string) => Promise<unknown>) => (path: string) => (
      dialog.close(),
      action(path)
    );
    const refresh = async () => {
      const files = await this.engine.call("list");
      const section = (title: string, folder: string, open: (path: string) => Promise<void>) => {
        const own = files.filter(({ path }) => path.startsWith(`${folder}/${this.name}/`));
        return own.length > 0
          ? [html("h3", {}, title), fileList(this.engine, own, { open: closing(open) })]
          : [];
      };
      record.textContent = this.recording ? "Stop recording" : "Start recording";
      lists.replaceChildren(
        ...section("Go back to a snapshot", snapshots, (path) => this.restore(path)),
        ...section("Play a recording", recordings, (target) => this.host.launch({ target })),
      );
    };
    const record = button({}, () =>
      this.recording ? this.stopRecording().then(refresh) : (dialog.close(), this.startRecording()),
    );
    await refresh();
    const dialog = showDialog(
      "Snapshots and recordings",
      html(
        "div",
        { class: "row" },
        button({ class: "primary" }, () => this.save().then(refresh), "Save a snapshot"),
        record,
        button({}, () => this.downloadPicture(), "Screenshot"),
      ),
      html(
        "p",
        { class: "aside" },
        "A snapshot holds the whole machine with its disks; a recording also replays what you did. The desktop app opens both.",
      ),
      lists,
    );
  }

  /** A name that no file has yet, though two may be made within a second. */
  private async newPath(folder: string, extension: string): Promise<string> {
    const taken = (await this.engine.call("list")).map(({ path }) => path);
    const stem = `${folder}/${this.name}/${stamped(this.name + extension).slice(0, -extension.length)}`;
    for (let count = 1; ; ++count) {
      const path = stem + (count > 1 ? ` (${count})` : "") + extension;
      if (!taken.includes(path)) {
        return path;
      }
    }
  }

  private async save(): Promise<void> {
    await this.engine.call("snapshot", { path: await this.newPath(snapshots, ".snap") });
    await this.engine.call("keep");
  }

  private async startRecording(): Promise<void> {
    await this.engine.call("record", { path: await this.newPath(recordings, ".rec") });
  }

  private async restore(path: string): Promise<void> {
    try {
      this.host.becomes(await this.engine.call("restore", { path }));
    } catch (error) {
      const choice = await chooseRemedy("That cannot be restored", error);
      await (choice && "launch" in choice ? this.host.launch(choice.launch) : undefined);
    }
  }

  private async downloadPicture(): Promise<void> {
    await this.engine.call("screenshot", { path: outgoing });
    await downloadOutgoing(this.engine, stamped(`${this.name}.png`));
  }
}
