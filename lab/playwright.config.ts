import { defineConfig } from "@playwright/test";

import { launchOptions } from "./tests/browser";
import type { Habits } from "./tests/support";

const VIEWS = /views\/.*\.spec\.ts/;

// Every view is tried three ways. The other tests need only one.
export default defineConfig<Habits>({
  testDir: "tests",
  outputDir: "../build/lab/test-results",
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "dot",
  use: { launchOptions, viewport: { width: 1366, height: 768 }, actionTimeout: 30_000 },
  projects: [
    { name: "mouse" },
    { name: "keyboard", testMatch: VIEWS, use: { keyboardOnly: true } },
    {
      name: "phone",
      testMatch: VIEWS,
      use: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
    },
  ],
});
