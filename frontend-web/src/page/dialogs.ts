import { button, html, type Child } from "./dom.ts";
import { iconButton } from "./icons.ts";

/** Shows a modal dialog, which leaves the page when it is closed. */
export function showDialog(title: string, ...contents: Child[]): HTMLDialogElement {
  const close = iconButton("close", "Close", () => dialog.close());
  const dialog = html(
    "dialog",
    { "aria-label": title },
    html("div", { class: "contents" }, ...contents),
    // Last, so that the focus starts in the contents.
    html("header", {}, html("h2", {}, title), close),
  );
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("pointerdown", ({ target }) => target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Undefined if the user chooses none. */
export function choose<Option extends { label: string }>(
  title: string,
  message: string,
  options: Option[],
): Promise<Option | undefined> {
  return new Promise((resolve) => {
    const buttons = options.map((option) =>
      button({}, () => (resolve(option), dialog.close()), option.label),
    );
    const dialog = showDialog(
      title,
      message && html("p", { class: "message" }, message),
      buttons.length > 0 && html("div", { class: "choices" }, ...buttons),
    );
    dialog.addEventListener("close", () => resolve(undefined));
  });
}

export function askForText(
  title: string,
  label: string,
  value: string,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const input = html("input", { value, required: true, spellcheck: "false" });
    const form = html(
      "form",
      { method: "dialog", class: "row" },
      field(label, input),
      html("button", { class: "primary" }, "OK"),
    );
    form.addEventListener("submit", () => resolve(input.value.trim()));
    showDialog(title, form).addEventListener("close", () => resolve(undefined));
    input.select();
  });
}

export function field(label: string, control: HTMLElement): HTMLLabelElement {
  control.ariaLabel = label;
  return html("label", { class: "field" }, html("span", {}, label), control);
}

export function picker<Value>(
  options: [label: string, value: Value][],
  chosen: Value,
  onChoice: (value: Value) => unknown,
): HTMLSelectElement {
  const select = html(
    "select",
    {},
    ...options.map(([label, value]) => html("option", { selected: value === chosen }, label)),
  );
  select.addEventListener("change", () => onChoice(options[select.selectedIndex]?.[1] as Value));
  return select;
}
