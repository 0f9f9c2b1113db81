// Zip, 7z and tar, by the library that the desktop uses.
import { strToU8, unzipSync } from "fflate";
import { type LibarchiveWasm, libarchiveWasm } from "libarchive-wasm";
import wasm from "libarchive-wasm/dist/libarchive.wasm";
import type { Archive, Member, Opener } from "./archives.ts";

const regularFile = 0o100000;
const folder = 0o040000;

/** Its memory, whose types the package leaves to another. */
interface Heap {
  HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(address: number): void;
}
type Library = Omit<LibarchiveWasm, "module"> & { module: Heap };

/** This build of libarchive loses names that are not ASCII. A zip's directory has them, in order. */
function foreignNames(file: Uint8Array): Uint8Array[] {
  const names: Uint8Array[] = [];
  const note = ({ name }: { name: string }): false => {
    if (/[^\0-\x7f]/.test(name)) {
      // fflate takes bytes of no known encoding as Latin-1, and this gives them back.
      names.push(strToU8(name.replaceAll("\\", "/"), !/[^\0-\xff]/.test(name)));
    }
    return false;
  };
  try {
    unzipSync(file, { filter: note });
  } catch {
    // It is no zip, or has lost its directory.
  }
  return names;
}

function failureOf(reason: string): Error {
  return new Error(reason.trim() || "it ends early");
}

class Container implements Archive {
  private readonly file: number;
  private readonly reader: number;
  private readonly names: Uint8Array[];

  constructor(
    private readonly library: Library,
    file: Uint8Array,
  ) {
    this.names = foreignNames(file);
    this.file = library.module._malloc(file.length);
    library.module.HEAPU8.set(file, this.file);
    this.reader = library.read_new();
    try {
      library.read_support_format_all(this.reader);
      library.read_open_memory(this.reader, this.file, file.length);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  next(): Member | undefined {
    const { library } = this;
    const entry = library.read_next_entry(this.reader);
    if (entry === 0) {
      const failure = library.error_string(this.reader);
      // The package gives no status, but libarchive names the end if it is asked to pass it.
      library.read_next_entry(this.reader);
      if (!library.error_string(this.reader).includes("state 'eof'")) {
        throw failureOf(failure);
      }
      return undefined;
    }
    const name = library.entry_pathname(entry);
    const type = library.entry_filetype(entry);
    const isFile = type === regularFile && library.entry_hardlink(entry) === "";
    return {
      name: (name === "" || name.includes("*") ? this.names.shift() : undefined) ?? name,
      size: Number(library.entry_size(entry)) >>> 0,
      type: isFile ? "file" : type === folder ? "folder" : "link",
      encrypted: library.entry_is_encrypted(entry) !== 0,
    };
  }

  read(most: number): Uint8Array {
    const { module } = this.library;
    const block = module._malloc(most);
    try {
      const count = this.library.read_data(this.reader, block, most);
      return module.HEAPU8.slice(block, block + count);
    } catch {
      throw failureOf(this.library.error_string(this.reader));
    } finally {
      module._free(block);
    }
  }

  close(): void {
    this.library.read_free(this.reader);
    this.library.module._free(this.file);
  }
}

export async function containerOpener(): Promise<Opener> {
  const library = await libarchiveWasm({ locateFile: () => new URL(wasm, import.meta.url).href });
  return (file) => new Container(library, file);
}
