// Nothing is lost, and what comes from outside stays text.
import assert from "node:assert/strict";
import { Visitor, browserTests, fragmentOf } from "./support.js";

const { browser, visit } = await browserTests();

const WORK = ["goal []p -> p", "and 1", "box 1"];
const SYSTEM = ["◇⁻¹i → p", "i → ¬p"];

// Fourteen pigeons in thirteen holes keep the SAT solver busy for minutes.
const numbers = (count) => [...Array(count).keys()];
const pigeon = (n) => [`<>p${n}`, ...numbers(n).map((k) => `[](~p${n} | ~p${k})`)];
const PIGEONS = `goal ~(${numbers(14).flatMap(pigeon).join(" & ")})`;
const HOLES = `frame ${numbers(13).map((n) => `0>${n}`).join(" ")}`;

/** Lets a test count the workers, and make the last one fail or go deaf. */
function watchWorkers(page) {
  return page.addInitScript(() => {
    const workers = (window.workers = []);
    window.Worker = class extends window.Worker {
      constructor(...given) {
        super(...given);
        workers.push(this);
      }
    };
  });
}

async function startSlowCommand(visitor, ...further) {
  await visitor.type(...WORK, "set timeout 600", PIGEONS);
  await visitor.enter(HOLES, ...further);
  await visitor.page.locator("#activity").waitFor();
}

async function assertWorkIsKept(visitor) {
  await visitor.type("undo");
  assert.deepEqual(await visitor.equations(), SYSTEM);
  assert.deepEqual((await visitor.history()).slice(0, WORK.length), WORK);
}

visit("a reload keeps the history, the settings, the transcript and the line", async (visitor) => {
  await visitor.type(...WORK, "ackermann p", "undo", "set timeout 7");
  const transcript = await visitor.log.textContent();
  await visitor.line.fill("half a th");
  await visitor.reload();
  assert.deepEqual(await visitor.equations(), SYSTEM);
  assert.equal(await visitor.log.textContent(), transcript);
  assert.equal(await visitor.line.inputValue(), "half a th");
  assert.match(await visitor.type("set"), /timeout 7/);
  assert.match(await visitor.type("redo"), /reflexive/);
});

visit("a reload in the middle of a command loses only that command", async (visitor) => {
  await startSlowCommand(visitor);
  await visitor.reload();
  await assertWorkIsKept(visitor);
});

visit("without any storage, the address keeps the derivation", async (visitor) => {
  await visitor.type(...WORK);
  await visitor.reload();
  assert.deepEqual(await visitor.equations(), SYSTEM);
}, {
  before: (page) => page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("refused");
    };
  }),
});

visit("Stop interrupts, and drops the lines that wait", async (visitor) => {
  await startSlowCommand(visitor, "goal q");
  await visitor.click("Stop");
  assert.match(await visitor.log.textContent(), /Interrupted\. Nothing has changed\..*1 line was not run/);
  await assertWorkIsKept(visitor);
});

visit("lines wait their turn, and a limit changes nothing", async (visitor) => {
  await visitor.type(...WORK, PIGEONS, "set timeout 1");
  await visitor.enter(HOLES);
  await visitor.type("set timeout 60");
  assert.match(await visitor.log.textContent(), /time-out was reached.*Nothing has changed\..*set timeout 60/);
  await assertWorkIsKept(visitor);
});

visit("the session outlives a worker that fails", async (visitor) => {
  await startSlowCommand(visitor);
  await visitor.page.evaluate(() => window.workers.at(-1).dispatchEvent(new ErrorEvent("error", { message: "lost" })));
  await visitor.idle();
  assert.match(await visitor.lastReply(), /stopped unexpectedly \(lost\)/);
  await assertWorkIsKept(visitor);
  assert.equal(await visitor.page.evaluate(() => window.workers.length), 2);
}, { before: watchWorkers });

visit("the session outlives a worker that falls silent", async (visitor) => {
  await visitor.type(...WORK, "goal q");
  await visitor.page.evaluate(() => window.workers.at(-1).terminate());
  await visitor.enter("auto");
  await visitor.click("Stop");
  await assertWorkIsKept(visitor);
}, { before: watchWorkers });

visit("nesting up to the page's limit works, and beyond it is refused", async (visitor) => {
  await visitor.type(...WORK);
  assert.match(await visitor.type(`${"[]".repeat(300)}p -> p`), /250 levels deep/);
  assert.deepEqual(await visitor.equations(), SYSTEM);
  assert.match(await visitor.type(`${"[]".repeat(120)}p -> ${"<>".repeat(120)}p`, "auto"), /global/);
  await visitor.type("proof", "why", "export latex");
  assert.equal(await visitor.page.evaluate(() => window.workers.length), 1);
}, { before: watchWorkers });

visit("a shared link carries the derivation and its task", async (lecturer) => {
  await lecturer.type("assume S4", ...WORK);
  await lecturer.click("Share");
  await lecturer.page.getByLabel("A task").fill("Finish this, 100% by hand.");
  const link = await lecturer.page.getByRole("textbox", { name: "Link" }).inputValue();
  const student = await Visitor.open(browser, { fragment: new URL(link).hash });
  assert.deepEqual(await student.equations(), SYSTEM);
  assert.match(await student.log.textContent(), /Finish this, 100% by hand\./);
  await student.click(student.move("ackermann p"));
  await lecturer.press("Escape");
  await lecturer.page.goto(student.page.url());
  await lecturer.system.getByText("condition").waitFor();
  assert.deepEqual(await lecturer.equations(), ["i → □⁻¹¬i"]);
  await student.close();
});

const REFUSED = [
  ["an illegal move", fragmentOf("goal []p -> p\nackermann p\n"), /2/],
  ["a command that writes", fragmentOf("goal []p -> p\nsave a.sq\n"), /save/],
  ["a demo", fragmentOf("goal []p -> p\ndemo paper-3.1\n"), /demo/],
  ["a broken encoding", "#goal%20%E2%96", /damaged/],
];
for (const [what, fragment, complaint] of REFUSED) {
  visit(`a link with ${what} loads nothing`, async (visitor) => {
    assert.match(await visitor.log.locator(".failed .reply").textContent(), complaint);
    assert.deepEqual(await visitor.equations(), []);
  }, { fragment });
}

const MARKUP = '<img src="x" class="stray"><b class="stray">';

visit("markup in a link, a file or a line stays text", async (visitor) => {
  await visitor.type(MARKUP, "[]p -> p", `frame ${MARKUP}`, `compare ${MARKUP}`);
  await visitor.upload(async () => visitor.click("Menu", "A script of your own…"), "talk.sq", `# ${MARKUP}\n${MARKUP}\n`);
  assert.equal(await visitor.page.locator("#narration .body").textContent(), MARKUP);
  await visitor.reload();
  assert.equal(await visitor.log.locator("blockquote").textContent(), `The link says${MARKUP}`);
  assert.equal(await visitor.page.locator(".stray").count(), 0);
}, { fragment: fragmentOf(`# ${MARKUP}\ngoal p\n${MARKUP}\n`) });

visit("New asks first, and then forgets", async (visitor) => {
  await visitor.type(...WORK);
  await visitor.click("Menu", "New", "Keep them");
  assert.deepEqual(await visitor.equations(), SYSTEM);
  await visitor.click("Menu", "New", "Start afresh");
  await visitor.reload();
  assert.deepEqual([await visitor.equations(), await visitor.log.textContent()], [[], ""]);
});
