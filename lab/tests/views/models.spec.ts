import { expect } from "@playwright/test";

import { differenceFromCommand, expectUsable, test } from "../support";

test.beforeEach(({ user }) => user.press("Textbook models"));

test("a model has its equations, sliders, theory and a plane that starts orbits", async ({ user, page }) => {
  await expect(page.locator(".equations")).toHaveText(/dx\/dt= a\s·\sx − b\s·\sx\s·\sy/);
  await user.raise("c");
  const c = Number(await page.getByLabel("Value of c").inputValue());
  expect(c).toBeGreaterThan(1);
  const mean = await page
    .getByRole("row", { name: /time mean of x/ })
    .getByRole("cell")
    .last()
    .innerText();
  expect(Number(mean)).toBeCloseTo(c, 5); // c/d

  const curves = user.figure("phase").locator("svg[role=img]");
  const before = await curves.innerHTML();
  await user.pickInPlane();
  await expect(page.locator(".command code").last()).toHaveText(
    /^tercafs analyse lv .*--from x=[\d.]+,y=[\d.]+$/,
  );
  await expect.poll(() => curves.innerHTML()).not.toBe(before);
  await expectUsable(user);
  await user.press("Clear my orbits");
  await expect(page.locator(".command code").last()).not.toContainText("--from");
});

test("chance can be switched on, with bands", async ({ user }) => {
  await user.choose("Model", "verhulst");
  await user.flip("Chance, with bands");
  await expect(user.figure("series")).toContainText("90% of runs");
  await user.press("Throw the dice again");
  await expect(user.command()).toHaveText(
    "tercafs model verhulst --method ssa --runs 100 --seed 2 --max-events 1e6",
  );
  await expectUsable(user);
});

test("chance counts Lotka-Volterra in whole animals, and switching it off undoes that", async ({ user }) => {
  await user.flip("Chance, with bands");
  await expect(user.command()).toContainText("--set x=800 --set y=400 --set b=0.0025 --set d=0.0025");
  await expect(user.page.locator(".warning")).toHaveCount(0);
  await user.flip("Chance, with bands");
  await expect(user.command()).toHaveText("tercafs model lv");
});

test("the editor marks errors at their place, and runs the user's model", async ({ user, page }) => {
  await user.press("Edit the model");
  await user.write("The text of the model", "# Décès\npar r=0.5\ninit n=10\nn'=-r*nn\n");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("nn");
  await expect(page.locator(".failure")).toContainText("my-model.ode:4:7");
  await expectUsable(user);

  await user.write("The text of the model", "# Décès\npar r=0.5\ninit n=10\nn'=-r*n\n@ total=2\n");
  await expect(page.locator(".cm-lintRange-error")).toHaveCount(0);
  await user.type("Value of r", "0,25");
  expect(Number((await user.row("n")).at(-1))).toBeCloseTo(10 * Math.exp(-0.5), 6);
  expect(await differenceFromCommand(user, "series.csv")).toBeLessThan(1e-9);
});

test("a dropped model reads the table dropped with it", async ({ user }) => {
  await user.open(
    { name: "my rain.ode", content: "table rain weather/rain.csv\ninit n=0\nn'=rain(t)\n@ total=4\n" },
    { name: "rain.csv", content: "t,rain\n0,0\n4,2\n" },
  );
  expect(Number((await user.row("n")).at(-1))).toBeCloseTo(4, 6);
  expect(await differenceFromCommand(user, "series.csv")).toBeLessThan(1e-9);
});

test("tipping points are found", async ({ user, page }) => {
  await user.choose("Model", "rosenzweig-macarthur");
  await user.press("Equilibria and tipping points");
  await user.choose("Look for tipping points as this changes", "K");
  await expect(user.figure("bifurcation")).toBeVisible();
  await expect(page.getByRole("row", { name: /hopf/i })).toContainText("233.33"); // 1/(a h) + 2 m/(a (e - m h))
  await expectUsable(user);
});

test("a long run can be cancelled, and the page goes on", async ({ user, page }) => {
  await user.choose("Model", "verhulst-stochastic");
  await user.flip("Many runs, with bands");
  await user.typeWithoutWaiting("Value of runs", "1000000");
  await expect(user.button("Cancel")).toBeVisible();
  await user.press("Cancel");
  await expect(page.getByText("The run was cancelled.")).toBeVisible();
  await user.type("Value of runs", "50");
  await expect(user.figure("series")).toContainText("The spread of 50 runs");
});
