// Serves the site on the port that is given, until it is stopped.
import { site } from "./paths.js";
import { serve } from "./serve.js";

const port = Number(process.argv[2]);
try {
  console.log(`Backplane is at ${(await serve(site, port)).url} (Ctrl-C stops it).`);
} catch (error) {
  console.error(`Port ${port} cannot be used: ${error.message}. Choose another with --port.`);
  process.exitCode = 1;
}
