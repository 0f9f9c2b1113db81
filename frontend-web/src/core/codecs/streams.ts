// gzip, bzip2 and xz. libarchive's npm build reads them only around a tar file.
import { decode, Err } from "@openpgp/seek-bzip";
import { FlateErrorCode, Gunzip } from "fflate";
import type { Archive, Opener } from "./archives.ts";
import { xzDecoder } from "./xz.ts";

/** Gives a file's contents in pieces, each of which is worked out only when it is asked for. */
export type Decoder = (file: Uint8Array) => Iterable<Uint8Array>;

// What follows the last member and starts no other is padding, such as XMODEM adds. The first
// member's signature is sound, so a complaint about a signature means that.

function codeOf(error: unknown): number | undefined {
  const { code, errorCode } = error as { code?: number; errorCode?: number };
  return code ?? errorCode;
}

const gunzip: Decoder = function* (file) {
  // Deflate expands by at most about a thousand.
  const step = 1 << 13;
  const pieces: Uint8Array[] = [];
  const stream = new Gunzip((piece) => pieces.push(piece));
  for (let at = 0; at < file.length; at += step) {
    try {
      stream.push(file.subarray(at, at + step), at + step >= file.length);
    } catch (error) {
      if (codeOf(error) !== FlateErrorCode.InvalidHeader) {
        throw error;
      }
      at = file.length;
    }
    yield* pieces.splice(0);
  }
};

/** The library cannot pause, so it is stopped at twice what the core takes from an archive. */
const bunzip2: Decoder = function* (file) {
  const pieceSize = 1 << 18;
  const mostPieces = 1 << 10;
  const pieces: Uint8Array[] = [];
  let piece = new Uint8Array(pieceSize);
  let filled = 0;
  const writeByte = (byte: number): void => {
    piece[filled++] = byte;
    if (filled === pieceSize) {
      if (pieces.push(piece) === mostPieces) {
        throw new Error("it expands too far");
      }
      piece = new Uint8Array(pieceSize);
      filled = 0;
    }
  };
  try {
    decode(file, { writeByte }, true);
  } catch (error) {
    if (codeOf(error) !== Err.NOT_BZIP_DATA || pieces.length + filled === 0) {
      throw error;
    }
  } finally {
    yield* [...pieces, piece.subarray(0, filled)];
  }
};

function singleMember(contents: Iterable<Uint8Array>): Archive {
  const pieces = contents[Symbol.iterator]();
  let rest: Uint8Array = new Uint8Array();
  let given = false;
  return {
    next() {
      const member = given ? undefined : { name: "", size: 0, encrypted: false };
      given = true;
      return member && { ...member, type: "file" };
    },
    read(most) {
      // The core sets `most` bytes aside for each read, so fill them.
      const block = new Uint8Array(most);
      let filled = 0;
      while (filled < most) {
        if (rest.length === 0) {
          const piece = pieces.next();
          if (piece.done) {
            break;
          }
          rest = piece.value;
        }
        const taken = rest.subarray(0, most - filled);
        block.set(taken, filled);
        filled += taken.length;
        rest = rest.subarray(taken.length);
      }
      return block.subarray(0, filled);
    },
    close: () => void pieces.return?.(),
  };
}

/** The core has seen one of the three signatures, which differ in their first byte. */
export async function streamOpener(): Promise<Opener> {
  const unxz = await xzDecoder();
  return (file) => singleMember((file[0] === 0x1f ? gunzip : file[0] === 0x42 ? bunzip2 : unxz)(file.slice()));
}
