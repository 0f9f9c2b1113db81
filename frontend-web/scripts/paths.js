import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const frontEnd = dirname(dirname(fileURLToPath(import.meta.url)));
export const top = dirname(frontEnd);
export const output = join(top, "build-web");
export const site = join(output, "site");
