import { button, html } from "../page/dom.ts";
import { handToUser } from "../page/downloads.ts";
import type { Comparison } from "../protocol/machine.ts";

/** The page that `backplane compare --html` writes, in a frame that may run no script. */
export function reportOf({ verdict, report }: Comparison): HTMLElement {
  const frame = html("iframe", { title: "Comparison", sandbox: "allow-same-origin", srcdoc: report });
  frame.addEventListener("load", () => {
    const page = frame.contentDocument?.documentElement;
    if (page) {
      new ResizeObserver(() => (frame.style.height = `${page.offsetHeight}px`)).observe(page);
    }
  });
  const download = () => handToUser("comparison.html", new TextEncoder().encode(report));
  return html(
    "div",
    {},
    html("p", { class: "unseen", role: "status" }, verdict),
    frame,
    button({}, download, "Download the report"),
  );
}
