// Prints the page, with all that it needs inside it. It runs in the build folder.
// Usage: node assemble.js SOURCE-FOLDER CADICAL-FOLDER "OUTPUT OF emcc --cflags"
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";

const [source, cadical, compilerFlags] = process.argv.slice(2);
const read = (...path) => readFileSync(join(...path), "utf8");
const web = join(source, "repl/web");

const asText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const asJson = (value) => JSON.stringify(value).replaceAll("<", "\\u003c");

// Debian moves Emscripten's licence into a file of its own format.
function emscriptenNotice(root) {
  if (existsSync(join(root, "LICENSE"))) return read(root, "LICENSE");
  const paragraphs = read("/usr/share/doc/emscripten/copyright").split(/\n\n+/);
  const holders = paragraphs.find((text) => /^Files:\s+\*\n/.test(text)).match(/Copyright:\s+(.*)/)[1];
  const terms = paragraphs.find((text) => text.startsWith("License: Expat\n"));
  const lines = terms.replace(/^.*\n /, "").replaceAll("\n .\n ", "\n\n").replaceAll("\n ", " ");
  return `Copyright ${holders}\n\n${lines}\n`;
}

function notices() {
  const root = join(compilerFlags.match(/--sysroot=(\S+)/)[1], "../..");
  return [
    `== CaDiCaL ${read(cadical, "VERSION").trim()}\n\n${read(cadical, "LICENSE")}`,
    `== Emscripten's runtime\n\n${emscriptenNotice(root)}`,
    `== The musl C library\n\n${read(root, "system/lib/libc/musl/COPYRIGHT")}`,
    "== libc++, libc++abi and compiler-rt\n\nOf the LLVM Project, under the Apache License 2.0 with LLVM Exceptions.\n",
    "== Parsers made by GNU Bison\n\nCopyright Free Software Foundation, Inc., under the special exception for Bison's output.\n",
  ].join("\n");
}

function examples() {
  const names = readdirSync(join(source, "examples")).filter((name) => name.endsWith(".sq"));
  return Object.fromEntries(names.sort().map((name) => [basename(name, ".sq"), read(source, "examples", name)]));
}

const main = read("web/main.js");
if (/<\/script|<!--/i.test(main)) throw new Error("The page's script would end its own element.");
const parts = {
  main,
  hash: `sha256-${createHash("sha256").update(main).digest("base64")}`,
  style: ["page", "system", "dialogs", "lecture"].map((name) => read(web, `${name}.css`)).join(""),
  release: asText(read("config.h").match(/PACKAGE_STRING "(.*)"/)[1]),
  notices: asText(notices()),
  examples: asJson(examples()),
  worker: asJson(`${read("web/program.js")}\n${read("web/worker.js")}`),
  program: readFileSync("web/program.wasm", "base64"),
};
process.stdout.write(read(web, "index.html").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]));
