// Finding the wasm module, and starting it.

/** Bundlers know this form: they copy the file and put its new address here. */
const locate = () => new URL("../dist/queens.wasm", import.meta.url);

/**
 * @param {URL} url
 * @returns {Promise<BufferSource>}
 */
async function read(url) {
  if (url.protocol === "file:") {
    // Node's fetch refuses files. The name is in a variable to keep it out of browsers' bundles.
    const files = "node:fs/promises";
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
  return response.arrayBuffer();
}

/**
 * Whether `value` is of the built-in class with this `name`. `instanceof` would deny it of a value
 * from another realm, such as a `node:vm` context or an iframe.
 * @param {unknown} value
 * @param {string} name
 * @returns {boolean}
 */
const isA = (value, name) => Object.prototype.toString.call(value) === `[object ${name}]`;

/** What to do where the package's own module is not where `locate` seeks it. */
const REMEDY =
  "If this code is bundled, keep greedy-queens out of the bundle, or ship " +
  "greedy-queens/queens.wasm with it and pass its bytes to Queens.load.";

/**
 * Makes an error say what was being loaded. It keeps its class.
 * @param {string} source
 * @param {unknown} cause
 * @param {string} [remedy]
 * @returns {Error}
 */
function failure(source, cause, remedy) {
  const { CompileError, LinkError } = WebAssembly;
  const Class = [CompileError, LinkError, TypeError].find((Kind) => cause instanceof Kind) ?? Error;
  const reason = cause instanceof Error ? cause.message : cause;
  const message = `queens.wasm could not be loaded from ${source}: ${reason}`;
  return Object.assign(new Class(remedy ? `${message}. ${remedy}` : message), { cause });
}

/**
 * @param {object} source Bytes, their address, or a compiled module.
 * @returns {Promise<WebAssembly.Instance>}
 */
async function start(source) {
  if (isA(source, "WebAssembly.Module")) return WebAssembly.instantiate(source);
  const bytes = isA(source, "URL") ? await read(new URL(String(source))) : source;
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
  let source = given;
  try {
    if (source === undefined) source = locate();
    return await start(source);
  } catch (error) {
    // A bundle in CommonJS has no import.meta.url, and so nothing is located.
    const sought = source === undefined ? "../dist/queens.wasm beside this code" : describe(source);
    throw failure(sought, error, given === undefined ? REMEDY : undefined);
  }
}
