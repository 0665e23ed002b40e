// Times the built page in Chromium: from opening it to its first figure, and from a slider's move to the redraw.
import { type Page, chromium } from "@playwright/test";

import { PAGE, launchOptions } from "./tests/browser";

const OPENINGS = 7;
const MOVES = 60;
const VIEWPORT = { width: 1366, height: 768 };

// These run in the page, and are text because the TypeScript runner adds its own helpers to a function.
// A message posted from an animation frame arrives once that frame has been painted.
const PAINTED = `new Promise((done) => requestAnimationFrame(() => {
  const channel = new MessageChannel();
  channel.port1.onmessage = () => done(performance.now());
  channel.port2.postMessage(0);
}))`;
const when = (condition: string) => `new Promise((done) => new MutationObserver((_, observer) => {
  if (${condition}) done(observer.disconnect());
}).observe(document, { subtree: true, childList: true, attributes: true })).then(() => ${PAINTED})`;
const WATCH_OPENING = `window.firstFigure = ${when("document.querySelector('figure svg polygon')")}`;
const WATCH_MOVE = `void (window.redraw = new Promise((done) => addEventListener("keydown", (key) => done(key.timeStamp), { once: true }))
  .then((began) => ${when("!document.querySelector('[aria-busy=true]')")}.then((now) => now - began)))`;

function print(what: string, times: number[]): void {
  const sorted = [...times].sort((a, b) => a - b);
  const at = (share: number) => (sorted[Math.ceil(share * sorted.length) - 1] ?? NaN).toFixed(0);
  console.log(`${what}: median ${at(0.5)} ms, 90% within ${at(0.9)} ms, slowest ${at(1)} ms`);
}

/** Each move is to a new value, so that no answer is remembered. */
async function redraws(page: Page, name: string): Promise<number[]> {
  await page.getByRole("slider", { name, exact: true }).focus();
  await page.waitForTimeout(1000);
  const times = [];
  for (let move = 0; move < MOVES; move++) {
    await page.evaluate(WATCH_MOVE);
    await page.keyboard.press("ArrowRight");
    times.push(await page.evaluate<number>("redraw"));
    await page.waitForTimeout(30);
  }
  return times;
}

const openings = [];
for (let opening = 1; opening <= OPENINGS; opening++) {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.addInitScript(WATCH_OPENING);
  await page.waitForTimeout(500); // the browser's own start is not the page's
  await page.goto(PAGE);
  openings.push(await page.evaluate<number>("firstFigure"));
  if (opening === OPENINGS) {
    console.log(`Chromium ${browser.version()}`);
    print("First figure, in a new browser", openings);
    print("Redraw of the 1970 deck", await redraws(page, "Speed of carnivore A (VA)"));
    await page.getByRole("button", { name: "Textbook models" }).click();
    print("Redraw of lv", await redraws(page, "a"));
  }
  await browser.close();
}
