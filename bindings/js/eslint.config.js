import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["src/**"], languageOptions: { globals: globals["shared-node-browser"] } },
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
];
