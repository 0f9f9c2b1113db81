import { fields } from "../fields.ts";
import type { Service } from "../services.ts";
import { containerOpener } from "./containers.ts";
import { streamOpener } from "./streams.ts";

/** These two are `Unpacker` of core/platform/unpacker.hpp. */
export interface Member {
  name: string | Uint8Array;
  size: number;
  type: "file" | "folder" | "link";
  encrypted: boolean;
}
export interface Archive {
  next(): Member | undefined;
  /** At most `most` bytes, and none at the member's end. */
  read(most: number): Uint8Array;
  close(): void;
}
export type Opener = (file: Uint8Array) => Archive;

/** Opening gives a number, by which the other services know the archive. */
export async function archiveServices(): Promise<Record<string, Service>> {
  const [container, stream] = await Promise.all([containerOpener(), streamOpener()]);
  const open = new Map<number, Archive>();
  let latest = 0;
  const opening = (opener: Opener) => (file: Uint8Array) => {
    open.set(++latest, opener(file));
    return fields([latest]);
  };
  const nothing = new Uint8Array();
  return {
    openContainer: opening(container),
    openStream: opening(stream),
    nextMember: (_, handle) => {
      const member = open.get(handle)?.next();
      return member ? fields([member.name, member.size, member.type, member.encrypted]) : nothing;
    },
    readMember: (_, handle, most) => open.get(handle)?.read(most) ?? nothing,
    closeArchive: (_, handle) => {
      open.get(handle)?.close();
      open.delete(handle);
      return nothing;
    },
  };
}
