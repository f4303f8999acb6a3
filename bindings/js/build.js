// Builds the wasm module, and gathers what the package takes from the rest of the repository.

import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";

const TARGET = "wasm32-unknown-unknown";

/** @type {(path: string) => string} */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// Standard output stays empty, because `npm pack` prints the tarball's name there.
const cargo = [here("../../scripts/cross"), TARGET, "build", "--release", "--locked"];
const { status, error } = spawnSync("bash", cargo, { cwd: here("wasm"), stdio: [0, 2, 2] });
if (status !== 0) {
  console.error(`error: the wasm module was not built${error ? `: ${error.message}` : ""}`);
  process.exit(1);
}
cpSync(here(`../../target/cross/${TARGET}/release/queens_wasm.wasm`), here("dist/queens.wasm"));

// These are copies, because npm leaves out symbolic links.
for (const name of ["LICENSE-APACHE", "LICENSE-MIT"]) cpSync(here(`../../${name}`), here(name));
