// The session: steps wait their turn, and whatever ends the worker, the journal brings it back.
/** @import { Download, Reply, Request, Step, Turn, View } from "./types.js" */
import { Death, Engine } from "./engine.js";
import { byteString } from "./files.js";
import { showInAddress } from "./link.js";
import { emptyRecord, readRecord, writeRecord } from "./record.js";

/**
 * @typedef {object} Listener
 * @property {(turn: Turn) => void} turn
 * @property {(view: View) => void} view
 * @property {(status: string | null, waiting: string[]) => void} activity the status is null when idle
 * @property {(file: Download) => void} download
 * @property {(line: string) => void} lacksFile
 */

/** @typedef {Step & { keepsAddress?: boolean }} Job */

// Work that the user did not ask for has its own short limits; this is far beyond them.
const ASIDE_SECONDS = 20;

/** @param {string} name @param {string} script @returns {Step} */
function scriptFile(name, script) {
  return { op: "file", name, bytes: byteString(new TextEncoder().encode(script)) };
}

/** @param {Death} death */
function obituary(death) {
  if (death.stopped) return "Interrupted. Nothing has changed.";
  if (/call stack|recursion/i.test(death.message)) {
    return "That needs more stack than this browser gives; the installed sqema has more. Nothing has changed.";
  }
  return `The program stopped unexpectedly (${death.message}) and was started again. Nothing has changed.`;
}

export class Shell {
  record = readRecord();
  /** @type {View} */
  view = {};
  #listener;
  #engine = new Engine((text) => this.#report(text));
  /** @type {Job[]} */
  #waiting = [];
  #busy = false;
  #interruptible = false;
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  get busy() {
    return this.#busy;
  }

  /** The files that `load` can read. */
  get files() {
    return this.record.journal.flatMap((step) => (step.op === "file" ? [step.name] : []));
  }

  /** Starts the worker, with the session that the record holds. */
  open() {
    this.#work();
  }

    /** Forgets everything but the lines for the up arrow. */
  reset() {
    this.stop();
    const done = this.#inTurn(async () => {
      this.record = { ...emptyRecord(), typed: this.record.typed };
      showInAddress("");
      writeRecord(this.record);
      await this.#engine.start();
    });
    this.#work();
    return done;
  }

