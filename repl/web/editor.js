// The frame editor. After each change it tries the command `frame`, and shows where the goal holds.
/** @import { Shell } from "./shell.js" */
/** @import { Edge, World } from "./sketch.js" */
/** @import { Goal, PicturedFrame } from "./types.js" */
import { button, byId, element, refill, shape } from "./dom.js";
import { linesOf } from "./lines.js";
import { math } from "./math.js";
import { Sketch } from "./sketch.js";

/**
 * @typedef {{ x: number, y: number }} Point
 * @typedef {{ label: string, help: string, tap: (world: World) => void,
 *   relation?: string, moves?: boolean, erases?: boolean }} Tool
 */

const RADIUS = 22;
const MOST_WORLDS = 24;

/** @param {Point} from @param {Point} to @param {number} distance */
function towards(from, to, distance) {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: from.x + ((to.x - from.x) / length) * distance, y: from.y + ((to.y - from.y) / length) * distance };
}

/** An arrow's path, and the place of its label. @param {Point} from @param {Point} to @param {number} bend */
function curve(from, to, bend) {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const aside = { x: middle.x + to.y - from.y, y: middle.y - to.x + from.x };
  const control = towards(middle, aside, bend);
  const [start, end] = [towards(from, control, RADIUS + 2), towards(to, control, RADIUS + 4)];
  const d = `M${start.x} ${start.y}Q${control.x} ${control.y} ${end.x} ${end.y}`;
  return { d, label: towards(middle, aside, bend / 2 + 12) };
}

/** @param {Point} at @param {number} reach */
function loop({ x, y }, reach) {
  const d = `M${x - 12} ${y - 21}C${x - reach / 1.8} ${y - reach} ${x + reach / 1.8} ${y - reach} ${x + 13} ${y - 23}`;
  return { d, label: { x: x + reach / 2.4, y: y - reach * 0.75 } };
}

export class Editor {
  #dialog = /** @type {HTMLDialogElement} */ (byId("editor"));
  #canvas = byId("canvas");
  #shell;
  #sketch = new Sketch();
  /** @type {Goal | undefined} */
  #goal;
  /** @type {Tool | undefined} */
  #tool;
  /** @type {World | undefined} where the next arrow starts */
  #chosen;
  /** @type {{ world: World, at?: Point } | undefined} */
  #drag;
  /** @type {string[] | undefined} */
  #holds;

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    this.#canvas.addEventListener("pointerdown", (event) => this.#onDown(event));
    this.#canvas.addEventListener("pointermove", (event) => this.#onMove(event));
    this.#canvas.addEventListener("pointerup", (event) => this.#onUp(event));
    new ResizeObserver(() => this.#draw()).observe(this.#canvas);
    byId("editor-add").addEventListener("click", () => {
      this.#addWorld(this.#sketch.freePlace());
      this.#changed();
    });
    byId("editor-clear").addEventListener("click", () => {
      this.#sketch = new Sketch();
      this.#chosen = undefined;
      this.#changed();
    });
  }

