// Files that are dropped while other things go on.
import { type Page, expect } from "@playwright/test";

import { test } from "./support";

const TABLE = { name: "slow.csv", content: "t,n\n0,1\n1,2.1\n2,3.9\n3,8\n4,15\n5,26\n" };

/** Keeps the page from reading a file, as a slow disk would. Returns what lets it go on. */
async function holdBack(page: Page, name: string): Promise<() => Promise<void>> {
  await page.evaluate((held) => {
    const released = new Promise((resolve) => addEventListener("release", resolve));
    File.prototype.arrayBuffer = async function (this: File) {
      if (this.name === held) await released;
      return Blob.prototype.arrayBuffer.call(this);
    };
  }, name);
  return () => page.evaluate(() => void dispatchEvent(new Event("release")));
}

test("the page is busy until a file is open, and the last one dropped stays", async ({ user, page }) => {
  const release = await holdBack(page, TABLE.name);
  await user.openWithoutWaiting(TABLE);
  await expect(page.locator("main")).toHaveAttribute("aria-busy", "true");
  await user.openWithoutWaiting({ name: "quick.csv", content: TABLE.content });
  await release();
  await user.settle();
  await expect(page.locator(".file-name")).toContainText("quick.csv");
  await page.goBack();
  await expect(page.locator(".file-name")).toContainText("slow.csv");
});
