// Builds the page and serves it to this machine: node examples/wasm/serve.js [PORT]

import { readFile, readdir } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

import { build } from "./build.js";

const WWW = new URL("www/", import.meta.url);

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

/** @type {(message: string) => never} */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

const port = process.argv[2] ?? "8000";
if (!/^\d+$/.test(port) || Number(port) > 65535) fail("the port must be a number up to 65535");
try {
  build();
} catch {
  fail("the module was not built");
}

const server = createServer(async (request, response) => {
  const name = request.url?.split("?")[0].slice(1) || "index.html";
  const isPart = extname(name) in TYPES && (await readdir(WWW)).includes(name);
  if (!isPart) return response.writeHead(404).end("not found\n");
  response.writeHead(200, { "content-type": TYPES[extname(name)] });
  response.end(await readFile(new URL(name, WWW)));
});
server.on("error", (error) => fail(error.message));
server.listen(Number(port), "127.0.0.1", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${address.port}/`);
});
