import type { CatalogueEntry, KeptPlace, Start } from "../protocol/machine.ts";
import { button, html, type Action } from "./dom.ts";
import { icon } from "./icons.ts";
import { timeInWords } from "./kept-files.ts";

export interface MenuActions {
  start(machine: CatalogueEntry, start: Start): unknown;
  resume(path: string): unknown;
  openFiles: Action;
  openFolder: Action;
  showFiles: Action;
}

/** The first page: each machine, with what can be started on it. */
export class Menu {
  readonly element: HTMLElement;
  private readonly cards = html("div", { class: "cards" });
  private readonly places = html("div", { class: "places", role: "group", "aria-label": "Resume" });
  private readonly waiting = html("div", { class: "waiting" });

  constructor(private readonly actions: MenuActions) {
    const title = html(
      "div",
      { class: "title" },
      html("img", { src: "icon.svg", alt: "" }),
      html("h1", {}, "Backplane"),
      html("p", {}, "Early personal computers, emulated chip by chip."),
    );
    const ways = html(
      "nav",
      { "aria-label": "Files" },
      button({ class: "primary" }, actions.openFiles, icon("open"), "Open a file"),
      button({}, actions.openFolder, "Open a folder"),
      button({}, actions.showFiles, icon("folder"), "Your files"),
      button({}, () => location.assign("compare.html"), "Side by side"),
    );
    const footer = html(
      "footer",
      {},
      "Drop a disk, tape, program, zip, folder or snapshot anywhere, and the right machine starts. " +
        "It all stays on this device.",
    );
    this.element = html(
      "main",
      { class: "menu", hidden: true },
      html("header", {}, title, ways),
      this.waiting,
      this.places,
      this.cards,
      footer,
    );
  }

  list(machines: CatalogueEntry[]): void {
    this.cards.replaceChildren(...machines.map((machine) => this.cardOf(machine)));
  }

  listPlaces(places: KeptPlace[]): void {
    const buttons = places.map(({ path, title, subject, picture, modified }) => {
      const png = btoa(picture.map((byte) => String.fromCharCode(byte)).join(""));
      return button(
        {},
        () => this.actions.resume(path),
        html("img", { src: `data:image/png;base64,${png}`, alt: "" }),
        html(
          "span",
          {},
          html("b", {}, `Resume ${subject || title}`),
          html("small", {}, timeInWords(modified)),
        ),
      );
    });
    this.places.replaceChildren(...buttons);
  }

  /** Offers the way back to a machine that is waiting behind the menu. */
  offerReturn(title: string, back: Action): void {
    this.waiting.replaceChildren(
      html("p", {}, `${title} is paused where you left it.`),
      button({ class: "primary" }, back, icon("play"), "Go on"),
    );
  }

  private cardOf(machine: CatalogueEntry): HTMLElement {
    const starter = (start: Start, ...label: (Node | string)[]) =>
      button({ title: start.about }, () => this.actions.start(machine, start), ...label);
    const samples = machine.starts.filter((start) => start.sample);
    const ways = machine.starts.filter((start) => !start.sample);
    return html(
      "section",
      { class: "card", "aria-label": machine.title },
      html("img", { src: `data:image/svg+xml,${encodeURIComponent(machine.picture)}`, alt: "" }),
      html("h2", {}, machine.title),
      html("p", {}, machine.description),
      html(
        "div",
        { class: "starts" },
        ...ways.map((start) =>
          starter(start, html("b", {}, start.title), html("small", {}, start.about)),
        ),
      ),
      html(
        "div",
        { class: "samples", role: "group", "aria-label": "Samples" },
        ...samples.map((start) => starter(start, start.title)),
      ),
    );
  }
}
