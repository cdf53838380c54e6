// A demo as a lecture. A step that is too tall is shown in screenfuls, a proof a sentence at a time,
// and frames that stand side by side end with a close-up.
/** @import { Shell } from "./shell.js" */
/** @import { Key, Premise, Turn, View } from "./types.js" */
import { byId, element } from "./dom.js";
import { linesOf } from "./lines.js";
import { alignArrows, branchElement, math } from "./math.js";
import { figureOf } from "./transcript.js";

/**
 * Where the keys stop within a step: how many pieces are revealed, and how far they are scrolled.
 * @typedef {{ pieces: number, scroll: number, closeUp?: boolean }} Stop
 */

/** @type {Record<string, Key>} */
const KEYS = {
  " ": "forward", Enter: "forward", n: "forward", ArrowRight: "forward", ArrowDown: "forward", PageDown: "forward",
  b: "back", p: "back", Backspace: "back", ArrowLeft: "back", ArrowUp: "back", PageUp: "back",
  q: "leave", Escape: "leave",
}; // prettier-ignore
const WIDEST_BESIDE_TEXT = 700; // in a picture's own units
const SCALES = [1, 0.92, 0.85];
const SMALLER_SCALES = [0.75, 0.65, 0.55];

/** @param {HTMLElement} part */
function overflows(part) {
  return part.scrollHeight > part.clientHeight + 1;
}

/** @param {HTMLElement} part */
function wrapsAnEquation(part) {
  const rows = (/** @type {Element} */ line) => line.clientHeight / parseFloat(getComputedStyle(line).fontSize);
  return [...part.querySelectorAll(".sides")].some((line) => rows(line) > 2.2);
}

/**
 * Takes the first scale at which the part fits, or else the last.
 * @param {HTMLElement} part @param {number[]} scales @param {(part: HTMLElement) => boolean} [isTooLarge]
 */
function shrinkToFit(part, scales, isTooLarge = overflows) {
  return scales.some((scale) => {
    part.style.setProperty("--scale", String(scale));
    alignArrows(part);
    return !isTooLarge(part);
  });
}

/**
 * The rule of a move, and the system that it was applied to.
 * @param {Premise} premise @param {string} arrow
 */
function premiseLines({ title, from, to, branches }, arrow) {
  const schema = element("span", { class: "schema" }, math(from), " \u2002⟹\u2002 ", math(to));
  return [
    element("div", { class: "line rule" }, element("b", {}, title), " ", schema),
    element("div", { class: "line premise" }, element("small", {}, "before"), branchElement(branches[0], arrow)),
  ];
}

/**
 * The system and the pictures have their own place, and advice on what to type is of no use here.
 * @param {HTMLElement} line @param {boolean} pictured
 */
function belongsOnStage(line, pictured) {
  const text = line.textContent;
  if (line.matches(".narration, .echo, .equation") || /^branch \d+ of/.test(text)) return false;
  if (/^next +goal |^ +and then 'proof' /.test(text)) return false;
  if (pictured && /^(frame {2}|try +frame | +\S+ sees [^.]*$)/.test(text)) return false;
  return !(line.querySelector(".faint")?.textContent === text && /'\w[^']*'/.test(text));
}

/**
 * The pieces in which a line of a proof appears.
 * @param {HTMLElement} line
 * @returns {HTMLElement[]}
 */
function sentencesOf(line) {
  const body = line.querySelector(".body");
  if (!body || body.children.length || !line.matches(".prose")) return [line];
  const sentences = body.textContent.replace(/([^\d\s]\.) (?=\p{Lu})/gu, "$1 \n").split("\n");
  const spans = sentences.map((sentence) => element("span", {}, sentence));
  body.replaceChildren(...spans);
  return [line, ...spans.slice(1)];
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
}

