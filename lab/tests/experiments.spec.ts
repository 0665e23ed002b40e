// The numbers that the experiments' answers give are what a user then sees.
import { expect } from "@playwright/test";

import { differenceFromCommand, expectUsable, test } from "./support";
import type { User } from "./User";

async function begin(user: User, question: RegExp): Promise<void> {
  await user.press("Experiments");
  await user.press(user.button(question));
}

async function finalHerbivores(user: User): Promise<number> {
  const rows = await Promise.all(["C", "E", "F", "G"].map((name) => user.row(name)));
  return rows.reduce((sum, cells) => sum + Number(cells[3]), 0);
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

test("the smaller a reserve, the more often its carnivore dies out", async ({ user, page }) => {
  await begin(user, /reserve/);
  const losses = async () => parseFloat((await user.row("carnivore A"))[4] ?? "");
  // The answer's shares are of 1,000 runs. These allow three standard errors of the 100 that the page makes.
  expect(Math.abs((await losses()) - 14)).toBeLessThan(10.5);
  await expect(user.figure("extinction")).toBeVisible();

  await page.getByRole("slider", { name: "Size of the reserve" }).press("ArrowLeft");
  await user.settle();
  await expect(page.getByLabel("Value of the reserve")).toHaveValue("309");
  await expect(user.command()).toHaveText("tercafs run reserve.deck --set X=0.01 --set U1=225000 --runs 100");
  expect(Math.abs((await losses()) - 43)).toBeLessThan(15);
  expect(await differenceFromCommand(user, "summary.csv")).toBeLessThan(1e-9);

  await user.type("Value of the reserve", "2,472");
  expect(await losses()).toBeLessThan(2);
  await user.press("Reset");
  await expect(user.command()).toHaveText("tercafs run reserve.deck --runs 100");
});

test("discs meet as the integral says, and feed 1 - exp(-f) of the hunters", async ({ user, page }) => {
  await begin(user, /discs/);
  const hunters = page.locator(".disc-field path").nth(1);
  await expect(hunters).not.toHaveAttribute("d", (await hunters.getAttribute("d")) ?? "");

  // Past prey that stand still, a hunter sweeps a strip as wide as both diameters: f = 200/100² * 6 * 10.
  await user.type("Value of the prey's speed", "0");
  await user.type("Value of prey", "200");
  await user.press("To the end");
  const shown = async (label: string) => parseFloat((await user.row(label)).at(-1)?.replace(",", "") ?? "");
  const [f, hunts] = [1.2, 20 * 60];
  expect(await shown("By the integral (TETA)")).toBe(f * hunts);
  expect(Math.abs((await shown("Meetings counted")) / (f * hunts) - 1)).toBeLessThan(0.1);
  expect(await shown("Tercafs: min(1, f)")).toBe(100);
  expect(await shown("Chance: 1 − exp(−f)")).toBe(70);
  expect(Math.abs((await shown("Hunters counted")) - 100 * (1 - Math.exp(-f)))).toBeLessThan(5);
  await expect(user.figure("discs")).toBeVisible();
  await expectUsable(user);
});

test("the discs stand still for someone who asks for less motion", async ({ user, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await begin(user, /discs/);
  await expect(page.locator(".clock")).toHaveText("Step 60 of 60");
  await expect(user.button("Play")).toBeVisible();
});
