import assert from "node:assert/strict";
import test from "node:test";

import { parseIndex } from "../src/number.js";

const LAST = 11400714819323198486n;

test("typed columns are read exactly, or rejected with the cause", () => {
  for (const text of [
    "1e18",
    "1E+18",
    "10^18",
    "10**18",
    "10 ^ 18",
    "1 000e15",
    "1\u202f000\u202f000e12",
    "0.1e19",
    "1,000e15",
    "1_0e17",
    "2e18 - 10^18",
    "2e18 − 10^18",
  ]) {
    assert.equal(parseIndex(`${text}+1`, "column", LAST), 10n ** 18n + 1n, text);
  }
  for (const [cause, ...texts] of [
    [/such as/, "", "x", "1 2", "1 00", "1 000,000", "1,5", "1e", "10^10^10", "<b>"],
    [/whole/, "1.5", "1.000", "1e-1", "1e-999999999999"],
    [/go from 0/, "-1", `${LAST}+1`, "1e999999999999", "9^99999999999"],
    [/at most 100/, "1".repeat(101)],
  ]) {
    for (const text of texts) assert.throws(() => parseIndex(text, "column", LAST), cause, text);
  }
});
