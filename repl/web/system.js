// The present system, with its obstacles, its moves, and what each move would make of it.
/** @import { Branch, Goal, Move, Obstacle, System, View } from "./types.js" */
import { byId, element, refill, typingButton } from "./dom.js";
import { alignArrows, branchElement, math } from "./math.js";

/** @param {string} label @param {...(Node | string | false | undefined)} content */
function fact(label, ...content) {
  return element("p", { class: "fact" }, element("small", {}, label), " ", element("span", {}, ...content));
}

/** @param {Obstacle} obstacle */
function obstacleNote({ literal, kind, reason, bothWays }) {
  const heading = element("b", {}, math(literal), `, ${kind}:`);
  return element("p", { class: bothWays ? "obstacle blocked" : "obstacle" }, heading, " ", reason);
}

/** @param {Move} move @param {System} system */
function previewOf(move, system) {
  const { result = [], count = 1 } = move;
  const heading = element("p", {}, element("code", {}, move.command), ` is the ${move.title}`);
  if (result.length) heading.append(count > 1 ? `, and gives ${count} branches:` : ", and gives:");
  return [
    heading,
    ...(move.valuation ? [element("p", {}, math(move.valuation))] : []),
    ...result.map((branch) => branchElement(branch, system.arrow)),
  ];
}

export class SystemPane {
  #pane = byId("system-body");
  #preview = byId("preview");

  constructor() {
    new ResizeObserver(() => alignArrows(this.#pane)).observe(this.#pane);
    addEventListener("keydown", ({ key }) => key === "Escape" && this.#hidePreview());
  }

  #hidePreview() {
    this.#preview.hidden = true;
  }

  /**
   * The preview hides neither the system nor a move: it stands below them, or else beside the pane.
   * @param {HTMLElement} offer @param {Move} move @param {System} system
   */
  #showPreview(offer, move, system) {
    this.#preview.replaceChildren(...previewOf(move, system));
    this.#preview.hidden = false;
        this.#preview.classList.add("below");
    const below = this.#pane.getBoundingClientRect().bottom + 16;
    const fits = below + this.#preview.offsetHeight < byId("system").getBoundingClientRect().bottom;
    this.#preview.classList.toggle("below", fits);
    alignArrows(this.#preview);
    const room = innerHeight - this.#preview.offsetHeight - 8;
    const beside = Math.max(8, Math.min(room, offer.getBoundingClientRect().top - 60));
    this.#preview.style.setProperty("--top", `${fits ? below : beside}px`);
  }

/** @param {Move} move @param {System} system */
  #offer(move, system) {
    const offer = typingButton(move.command, move.command, {
      "data-command": move.command,
      "aria-describedby": "preview",
      class: move.extended ? "move extended" : "move",
    });
    const show = () => this.#showPreview(offer, move, system);
    // Not on entering: a new button under a pointer at rest has not been pointed at.
    offer.addEventListener("pointermove", (event) => event.pointerType !== "touch" && show());
    offer.addEventListener("focus", () => offer.matches(":focus-visible") && show());
    offer.addEventListener("pointerleave", () => this.#hidePreview());
    offer.addEventListener("blur", () => this.#hidePreview());
    return offer;
  }

  /** @param {string} name @param {Move[]} moves @param {System} system */
  #offers(name, moves, system) {
    const group = element("div", { class: "offers", role: "group", "aria-label": `Moves for ${name}` });
    group.append(...moves.map((move) => this.#offer(move, system)));
    return group;
  }

  /** @param {Branch} branch @param {System} system @param {View} view */
  #currentBranch(branch, system, { moves = [], obstacles = [] }) {
    const list = branchElement(branch, system.arrow, obstacles);
    branch.equations.forEach((_, n) => {
      const own = moves.filter(({ equation }) => equation === n + 1);
      const row = list.children[n];
      row.append(...obstacles.filter(({ equation }) => equation === n + 1).map(obstacleNote));
      if (own.length) row.append(this.#offers(`equation ${n + 1}`, own, system));
    });
    const others = moves.filter(({ equation }) => !equation);
    const variables = new Set(others.map(({ variable }) => variable).filter((name) => name !== null));
    const rows = [...variables, null].map((variable) => {
      const own = others.filter((move) => move.variable === variable);
      const label = variable === null ? element("small", {}, "all") : math(variable);
      const offers = this.#offers(variable ?? "all equations", own, system);
      return own.length > 0 && element("div", { class: "variable" }, label, offers);
    });
    return element("div", {}, list, ...rows);
  }

  /** @param {Branch} branch @param {System} system @param {View} view */
  #branch(branch, system, view) {
    const current = branch.number === system.current;
    const name = `branch ${branch.number}`;
    const heading = element(
      "p",
      { class: "branch-name" },
      current ? name : typingButton(name, name, { class: "move" }),
      ` of ${system.count}${branch.pure ? ", finished" : ""}`,
    );
    return element(
      "div",
      { class: current ? "branch" : "branch other" },
      system.count > 1 && heading,
      current ? this.#currentBranch(branch, system, view) : branchElement(branch, system.arrow),
    );
  }

  /** @param {Goal} goal @param {View} view */
  #content(goal, view) {
    const { system } = view;
    const note = (/** @type {string} */ text) => element("p", { class: "aside" }, text);
    const names = goal.names && element("b", { class: "names" }, goal.names);
    return [
      goal.intuitionistic !== null && fact("intuitionistic", math(goal.intuitionistic)),
      fact("goal", math(goal.formula)),
      goal.assuming !== null && fact("assuming", goal.assuming),
      ...(system?.branches.map((branch) => this.#branch(branch, system, view)) ?? [
        note("This is too large for the pane. Type 'show' to see it."),
      ]),
      system && !view.allMoves && note("Type 'moves' for any further moves."),
      goal.condition !== undefined && fact("condition", math(goal.condition), names),
    ];
  }

  /** @param {View} view */
  show(view) {
    this.#hidePreview();
    const empty = element("p", { class: "aside" }, "The equations of your goal will stand here, each with its moves.");
    refill(this.#pane, ...(view.goal ? this.#content(view.goal, view) : [empty]));
    alignArrows(this.#pane);
  }
}
