import type { ScreenStyle } from "./screen/screen.ts";

export interface Preferences {
  sound: boolean;
  fastLoading: boolean;
  byPosition: boolean;
  keysOnScreen: boolean;
  screen: ScreenStyle;
}

// A browser may refuse its storage, as in another site's frame. A choice then lasts for the visit.

const key = "backplane.preferences";

function stored(): Partial<Preferences> {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<Preferences>;
  } catch {
    return {};
  }
}

export const preferences: Readonly<Preferences> = {
  sound: true,
  fastLoading: true,
  byPosition: false,
  keysOnScreen: matchMedia("(pointer: coarse)").matches,
  screen: "auto",
  ...stored(),
};

export function prefer(changes: Partial<Preferences>): void {
  Object.assign(preferences, changes);
  try {
    localStorage.setItem(key, JSON.stringify({ ...stored(), ...changes }));
  } catch {
    // See above.
  }
}