  /** @param {PicturedFrame} [frame] to start from, in place of the last one drawn */
  open(frame) {
    const { goal } = this.#shell.view;
    if (!goal) return this.#shell.tell("A frame is tried on a goal, and there is none now.");
    this.#goal = goal;
    if (frame) this.#sketch = Sketch.of(frame, goal);
    this.#sketch.restrictTo(goal);
    if (!this.#sketch.worlds.length) this.#addWorld(this.#sketch.freePlace());
    byId("editor-goal").replaceChildren(math(goal.formula));
    const tools = this.#toolsFor(goal);
    this.#choose(tools, tools[0]);
    this.#dialog.showModal();
    this.#changed();
  }

  /** @param {Goal} goal @returns {Tool[]} */
  #toolsFor(goal) {
    const binary = goal.relations.filter(({ places }) => places === 2);
    const polyadic = binary.length < goal.relations.length ? " A polyadic relation has to be typed." : "";
    return [
      ...(binary.length ? binary : [{ name: "", label: "R" }]).map(({ name, label }) => ({
        label: binary.length > 1 ? `Draw ${label}` : "Draw",
        help: `Click for a new world. Drag, or click two worlds, for an arrow; click one twice for a loop.${polyadic}`,
        relation: name,
        tap: (/** @type {World} */ world) => this.#connect(world, name),
      })),
      ...goal.atoms.map((atom) => ({
        label: atom.label,
        help: `Click the worlds where ${atom.label} is true. While nothing is true anywhere, every valuation is tried.`,
        tap: (/** @type {World} */ world) => this.#sketch.toggleAtom(world, atom),
      })),
      { label: "Move", help: "Drag a world.", moves: true, tap: () => undefined },
      { label: "Erase", help: "Click a world or an arrow.", erases: true, tap: (world) => this.#sketch.remove(world) },
    ];
  }

  /** @param {Tool[]} tools @param {Tool} tool */
  #choose(tools, tool) {
    this.#tool = tool;
    this.#chosen = undefined;
    const buttons = tools.map((other) =>
      button(other.label, () => this.#choose(tools, other), { "aria-pressed": String(other === tool) }),
    );
    refill(byId("editor-tools"), ...buttons);
    byId("editor-help").textContent = tool.help;
    this.#draw();
  }

  /** @param {Point} place */
  #addWorld(place) {
    return this.#sketch.worlds.length < MOST_WORLDS ? this.#sketch.addWorld(place) : undefined;
  }

  /** @param {World} world @param {string} relation */
  #connect(world, relation) {
    if (this.#chosen) this.#sketch.toggleEdge({ from: this.#chosen, to: world, relation });
    this.#chosen = this.#chosen ? undefined : world;
  }

  /** @param {Point} place */
  #pixels({ x, y }) {
    return { x: x * this.#canvas.clientWidth, y: y * this.#canvas.clientHeight };
  }

