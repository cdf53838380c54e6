// For all the JavaScript of the project. Run from its top, as .ci/page does.
import js from "@eslint/js";
import globals from "globals";

const emscripten = ["mergeInto", "LibraryManager", "Module", "UTF8ToString", "HEAPU8"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "max-len": ["error", { code: 130, ignoreStrings: true, ignoreTemplateLiterals: true }],
      "no-control-regex": "off", // the shell's colours and marks are control characters
      "no-eval": "error",
      "no-nested-ternary": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["repl/web/worker.js"], languageOptions: { globals: { createProgram: "readonly" } } },
  {
    files: ["repl/web/imports.js"],
    languageOptions: { globals: Object.fromEntries(emscripten.map((name) => [name, "readonly"])) },
  },
  { files: ["repl/web/assemble.js", "tests/web/*.js"], languageOptions: { globals: globals.node } },
];