export class Lecture {
  #shell;
  #slide = byId("slide");
  #active = false;
  /** @type {Turn | undefined} */
  #turn;
  /** @type {HTMLElement[]} what is revealed, in order */
  #pieces = [];
  /** @type {Stop[]} */
  #stops = [];
  #stop = 0;
  #backwards = false;
  /** @type {Key[]} pressed while a step was being worked out */
  #early = [];

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    addEventListener("keydown", (event) => this.#onKey(event));
    addEventListener("resize", () => this.#active && this.#layOut(this.#stop));
    for (const key of /** @type {Key[]} */ (["forward", "back", "leave"])) {
      byId(`lecture-${key}`).addEventListener("click", () => this.#press(key));
    }
    byId("lecture-full").addEventListener("click", toggleFullScreen);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (!this.#active || event.ctrlKey || event.metaKey || event.altKey) return;
    const onButton = event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key);
    // A clicker's "start" button sends F5.
    if (event.key === "f" || event.key === "F5") toggleFullScreen();
    else if (event.key in KEYS && !onButton) this.#press(KEYS[event.key]);
    else return;
    event.preventDefault();
  }

  /** @param {Key} key */
  #press(key) {
    const stop = this.#stop + (key === "forward" ? 1 : -1);
    if (this.#shell.busy) {
      this.#early.push(key);
    } else if (key !== "leave" && this.#stops[stop]) {
      this.#goTo(stop);
    } else {
      this.#backwards = key === "back";
      this.#shell.submit({ op: "press", key });
    }
  }

  /** The shell has finished all that it was given. */
  onIdle() {
    for (const key of this.#early.splice(0)) {
      if (this.#active) this.#press(key);
    }
  }

  #fitSystem() {
    const system = byId("system");
    const unbroken = shrinkToFit(system, [...SCALES, 0.75], (part) => overflows(part) || wrapsAnEquation(part));
    if (!unbroken) shrinkToFit(system, [SCALES[2], ...SMALLER_SCALES]);
  }

  /** @param {number} index */
  #goTo(index) {
    this.#stop = index;
    const { pieces, scroll, closeUp = false } = this.#stops[index];
    document.body.classList.toggle("close-up", closeUp);
    this.#fitSystem();
    const bottom = scroll + this.#slide.clientHeight + 1;
    this.#pieces.forEach((piece, n) => piece.classList.toggle("unsaid", n >= pieces));
    for (const line of /** @type {NodeListOf<HTMLElement>} */ (this.#slide.querySelectorAll(".line"))) {
      const fits = line.offsetHeight <= this.#slide.clientHeight;
      const outside = line.offsetTop < scroll || line.offsetTop + line.offsetHeight > bottom;
      line.classList.toggle("outside", fits && outside);
    }
    this.#slide.style.setProperty("--scroll", `${scroll}px`);
    const more = this.#stops.length > 1;
    byId("lecture-part").textContent = more ? `${index + 1} / ${this.#stops.length}` : "";
  }

  /** @param {boolean} oneByOne */
  #findStops(oneByOne) {
    const room = this.#slide.clientHeight;
    const height = this.#slide.scrollHeight;
    // A step that is a little too tall is parted in the middle.
    const evenShare = height > room + 1 && height < 1.5 * room ? height / 2 : Infinity;
    /** @type {Stop[]} */
    const stops = [];
    let scroll = 0;
    for (const [n, piece] of this.#pieces.entries()) {
      const line = /** @type {HTMLElement} */ (piece.closest(".line"));
      const whole = line.offsetHeight <= room ? line : piece;
      const bottom = whole.offsetTop + whole.offsetHeight;
      const hasLabel = piece === line && /^\S/.test(line.textContent);
      const turnsPage = bottom > scroll + room + 1 || (hasLabel && line.offsetTop > scroll + evenShare);
      if (turnsPage) scroll = whole.offsetTop;
      if (!oneByOne && !turnsPage) stops.pop();
      stops.push({ pieces: n + 1, scroll });
      while (bottom > scroll + room + 1) {
        scroll += Math.max(room * 0.8, 1);
        stops.push({ pieces: n + 1, scroll });
      }
    }
    return stops.length ? stops : [{ pieces: 0, scroll: 0 }];
  }

    /**
   * A step without words of its own keeps those of the one before, faintly.
   * @param {HTMLElement[]} lines
   */
  #narrate(lines) {
    const narration = byId("narration");
    narration.classList.toggle("earlier", !lines.length);
    if (lines.length || this.#backwards) narration.replaceChildren(...lines);
    shrinkToFit(narration, [...SCALES, ...SMALLER_SCALES]);
  }

  /** @param {number} stop */
  #layOut(stop) {
    const { text = "", pictures = [], premise } = this.#turn ?? {};
    const all = linesOf(text).filter((line) => line.textContent.trim());
    const echo = all.filter((line) => line.matches(".echo"));
    const lines = [
      ...(premise ? premiseLines(premise, this.#shell.view.system?.arrow ?? " → ") : []),
      ...all.filter((line) => belongsOnStage(line, pictures.length > 0)),
    ];
    const proof = /> (pro|der)\w*$/i.test(echo[0]?.textContent ?? "");
    document.body.classList.remove("close-up");
    // `define` is not about the goal, which would only mislead.
    const aboutGoal = this.#shell.view.goal && !/> def\w* /i.test(echo[0]?.textContent ?? "");
    document.body.classList.toggle("without-system", !aboutGoal);
    byId("slide-command").replaceChildren(...echo);
    byId("slide-pictures").replaceChildren(...pictures.map(figureOf));
    this.#slide.replaceChildren(...lines);
    this.#slide.style.setProperty("--scroll", "0px");
    this.#narrate(all.filter((line) => line.matches(".narration")));
    this.#fitSystem();
    // What needs several screens anyway may as well be large.
    if (!shrinkToFit(this.#slide, SCALES)) shrinkToFit(this.#slide, [SCALES[1]]);
    this.#pieces = proof ? lines.flatMap(sentencesOf) : lines;
    this.#stops = this.#findStops(proof);
    const drawings = [...byId("slide-pictures").querySelectorAll("svg")];
    const isWide = drawings.length > 1 || drawings.some((svg) => svg.viewBox.baseVal.width > WIDEST_BESIDE_TEXT);
    if (isWide) this.#stops.push({ pieces: 0, scroll: 0, closeUp: true });
    this.#goTo(Math.min(stop, this.#stops.length - 1));
  }

/**
   * Returns whether the lecture has just ended.
   * @param {View} view
   * @param {Turn | undefined} turn the last one
   */
  show(view, turn) {
    const ended = this.#active && !view.playing;
    const begun = !this.#active && view.playing;
    this.#active = view.playing ?? false;
    document.body.classList.toggle("lecturing", this.#active);
    if (begun) {
      byId("narration").replaceChildren();
      byId("narration").focus();
    }
    if (this.#active && (begun || turn !== this.#turn)) {
      this.#turn = turn;
      byId("lecture-progress").setAttribute("value", String(view.played ?? 0));
      this.#layOut(this.#backwards && !begun ? Infinity : 0);
    }
    return ended;
  }
}
