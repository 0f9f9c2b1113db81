import { linkRealm, ownRealm } from "../protocol/calls.ts";
import { failureOf, type Launch, type Question } from "../protocol/launch.ts";
import type { Machine } from "../protocol/machine.ts";
import { choose } from "./dialogs.ts";
import { Engine } from "./engine.ts";
import { acceptDrops, pick, type Gift } from "./given-files.ts";
import { showKeptFiles } from "./kept-files.ts";
import { addressOf, embedded, linkIn, urlOfFile, type Link } from "./links.ts";
import { MachineView } from "./machine/view.ts";
import { Menu } from "./menu.ts";
import { Notices } from "./notices.ts";
import { prepareForOffline } from "./offline.ts";
import { named, Opener } from "./opener.ts";

const placesOnMenu = 4;

/** The menu, and the one machine that runs in front of it or waits behind it. */
export class App {
  private readonly notices = new Notices();
  private readonly opener = new Opener(async () => this.view?.keepPlace());
  private readonly menu = new Menu({
    start: (machine, start) => this.follow({ machine: machine.name, start: start.name }),
    resume: (target) => this.launch(this.own, { target }),
    openFiles: async () => this.open(await pick("files")),
    openFolder: async () => this.open(await pick("folder")),
    showFiles: () =>
      showKeptFiles(this.own, {
        open: (target) => this.launch(this.own, { target }),
        inUse: this.view?.engine === this.own ? this.view.pathsInUse : [],
      }),
  });
  private ownEngine: Engine | undefined;
  private view: MachineView | undefined;
  private viewAddress = "";

  constructor(private readonly body: HTMLElement) {
    body.classList.toggle("embedded", embedded);
    body.append(this.menu.element, this.opener.progress, this.notices.element);
    acceptDrops(body, (gift) => this.open(gift));
    // So an action need only throw.
    addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      void choose("That did not work", failureOf(event.reason).message, []);
    });
    addEventListener("popstate", () => void this.goWhereAddressSays());
    void this.goWhereAddressSays().finally(prepareForOffline);
  }

  /** It has the user's own files. A page that only follows a link never loads them. */
  get own(): Engine {
    return (this.ownEngine ??= this.engineFor(ownRealm));
  }

  async run(words: string[], steps: string[]): Promise<string> {
    await this.view?.keepPlace();
    const { output, machine } = await this.own.call("run", { words, steps });
    this.show(this.own, machine, {});
    return output;
  }

  private engineFor(realm: string): Engine {
    return new Engine(realm, (text, grave) => this.notices.show(text, grave));
  }

  private async goWhereAddressSays(): Promise<void> {
    const link = linkIn(location.search);
    const before = this.view;
    if (before && location.href === this.viewAddress) {
      return this.bringForward(before);
    }
    try {
      await this.follow(link);
    } finally {
      if (this.view === before) {
        await this.showMenu();
      }
    }
  }

  private async follow(link: Link): Promise<void> {
    if (link.file) {
      return this.followToFile(link, urlOfFile(link.file));
    }
    if (link.machine) {
      const machines = await this.opener.waitFor("Loading…", this.own.call("machines"));
      const machine = named(machines, link.machine, "machine");
      const start = named(machine.starts, link.start ?? "", "sample or system");
      this.show(this.own, await this.opener.launch(this.own, start.launch), link);
    }
  }

  /** A stranger's program gets a realm of its own, where it can reach nothing that the user keeps. */
  private async followToFile(link: Link, url: URL): Promise<void> {
    const realm = linkRealm + url.href;
    const engine = this.view?.engine.realm === realm ? this.view.engine : this.engineFor(realm);
    try {
      const machine =
        link.machine && named(await engine.call("machines"), link.machine, "machine").name;
      this.show(engine, await this.opener.download(engine, url, { ...link, machine }), link);
    } finally {
      if (this.view?.engine !== engine) {
        await engine.end();
      }
    }
  }

  private async open(gift: Gift | undefined): Promise<void> {
    this.show(this.own, gift && (await this.opener.open(this.own, gift)), {});
  }

  private async launch(engine: Engine, launch: Launch, asks?: Question): Promise<void> {
    this.show(engine, await this.opener.launch(engine, launch, asks), {});
  }

  private show(engine: Engine, machine: Machine | undefined, link: Link): void {
    if (!machine) {
      return;
    }
    const last = this.view;
    last?.dispose();
    if (last && last.engine !== engine && last.engine !== this.ownEngine) {
      void last.engine.end();
    }
    this.view = new MachineView(engine, machine, {
      link: link.machine || link.file ? link : { machine: machine.name },
      place: async (gift) => (await this.opener.place(engine, gift)).path,
      launch: (launch, asks) => this.launch(engine, launch, asks),
      open: async () => this.open(await pick("files")),
      becomes: (restored) => this.show(engine, restored, link),
      leave: () => (this.goTo(addressOf({})), this.showMenu()),
      notify: (text) => this.notices.show(text),
    });
    this.body.prepend(this.view.element);
    this.viewAddress = addressOf(link) + (link.machine || link.file ? "" : "#running");
    this.bringForward(this.view);
  }

  private bringForward(view: MachineView): void {
    this.goTo(this.viewAddress);
    this.menu.element.hidden = true;
    this.menu.offerReturn(view.machine.title, () => this.bringForward(view));
    document.title = `${view.machine.title} – Backplane`;
    view.setShown(true);
  }

  private async showMenu(): Promise<void> {
    const view = this.view;
    view?.setShown(false);
    document.title = "Backplane";
    this.menu.element.hidden = false;
    this.menu.list(await this.opener.waitFor("Loading…", this.own.call("machines")));
    await view?.keepPlace();
    this.menu.listPlaces(await this.own.call("places", { most: placesOnMenu }));
  }

  /** A frame has no address of its own to show, and must not add to its host's history. */
  private goTo(address: string): void {
    if (!embedded && address !== location.href) {
      const respelled = location.search !== "" && addressOf(linkIn(location.search)) === address;
      history[respelled ? "replaceState" : "pushState"](null, "", address);
    }
  }
}
