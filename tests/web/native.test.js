// The page replies as the native program does. SESSIONS and SEED choose other sessions.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserTests, build, program } from "./support.js";

const { visit } = await browserTests();
const { SESSIONS = "300", SEED = "1" } = process.env;

// These depend on the host's files, or on someone being at the keys, and have tests of their own.
const HOSTED = /^(demo|tutorial|load|export \w+ \S)/;
// What the machine decides.
const ACCIDENT = /time-out was reached|memory limit was reached/;

const squeezed = (text) => text.replace(/The E prover might find a proof:.*?\./, "").replace(/[\s‾^]+/g, "");

function seededSessions() {
  const text = execFileSync(join(build, "tests/bench/bench"), ["--sessions", SESSIONS, SEED], { encoding: "utf8" });
  return text.trim().split("\n\n").map((session) => session.split("\n").filter((line) => !HOSTED.test(line)));
}

/** What it prints for the lines, with its complaints in their place. */
function nativeOutput(lines, ...options) {
  const folder = mkdtempSync(join(tmpdir(), "sqema-"));
  const path = join(folder, "output");
  const output = openSync(path, "w");
  const env = { LC_ALL: "C.UTF-8", PATH: folder };
  spawnSync(program, options, { input: lines.join("\n"), stdio: ["pipe", output, output], cwd: folder, env });
  closeSync(output);
  const text = readFileSync(path, "utf8");
  rmSync(folder, { recursive: true });
  return text;
}

function nativeReplies(lines) {
    // No reply holds a line with this comment, as it might hold the line alone.
  const marked = lines.map((line) => `${line} % typed`);
  return nativeOutput(marked, "--echo").split(/^sqema.*?> .* % typed\n/m).slice(1);
}

/** Runs in the page. */
function lastReplies(count) {
  const replies = [...document.querySelectorAll("[role=log] .turn:has(.echo) .reply")].slice(-count);
  return replies.map((reply) => [...reply.children].map((line) => line.textContent).join("\n"));
}

const withoutColour = (text) => text.replace(/\x1b\[[\d;]*m/g, "");

visit(`${SESSIONS} seeded sessions get the native program's replies`, async (visitor, context) => {
  let [compared, all] = [0, 0];
  const differences = [];
  for (const session of seededSessions()) {
    const lines = ["set timeout 3", ...session];
    await visitor.enter(...lines);
    const native = nativeReplies(lines).map(withoutColour);
    await visitor.idle();
    const shown = await visitor.page.evaluate(lastReplies, lines.length);
    assert.equal(native.length, lines.length, lines.join("\n"));
    all += lines.length;
    for (const [n, line] of lines.entries()) {
      if (ACCIDENT.test(native[n] + shown[n])) break;
      compared++;
      if (squeezed(native[n]) === squeezed(shown[n])) continue;
      differences.push(`${lines.slice(0, n).join("; ")}; ${line}\n-- native\n${native[n]}-- page\n${shown[n]}`);
      break;
    }
    await visitor.page.evaluate(() => document.querySelector("[data-action=reset]").click());
    await visitor.idle();
  }
  context.diagnostic(`${compared} of ${all} replies compared; the others follow a limit`);
  assert.equal(differences.length, 0, differences.join("\n\n"));
  assert(compared > 0.9 * all);
});

const STATES = [
  ["p & [](<>p -> []q) -> <>[][]q", "and 1", "box 2"],
  ["example Loeb", "and 1", "box 1", "or 1"],
  ["assume S4", "example McKinsey", "and 1", "box 1", "box 2"],
  ["([]p -> p) & (<>q -> []<>q)", "and 1"],
];

visit("the buttons are the moves that `moves` gives", async (visitor) => {
  for (const lines of STATES) {
    await visitor.type(...lines);
    const { moves } = JSON.parse(nativeOutput([...lines, "moves"], "--json").trim().split("\n").at(-1));
    const offered = await visitor.page.locator("[data-command]").evaluateAll((all) => all.map(({ dataset }) => dataset.command));
    assert.deepEqual(offered.toSorted(), moves.toSorted());
    await visitor.type(`undo ${lines.length}`);
  }
});
