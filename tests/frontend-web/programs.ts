// Small guest programs for the browser tests.

const text = (characters: string) => [...Buffer.from(characters, "latin1")];

/** A DOS program that prints a line. */
export function dosPrinter(line: string) {
  return new Uint8Array([
    ...[0xb4, 0x09], // mov ah, 9
    ...[0xba, 0x0c, 0x01], // mov dx, line
    ...[0xcd, 0x21], // int 21h
    ...[0xb8, 0x00, 0x4c], // mov ax, 4C00h
    ...[0xcd, 0x21], // int 21h
    ...text(`${line}\r\n$`),
  ]);
}

/** A DOS game that saves on its first run, and finds what it saved on the next. */
export const gameThatSaves = {
  "GAME.BAT": new Uint8Array(
    text(
      "@ECHO OFF\r\nIF EXIST SAVED.DAT ECHO WELCOME BACK\r\nECHO 1>SAVED.DAT\r\nECHO GAME OVER\r\n",
    ),
  ),
};
