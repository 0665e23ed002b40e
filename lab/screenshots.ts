// Takes the manual's pictures of the built page.
import path from "node:path";

import { chromium } from "@playwright/test";

import type { Preset } from "./src/state/schema";
import { ROOT, addressOf, launchOptions } from "./tests/browser";
import { User } from "./tests/User";

const PICTURES: Record<string, [height: number, Preset]> = {
  deck: [842, {}],
  models: [760, { view: "models", model: { changes: [["c", "1.4"]] }, modelPins: [{}] }],
};

const browser = await chromium.launch(launchOptions);
for (const [name, [height, preset]] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1366, height } });
  await page.goto(addressOf(preset));
  await new User(page, false).settle();
  await page.screenshot({ path: path.join(ROOT, `docs/figures/lab/${name}.png`) });
}
await browser.close();
