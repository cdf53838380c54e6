// The worker as the page sees it: requests, Stop, and death.
/** @import { Reply, Request } from "./types.js" */
import { byId } from "./dom.js";

const STOP_PATIENCE_MS = 1500;
const SILENCE_MS = 1000;

/** The worker is gone, and the session with it. */
export class Death extends Error {
  /** @param {string} cause @param {boolean} stopped */
  constructor(cause, stopped) {
    super(cause);
    this.stopped = stopped;
  }
}

/** @param {string} text */
function addressOf(text) {
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

/** @param {string} base64 */
function decoded(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let n = 0; n < text.length; n++) bytes[n] = text.charCodeAt(n);
  return bytes;
}

/** @type {Record<string, string>} */
export const examples = JSON.parse(byId("examples").textContent);

export class Engine {
  #program = decoded(byId("program").textContent);
  #source = addressOf(JSON.parse(byId("worker").textContent));
  #control = addressOf("");
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{ signal: string, stopped: boolean, end: (outcome: Reply | Death) => void } | undefined} */
  #pending;
  #onProgress;

  /** @param {(text: string) => void} onProgress */
  constructor(onProgress) {
    this.#onProgress = onProgress;
  }

  get alive() {
    return this.#worker !== undefined;
  }

  /** Starts a worker with an empty session, in place of any other. */
  async start() {
    this.#worker?.terminate();
    this.#worker = new Worker(this.#source);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#die(event.message ?? "the worker failed");
    };
    this.#worker.onmessage = ({ data }) => {
      if (data.progress) this.#onProgress(data.progress);
      if (data.reply) this.#pending?.end(data.reply);
      if (data.death) this.#die(data.death);
    };
    await this.ask({ op: "open", program: this.#program, examples, control: this.#control });
  }

  /** @param {string} cause */
  #die(cause) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#pending?.end(new Death(cause, this.#pending.stopped));
  }

  /**
   * The caller waits for each reply before it asks again.
   * @param {Request} request
   * @param {number} [seconds] after which a silent worker counts as dead
   * @returns {Promise<Reply>}
   */
  ask(request, seconds) {
    return new Promise((resolve, reject) => {
      if (!this.#worker) throw new Death("the worker is gone", false);
      const signal = addressOf("");
      const timer = seconds && setTimeout(() => this.#die("no reply"), seconds * 1000 + SILENCE_MS);
      const end = (/** @type {Reply | Death} */ outcome) => {
        this.#pending = undefined;
        clearTimeout(timer);
        URL.revokeObjectURL(signal);
        if (outcome instanceof Death) reject(outcome);
        else resolve(outcome);
      };
      this.#pending = { signal, stopped: false, end };
      this.#worker.postMessage({ request, signal });
    });
  }

  /** The worker is asked first, since ending it means building the session again. */
  stop() {
    const pending = this.#pending;
    if (!pending) return;
    pending.stopped = true;
    URL.revokeObjectURL(pending.signal);
    setTimeout(() => this.#pending === pending && this.#die("stopped"), STOP_PATIENCE_MS);
  }
}
