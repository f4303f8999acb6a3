// The tarball, installed in a project outside the checkout.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test, { after } from "node:test";
import { fileURLToPath } from "node:url";

import * as esbuild from "esbuild";
import { chromium } from "playwright-core";
import * as vite from "vite";

import { launchOptions } from "./chromium.js";

const source = fileURLToPath(new URL("..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "greedy-queens-"));
const installed = join(project, "node_modules/greedy-queens");
const write = (name, text) => writeFileSync(join(project, name), text);
const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8" });

/** Runs Node in the project, with no other program in reach. */
const node = (...args) =>
  spawnSync(process.execPath, args, { cwd: project, encoding: "utf8", env: { PATH: "" } });

const [tarball] = JSON.parse(npm(source, "pack", "--json", "--pack-destination", project));
write("package.json", `{ "type": "module" }`);
npm(project, "install", "--offline", "--no-audit", `./${tarball.filename}`);

write(
  "index.html",
  `<!doctype html><output></output><script type="module" src="/page.js"></script>`,
);
write(
  "page.js",
  `import { Queens } from "greedy-queens";
  Queens.load()
    .then((queens) => [queens.row(10n ** 18n), queens.upperCount(5), queens.winningMove(5, 2)])
    .catch((error) => error.message)
    .then((answer) => (document.querySelector("output").textContent = answer));`,
);
const ANSWERS = "1618033988749894848,3,4,3";

const browser = await chromium.launch(launchOptions);
after(async () => {
  await browser.close();
  rmSync(project, { recursive: true });
});

/** What the page prints. With `route`, that answers its request for the module. */
async function visit(server, route) {
  const page = await browser.newPage();
  if (route) await page.route("**/*.wasm", route);
  await page.goto(server.resolvedUrls.local[0]);
  return page.locator("output:not(:empty)").textContent();
}

test("the tarball has the module, types, licences and a README, and needs nothing else", () => {
  assert.deepEqual(tarball.files.map((file) => file.path).sort(), [
    ...["LICENSE-APACHE", "LICENSE-MIT", "README.md", "dist/queens.d.ts", "dist/queens.wasm"],
    ...["package.json", "src/exports.js", "src/module.js", "src/queens.js"],
  ]);
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json")));
  assert.deepEqual(Object.keys(packages), ["", "node_modules/greedy-queens"]);
});

test("in Node, the README's example gives what it says", () => {
  const [, example] = readFileSync(join(installed, "README.md"), "utf8").match(/```js\n(.*?)```/s);
  const checked = example.replace(/^(.*); \/\/ (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.notEqual(checked, example);
  write("readme.js", `import assert from "node:assert/strict";\n${checked}`);
  const { status, stderr } = node("readme.js");
  assert.deepEqual([status, stderr], [0, ""]);
});

test("CommonJS imports it dynamically", () => {
  write(
    "common.cjs",
    `import("greedy-queens").then(async ({ Queens }) => console.log((await Queens.load()).row(5)));`,
  );
  assert.equal(node("common.cjs").stdout, "8n\n");
});

test("in Node, a missing module is named", (context) => {
  const [module, hidden] = [join(installed, "dist/queens.wasm"), join(project, "hidden")];
  renameSync(module, hidden);
  context.after(() => renameSync(hidden, module));
  write("load.js", `await (await import("greedy-queens")).Queens.load();`);
  assert.match(node("load.js").stderr, /could not be loaded from file:.*queens.wasm: ENOENT/);
});

test("the types take a right program, and reject a wrong one", () => {
  write(
    "typed.ts",
    `import { Queens, type Index } from "greedy-queens";
    const column: Index = 5;
    const move: [bigint, bigint] | null = (await Queens.load()).winningMove(column, 2n);
    // @ts-expect-error
    (await Queens.load()).row("5");`,
  );
  const tsc = join(source, "node_modules/typescript/bin/tsc");
  const check = (...args) => node(tsc, "--strict", "--noEmit", "--module", "nodenext", ...args);
  const typeRoots = join(source, "node_modules/@types");
  const forNode = check("--lib", "es2022", "--types", "node", "--typeRoots", typeRoots, "typed.ts");
  assert.deepEqual([forNode.status, forNode.stdout], [0, ""]);

  write(
    "dom.ts",
    `import { Queens } from "greedy-queens";
    declare const bytes: BufferSource, compiled: WebAssembly.Module;
    await Promise.all([Queens.load(bytes), Queens.load(compiled)]);
    new Queens(new WebAssembly.Instance(compiled));`,
  );
  const forBrowsers = check("typed.ts", "dom.ts");
  assert.deepEqual([forBrowsers.status, forBrowsers.stdout], [0, ""]);
});

test("bundled for Node by esbuild, the error names the missing file, and its advice works", async () => {
  const run = async (loading, options) => {
    const contents = `import { Queens } from "greedy-queens";
      import { readFileSync } from "node:fs";
      ${loading}.then((queens) => console.log(queens.row(5)));`;
    const outfile = join(project, `out/bundle.${options.format === "cjs" ? "cjs" : "mjs"}`);
    const stdin = { contents, resolveDir: project };
    await esbuild.build({ stdin, outfile, bundle: true, platform: "node", ...options });
    return node(outfile);
  };
  const bytes = `readFileSync("node_modules/greedy-queens/dist/queens.wasm")`;
  for (const format of ["cjs", "esm"]) {
    const options = { format, logLevel: "error" };
    const { stderr } = await run("Queens.load()", options);
    assert.match(stderr, /loaded from \S*dist\/queens.wasm.*: .* out of the bundle, or ship/);
    assert.equal((await run(`Queens.load(${bytes})`, options)).stdout, "8n\n");
  }
  const kept = await run("Queens.load()", { format: "esm", external: ["greedy-queens"] });
  assert.equal(kept.stdout, "8n\n");
});

test("it runs in Vite's dev server", async (context) => {
  const server = await vite.createServer({ root: project, logLevel: "warn", server: { port: 0 } });
  context.after(() => server.close());
  assert.equal(await visit(await server.listen()), ANSWERS);
});

test("it runs in Vite's build, which has no warning, and says why the module does not load", async (context) => {
  const warnings = [];
  const customLogger = { ...vite.createLogger("warn"), warn: (text) => warnings.push(text) };
  await vite.build({ root: project, logLevel: "warn", customLogger });
  assert.deepEqual(warnings, []);

  const server = await vite.preview({ root: project, preview: { port: 0 } });
  context.after(() => server.close());
  assert.equal(await visit(server), ANSWERS);
  const missing = await visit(server, (route) => route.fulfill({ status: 404 }));
  assert.match(missing, /could not be loaded from http:.*\.wasm: .* status 404/);

  const headers = { "Content-Security-Policy": "script-src 'self'" };
  const strict = await vite.preview({ root: project, preview: { port: 0, headers } });
  context.after(() => strict.close());
  assert.match(await visit(strict), /Add 'wasm-unsafe-eval' to script-src/);
});
