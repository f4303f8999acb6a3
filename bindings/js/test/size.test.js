import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import test from "node:test";

const TARGET = "wasm32-unknown-unknown";
const EXAMPLES = `../../../target/cross/${TARGET}/release/examples`;

execFileSync("bash", ["../../../scripts/cross", TARGET, "build", "--release", "--examples"], {
  cwd: new URL("../wasm", import.meta.url),
});

for (const [path, kib, call, argument, expected] of [
  [`${EXAMPLES}/only_rows.wasm`, 17, "checksum", 1e7, 0xe90ab7b7e59e99adn],
  [`${EXAMPLES}/only_row.wasm`, 10, "row", 10n ** 18n, 1618033988749894848n],
  ["../dist/queens.wasm", 18, "column", 8n, 5n],
]) {
  test(`${path.split("/").at(-1)} works, imports nothing, and fits ${kib} KiB`, (context) => {
    const bytes = readFileSync(new URL(path, import.meta.url));
    const module = new WebAssembly.Module(bytes);
    context.diagnostic(`${bytes.length} bytes`);
    assert.ok(bytes.length <= kib * 1024);
    assert.deepEqual(WebAssembly.Module.imports(module), []);
    const answer = new WebAssembly.Instance(module).exports[call](argument);
    assert.equal(BigInt.asUintN(64, answer), expected);
  });
}
