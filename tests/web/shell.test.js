// The page as a shell, and the pane beside it.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { test } from "node:test";
import { PHONE, address, browserTests } from "./support.js";

const { visit } = await browserTests();

test("the page is one file of under 4 MB", () => assert(statSync(new URL(address)).size < 4e6));

const PAPER = [
  ["3.1", "and 1, dia 1, box 2, ackermann p", "∀x ∀y ∀z (Rxy ∧ Rxz → ∃u (Ryu ∧ Rzu))"],
  ["3.2", "and 1, ackermann p, box 1, or 1 2, box 1, ackermann q", "∀x ∃y (Rxy ∧ ∀z (R²yz → ∃u (Rxu ∧ Ruz ∧ Rux)))"],
  ["3.3", "and 1, box 1, and 1, or 1 2, ackermann q, simplify 1, trivial p", "⊥"],
];
for (const [number, moves, condition] of PAPER) {
  for (const [device, settings] of [["a desk", {}], ["a phone", PHONE]]) {
    visit(`Example ${number} of the paper is worked by clicks alone, at ${device}`, async (visitor) => {
      await visitor.click(visitor.page.locator("#welcome").getByRole("button", { name: `Example ${number}` }));
      await visitor.click(...moves.split(", ").map((move) => visitor.move(move)));
      assert.equal(await visitor.system.locator(".fact .math").last().textContent(), condition);
      const typed = await visitor.log.locator(".echo").allTextContents();
      assert.deepEqual(typed.slice(1), moves.split(", ").map((move) => `sqema> ${move}`));
    }, settings);
  }
}

visit("a derivation can be made by keyboard alone", async (visitor) => {
  await visitor.page.keyboard.type("[]p -> p");
  await visitor.press("Enter");
  for (const move of ["and 1", "box 1", "ackermann p"]) {
    const isFocused = () => visitor.move(move).evaluate((offer) => offer === document.activeElement);
    for (let presses = 0; !(await isFocused()); presses++) {
      assert(presses < 60, `Tab does not reach ${move}`);
      await visitor.press("Tab");
    }
    assert.match(await visitor.page.getByRole("tooltip").textContent(), new RegExp(`^${move} is the`));
    await visitor.press("Enter");
  }
  assert.match(await visitor.lastReply(), /reflexive/);
});

visit("pointing at a move shows what a click then gives, and changes nothing", async (visitor) => {
  await visitor.type("<>[]p -> []<>p", "and 1");
  await visitor.move("dia 1").hover();
  const previewed = await visitor.page.getByRole("tooltip").locator(".sides").allTextContents();
  assert.deepEqual(previewed, ["i → ◇j", "j → □p", "i → ◇□¬p"]);
  assert.deepEqual(await visitor.equations(), ["i → ◇□p", "i → ◇□¬p"]);
  await visitor.click(visitor.move("dia 1"));
  assert.deepEqual(await visitor.equations(), previewed);
});

visit("obstacles are marked in their equations", async (visitor) => {
  await visitor.type("example McKinsey", "and 1", "box 1");
  const marked = async (row) => (await row.locator("mark").allTextContents()).join("");
  assert.deepEqual(await Promise.all((await visitor.system.getByRole("listitem").all()).map(marked)), ["◇p", "□◇¬p"]);
});

visit("a click in the history goes back, and forward again", async (visitor) => {
  await visitor.type("goal []p -> p", "and 1", "box 1", "ackermann p");
  const history = visitor.page.getByRole("region", { name: "History" });
  await visitor.click(history.getByRole("button", { name: "and 1" }));
  assert.deepEqual(await visitor.equations(), ["i → □p", "i → ¬p"]);
  await visitor.click(history.getByRole("button", { name: "ackermann p" }));
  assert.deepEqual(await visitor.equations(), ["i → □⁻¹¬i"]);
});

