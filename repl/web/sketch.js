// A frame that is being drawn, with its valuation. What holds on it is for the C side to say.
/** @import { Atom, Goal, PicturedFrame } from "./types.js" */

/**
 * Places are shares of the canvas, from 0 to 1.
 * @typedef {{ name: string, x: number, y: number, atoms: Set<string> }} World
 * @typedef {{ from: World, to: World, relation: string }} Edge
 */

/** @param {number[]} places @param {number} extent what the whole canvas would hold */
function centred(places, extent) {
  const [least, most] = [Math.min(...places), Math.max(...places)];
  const scale = Math.min(1 / extent, 0.7 / (most - least));
  return places.map((place) => 0.5 + (place - (least + most) / 2) * scale);
}

export class Sketch {
  /** @type {World[]} */
  worlds = [];
  /** @type {Edge[]} */
  edges = [];

  /** @param {PicturedFrame} frame @param {Goal} goal */
  static of(frame, goal) {
    const sketch = new Sketch();
    const xs = centred(frame.worlds.map(({ x }) => x), 460);
    const ys = centred(frame.worlds.map(({ y }) => y), 340);
    sketch.worlds = frame.worlds.map(({ name, note }, n) => {
      const atoms = goal.atoms.filter(({ label }) => note.split(", ").includes(label));
      return { name, x: xs[n], y: ys[n], atoms: new Set(atoms.map((atom) => atom.name)) };
    });
    for (const { from, to, label } of frame.arrows) {
      const relation = goal.relations.find((other) => other.label === label)?.name ?? "";
      sketch.edges.push({ from: sketch.worlds[from], to: sketch.worlds[to], relation });
    }
    sketch.restrictTo(goal);
    return sketch;
  }

  /** Drops what the goal does not speak of. @param {Goal} goal */
  restrictTo({ atoms, relations }) {
    const binary = relations.filter(({ places }) => places === 2).map(({ name }) => name);
    this.edges = this.edges.filter(({ relation }) => (binary.length ? binary : [""]).includes(relation));
    for (const world of this.worlds) {
      world.atoms = new Set(atoms.map(({ name }) => name).filter((name) => world.atoms.has(name)));
    }
  }

  /** @param {{ x: number, y: number }} place */
  addWorld({ x, y }) {
    let number = 0;
    while (this.worlds.some(({ name }) => name === String(number))) number++;
    const world = { name: String(number), x, y, atoms: new Set() };
    this.worlds.push(world);
    return world;
  }

  /** The place of a grid that is furthest from all worlds. */
  freePlace() {
    const places = [0.5, 0.2, 0.8, 0.35, 0.65].flatMap((x) => [0.5, 0.25, 0.8].map((y) => ({ x, y })));
    const room = (/** @type {{ x: number, y: number }} */ { x, y }) =>
      Math.min(0.29, ...this.worlds.map((world) => Math.hypot(world.x - x, world.y - y)));
    return places.reduce((best, place) => (room(place) > room(best) ? place : best));
  }

  /** @param {World | Edge} part */
  remove(part) {
    this.worlds = this.worlds.filter((world) => world !== part);
    this.edges = this.edges.filter((edge) => edge !== part && edge.from !== part && edge.to !== part);
  }

  /** @param {Edge} edge */
  toggleEdge(edge) {
    const { from, to, relation } = edge;
    const old = this.edges.find((other) => other.from === from && other.to === to && other.relation === relation);
    if (old) this.remove(old);
    else this.edges.push(edge);
  }

  /** @param {World} world @param {Atom} atom */
  toggleAtom(world, { name, nominal }) {
    if (world.atoms.delete(name)) return;
    if (nominal) this.worlds.forEach((other) => other.atoms.delete(name));
    world.atoms.add(name);
  }

  get command() {
    const alone = this.worlds.filter((world) => !this.edges.some(({ from, to }) => from === world || to === world));
    const edges = this.edges.map(({ from, to, relation }) => `${relation && `${relation}:`}${from.name}>${to.name}`);
    const atoms = [...new Set(this.worlds.flatMap((world) => [...world.atoms]))].sort().map((atom) => {
      const names = this.worlds.filter((world) => world.atoms.has(atom)).map(({ name }) => name);
      return `${atom}:${names.join(",")}`;
    });
    return ["frame", ...edges, ...alone.map(({ name }) => name), ...atoms].join(" ");
  }
}