/** @param {...Job} jobs */
  submit(...jobs) {
    this.#waiting.push(...jobs);
    this.#work();
  }

  /** @param {string} script */
  loadLink(script) {
    const name = "the link";
    this.submit(scriptFile(name, script), { op: "type", line: `load ${name}`, keepsAddress: true });
  }

  /** As Ctrl-C does in a terminal, it also drops the lines that wait. */
  stop() {
    const dropped = this.#waiting.splice(0).filter((job) => job.op === "type").length;
    if (this.#interruptible) this.#engine.stop();
    if (dropped) {
      const lines = dropped === 1 ? "1 line was" : `${dropped} lines were`;
      this.#inTurn(async () => this.tell(`${lines} not run; the up arrow brings ${dropped === 1 ? "it" : "them"} back.`));
    }
  }

  /**
   * Asks something that leaves the session as it is. Null if the worker died of it.
   * @param {Request} request
   */
  aside(request) {
    return this.#inTurn(() => this.#askAside(request));
  }

  /** @param {string} text @param {Turn["kind"]} [kind] */
  tell(text, kind = "notice") {
    this.#add({ text, kind });
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   */
  #inTurn(work) {
    const done = this.#last.then(work);
    this.#last = done.catch(() => undefined);
    return done;
  }

  /** @param {string | null} status */
  #report(status) {
    const lines = this.#waiting.flatMap((job) => (job.op === "type" ? [job.line] : []));
    this.#listener.activity(status, lines);
  }

  /** @param {Turn} turn */
  #add(turn) {
    this.record.turns.push(turn);
    this.#listener.turn(turn);
  }

  async #work() {
    if (this.#busy) return this.#report("");
    this.#busy = true;
    this.#report("");
    try {
      await this.#inTurn(() => this.#revive());
      do await this.#inTurn(() => this.#takeNext());
      while (this.#waiting.length);
    } catch (error) {
      this.#waiting = [];
      this.tell(`The program cannot run in this browser: ${error}`, "failed");
    }
    writeRecord(this.record);
    this.#busy = false;
    this.#report(null);
  }

  /** @param {Request} request */
  async #askInterruptibly(request) {
    this.#interruptible = true;
    try {
      return await this.#engine.ask(request);
    } finally {
      this.#interruptible = false;
    }
  }

  /** @param {Request} request */
  async #askAside(request) {
    await this.#revive();
    try {
      return await this.#engine.ask(request, ASIDE_SECONDS);
    } catch (error) {
      if (error instanceof Death) return null;
      throw error;
    }
  }

  /** @param {Step[]} steps */
  async #replay(steps) {
    await this.#engine.start();
    try {
      for (const step of steps) {
        if (!(await this.#askInterruptibly({ ...step, repeated: true })).ok) return false;
      }
      return (await this.#script()) === this.record.script;
    } catch (error) {
      if (error instanceof Death) return false;
      throw error;
    }
  }

  // The journal fails if it is stopped, or was kept by another release.
  async #revive() {
    if (this.#engine.alive) return;
    const { record } = this;
    if (record.journal.length && this.#busy) this.#report("Bringing the session back");
    if (await this.#replay(record.journal)) return;
    const name = "the last derivation";
    record.journal = [scriptFile(name, record.script), { op: "type", line: `load ${name}` }];
    if (record.script && (await this.#replay(record.journal))) {
      return this.tell("The derivation is back, but not the history before it.");
    }
    if (record.script) this.tell(`This derivation could not be brought back:\n${record.script}`);
    Object.assign(record, { journal: [], script: "" });
    await this.#engine.start();
  }

  async #script() {
    const reply = await this.#engine.ask({ op: "try", line: "save it", json: false }, ASIDE_SECONDS);
    return new TextDecoder().decode(reply.downloads[0]?.bytes);
  }

  /** @param {boolean} offers @param {Turn} [turn] which the view's pictures belong to */
  async #look(offers, turn) {
    const view = await this.#askAside({ op: "view", offers });
    this.view = view ?? (await this.#askAside({ op: "view", offers: false })) ?? {};
    const { pictures, premise, playing } = this.view;
    if (turn) this.#add({ ...turn, pictures, premise: playing ? premise : undefined });
    this.#listener.view(this.view);
  }

  /** @param {Job} job @returns {Promise<Reply>} */
  async #carryOut(job) {
    await this.#revive();
    try {
      const reply = await this.#askInterruptibly(job);
      if (reply.changed) {
        this.record.script = await this.#script();
        this.record.journal.push(job);
      }
      return reply;
    } catch (error) {
      if (error instanceof Death) return { text: `${obituary(error)}\n`, downloads: [] };
      throw error;
    }
  }

  /** What `save` wrote is kept too, so that `load` finds it. @param {Download} file */
  async #deliver(file) {
    this.#listener.download(file);
    const bytes = byteString(file.bytes);
    if (bytes.startsWith("# sqema session ")) {
      await this.#carryOut({ op: "file", name: file.name, bytes });
    }
  }

  async #takeNext() {
    const job = this.#waiting.shift();
    if (!job) return this.#look(true);
    this.#report(job.op === "type" ? job.line : "");
    const prompt = this.view.prompt ?? "sqema>";
    const script = this.record.script;
    const reply = await this.#carryOut(job);
    for (const file of reply.downloads) await this.#deliver(file);
    if (this.record.script !== script && !job.keepsAddress) showInAddress(this.record.script);
    this.record.fragment = location.hash;
    /** @type {Turn} */
    const turn = { text: reply.text, kind: reply.ok ? undefined : "failed" };
    if (job.op === "type") turn.typed = { prompt, line: job.line };
    await this.#look(!this.#waiting.length, turn.typed || turn.text ? turn : undefined);
    if (job.op === "type" && reply.lacksFile && !reply.ok) this.#listener.lacksFile(job.line);
  }
}
