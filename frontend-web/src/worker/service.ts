import { loadCore } from "../core/load.ts";
import type { FileCalls, OwnCalls, PlainCalls, Reply, Request } from "../protocol/calls.ts";
import { failureOf } from "../protocol/launch.ts";
import { forScripts, home, places, withoutFolders } from "../protocol/paths.ts";
import { Clock } from "./clock.ts";
import { TypedCore } from "./core-calls.ts";
import { Files } from "./files.ts";
import { keep } from "./keeping.ts";
import { withShelf } from "./keeping/store.ts";

type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...given: infer Given) => infer Result
    ? (...given: Given) => Result | Promise<Result>
    : never;
};

export type Service = (request: Request) => Promise<unknown>;

const keepingInterval = 500;

/** Loads the core with a realm's files, and gives what answers the page. */
export async function startService(realm: string, tell: (reply: Reply) => void): Promise<Service> {
  const notify = (text: string, grave: boolean) =>
    tell({ kind: "notice", text: withoutFolders(text), grave });
  const loaded = await loadCore();
  const keeper = await keep(loaded, realm, (text) => notify(text, true));
  loaded.FS.mkdirTree(forScripts);
  loaded.FS.chdir(forScripts);
  const core = new TypedCore(loaded, (text) => notify(text, false));
  const files = new Files(loaded.FS, (path) => core.call("digest", { path }));
  const clock = new Clock(core, (error) => {
    notify(`The machine has stopped. ${failureOf(error).message}`, true);
    tell({ kind: "stopped" });
  });

  const save = () => {
    core.call("flush");
    return keeper.save();
  };
  setInterval(() => void save(), keepingInterval);

  let hasCodecs = false;
  const loadCodecs = () => loaded.loadCodecs().then(() => (hasCodecs = true));
  const reading =
    <Name extends keyof FileCalls>(name: Name) =>
    async (given: unknown) => {
      await loadCodecs();
      return core.forward(name, given) as ReturnType<FileCalls[Name]>;
    };
  const writing =
    <Name extends keyof FileCalls>(name: Name) =>
    (given: { path: string }) => {
      files.makeRoomFor(given.path);
      return reading(name)(given);
    };

  const handlers: Handlers<FileCalls & OwnCalls & Pick<PlainCalls, "key" | "releaseKeys">> = {
    // The codecs are a large part of the download, and a machine by itself needs none.
    start: (given) =>
      JSON.stringify(given.launch).includes(home)
        ? reading("start")(given)
        : core.call("start", given),
    run: reading("run"),
    places: (given) => (files.list(places).length > 0 ? reading("places")(given) : []),
    keepPlace: (given) => {
      if (hasCodecs || !given.onlyIfDue) {
        return reading("keepPlace")(given);
      }
      // Keys would wait behind the download. A call that needs the codecs tells if it fails.
      loadCodecs().catch(() => undefined);
      return null;
    },
    insert: reading("insert"),
    restore: reading("restore"),
    compare: reading("compare"),
    copyMedium: writing("copyMedium"),
    makeBlank: writing("makeBlank"),
    snapshot: writing("snapshot"),
    record: writing("record"),
    screenshot: writing("screenshot"),

    key: (event) => {
      clock.heldKeys[event.motion === "up" ? "delete" : "add"](event.place);
      return core.call("key", event);
    },
    releaseKeys: () => (clock.heldKeys.clear(), core.call("releaseKeys")),
    setPace: (pace) => (clock.setPace(pace), null),
    soundTo: ({ port }) => ((clock.soundPort = port), null),
    look: () => {
      const { picture, ...sight } = core.call("look");
      const pixels = picture && new Uint8ClampedArray(core.copyOf(picture.pixels));
      return picture && pixels ? { ...sight, picture: { ...picture, pixels } } : sight;
    },
    place: (given) => files.place(given.files),
    list: () => files.list(),
    read: ({ path }) => files.read(path),
    write: ({ path, bytes }) => (files.write(path, bytes), null),
    remove: ({ path }) => (files.remove(path), null),
    realms: () => withShelf(realm, "readonly", (shelf) => shelf.sizesOfRealms()),
    removeRealm: (given) =>
      withShelf(given.realm, "readwrite", async (shelf) => {
        (await shelf.paths()).forEach((path) => shelf.remove(path));
        return null;
      }),
    keep: () => save().then(() => null),
  };

  return async ({ name, given }) => {
    clock.notePageIsAlive();
    const handler = (handlers as Record<string, ((given: never) => unknown) | undefined>)[name];
    return await (handler ? handler(given as never) : core.forward(name, given));
  };
}
