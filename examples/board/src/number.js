// Parses typed columns and rows exactly, and writes them for messages.

const DIGITS = String.raw`[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\s\d{3})+)|\d+(?:_\d+)*`;
const POWER = String.raw`\s*(?:\^|\*\*)\s*(\d+)`;
const DECIMALS_AND_EXPONENT = String.raw`(?:\.(\d+))?(?:e([+-]?\d+))?`;
const TERM = new RegExp(
  String.raw`([\s+-]*)(${DIGITS})(?:${POWER}|${DECIMALS_AND_EXPONENT})\s*(?=[+-]|$)`,
  "giy",
);

/** @type {(number: bigint) => string} */
export const grouped = (number) => number.toLocaleString("en-US");

/** No number here needs a longer text or a greater exponent. */
const LIMIT = 100;

/**
 * @param {string} typed A sum of terms such as 1,000 or 2.5e9 or 10^18.
 * @param {"column" | "row"} noun
 * @param {bigint} last
 * @returns {bigint}
 * @throws {RangeError} With a message for the user.
 */
export function parseIndex(typed, noun, last) {
  // The page itself prints the minus sign U+2212.
  const text = typed.replaceAll("−", "-");
  if (text.length > LIMIT) throw new RangeError(`Type at most ${LIMIT} characters.`);
  const outside = new RangeError(`The ${noun}s go from 0 to ${grouped(last)}.`);
  const terms = [...text.matchAll(TERM)];
  if (text === "" || terms.map(([term]) => term).join("") !== text) {
    throw new RangeError(`Type a ${noun} such as 1000, 1e18 or 10^18+1.`);
  }
  let sum = 0n;
  for (const [, signs, whole, power = "1", decimals = "", exponent] of terms) {
    const shift = Number(exponent ?? 0) - decimals.length;
    if (Number(power) > LIMIT || shift > LIMIT) throw outside;
    const digits = BigInt(whole.replace(/\D/g, "") + decimals) ** BigInt(power);
    const scale = 10n ** BigInt(Math.min(Math.abs(shift), LIMIT));
    // 1.000 is a thousand in much of the world, so a point needs an exponent.
    if (shift < 0 && (exponent === undefined || digits % scale !== 0n)) {
      throw new RangeError(`A ${noun} is a whole number.`);
    }
    const minuses = signs.split("-").length - 1;
    sum += (minuses % 2 === 1 ? -1n : 1n) * (shift < 0 ? digits / scale : digits * scale);
  }
  if (sum < 0n || sum > last) throw outside;
  return sum;
}
