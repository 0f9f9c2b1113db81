import { html } from "./dom.ts";
import { iconButton } from "./icons.ts";

const mostOnShow = 3;
const timeToRead = (text: string) => 6000 + 50 * text.length;

/** Messages that need no answer. A grave one stays until the user dismisses it. */
export class Notices {
  readonly element = html("div", { class: "notices", role: "status" });

  show(text: string, grave = false): void {
    if ([...this.element.querySelectorAll("p")].some((shown) => shown.textContent === text)) {
      return;
    }
    const dismiss = (): void => notice.remove();
    const notice = html(
      "div",
      grave ? { class: "grave", role: "alert" } : {},
      html("p", {}, text),
      iconButton("close", "Dismiss", dismiss),
    );
    this.element.append(notice);
    if (!grave) {
      setTimeout(dismiss, timeToRead(text));
    }
    const passing = [...this.element.querySelectorAll(":scope > :not(.grave)")];
    passing.slice(0, -mostOnShow).forEach((old) => old.remove());
  }
}
