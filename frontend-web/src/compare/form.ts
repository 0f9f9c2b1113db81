import { button, html } from "../page/dom.ts";
import { acceptDrops, type Gift, pick } from "../page/given-files.ts";
import type { CatalogueEntry } from "../protocol/machine.ts";

export interface Choice {
  machines: CatalogueEntry[];
  program: Gift;
}

const fewestSides = 2;
const mostSides = 4;

const firstListing = `10 FOR N = 1 TO 10
20 PRINT N, N * N, SQR(N)
30 NEXT N`;

/** Asks for the machines, and for a listing that is typed or any program that is dropped or picked. */
export function choiceForm(catalogue: CatalogueEntry[], run: (choice: Choice) => Promise<void>): HTMLElement {
  const boxes = catalogue.map((machine, index) => ({
    machine,
    box: html("input", { type: "checkbox", checked: index < mostSides }),
  }));
  const listing = html("textarea", { rows: 6, spellcheck: "false", autocapitalize: "off" }, firstListing);

  const runWith = async (program: Gift | undefined): Promise<void> => {
    const machines = boxes.filter(({ box }) => box.checked).map(({ machine }) => machine);
    if (machines.length < fewestSides || machines.length > mostSides) {
      throw new Error(`Choose from ${fewestSides} to ${mostSides} machines.`);
    }
    return program && run({ machines, program });
  };
  const typed: Gift = () => Promise.resolve([{ path: "program.bas", contents: new Blob([listing.value, "\n"]) }]);
  acceptDrops(document.body, runWith);

  return html(
    "div",
    { class: "choice" },
    html(
      "fieldset",
      {},
      html("legend", {}, "Machines"),
      ...boxes.map(({ machine, box }) => html("label", {}, box, machine.title)),
    ),
    html("label", { class: "listing" }, "BASIC listing", listing),
    html(
      "div",
      { class: "actions" },
      button({ class: "primary" }, () => runWith(typed), "Run the listing"),
      button({}, async () => runWith(await pick("file")), "Run a file"),
    ),
  );
}
