// The page that runs one program on several machines, and compares what they do.

import { Bench } from "./compare/bench.ts";
import { type Choice, choiceForm } from "./compare/form.ts";
import { reportOf } from "./compare/report.ts";
import { html } from "./page/dom.ts";
import { Engine } from "./page/engine.ts";
import { Notices } from "./page/notices.ts";
import { failureOf } from "./protocol/launch.ts";
import "./page/style/base.css";
import "./page/style/dialogs.css";
import "./page/style/machine.css";
import "./compare/style.css";

const notices = new Notices();
const results = html("div", { class: "results" });
let bench: Bench | undefined;

/** It sees none of the user's files, and keeps nothing. */
function newEngine(): Engine {
  return new Engine("", (text, grave) => notices.show(text, grave));
}

const judge = newEngine();

async function run({ machines, program }: Choice): Promise<void> {
  const files = await program(await judge.call("limits"));
  bench?.dispose();
  const shown = (bench = new Bench(machines, files, newEngine));
  const outcome = html("div", { class: "outcome" }, html("p", { role: "status" }, "Comparing…"));
  results.replaceChildren(shown.element, outcome);
  shown.focus();
  try {
    const { path } = await judge.call("place", { files });
    const found = await judge.call("compare", { machines: machines.map(({ name }) => name), program: path });
    shown.mark(found.likenesses);
    outcome.replaceChildren(reportOf(found));
  } catch (error) {
    outcome.replaceChildren(html("p", { role: "alert" }, `There is no comparison. ${failureOf(error).message}`));
  }
}

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  notices.show(failureOf(event.reason).message, true);
});

const heading = html(
  "header",
  {},
  html("a", { href: "./" }, html("img", { src: "icon.svg", alt: "" }), "Backplane"),
  html("h1", {}, "Side by side"),
  html("p", { class: "aside" }, "One program on two to four machines, under one keyboard."),
);
document.body.append(html("main", { class: "compare" }, heading, results), notices.element);
heading.after(choiceForm(await judge.call("machines"), run));
