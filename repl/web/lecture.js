// A demo as a lecture. A step that is too tall is shown in screenfuls, and a proof a sentence at a
// time.
/** @import { Shell } from "./shell.js" */
/** @import { Key, Turn, View } from "./types.js" */
import { byId, element } from "./dom.js";
import { linesOf } from "./lines.js";
import { figureOf } from "./transcript.js";

/** @type {Record<string, Key>} */
const KEYS = {
  " ": "forward", Enter: "forward", n: "forward", ArrowRight: "forward", ArrowDown: "forward", PageDown: "forward",
  b: "back", p: "back", Backspace: "back", ArrowLeft: "back", ArrowUp: "back", PageUp: "back",
  q: "leave", Escape: "leave",
}; // prettier-ignore
const SCALES = [1, 0.92, 0.85];
const SMALLER_SCALES = [0.75, 0.65, 0.55];

/** @param {HTMLElement} part */
function overflows(part) {
  return part.scrollHeight > part.clientHeight + 1;
}

/**
 * Takes the first scale at which the part fits, or else the last.
 * @param {HTMLElement} part @param {number[]} scales
 */
function shrinkToFit(part, scales) {
  return scales.some((scale) => {
    part.style.setProperty("--scale", String(scale));
    return !overflows(part);
  });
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
  /** @type {{ pieces: number, scroll: number }[]} where the keys stop within this step */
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

  /** @param {number} index */
  #goTo(index) {
    this.#stop = index;
    const { pieces, scroll } = this.#stops[index];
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
    const stops = [];
    let scroll = 0;
    for (const [n, piece] of this.#pieces.entries()) {
      const line = /** @type {HTMLElement} */ (piece.closest(".line"));
      const whole = line.offsetHeight <= room ? line : piece;
      const bottom = whole.offsetTop + whole.offsetHeight;
      const turnsPage = bottom > scroll + room + 1;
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

  /** @param {number} stop */
  #layOut(stop) {
    const { text = "", pictures = [] } = this.#turn ?? {};
    const all = linesOf(text).filter((line) => line.textContent.trim());
    const narration = all.filter((line) => line.matches(".narration"));
    const echo = all.filter((line) => line.matches(".echo"));
    // The system has its own place, which is always in view.
    const lines = all.filter(
      (line) => !line.matches(".narration, .echo, .equation") && !/^branch \d+ of/.test(line.textContent),
    );
    const proof = /> (pro|der)\w*$/i.test(echo[0]?.textContent ?? "");
    byId("narration").replaceChildren(...narration);
    byId("slide-command").replaceChildren(...echo);
    byId("slide-pictures").replaceChildren(...pictures.map(figureOf));
    this.#slide.replaceChildren(...lines);
    this.#slide.style.setProperty("--scroll", "0px");
    shrinkToFit(byId("narration"), [...SCALES, ...SMALLER_SCALES]);
    shrinkToFit(byId("system"), [...SCALES, ...SMALLER_SCALES]);
    shrinkToFit(this.#slide, SCALES);
    this.#pieces = proof ? lines.flatMap(sentencesOf) : lines;
    this.#stops = this.#findStops(proof);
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
    if (begun) byId("narration").focus();
    if (this.#active && (begun || turn !== this.#turn)) {
      this.#turn = turn;
      byId("lecture-progress").setAttribute("value", String(view.played ?? 0));
      this.#layOut(this.#backwards && !begun ? Infinity : 0);
    }
    return ended;
  }
}
