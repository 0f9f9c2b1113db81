// The C++'s only ways into JavaScript, as an Emscripten library. `Module.services` is the table of
// frontend-web/src/core/services.ts.
/* global addToLibrary, Module, HEAPU8, UTF8ToString, FS */
addToLibrary({
  backplane_ask__deps: ["$UTF8ToString"],
  backplane_ask: (service, input, size, first, second) => {
    try {
      const bytes = HEAPU8.subarray(input, input + size);
      Module.answer = Module.services[UTF8ToString(service)](bytes, first, second);
      return Module.answer.length;
    } catch (error) {
      Module.answer = new TextEncoder().encode(error instanceof Error ? error.message : String(error));
      return -1 - Module.answer.length;
    }
  },

  backplane_take_answer: (into) => {
    HEAPU8.set(Module.answer, into);
    Module.answer = null;
  },

  // The lock belongs to the open file, and so ends with it.
  backplane_lock__deps: ["$FS"],
  backplane_lock: (descriptor) => {
    const asker = FS.getStream(descriptor);
    asker.locks = !FS.streams.some((other) => other?.locks && other !== asker && other.node === asker.node);
    return asker.locks;
  },
});
