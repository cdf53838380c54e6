// The transcript: what was typed, the replies, and their pictures.
/** @import { Picture, PicturedFrame, Turn } from "./types.js" */
import { button, byId, element, typingButton } from "./dom.js";
import { linesOf } from "./lines.js";

const MOST_TURNS = 500;

/** @param {Picture} picture */
export function figureOf(picture) {
  const holder = element("div", { class: "picture" });
  holder.innerHTML = picture.figure;
  return holder;
}

/**
 * In the list of named axioms, each name becomes a button.
 * @param {HTMLElement} reply
 */
function offerExamples(reply) {
  for (const lead of reply.querySelectorAll(".lead")) {
    const [, before, name, after] = /^( +)(\S+)( +)$/.exec(lead.textContent) ?? [];
    if (name) lead.replaceChildren(before, typingButton(name, `example ${name}`, { class: "link" }), after);
  }
}

/**
 * A frame or a goal that a reply suggests can be tried by a click.
 * @param {HTMLElement} reply
 */
function offerSuggestions(reply) {
  for (const body of reply.querySelectorAll(".body")) {
    const line = body.textContent;
    const suggested = /^(try +frame|next +goal) /.test(body.parentElement?.textContent ?? "");
    if (suggested) body.replaceChildren(typingButton(line, line, { class: "link" }));
  }
}

export class Transcript {
  #log = byId("log");
  #scroller = byId("scroller");
  #edit;

  /** @param {(frame: PicturedFrame) => void} edit */
  constructor(edit) {
    this.#edit = edit;
  }

  clear() {
    this.#log.replaceChildren();
    document.body.classList.remove("begun");
  }

  /** @param {Picture} picture */
  #figure(picture) {
    const { frame } = picture;
    const figure = figureOf(picture);
    if (frame) figure.append(button("Change this frame", () => this.#edit(frame)));
    return figure;
  }

  /** @param {Turn} turn */
  #entry({ typed, text, kind, pictures = [] }) {
    if (kind === "quotation") {
      return element("blockquote", {}, element("small", {}, "The link says"), text);
    }
    const reply = element("div", { class: "reply" });
    for (const line of linesOf(text)) reply.append(line);
    if (typed?.line.trim() === "example") offerExamples(reply);
    offerSuggestions(reply);
    const prompt = typed && element("span", { class: "prompt" }, typed.prompt);
    const echo = typed && element("div", { class: "line echo" }, prompt, " ", typed.line);
    const entry = element("div", { class: `turn ${kind ?? ""}` }, echo, reply);
    const figures = pictures.map((picture) => this.#figure(picture));
    // The tutor's remarks come after the reply and its pictures.
    const remarks = reply.querySelector(":scope > :not(:first-child):empty + .narration");
    if (remarks) remarks.previousElementSibling?.before(...figures);
    else entry.append(...figures);
    return entry;
  }

  /** @param {...Turn} turns */
  add(...turns) {
    this.append(...turns.map((turn) => this.#entry(turn)));
  }

  /** @param {...HTMLElement} entries */
  append(...entries) {
    if (!entries.length) return;
    document.body.classList.add("begun");
    this.#log.append(...entries);
    while (this.#log.children.length > MOST_TURNS) this.#log.firstElementChild?.remove();
    requestAnimationFrame(() => this.showLast());
  }

  /** A reply that is taller than the pane is shown from its start. */
  showLast() {
    const last = this.#log.lastElementChild;
    if (last instanceof HTMLElement) this.#scroller.scrollTop = last.offsetTop - 8;
  }
}
