// The line to type in, with recall, completion and buttons for symbols.
/** @import { Shell } from "./shell.js" */
import { button, byId } from "./dom.js";

/** @param {string[]} words */
function commonStart([first, ...others]) {
  const agree = (/** @type {number} */ n) =>
    others.every((word) => word[n]?.toLowerCase() === first[n].toLowerCase());
  let length = 0;
  while (length < first.length && agree(length)) length++;
  return first.slice(0, length);
}

export class Line {
  #field = /** @type {HTMLTextAreaElement} */ (byId("line"));
  #choices = byId("completions");
  #shell;
  #enter;
  #recalled = 0; // how many lines back
  #draft = "";
  #tabLeaves = false;

  /** @param {Shell} shell @param {(line: string) => void} enter */
  constructor(shell, enter) {
    this.#shell = shell;
    this.#enter = enter;
    this.#field.addEventListener("keydown", (event) => this.#press(event) && event.preventDefault());
    this.#field.addEventListener("input", () => this.#changed());
    byId("entry").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
    for (const symbol of byId("symbols").querySelectorAll("button")) {
      symbol.addEventListener("mousedown", (event) => event.preventDefault());
      symbol.addEventListener("click", (event) => this.#insert(symbol.value, event.detail > 0));
    }
  }

  get text() {
    return this.#field.value;
  }

  set text(text) {
    this.#field.value = text;
    this.#changed();
  }

  focus() {
    this.#field.focus({ preventScroll: true });
  }

  #changed() {
    this.#choices.replaceChildren();
    this.#field.style.height = "";
    if (this.text) this.#field.style.height = `${this.#field.scrollHeight}px`;
  }

  /** @param {string} text @param {boolean} takeFocus @param {number} [from] */
  #insert(text, takeFocus, from = this.#field.selectionStart) {
    this.#field.setRangeText(text, from, this.#field.selectionEnd, "end");
    this.#changed();
    if (takeFocus) this.focus();
  }

  #submit() {
    const lines = this.text.split(/\r\n?|\n/).filter((line) => line.trim());
    this.text = "";
    this.#recalled = 0;
    if (!lines.length && this.#shell.view.lessonDone) lines.push("next");
    lines.forEach(this.#enter);
  }

  /** @param {number} direction 1 for earlier */
  #recall(direction) {
    const { typed } = this.#shell.record;
    if (!this.#recalled) this.#draft = this.text;
    this.#recalled = Math.max(0, Math.min(typed.length, this.#recalled + direction));
    this.text = this.#recalled ? typed[typed.length - this.#recalled] : this.#draft;
  }

  async #complete() {
    const text = this.text;
    const typed = text.slice(0, this.#field.selectionStart).replace(/^.*\n/s, "");
    const start = typed.replace(/^.*\s/s, "");
    const from = this.#field.selectionStart - start.length;
    const before = typed.slice(0, typed.length - start.length);
    const reply = await this.#shell.aside({ op: "complete", before });
    if (!reply || text !== this.text) return;
    const all = new Set([...(reply.words ?? []), ...(reply.file ? this.#shell.files : [])]);
    const words = [...all].filter((word) => word.toLowerCase().startsWith(start.toLowerCase()));
    const choose = (/** @type {string} */ word) => this.#insert(`${word} `, true, from);
    if (words.length === 1) choose(words[0]);
    if (words.length > 1) {
      this.#insert(commonStart(words), true, from);
      this.#choices.append(...words.map((word) => button(word, () => choose(word), { class: "typed" })));
    }
  }

  /**
   * Whether the key was taken. Tab moves on from an empty line, and after Escape.
   * @param {KeyboardEvent} event
   */
  #press(event) {
    const { key } = event;
    const tabLeaves = this.#tabLeaves || !this.text;
    this.#tabLeaves = key === "Escape";
    if (event.isComposing || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return false;
    if (key === "Enter") this.#submit();
    else if (key === "Tab" && !tabLeaves) this.#complete();
    else if (key === "ArrowUp" && !this.text.includes("\n")) this.#recall(1);
    else if (key === "ArrowDown" && !this.text.includes("\n")) this.#recall(-1);
    else return false;
    return true;
  }
}