  /** @param {PointerEvent} event */
  #placeOf({ clientX, clientY }) {
    const { left, top, width, height } = this.#canvas.getBoundingClientRect();
    const share = (/** @type {number} */ at, /** @type {number} */ size) =>
      Math.max(RADIUS, Math.min(size - RADIUS, at)) / size;
    return { x: share(clientX - left, width), y: share(clientY - top, height) };
  }

  /** @param {Point} place */
  #worldAt(place) {
    const at = this.#pixels(place);
    return this.#sketch.worlds.find((world) => {
      const centre = this.#pixels(world);
      return Math.hypot(centre.x - at.x, centre.y - at.y) < RADIUS + 8;
    });
  }

  /** @param {PointerEvent} event */
  #onDown(event) {
    const world = this.#worldAt(this.#placeOf(event));
    const edge = event.target instanceof SVGElement && event.target.dataset.edge;
    this.#drag = world && { world };
    if (world) return this.#canvas.setPointerCapture(event.pointerId);
    if (edge && this.#tool?.erases) this.#sketch.remove(this.#sketch.edges[Number(edge)]);
    if (this.#tool?.relation !== undefined && !this.#chosen) this.#addWorld(this.#placeOf(event));
    this.#chosen = undefined;
    this.#changed();
  }

  /** @param {PointerEvent} event */
  #onMove(event) {
    if (!this.#drag || !event.buttons) return;
    const place = this.#placeOf(event);
    if (this.#tool?.moves) Object.assign(this.#drag.world, place);
    else if (this.#drag.at || this.#worldAt(place) !== this.#drag.world) this.#drag.at = place;
    this.#draw();
  }

  /** @param {PointerEvent} event */
  #onUp(event) {
    const drag = this.#drag;
    const relation = this.#tool?.relation;
    this.#drag = undefined;
    if (!drag) return;
    if (!drag.at) {
      this.#tool?.tap(drag.world);
    } else if (relation !== undefined) {
      const to = this.#worldAt(this.#placeOf(event)) ?? this.#addWorld(this.#placeOf(event));
      if (to) this.#sketch.toggleEdge({ from: drag.world, to, relation });
      this.#chosen = undefined;
    }
    this.#changed();
  }

  /** Arrows that would lie on each other, or cross a world, are bent. @param {Edge} edge @param {number} index */
  #edgeShape({ from, to, relation }, index) {
    const { edges } = this.#sketch;
    const twins = edges.slice(0, index).filter((other) => other.from === from && other.to === to).length;
    const opposed = edges.some((other) => other.from === to && other.to === from);
    const crosses = [0.25, 0.33, 0.5, 0.67, 0.75].some((t) => {
      const met = this.#worldAt({ x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t });
      return met && met !== from && met !== to;
    });
    const bend = (crosses ? 90 : 30 * Number(opposed)) + 36 * twins;
    const { d, label } =
      from === to ? loop(this.#pixels(from), 70 + 22 * twins) : curve(this.#pixels(from), this.#pixels(to), bend);
    return shape(
      "g",
      {},
      shape("path", { d, class: "edge" }),
      shape("path", { d, class: "edge-target", "data-edge": index }),
      shape("text", { ...label }, relation),
    );
  }

  /** @param {World} world */
  #worldShape(world) {
    const { x, y } = this.#pixels(world);
    const atoms = this.#goal?.atoms.filter(({ name }) => world.atoms.has(name)).map(({ label }) => label) ?? [];
    const holds = this.#holds?.includes(world.name);
    const verdict = this.#holds ? ["fails", "holds"][Number(holds)] : "";
    const name = [`World ${world.name}`, ...atoms, ...(verdict ? [`the goal ${verdict}`] : [])].join(", ");
    const made = shape(
      "g",
      { class: `world ${verdict}`, role: "button", tabindex: 0, "aria-label": name, "data-world": world.name },
      shape("circle", { cx: x, cy: y, r: RADIUS }),
      shape("text", { x, y }, world.name),
      shape("text", { x, y: y + RADIUS + 14, class: "atoms" }, atoms.join(", ")),
      shape("text", { x: x + RADIUS + 2, y: y + RADIUS + 5, class: "verdict" }, verdict && "✗✓"[Number(holds)]),
    );
    made.setAttribute("aria-pressed", String(world === this.#chosen));
    made.addEventListener("keydown", (event) => this.#onKey(/** @type {KeyboardEvent} */ (event), world));
    return made;
  }

  /** @param {KeyboardEvent} event @param {World} world */
  #onKey(event, world) {
    if (event.key === "Enter" || event.key === " ") {
      this.#tool?.tap(world);
    } else if (event.key === "Delete") {
      this.#sketch.remove(world);
      this.#chosen = undefined;
    } else {
      return;
    }
    event.preventDefault();
    this.#changed();
  }

  #draw() {
    const focused = document.activeElement?.getAttribute("data-world");
    const worlds = this.#sketch.worlds.map((world) => this.#worldShape(world));
    const drawing = byId("drawing");
    drawing.replaceChildren(...this.#sketch.edges.map((edge, n) => this.#edgeShape(edge, n)), ...worlds);
    if (this.#drag?.at && this.#tool?.relation !== undefined) {
      const [from, to] = [this.#pixels(this.#drag.world), this.#pixels(this.#drag.at)];
      drawing.prepend(shape("path", { class: "edge", d: `M${from.x} ${from.y}L${to.x} ${to.y}` }));
    }
    if (focused) (worlds.find((world) => world.dataset.world === focused) ?? byId("editor-add")).focus();
  }

  /** @param {string[] | undefined} holds @param {...HTMLElement} lines */
  #showVerdict(holds, ...lines) {
    this.#holds = holds;
    byId("editor-reply").replaceChildren(...lines);
    this.#draw();
  }

  async #changed() {
    const line = this.#sketch.command;
    const type = /** @type {HTMLButtonElement} */ (byId("editor-type"));
    type.dataset.line = byId("editor-line").textContent = line;
    type.disabled = !this.#sketch.worlds.length;
    if (type.disabled) return this.#showVerdict(undefined, element("p", {}, "A frame needs a world."));
    this.#draw();
    const isCurrent = () => line === this.#sketch.command;
    const json = await this.#shell.aside({ op: "try", line, json: true });
    const words = isCurrent() && (await this.#shell.aside({ op: "try", line, json: false }));
    if (!json || !words || !isCurrent()) return;
    // The drawing already says what sees what.
    const lines = linesOf(words.text).filter(({ textContent }) => !/^(frame | +\S+ sees )/.test(textContent));
    this.#showVerdict(JSON.parse(json.text).holds, ...lines);
  }
}
