import { readFileSync } from "node:fs";

const inlineEarlyScript = {
  name: "inline-early-script",
  transformIndexHtml() {
    const children = readFileSync(new URL("src/early.js", import.meta.url), "utf8");
    return [{ tag: "script", children, injectTo: "head" }];
  },
};

// With relative URLs, the built site works in any directory of any host.
export default {
  base: "./",
  server: { host: "127.0.0.1", port: 8000 },
  plugins: [inlineEarlyScript],
};
