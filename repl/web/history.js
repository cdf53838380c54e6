// The history stack, and the commands that are worth a button at this point.
/** @import { View } from "./types.js" */
import { byId, element, refill, typingButton } from "./dom.js";

const MOST_LISTED = 200;

/** @param {number} distance from the present; negative for the past */
function lineFor(distance) {
  if (distance === 0) return "show";
  const command = distance < 0 ? "undo" : "redo";
  return Math.abs(distance) === 1 ? command : `${command} ${Math.abs(distance)}`;
}

/** @param {View} view */
export function showHistory({ done = [], undone = [] }) {
  const list = byId("history-list");
  const first = Math.max(0, done.length - MOST_LISTED);
  const commands = [...done.slice(first), ...undone.slice(0, MOST_LISTED)];
  const items = commands.map((command, n) => {
    const distance = first + n + 1 - done.length;
    const entry = typingButton(command, lineFor(distance), { title: lineFor(distance) });
    if (distance === 0) entry.setAttribute("aria-current", "step");
    return element("li", { class: distance > 0 ? "undone" : "" }, entry);
  });
  refill(list, ...items);
  const present = items[done.length - first - 1];
  list.scrollTop = (present?.offsetTop ?? 0) - list.clientHeight / 2;
  list.scrollLeft = (present?.offsetLeft ?? 0) - list.clientWidth / 2;
}

/** @param {View} view */
export function showSuggestions({ goal, lessonDone, played = 1 }) {
  const unfinished = ["hint", "step", "auto", "why", "undo"];
  const finished = ["proof", "check", "counter", "undo"];
  const commands = [...(goal?.finished ? finished : unfinished), ...(goal?.assuming ? ["valid", "derive"] : [])];
  refill(
    byId("suggestions"),
    lessonDone && typingButton("Next lesson", "next", { class: "primary" }),
    ...(goal ? commands.map((command) => typingButton(command, command, { class: "typed" })) : []),
    goal && element("button", { type: "button", "data-action": "draw" }, "Draw a frame"),
    played < 1 && typingButton("Resume the lecture", "demo"),
  );
}
