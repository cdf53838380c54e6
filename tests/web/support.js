// Opening the page in Chromium, and using it as a person would.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const source = fileURLToPath(new URL("../..", import.meta.url));
export const build = resolve(process.env.SQEMA_BUILD ?? join(source, "build"));
export const address = pathToFileURL(join(build, "sqema.html")).href;

export const program = join(build, "sqema");
export const examples = readdirSync(join(source, "examples")).map((file) => file.replace(/\.sq$/, ""));

export const PROJECTOR = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

const PATIENCE_MS = 60_000;

export function launch() {
  const found = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium")).find(existsSync);
  const executablePath = process.env.CHROMIUM ?? found;
  assert(executablePath, "These tests need chromium on the PATH, or its path in CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-gpu"] });
}

export class Visitor {
  /** Uncaught errors, and requests that would need a network. */
  faults = [];

  static async open(browser, { fragment = "", before, ...settings } = {}) {
    const context = await browser.newContext({ ...PROJECTOR, ...settings });
    const visitor = new Visitor(await context.newPage());
    await before?.(visitor.page);
    await visitor.page.goto(address + fragment);
    await visitor.idle();
    return visitor;
  }

  constructor(page) {
    this.page = page;
    this.line = page.getByRole("textbox", { name: "Command" });
    this.log = page.getByRole("log", { includeHidden: true });
    this.system = page.getByRole("region", { name: "System" });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => this.faults.push(error.stack));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || this.faults.push(request.url()));
  }

  async close() {
    await this.page.context().close();
    assert.deepEqual(this.faults, []);
  }

  idle() {
    return this.page.evaluate(async () => {
      const log = document.querySelector("[role=log]");
      while (log.ariaBusy !== "false") await new Promise((resume) => setTimeout(resume, 2));
    });
  }

  /** Waits until the function, which runs in the page, gives true. */
  async until(holds, argument) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await this.page.evaluate(holds, argument))) {
      assert(Date.now() < deadline, `Never true: ${holds}`);
      await this.page.waitForTimeout(10);
    }
  }

  /** Does not wait for the replies. */
  async enter(...lines) {
    await this.line.fill(lines.join("\n"));
    await this.line.press("Enter");
  }

  /** Returns the last reply. */
  async type(...lines) {
    await this.enter(...lines);
    await this.idle();
    return this.lastReply();
  }

  lastReply() {
    return this.log.locator(".reply").last().textContent();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  move(command) {
    return this.page.locator(`[data-command="${command}"]`);
  }

  async click(...buttons) {
    for (const button of buttons) {
      await (button.click ? button : this.button(button)).click();
      await this.idle();
    }
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.idle();
    }
  }

  async reload() {
    await this.page.reload();
    await this.idle();
  }

  equations() {
    return this.system.locator(".sides").allTextContents();
  }

    history() {
    return this.page.getByRole("region", { name: "History" }).getByRole("button").allTextContents();
  }

  /** The name and the text of the file that the action downloads. */
  async downloaded(action) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
  }

  /** Gives a file to the picker that the action opens. */
  async upload(action, name, text) {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), action()]);
    await picker.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await this.log.locator(".echo", { hasText: name }).and(this.log.locator(".turn:not(.failed) > *")).waitFor({ state: "attached" });
    await this.idle();
  }
}

/** Starts a browser for a file of tests. Each `visit` gets a visitor of its own, who must meet no fault. */
export async function browserTests() {
  const browser = await launch();
  after(() => browser.close());
  const visit = (name, body, settings) =>
    test(name, async (context) => {
      const visitor = await Visitor.open(browser, settings);
      try {
        await body(visitor, context);
      } finally {
        await visitor.close();
      }
    });
  return { browser, visit };
}

export function fragmentOf(script) {
  return `#${encodeURIComponent(script)}`;
}
