import type { PadState } from "../../protocol/calls.ts";

/** Where the standard mapping has A, B, X, Y, L, R, Back, Start, Up, Down, Left and Right. */
const buttonsInOrder = [0, 1, 2, 3, 4, 5, 8, 9, 12, 13, 14, 15];

function stateOf(pad: number, gamepad: Gamepad | undefined): PadState {
  const pressed = buttonsInOrder.map((button, bit) =>
    gamepad?.buttons[button]?.pressed ? 1 << bit : 0,
  );
  const [horizontal = 0, vertical = 0] = gamepad?.axes ?? [];
  return { pad, horizontal, vertical, buttons: pressed.reduce((all, bit) => all | bit) };
}

function plugged(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((gamepad) => gamepad !== null);
  } catch {
    return []; // an insecure page, or a frame that is not allowed them
  }
}

/** Gives a function to call with each frame. A pad that is unplugged comes to rest. */
export function watchGamepads(onChange: (state: PadState) => unknown): () => void {
  const last: string[] = [];
  return () => {
    const gamepads = plugged();
    for (let pad = 0; pad < Math.max(gamepads.length, last.length); ++pad) {
      const state = stateOf(pad, gamepads[pad]);
      if (last[pad] !== JSON.stringify(state)) {
        last[pad] = JSON.stringify(state);
        onChange(state);
      }
    }
  };
}
