import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

test("the page asks for the versions of Node.js that Vite needs", () => {
  const [own, vite] = ["", "node_modules/vite/"].map(
    (folder) => JSON.parse(read(`${folder}package.json`)).engines.node,
  );
  assert.equal(own, vite);
  for (const version of vite.match(/\d+\.\d+/g)) assert.ok(read("README.md").includes(version));
});
