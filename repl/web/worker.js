// Runs the C program apart from the page, one request at a time.
/** @import { Program, Reply, Request } from "./types.js" */

const KEYS = ["forward", "back", "leave"]; // in the order of Key in typing.h
const LOOK_EVERY_MS = 80;

/** @type {Program} */
let program;
/** @type {Reply} */
let reply;
const watch = { signal: "", control: "", due: 0 };

/** @param {string} address */
function exists(address) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

// A busy worker gets no messages, and a page on disk has no shared memory. So Stop revokes the
// address of a Blob. The control, which is never revoked, shows that this browser lets us look.
function wantsStop() {
  if (!watch.signal || performance.now() < watch.due) return false;
  const gone = !exists(watch.signal);
  watch.due = performance.now() + LOOK_EVERY_MS;
  if (gone) watch.signal = "";
  return gone && exists(watch.control);
}

const host = {
  wantsStop,
  write: (/** @type {string} */ text) => (reply.text += text),
  progress: (/** @type {string} */ progress) => progress && postMessage({ progress }),
  answer: (/** @type {string} */ json) => Object.assign(reply, JSON.parse(json)),
  lacksFile: () => (reply.lacksFile = true),
  download: (/** @type {string} */ path, /** @type {Uint8Array<ArrayBuffer>} */ bytes) =>
    reply.downloads.push({ name: path.replace(/.*\//s, "") || "sqema", bytes }),
};

/**
 * A NUL would end the text early, so it becomes its symbol, as it does in a file.
 * @param {string} text
 * @param {(address: number) => void} use
 */
function withString(text, use) {
  const bytes = new TextEncoder().encode(`${text.replaceAll("\0", "␀")}\0`);
  const address = program._malloc(bytes.length);
  if (!address) throw new Error("out of memory");
  program.HEAPU8.set(bytes, address);
  use(address);
  program._free(address);
}

/** @param {Request & {op: "open"}} request */
async function open(request) {
  watch.control = request.control;
  program = await createProgram({ wasmBinary: request.program, host, locateFile: () => "" });
  program.FS.mkdir("/files");
  program.FS.chdir("/files");
  program.FS.mkdir("examples");
  for (const [name, script] of Object.entries(request.examples)) {
    program.FS.writeFile(`examples/${name}.sq`, script);
  }
  if (!program._web_open()) throw new Error("out of memory");
}

/** @param {Request & {op: "file"}} request */
function keepFile({ name, bytes }) {
  try {
    program.FS.writeFile(name, Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
    reply.ok = reply.changed = true;
  } catch {
    reply.text = `The page cannot keep a file that is called ${name}. Please rename it.\n`;
  }
}

/** @param {Request} request */
function serve(request) {
  switch (request.op) {
    case "open":
      return open(request);
    case "file":
      return keepFile(request);
    case "type":
      return withString(request.line, (line) => program._web_type(line, !!request.repeated));
    case "press":
      return program._web_press(KEYS.indexOf(request.key), !!request.repeated);
    case "try":
      return withString(request.line, (line) => program._web_try(line, request.json));
    case "view":
      return program._web_view(request.offers);
    case "complete":
      return withString(request.before, (before) => program._web_complete(before));
  }
}

onmessage = async ({ data: { request, signal } }) => {
  reply = { text: "", downloads: [] };
  watch.signal = signal;
  watch.due = performance.now() + LOOK_EVERY_MS;
  try {
    await serve(request);
    postMessage({ reply });
  } catch (error) {
    postMessage({ death: String(error) });
  }
};
