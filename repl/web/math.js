// Formulas and systems, set as in print. The C side has already written them.
/** @import { Branch, Obstacle } from "./types.js" */
import { element } from "./dom.js";

/** @typedef {{ from: number, to: number, tone: string }} Stretch */

const LONGEST_UNBROKEN = 22;

/** @param {string} text */
function italicised(text) {
  return text.split(/(\p{L}+)/u).map((part, n) => (n % 2 ? element("i", {}, part) : part));
}

/**
 * Where the bracket that opens at `start` is closed, if that is soon.
 * @param {string} text @param {number} start
 */
function endOfShortGroup(text, start) {
  let depth = 0;
  for (let at = start; at < start + LONGEST_UNBROKEN; at++) {
    depth += Number(text[at] === "(") - Number(text[at] === ")");
    if (!depth) return at + 1;
  }
  return undefined;
}

/**
 * Letters go in italics, and a line is not broken within a short bracket.
 * @param {string} text
 */
export function math(text) {
  const made = element("span", { class: "math" });
  let done = 0;
  for (const { index } of text.matchAll(/\(/g)) {
    const end = index >= done && endOfShortGroup(text, index);
    if (!end) continue;
    const group = element("span", { class: "unbroken" }, ...italicised(text.slice(index, end)));
    made.append(...italicised(text.slice(done, index)), group);
    done = end;
  }
  for (const part of italicised(text.slice(done))) made.append(part);
  return made;
}

/**
 * Where in its equation an obstacle is marked.
 * @param {Obstacle} obstacle
 * @returns {Stretch[]}
 */
function stretchesOf({ marked, bothWays }) {
  return [...marked.matchAll(/\x01[^\x02]*\x02/g)].map((match, n) => {
    const from = match.index - 2 * n;
    return { from, to: from + match[0].length - 2, tone: bothWays ? "blocked" : "hindered" };
  });
}

/**
 * @param {string} text a side of the equation
 * @param {number} offset of that side
 * @param {Stretch[]} stretches
 */
function markedMath(text, offset, stretches) {
  const ends = stretches.flatMap(({ from, to }) => [from - offset, to - offset]);
  const inner = ends.filter((end) => end > 0 && end < text.length);
  const cuts = [...new Set([0, ...inner, text.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, n) => {
    const part = math(text.slice(cuts[n], end));
    const over = stretches.find(({ from, to }) => from <= offset + cuts[n] && offset + end <= to);
    return over ? element("mark", { class: over.tone }, part) : part;
  });
}

/**
 * The equations of a branch behind a double bar.
 * @param {Branch} branch
 * @param {string} arrow with its blanks
 * @param {Obstacle[]} [obstacles]
 */
export function branchElement(branch, arrow, obstacles = []) {
  const list = element("ol", { class: "equations" });
  branch.equations.forEach(({ left, right, fresh }, n) => {
    const stretches = obstacles.filter(({ equation }) => equation === n + 1).flatMap(stretchesOf);
    const equation = element(
      "div",
      { class: fresh ? "sides fresh" : "sides" },
      element("span", { class: "left" }, element("span", {}, ...markedMath(left, 0, stretches))),
      math(arrow),
      ...markedMath(right, left.length + arrow.length, stretches),
    );
    list.append(element("li", {}, equation));
  });
  if (!branch.equations.length) {
    list.append(element("li", { class: "none" }, "no equations: always satisfied"));
  }
  return list;
}

/**
 * Puts the arrows of each system under each other. A very long left side stands out of line.
 * @param {HTMLElement} part of the page, which is on the screen
 */
export function alignArrows(part) {
  for (const list of part.querySelectorAll("ol")) {
    const sides = [...list.querySelectorAll(".left > span")];
    const widths = sides.map((side) => side.getBoundingClientRect().width);
    const widest = Math.max(0, ...widths.filter((width) => width < list.clientWidth * 0.45));
    const em = parseFloat(getComputedStyle(sides[0] ?? list).fontSize);
    list.style.setProperty("--left", `${widest / em + 0.02}em`);
  }
}
