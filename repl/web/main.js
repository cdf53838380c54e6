// Puts the parts of the page together.
/** @import { View } from "./types.js" */
import { button, byId, element, typingButton } from "./dom.js";
import { Editor } from "./editor.js";
import { examples } from "./engine.js";
import { LARGEST_FILE, byteString, download, namesFor } from "./files.js";
import { showHistory, showSuggestions } from "./history.js";
import { Lecture } from "./lecture.js";
import { Line } from "./line.js";
import { linkTo, linkedScript, remarksIn, withRemarks } from "./link.js";
import { writeRecord } from "./record.js";
import { Shell } from "./shell.js";
import { SystemPane } from "./system.js";
import { Transcript } from "./transcript.js";

const hasPointer = matchMedia("(hover: hover)").matches;
const picker = /** @type {HTMLInputElement} */ (byId("picker"));
const dialog = (/** @type {string} */ id) => /** @type {HTMLDialogElement} */ (byId(id));

const transcript = new Transcript((frame) => editor.open(frame));
const system = new SystemPane();
const shell = new Shell({
  turn: (turn) => transcript.add(turn),
  view: showView,
  activity: showActivity,
  download,
  lacksFile: (typed) => offerPicker(/^\s*de/i.test(typed) ? "demo" : "load"),
});
const line = new Line(shell, enter);
const editor = new Editor(shell);
const lecture = new Lecture(shell);

/** @param {View} view */
function showView(view) {
  byId("prompt").textContent = view.prompt ?? "sqema>";
  byId("log").style.maxWidth = view.width ? `${view.width}ch` : "";
  document.body.classList.toggle("colourless", view.colourless ?? false);
  system.show(view);
  if (lecture.show(view, shell.record.turns.at(-1))) {
    transcript.showLast();
    if (hasPointer) line.focus();
  }
  showHistory(view);
  showSuggestions(view);
}

/** @param {string | null} status @param {string[]} waiting */
function showActivity(status, waiting) {
  const busy = status !== null;
  document.body.classList.toggle("busy", busy);
  byId("log").setAttribute("aria-busy", String(busy));
  byId("stop").toggleAttribute("disabled", !busy);
  for (const offer of byId("side").querySelectorAll("button")) offer.ariaDisabled = String(busy);
  if (status !== "") byId("status").textContent = status?.slice(0, 200) ?? "";
  byId("waiting").textContent = waiting.length ? `${waiting.length} more waiting` : "";
  if (!busy) lecture.onIdle();
}

/** @param {string} typed */
function enter(typed) {
  if (shell.record.typed.at(-1) !== typed) shell.record.typed.push(typed);
  if (/^\s*load\s*$/i.test(typed)) pickFile("load");
  else shell.submit({ op: "type", line: typed });
}

/** @param {string} command that is to read the file */
function pickFile(command) {
  picker.dataset.reader = command;
  picker.value = "";
  picker.click();
}

/** @param {string} command */
function offerPicker(command) {
  const choose = button("Choose the file…", () => pickFile(command));
  transcript.append(element("p", { class: "turn notice" }, "The page reads only the files that you give it. ", choose));
}

/** @param {File | undefined} file @param {string} command */
async function upload(file, command) {
  if (!file) return;
  if (file.size > LARGEST_FILE) return shell.tell(`${file.name} is larger than the 16 MB that the page takes.`, "failed");
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return shell.tell(`The browser cannot read ${file.name}.`, "failed");
  const { name, typed } = namesFor(file);
  shell.submit({ op: "file", name, bytes: byteString(new Uint8Array(bytes)) });
  enter(`${command} ${typed}`);
}

function followLink() {
  const script = linkedScript();
  shell.record.fragment = location.hash;
  if (script === null) {
    shell.tell("The link is damaged: what follows its # is not percent-encoded text. Nothing was loaded.", "failed");
  } else if (script) {
    if (remarksIn(script)) shell.tell(remarksIn(script), "quotation");
    shell.loadLink(script);
  }
}

function showLink() {
  const { script } = shell.record;
  const task = /** @type {HTMLInputElement} */ (byId("share-task")).value;
  const link = script && linkTo(withRemarks(script, task));
  const excuse = script ? "This derivation is too long for a link; save it as a file." : "There is no goal to share yet.";
  /** @type {HTMLTextAreaElement} */ (byId("share-link")).value = link || "";
  byId("share-status").textContent = link ? "" : excuse;
  byId("share-copy").toggleAttribute("disabled", !link);
}

/** @type {Record<string, () => unknown>} */
const actions = {
  stop: () => shell.stop(),
  draw: () => editor.open(),
  load: () => pickFile("load"),
  play: () => pickFile("demo"),
  menu: () => dialog("menu").showModal(),
  about: () => dialog("about").showModal(),
  close: () => undefined,
  share() {
    showLink();
    dialog("share").showModal();
  },
  async copy() {
    const field = /** @type {HTMLTextAreaElement} */ (byId("share-link"));
    field.select();
    const copied = await navigator.clipboard?.writeText(field.value).then(() => true, () => false);
    byId("share-status").textContent = copied ? "Copied." : "The link is selected, for you to copy.";
  },
  new: () => (shell.record.script ? dialog("confirm").showModal() : actions.reset()),
  async reset() {
    await shell.reset();
    transcript.clear();
  },
};

/** @param {MouseEvent} event */
function onClick(event) {
  const clicked = event.target instanceof Element ? event.target.closest("button") : null;
  const { line: typed, action } = clicked?.dataset ?? {};
  if (!clicked || clicked.ariaDisabled === "true" || !(typed || action)) return;
  if (action !== "copy") clicked.closest("dialog")?.close();
  if (action) actions[action]();
  if (typed) enter(typed);
  // A click leaves the keys with the line; the keyboard stays where it is.
  if (typed && hasPointer && event.detail) line.focus();
}

/** @param {KeyboardEvent} event */
function onKey({ key, ctrlKey }) {
  const interrupts = ctrlKey && key === "c" && !getSelection()?.toString();
  if (shell.busy && (interrupts || key === "Escape")) shell.stop();
}

function listLectures() {
  for (const list of document.querySelectorAll(".lectures")) {
    const offers = Object.entries(examples).map(([name, script]) => {
      const title = script.replace(/^# |\.?\n.*/gs, "");
      return typingButton(title, `demo ${name}`);
    });
    list.prepend(...offers.filter((offer) => list.closest("dialog") || offer.dataset.line?.includes("lecture")));
  }
}

addEventListener("click", onClick);
addEventListener("keydown", onKey);
addEventListener("hashchange", followLink);
addEventListener("pagehide", () => writeRecord({ ...shell.record, draft: line.text }));
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  upload(event.dataTransfer.files[0], "load");
});
picker.addEventListener("change", () => upload(picker.files?.[0], picker.dataset.reader ?? "load"));
byId("share-task").addEventListener("input", showLink);

listLectures();
transcript.add(...shell.record.turns);
line.text ||= shell.record.draft;
shell.open();
if (location.hash !== shell.record.fragment) followLink();
if (hasPointer) line.focus();
