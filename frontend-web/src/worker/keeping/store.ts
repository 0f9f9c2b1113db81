// Kept files in IndexedDB. A file lies in pieces, so that a save costs as much as what changed.

export interface Entry {
  /** Null for a folder. */
  bytes: Uint8Array | null;
  /** As Date.now() counts. */
  modified: number;
  /** New with each save, so that a tab can tell that another has saved since. */
  version: number;
}

/** These two stores are what users keep, so their form may change only with a migration. */
const heads = "heads";
const pieces = "pieces";
const pieceSize = 1 << 16;

/** Under [realm, path]. Its pieces are under [realm, path, number]. */
interface Head {
  size: number | null;
  modified: number;
  version: number;
}

function result<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The request failed."));
  });
}

/** The keys that start with `prefix`. An array sorts after every string and number. */
function below(...prefix: string[]): IDBKeyRange {
  return IDBKeyRange.bound(prefix, [...prefix, []]);
}

export function sameBytes(one: Uint8Array | null, other: Uint8Array | null): boolean {
  if (one === null || other === null || one.length !== other.length) {
    return one === other;
  }
  let at = 0;
  while (at < one.length && one[at] === other[at]) {
    at++;
  }
  return at === one.length;
}

/** One realm's files, within one transaction. */
export class Shelf {
  constructor(
    private readonly transaction: IDBTransaction,
    private readonly realm: string,
  ) {}

  /** A folder comes before what it holds. */
  async paths(): Promise<string[]> {
    const keys = await result(this.transaction.objectStore(heads).getAllKeys(below(this.realm)));
    return keys.map((key) => (key as [string, string])[1]);
  }

  /** The bytes that each realm holds, this one and the others. */
  async sizesOfRealms(): Promise<Map<string, number>> {
    const store = this.transaction.objectStore(heads);
    const [keys, all] = await Promise.all([
      result(store.getAllKeys()),
      result(store.getAll() as IDBRequest<Head[]>),
    ]);
    const sizes = new Map<string, number>();
    (keys as [string, string][]).forEach(([realm], i) =>
      sizes.set(realm, (sizes.get(realm) ?? 0) + (all[i]?.size ?? 0)),
    );
    return sizes;
  }

  async versionOf(path: string): Promise<number | undefined> {
    return (await this.headOf(path))?.version;
  }

  async read(path: string): Promise<Entry | undefined> {
    const all = this.transaction.objectStore(pieces).getAll(below(this.realm, path));
    const [head, parts] = await Promise.all([
      this.headOf(path),
      result(all as IDBRequest<Uint8Array[]>),
    ]);
    if (head === undefined) {
      return undefined;
    }
    const bytes = head.size === null ? null : new Uint8Array(head.size);
    parts.forEach((part, number) => bytes?.set(part, number * pieceSize));
    return { bytes, modified: head.modified, version: head.version };
  }

  /** `stored` is what the file holds here now, if that is known. */
  write(path: string, { bytes, modified, version }: Entry, stored: Uint8Array | null): void {
    const head: Head = { size: bytes?.length ?? null, modified, version };
    this.transaction.objectStore(heads).put(head, [this.realm, path]);
    const store = this.transaction.objectStore(pieces);
    let number = 0;
    for (let at = 0; bytes !== null && at < bytes.length; at += pieceSize, number++) {
      const piece = bytes.subarray(at, at + pieceSize);
      if (!sameBytes(piece, stored?.subarray(at, at + pieceSize) ?? null)) {
        store.put(piece.slice(), [this.realm, path, number]);
      }
    }
    store.delete(IDBKeyRange.bound([this.realm, path, number], [this.realm, path, []]));
  }

  remove(path: string): void {
    this.transaction.objectStore(heads).delete([this.realm, path]);
    this.transaction.objectStore(pieces).delete(below(this.realm, path));
  }

  private headOf(path: string): Promise<Head | undefined> {
    const request = this.transaction.objectStore(heads).get([this.realm, path]);
    return result(request as IDBRequest<Head | undefined>);
  }
}

/** Does all of `work` or none of it, and ends once that is on the disk. */
export async function withShelf<T>(
  realm: string,
  mode: IDBTransactionMode,
  work: (shelf: Shelf) => Promise<T>,
): Promise<T> {
  const opening = indexedDB.open("backplane", 1);
  opening.onupgradeneeded = () =>
    [heads, pieces].map((name) => opening.result.createObjectStore(name));
  const database = await result(opening);
  try {
    const transaction = database.transaction([heads, pieces], mode, { durability: "strict" });
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error("The browser gave up."));
    });
    const worked = work(new Shelf(transaction, realm));
    worked.catch(() => transaction.error ?? transaction.abort());
    return (await Promise.all([worked, ended]))[0];
  } finally {
    database.close();
  }
}
