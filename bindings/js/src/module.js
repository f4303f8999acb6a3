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
 * Makes an error say what was being loaded. It keeps its class.
 * @param {string} source
 * @param {unknown} cause
 * @returns {Error}
 */
function failure(source, cause) {
  const { CompileError, LinkError } = WebAssembly;
  const Class = [CompileError, LinkError, TypeError].find((it) => cause instanceof it) ?? Error;
  const reason = cause instanceof Error ? cause.message : cause;
  const error = new Class(`queens.wasm could not be loaded from ${source}: ${reason}`);
  return Object.assign(error, { cause });
}

/**
 * @param {BufferSource} [bytes] By default, those of the package's own module.
 * @returns {Promise<WebAssembly.Instance>}
 */
export async function instantiate(bytes) {
  const source = bytes === undefined ? locate() : bytes;
  try {
    const module = source instanceof URL ? await read(source) : source;
    return (await WebAssembly.instantiate(module)).instance;
  } catch (error) {
    throw failure(source instanceof URL ? source.href : "the given bytes", error);
  }
}
