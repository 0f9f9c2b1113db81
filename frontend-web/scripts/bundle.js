// Makes build-web/site/ from static/, from each TypeScript file at the top of src/, and from the
// core that Emscripten has built. The service worker comes last, since it lists the rest.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { frontEnd, output, site } from "./paths.js";

const serviceWorker = "service-worker.ts";
const source = join(frontEnd, "src");
const programs = readdirSync(source).filter((name) => /(?<!\.d)\.ts$/.test(name));

function bundle(names, options) {
  return build({
    entryPoints: names.map((name) => join(source, name)),
    outdir: site,
    bundle: true,
    minify: true,
    target: "es2022",
    logLevel: "warning",
    ...options,
  });
}

rmSync(site, { recursive: true, force: true });
cpSync(join(frontEnd, "static"), site, { recursive: true });
await bundle(
  programs.filter((name) => name !== serviceWorker),
  {
    format: "esm",
    splitting: true,
    alias: {
      "backplane-core": join(output, "core.js"),
      "backplane-core.wasm": join(output, "core.wasm"),
    },
    // Emscripten's loaders, in the libraries too, ask for these only under Node.
    external: ["fs", "path", "crypto"],
    loader: { ".wasm": "file", ".frag": "text", ".vert": "text" },
  },
);

const files = readdirSync(site, { recursive: true })
  .filter((name) => statSync(join(site, name)).isFile())
  .sort();
const version = createHash("sha256");
files.forEach((name) => version.update(name).update(readFileSync(join(site, name))));
await bundle([serviceWorker], {
  define: { SITE: JSON.stringify({ files, version: version.digest("hex").slice(0, 16) }) },
});
