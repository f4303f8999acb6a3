// Finds the wasm module, and instantiates it.

/** Bundlers recognise this form. They copy the file, and substitute its new URL. */
const locate = () => new URL("../dist/queens.wasm", import.meta.url);

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
async function read(url) {
  if (url.protocol === "file:") {
    // Node's fetch rejects file URLs. The name is in a variable to keep it out of browser bundles.
    const files = "node:fs/promises";
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
  return response.arrayBuffer();
}

/**
 * Returns whether `value` has the built-in class with this `name`. `instanceof` is false for a
 * value from another realm, such as a `node:vm` context or an iframe.
 * @param {unknown} value
 * @param {string} name
 * @returns {boolean}
 */
const isA = (value, name) => Object.prototype.toString.call(value) === `[object ${name}]`;

/** The advice for a module that is not at the address that `locate` returns. */
const BUNDLER_ADVICE =
  "If this code is bundled, keep greedy-queens out of the bundle, or ship " +
  "greedy-queens/queens.wasm with it and pass its bytes to Queens.load.";

const POLICY_ADVICE = "Add 'wasm-unsafe-eval' to script-src in the page's Content Security Policy.";

/**
 * @param {unknown} cause
 * @param {boolean} isOwnModule Whether the package was looking for its own module.
 * @returns {string | undefined}
 */
function adviceFor(cause, isOwnModule) {
  if (/Content Security Policy|\bCSP\b/i.test(String(cause))) return POLICY_ADVICE;
  // A RangeError means that the module was found, and that memory ran out.
  return isOwnModule && !(cause instanceof RangeError) ? BUNDLER_ADVICE : undefined;
}

/**
 * Returns an error of the same class as `cause`, whose message also names the source.
 * @param {string} source
 * @param {unknown} cause
 * @param {string | undefined} advice
 * @returns {Error}
 */
function failure(source, cause, advice) {
  const { CompileError, LinkError, RuntimeError } = WebAssembly;
  const classes = [CompileError, LinkError, RuntimeError, RangeError, TypeError];
  const Class = classes.find((Kind) => cause instanceof Kind) ?? Error;
  const reason = cause instanceof Error ? cause.message : cause;
  const message = `queens.wasm could not be loaded from ${source}: ${reason}`;
  return Object.assign(new Class(advice ? `${message}. ${advice}` : message), { cause });
}

/**
 * @param {object} source Bytes, their URL, or a compiled module.
 * @returns {Promise<WebAssembly.Instance>}
 */
async function start(source) {
  if (isA(source, "WebAssembly.Module")) return WebAssembly.instantiate(source);
  let bytes = isA(source, "URL") ? await read(new URL(String(source))) : source;
  // Some engines accept typed arrays, but not a DataView.
  if (ArrayBuffer.isView(bytes)) {
    bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }
  return (await WebAssembly.instantiate(/** @type {BufferSource} */ (bytes))).instance;
}

/**
 * @param {object} source
 * @returns {string}
 */
function describe(source) {
  if (isA(source, "URL")) return String(source);
  return isA(source, "WebAssembly.Module") ? "the given module" : "the given bytes";
}

/**
 * @param {object} [given] By default, the package's own module.
 * @returns {Promise<WebAssembly.Instance>}
 */
export async function instantiate(given) {
  if (typeof WebAssembly === "undefined") {
    throw new Error(
      "greedy-queens needs WebAssembly, which this JavaScript engine does not provide",
    );
  }
  let source = given;
  try {
    if (source === undefined) source = locate();
    return await start(source);
  } catch (error) {
    // A bundle in CommonJS has no import.meta.url, so `locate` throws.
    const sought = source === undefined ? "../dist/queens.wasm beside this code" : describe(source);
    throw failure(sought, error, adviceFor(error, given === undefined));
  }
}
