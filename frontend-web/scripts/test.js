// Runs tests/frontend-web/*.test.ts, or those whose names hold an argument, with Node's test runner.
// With --bench it runs *.bench.ts instead.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { frontEnd, top } from "./paths.js";

const ending = process.argv.includes("--bench") ? ".bench.ts" : ".test.ts";
const words = process.argv.slice(2).filter((word) => word !== "--bench");
const folder = join(top, "tests/frontend-web");
const tests = readdirSync(folder).filter(
  (name) => name.endsWith(ending) && (words.length === 0 || words.some((w) => name.includes(w))),
);
if (tests.length === 0) {
  throw new Error(`No test in ${folder} is called ${words.join(" or ")}.`);
}

// From there, Node finds the packages.
const compiled = join(frontEnd, "node_modules/.cache/tests");
rmSync(compiled, { recursive: true, force: true });
await build({
  entryPoints: tests.map((name) => join(folder, name)),
  outdir: compiled,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});

const files = readdirSync(compiled).map((name) => join(compiled, name));
const options = ["--enable-source-maps", "--test", "--test-concurrency=2", "--test-reporter=spec"];
const { status } = spawnSync(process.execPath, [...options, ...files], { cwd: top, stdio: "inherit" });
process.exitCode = status ?? 1;