visit("the line completes, recalls and takes symbols", async (visitor) => {
  await visitor.click("□ box");
  await visitor.page.keyboard.type("rain");
  await visitor.click("→ implies");
  await visitor.page.keyboard.type("rain");
  await visitor.press("Enter");
  assert.deepEqual(await visitor.equations(), ["i → □rain ∧ ¬rain"]);
  for (const [start, whole] of [["swi", "switch "], ["switch ", "switch rain "], ["demo lecture-f", "demo lecture-failure "]]) {
    await visitor.line.fill(start);
    await visitor.press("Tab");
    await visitor.until((text) => document.getElementById("line").value === text, whole);
  }
  await visitor.press("ArrowUp");
  assert.equal(await visitor.line.inputValue(), "□rain → rain");
});

visit("a name in the list of examples can be clicked", async (visitor) => {
  await visitor.click("Examples", visitor.log.getByRole("button", { name: "B", exact: true }));
  assert.deepEqual(await visitor.equations(), ["i → p ∧ ◇□¬p"]);
});

visit("save and export download, and load uploads", async (visitor) => {
  await visitor.type("[]p -> [][]p", "and 1");
  const saved = await visitor.downloaded(() => visitor.type("save mine.sq"));
  assert.equal(saved.name, "mine.sq");
  for (const [line, part] of [["latex a.tex", "\\begin"], ["html a.html", "<html"], ["coq a.v", "Qed."], ["dot a.svg", "<svg"]]) {
    assert((await visitor.downloaded(() => visitor.type(`export ${line}`))).text.includes(part), line);
  }
  await visitor.type("p -> q");
  await visitor.upload(() => visitor.enter("load"), "my work.sq", saved.text);
  assert.deepEqual(await visitor.equations(), ["i → □p", "i → ◇◇¬p"]);
  assert.match(await visitor.type("load other.sq"), /other\.sq/);
  await visitor.upload(() => visitor.click("Choose the file…"), "other.sq", "goal <>q\n");
  assert.deepEqual(await visitor.equations(), ["i → □¬q"]);
});

visit("every lesson ends for one who obeys it", async (visitor) => {
  await visitor.click("Learn by doing");
  for (let turns = 0; !(await visitor.lastReply()).includes("The tutorial is complete."); turns++) {
    assert(turns < 100, await visitor.lastReply());
    const task = await visitor.log.locator(".line", { hasText: /^(task|done) / }).last().textContent();
    if (task.startsWith("done")) await visitor.click("Next lesson");
    else if (task.includes(": ")) await visitor.type(...task.replace(/.*: /, "").replaceAll("'", "").split(", "));
    else await visitor.click(visitor.page.getByRole("group", { name: "What next" }).getByText("step"));
  }
  assert.equal(await visitor.log.locator(".failed").count(), 0);
});

visit("every control has a name, and the notices are there", async (visitor) => {
  await visitor.type("[]p -> p", "counter");
  const nameless = /- (button|textbox|img|region|dialog|progressbar)(:|$| \[)/m;
  for (const opener of ["Share", "Draw a frame", "Menu"]) {
    await visitor.press("Escape");
    await visitor.click(opener);
    assert.doesNotMatch(await visitor.page.locator("body").ariaSnapshot(), nameless);
  }
  await visitor.click("About");
  assert.match(await visitor.page.getByRole("dialog").textContent(), /CaDiCaL.*Armin Biere.*Emscripten.*musl/s);
});

visit("a derivation is set as numbered lines, long ones too", async (visitor) => {
  const cells = () => visitor.log.locator(".reply").last().locator(".derived").last().locator("> *").allTextContents();
  await visitor.type("goal KT5 |- p -> []<>p");
  await visitor.click("derive");
  assert.deepEqual(await cells(), ["3 ", "p → □◇p", " PL 1, 2"]);
  const long = [..."abcdefghpqrstuvw"].map((letter) => `□${letter}`).join(" ∧ ");
  await visitor.type(`${long} → □p`, "derive");
  assert.deepEqual(await cells(), ["1 ", `${long} → □p`, " PL"]);
});
