import { expect } from "@playwright/test";

import { EXPERIMENTS } from "../../src/experiments/experiments";
import { expectUsable, runInShell, test, visit } from "../support";

test("a run is pinned, linked to and saved", async ({ user, page, context }) => {
  await user.press("Pin this run");
  await user.type("Value of VA", "60");
  await expect(user.figure("totals")).toContainText("pinned run");
  const counts = await user.row("C");

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await user.press("Copy link");
  await visit(user, await page.evaluate(() => navigator.clipboard.readText()));
  expect(await user.row("C")).toEqual(counts);
  await expect(user.figure("totals")).toContainText("pinned run");

  const svg = (await user.save(/^Save SVG of All zones/)).content.toString();
  expect(svg).toMatch(/<svg[^]*All zones together[^]*A reconstruction/);
  expect((await user.save(/^Save PNG of All zones/)).content.slice(1, 4).toString()).toBe("PNG");
  const deck = await user.save("Save run.deck");
  runInShell(`tercafs run run.deck --no-plots | grep ' ${counts.at(-1) ?? ""}$'`, [deck]);

  await user.press("Unpin Table 1");
  await expect(user.figure("totals")).not.toContainText("pinned run");
});

test("each experiment sets up its question", async ({ user, page }) => {
  for (const { question, answer } of EXPERIMENTS) {
    await user.press("Experiments");
    await user.press(`Try it: ${question}`);
    await expect(page.getByRole("heading", { name: question, level: 2 })).toBeVisible();
    await expect(page.locator("figure svg").first()).toBeVisible();
    await expect(page.locator(".failure, .warning")).toHaveCount(0);
    await user.unfold("The answer");
    await expect(page.getByText(answer)).toBeVisible();
  }
  await expectUsable(user);
  await user.press("Experiments");
  await expectUsable(user);
  await user.press("About");
  await user.unfold("Libraries in this page");
  await user.unfold("valibot");
  await expectUsable(user);
});
