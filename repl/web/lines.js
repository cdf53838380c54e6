// The shell's text as elements. It comes with a terminal's colours, and with the marks of
// INK_FLOWING in page.h, so that the browser can wrap each line under its own lead.
import { element } from "./dom.js";
import { math } from "./math.js";

/** @type {Record<string, string>} */
const TONES = { 2: "faint", 1: "strong", "1;32": "good", "1;31": "bad", "1;4;31": "marked" };

/** @param {string} text */
function toned(text) {
  const [first, ...rest] = text.split("\x1b[");
  return [
    first,
    ...rest.map((part) => {
      const [, code = "", words = part] = /^([\d;]*)m(.*)$/s.exec(part) ?? [];
      return code in TONES ? element("span", { class: TONES[code] }, words) : words;
    }),
  ];
}

// A line of a Hilbert derivation: its number, its formula, and its reason, which the shell puts on a
// line of its own after a long formula.
const DERIVED = /^(\d+) {2,}(?:\x1f([^\n]+)\n +|(\S[^\n\x1e\x1f]*?) +)\x1e\x1b\[2m([^\n\x1b]*)\x1b\[0m$/;

/** @param {RegExpExecArray} parts */
function derivedElement([whole, number, long, short, reason]) {
  const column = whole.indexOf("\x1e") - whole.indexOf("\n") - 1;
  return element(
    "div",
    { class: "line derived", style: `--column: ${column}` },
    element("span", { class: "faint" }, `${number} `),
    math(long ?? short),
    element("span", { class: "faint" }, ` ${reason}`),
  );
}

/** @param {string} line */
function lineElement(line) {
  const flowing = /^([^\x1e\x1f]*)([\x1e\x1f])(.*)$/s.exec(line);
  // What can be typed is never wrapped by the shell, and so has a label but no mark.
  const [, lead, mark, body] = flowing ?? /^(\x1b\[2m[a-z ]+\x1b\[0m *)( )(.*)$/s.exec(line) ?? [];
  if (!mark) {
    const echo = line.startsWith("\x1b[1msqema");
    return element("div", { class: echo ? "line echo" : "line plain" }, ...toned(line));
  }
  const leadElement = element("span", { class: "lead" }, ...toned(flowing ? lead : lead + mark));
  const shown = leadElement.textContent;
  // Prose with columns in it must keep them.
  let kind = mark === "\x1e" && !/\S {3}/.test(body) ? "prose" : "formula";
  if (mark === "\x1f" && !/\S {2}/.test(body) && /^[a-z ]*$/.test(shown)) kind = "formula displayed";
  if (shown === "| ") kind = "narration";
  if (/^[* ] +\d+ (‖|\|\|) /.test(shown)) kind = "formula equation";
  const bodyElement = element("span", { class: "body" }, ...toned(body));
  return element("div", { class: `line ${kind}` }, leadElement, bodyElement);
}

/** @param {string} text */
export function linesOf(text) {
  const lines = text ? text.replace(/\n$/, "").split("\n") : [];
    const elements = [];
  for (let n = 0; n < lines.length; n++) {
    const derived = DERIVED.exec(lines[n]) ?? DERIVED.exec(`${lines[n]}\n${lines[n + 1]}`);
    elements.push(derived ? derivedElement(derived) : lineElement(lines[n]));
    if (derived?.[2]) n++;
  }
  return elements;
}
