// Frames that are drawn, and the editor.
import assert from "node:assert/strict";
import { browserTests } from "./support.js";

const { visit } = await browserTests();

const DRAWN = [
  ["a condition", ["<>[]p -> []<>p", "auto"], [["x", "y", "z", "u"]]],
  ["a countermodel", ["p -> []<>p", "counter"], [["0", "p", "1"]]],
  ["what forbids a derivation", ["p -> []<>p", "derive"], [["0", "p", "1"]]],
  ["a construction", ["define irreflexive"], [["a", "b", "in the class", "u", "not in the class"]]],
  ["the user's frame", ["p -> p", "frame here>there"], [["here", "there"]]],
];
for (const [what, lines, labels] of DRAWN) {
  visit(`${what} is drawn`, async (visitor) => {
    await visitor.type(...lines);
    const drawings = await visitor.log.locator(".turn").last().getByRole("img").all();
    assert.deepEqual(await Promise.all(drawings.map((svg) => svg.locator("text").allTextContents())), labels);
  });
}

visit("a witness's frames stand side by side, and can be tried", async (visitor) => {
  await visitor.type("example McKinsey", "why");
  const [first, second] = await Promise.all((await visitor.log.getByRole("img").all()).map((svg) => svg.boundingBox()));
  assert(first.x + first.width <= second.x && second.y < first.y + first.height);
  await visitor.click(visitor.log.getByRole("button", { name: /^frame / }).first());
  assert.match(await visitor.lastReply(), /^The goal is valid on this frame/);
});

const world = (visitor, name) => visitor.page.getByRole("button", { name: `World ${name}` });

async function assertWorlds(visitor, ...names) {
  for (const name of names) await visitor.button(`World ${name}`).waitFor();
  assert.equal(await visitor.page.locator(".world").count(), names.length);
}

visit("the editor adds worlds, edges and a valuation by pointer", async (visitor) => {
  await visitor.type("[]p -> p");
  await visitor.click("Draw a frame");
  await assertWorlds(visitor, "0, the goal fails");
  await visitor.click(world(visitor, 0), world(visitor, 0));
  await assertWorlds(visitor, "0, the goal holds");
  await world(visitor, 0).dragTo(visitor.page.locator("#canvas"), { targetPosition: { x: 80, y: 80 } });
  await assertWorlds(visitor, "0, the goal holds", "1, the goal fails");
  await visitor.click("p", world(visitor, 1));
  await assertWorlds(visitor, "0, the goal holds", "1, p, the goal holds");
  await visitor.click("Type this");
  assert.equal(await visitor.log.locator(".echo").last().textContent(), "sqema> frame 0>0 0>1 p:1");
  assert.deepEqual(await visitor.history(), ["[]p -> p"]);
});

visit("a countermodel can be repaired by keyboard", async (visitor) => {
  await visitor.type("p -> []<>p", "counter");
  await visitor.click("Change this frame");
  await assertWorlds(visitor, "0, p, the goal fails", "1, the goal holds");
  await world(visitor, 1).press("Enter");
  await world(visitor, 0).press("Enter");
  await assertWorlds(visitor, "0, p, the goal holds", "1, the goal holds");
  await world(visitor, 1).press("Delete");
  await assertWorlds(visitor, "0, p, the goal holds");
});
