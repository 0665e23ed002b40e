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

const RAIN = { name: "rain.csv", content: "t,rain\n0,0\n4,2\n" };
const fedBy = (lines: string) => ({
  name: "pond.ode",
  content: `${lines}\ninit n=0\nn'=rain(t)\n@ total=4\n`,
});

test("a model finds its tables, whatever their folders are called", async ({ user, page }) => {
  await user.open(RAIN, fedBy('table rain "field data/rain.csv" # was old/rain.csv'));
  expect(Number((await user.row("n")).at(-1))).toBeCloseTo(4, 6);
  expect((await user.save("Save the input pond.ode")).content.toString()).toContain("# was old/rain.csv");

  // This name is only a part of the one that the model reads.
  await user.open({ name: "in.csv", content: TABLE.content });
  await expect(page.locator(".file-name")).toContainText("in.csv");

  await user.open(fedBy("table rain rain.csv\ntable sun sky/sun.csv"));
  await user.open(RAIN, { ...RAIN, name: "sun.csv" });
  expect(Number((await user.row("n")).at(-1))).toBeCloseTo(4, 6);
});

test("one file does not stand in for two of the same name", async ({ user, page }) => {
  await user.open(RAIN, fedBy("table rain north/rain.csv\ntable other south/rain.csv"));
  await expect(page.locator(".notices")).toContainText("pond.ode reads rain.csv from two folders");
});

test("a file with the name of a built-in model or deck is the one that runs", async ({ user }) => {
  await user.open({ name: "verhulst", content: "init n=3\nn'=1\n@ total=4\n" });
  expect((await user.row("n")).at(-1)).toBe("7");
  await user.open({ name: "1970", content: "TITLE Mine\nX=2\n" });
  expect((await user.row("C"))[2]).toBe("20000");
});
