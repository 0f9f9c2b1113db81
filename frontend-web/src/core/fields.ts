export type Field = string | number | boolean | Uint8Array;

/** A row of texts, each ended by a zero byte, as `web::Fields` reads them. */
export function fields(values: Field[]): Uint8Array {
  const encoder = new TextEncoder();
  const texts = values.map((value) =>
    value instanceof Uint8Array
      ? value
      : encoder.encode(String(typeof value === "boolean" ? Number(value) : value)),
  );
  const row = new Uint8Array(texts.reduce((size, text) => size + text.length + 1, 0));
  let at = 0;
  for (const text of texts) {
    row.set(text, at);
    at += text.length + 1;
  }
  return row;
}
