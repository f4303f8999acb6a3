// Builds the module, and puts it beside the page. After that, www/ can go to any static host.

import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const TARGET = "wasm32-unknown-unknown";

/** Where the module and the examples are built. */
export const BUILT = new URL(`../../target/cross/${TARGET}/release/`, import.meta.url);

/** @returns {void} */
export function build() {
  const cross = fileURLToPath(new URL("../../scripts/cross", import.meta.url));
  const cwd = new URL(".", import.meta.url);
  const cargo = ["build", "--release", "--locked", "--lib", "--examples"];
  execFileSync("bash", [cross, TARGET, ...cargo], { cwd, stdio: "inherit" });
  copyFileSync(new URL("queens_wasm.wasm", BUILT), new URL("www/queens.wasm", cwd));
}
