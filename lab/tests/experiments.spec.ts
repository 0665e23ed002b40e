// The numbers that the experiments' answers give are what a user then sees.
import { expect } from "@playwright/test";

import { test } from "./support";
import type { User } from "./User";

async function begin(user: User, question: RegExp): Promise<void> {
  await user.press("Experiments");
  await user.press(user.button(question));
}

async function finalHerbivores(user: User): Promise<number> {
  const rows = await Promise.all(["C", "E", "F", "G"].map((name) => user.row(name)));
  return rows.reduce((sum, cells) => sum + Number(cells.at(-1)), 0);
}

test("a pesticide raises the mean of the prey to (c + f)/d", async ({ user }) => {
  await begin(user, /pesticide/);
  expect(Number((await user.row("time mean of x, (c+f)/d")).at(-1))).toBeCloseTo(1.8, 5);
  await expect(user.figure("series")).toContainText("pinned run");
});

test("without the search for a mate there are 93 times the herbivores", async ({ user }) => {
  await begin(user, /mate/);
  const before = await finalHerbivores(user);
  await user.flip("Finding a mate");
  expect(Math.round((await finalHerbivores(user)) / before)).toBe(93);
});

test("a third of the growing populations die out", async ({ user }) => {
  await begin(user, /die out/);
  await user.type("Value of until", "20");
  const [header = [], ...rows] = (await user.save("Save summary.csv")).content
    .toString()
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(Math.abs(Number(rows.at(-1)?.[header.indexOf("n_extinct")]) - 0.8 ** 5)).toBeLessThan(0.05);
});
