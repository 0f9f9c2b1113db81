// A plain server of static files on loopback, for ./web and the tests.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const types = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Port 0 picks a free one.
 * @param {string} folder
 * @param {number} port
 * @returns {Promise<{url: string, close: () => void}>}
 */
export async function serve(folder, port = 0) {
  const server = createServer(async (request, response) => {
    try {
      const asked = decodeURIComponent(new URL(request.url, "http://host").pathname);
      // The first join drops each "..".
      const path = join(folder, join("/", asked), asked.endsWith("/") ? "index.html" : "");
      const contents = await readFile(path);
      response.writeHead(200, {
        "Content-Type": types[extname(path)] ?? "application/octet-stream",
        "Content-Length": contents.length,
      });
      response.end(contents);
    } catch {
      response.writeHead(404).end("There is no such file.");
    }
  });
  await new Promise((listening, failed) => {
    server.once("error", failed).listen(port, "127.0.0.1", listening);
  });
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
