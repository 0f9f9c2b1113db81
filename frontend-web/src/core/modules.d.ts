// What the bundler gives for imports that are no TypeScript.

declare module "backplane-core" {
  export default function create(settings: object): Promise<unknown>;
}

/** The file's address, relative to the script. */
declare module "*.wasm" {
  const address: string;
  export default address;
}

declare module "@openpgp/seek-bzip" {
  export const Err: { NOT_BZIP_DATA: number };
  export function decode(
    input: Uint8Array,
    output: { writeByte(byte: number): void },
    multistream: boolean,
  ): void;
}
