// Making elements. Strings always become text, never markup.

/** @typedef {Node | string | false | null | undefined} Child */

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no element ${id}.`);
  return found;
}

/**
 * @template {Element} T
 * @param {T} made
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  for (const child of children) {
    if (child) made.append(child);
  }
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 */
export function element(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 */
export function shape(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Record<string, string | number>} [attributes]
 */
export function button(label, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/**
 * Main.js types the line of any such button that is clicked.
 * @param {string} label
 * @param {string} line
 * @param {Record<string, string | number>} [attributes]
 */
export function typingButton(label, line, attributes = {}) {
  return element("button", { type: "button", "data-line": line, ...attributes }, label);
}

/**
 * Replaces what is in a part of the page, without dropping the keyboard's focus out of it.
 * @param {HTMLElement} part
 * @param {...Child} children
 */
export function refill(part, ...children) {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  part.replaceChildren();
  filled(part, {}, children);
  if (focused) {
    const buttons = [...part.querySelectorAll("button")];
    const same = buttons.find((other) => other.textContent === focused.textContent);
    (same ?? buttons[0] ?? byId("line")).focus({ preventScroll: true });
  }
}
