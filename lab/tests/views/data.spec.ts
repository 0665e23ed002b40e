import { expect } from "@playwright/test";

import { expectUsable, projectFile, test } from "../support";

test("a dropped table is compared and fitted", async ({ user, page }) => {
  await user.press("Your data");
  await expectUsable(user);

  // Verhulst's closed form with a = 0.6 and b = 0.002, as a French spreadsheet saves it.
  const rows = [...Array(15).keys()].map((t) => `${t};${(300 / (1 + 29 * Math.exp(-0.6 * t))).toFixed(4)}`);
  const text = ["année;écrevisses", ...rows].join("\r\n").replaceAll(".", ",");
  await user.open({ name: "étang.csv", content: Buffer.from(text, "latin1") });
  await expect(user.figure("one-species")).toContainText("verhulst");
  await expectUsable(user);

  await user.press("Fit one model");
  expect(Number((await user.row("a"))[1])).toBeCloseTo(0.6, 4);
  expect(Number((await user.row("b"))[1])).toBeCloseTo(0.002, 6);
  await expectUsable(user);

  await user.press("Open the fitted model with sliders");
  expect(Number(await page.getByLabel("Value of a").inputValue())).toBeCloseTo(0.6, 4);
});

test("columns are matched by name, and any guess is said", async ({ user, page }) => {
  const counts = [...Array(8).keys()]
    .map((t) => `${t},${Math.exp(0.2 * t)},${3 * Math.exp(0.5 * t)}`)
    .join("\n");
  await user.open({ name: "a.csv", content: `year,Predator,prey\n${counts}` });
  await user.press("Fit one model");
  await expect(user.command()).toHaveText("tercafs fit lv a.csv --map x=prey --map y=Predator");
  await expect(page.getByText("Check the columns.")).toHaveCount(0);

  await user.choose("Model", "competition");
  await expect(page.getByText("Check the columns.")).toBeVisible();
  await user.choose("Model", "malthus");
  await expect(page.getByText("This table has 2 series.")).toBeVisible();
  await user.choose("Fit each group by itself", "series");
  await expect(user.command()).toHaveText("tercafs fit malthus a.csv --by series");
  await expect(page.getByRole("row", { name: /^prey/ }).first()).toContainText("0.5");
});

test("columns, errors and the model can be chosen", async ({ user, page }) => {
  await user.flip("Whole animals"); // which the fit of the deck must do without
  await user.press("Your data");
  await user.press("Try simulated counts");
  await user.press("Fit one model");
  await user.choose("The numbers are", "log");
  await expect(user.command()).toHaveText(
    "tercafs fit lv simulated-lv.csv --map x=prey --map y=predators --residuals log",
  );
  expect(Math.abs(Number((await user.row("a"))[1]) - 0.9)).toBeLessThan(0.1); // what the file was simulated from

  await user.type("More options", "--untill 50");
  await expect(page.locator(".failure")).toContainText("--until");

  await user.open(projectFile("data/series/simulated-census.csv"));
  await user.press("Fit one model");
  await user.choose("Model", "(deck)");
  await user.type("Inputs to fit", "VA,OG");
  await user.choose("The numbers are", "log");
  expect(Math.abs(Number((await user.row("VA"))[1]) - 80)).toBeLessThan(4);
});
