// Lectures and exported slides: nothing is cut off.
import assert from "node:assert/strict";
import { PHONE, PROJECTOR, browserTests, examples } from "./support.js";

const { visit } = await browserTests();

/** Runs in the page. The text of whatever is visible and yet reaches out of its pane or the window. */
function cutOff(selector) {
  const within = (inner, outer) =>
    Math.max(outer.left - inner.left, inner.right - outer.right, outer.top - inner.top, inner.bottom - outer.bottom) < 2;
  const isCut = (part) => {
    const box = part.getBoundingClientRect();
    for (let pane = part.parentElement; pane; pane = pane.parentElement) {
      if (getComputedStyle(pane).overflow !== "visible" && !within(box, pane.getBoundingClientRect())) return true;
    }
    return !within(box, new DOMRect(0, 0, innerWidth, innerHeight));
  };
  const visible = [...document.querySelectorAll(selector)].filter((part) => part.checkVisibility({ visibilityProperty: true }));
  return visible.filter(isCut).map((part) => part.textContent);
}

const isPlaying = (visitor) => visitor.button("Try it yourself").isVisible();
const narration = (visitor) => visitor.page.locator("#narration").textContent();

for (const name of examples) {
  for (const [device, settings] of [["a projector", PROJECTOR], ["a phone", PHONE]]) {
    visit(`${name} plays on ${device} with nothing cut off`, async (visitor) => {
      await visitor.type(`demo ${name}`);
      // On a phone a paragraph may be taller than the stage, and is then scrolled.
      const parts = `.sides, .fact, svg, text, figcaption, button, ${settings === PHONE ? "#narration" : ""} .line`;
      let stops = 0;
      for (; await isPlaying(visitor); stops++) {
        assert.deepEqual(await visitor.page.evaluate(cutOff, parts), [], await narration(visitor));
        await visitor.press("PageDown");
      }
      assert(stops > 4);
      assert.doesNotMatch(await visitor.log.textContent(), /Nothing has changed/);
    }, settings);
  }
}

visit("a move is shown with what it acted on, and the clicker goes both ways", async (visitor) => {
  const before = () => visitor.page.locator("#slide .sides").allTextContents();
  await visitor.type("set width 40", "set color never", "demo paper-3.1");
  await visitor.press("PageDown", "ArrowRight");
  assert.deepEqual(await before(), ["i → ◇□p", "i → ◇□¬p"]);
  assert.deepEqual(await visitor.equations(), ["i → ◇j", "j → □p", "i → ◇□¬p"]);
  await visitor.press("PageUp");
  assert.deepEqual(await before(), ["i → ◇□p ∧ ◇□¬p"]);
  await visitor.reload();
  assert.match(await narration(visitor), /two things/);
  await visitor.press("q");
  await visitor.type("switch p");
  await visitor.click("Resume the lecture");
  assert.deepEqual(await visitor.equations(), ["i → ◇□p", "i → ◇□¬p"]);
});

visit("a proof is revealed step by step", async (visitor) => {
  await visitor.upload(() => visitor.click("Menu", "A script of your own…"), "talk.sq", "[]p -> [][]p\nauto\nproof\n");
  const shown = [];
  while (await isPlaying(visitor)) {
    const command = await visitor.page.locator("#slide-command").textContent();
    if (command.endsWith("proof")) shown.push(await visitor.page.locator("#slide").innerText());
    await visitor.press(" ");
  }
  assert(shown.length > 4 && new Set(shown).size === shown.length);
});

for (const name of ["McKinsey", "Loeb", "Grz"]) {
  visit(`the exported slide of the witness for ${name} fits a projector`, async (visitor) => {
    await visitor.type(`example ${name}`, "auto");
    const { text } = await visitor.downloaded(() => visitor.type("export html slides.html"));
    const slides = await visitor.page.context().newPage();
    await slides.setContent(text);
    while (!(await slides.locator(".witness").first().isVisible())) await slides.getByRole("button", { name: "Next" }).click();
    const bar = await slides.locator("nav").boundingBox();
    const slide = await slides.locator(".witness").first().boundingBox();
    assert.equal(await slides.getByRole("img").count(), 2);
    assert(slide.y + slide.height <= bar.y, `it ends at ${slide.y + slide.height}`);
  });
}

for (const colorScheme of ["light", "dark"]) {
  visit(`no view is wider than a phone, in ${colorScheme}`, async (visitor) => {
    await visitor.type("help", "example", "example bw2", "auto", "proof", "example McKinsey", "why", "counter");
    const widths = () => [document.documentElement, ...document.querySelectorAll("#scroller, #system, dialog")]
      .map((pane) => pane.scrollWidth - pane.clientWidth);
    for (const opener of ["Menu", "Share", "Draw a frame"]) {
      await visitor.click(opener);
      assert.equal(Math.max(...(await visitor.page.evaluate(widths))), 0, opener);
      await visitor.click("Close");
    }
    const paper = await visitor.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(Number(paper.match(/\d+/)[0]) > 128, colorScheme === "light");
  }, { ...PHONE, colorScheme });
}
