import { expect } from "@playwright/test";

import { differenceFromCommand, expectUsable, test } from "../support";

test("the wolves and sheep play and pause", async ({ user, page }) => {
  await user.press("Wolves and sheep");
  const clock = page.locator(".clock");
  const map = user.figure("map").locator("svg[role=img]");
  await expect(clock).toHaveText("Year 0, day 0");
  await expect(map).toContainText("833 sheep");
  const start = await map.innerHTML();

  await user.pressWithoutWaiting("Play");
  await expect(clock).toHaveText(/^Year [2-9]/);
  await user.press("Pause");
  const paused = await clock.innerText();
  await expect.poll(() => map.innerHTML()).not.toBe(start);
  await expect(user.figure("counts")).toContainText("agents");
  await expectUsable(user);

  // Played a few days at a time, it is still the command's run.
  const final = (await user.row("sheep")).at(-1);
  const lastRow = (await user.save("Save series.csv")).content.toString().trim().split("\n").at(-1);
  expect(lastRow?.split(",")[1]).toBe(final);
  expect(await differenceFromCommand(user, "series.csv")).toBeLessThan(1e-9);
  await expect(clock).toHaveText(paused);

  await user.press("Pin this run");
  await user.raise("wood");
  await expect(clock).toHaveText(paused);
  await expect(user.figure("counts")).toContainText("pinned run");
  await user.press("To the start");
  await expect(clock).toHaveText("Year 0, day 0");

  await user.choose("Speed", "7");
  await user.pressWithoutWaiting("Play");
  await expect(clock).not.toHaveText("Year 0, day 0");
  await user.press("To the end");
  await expect(clock).toHaveText("Year 100, day 0");
});
