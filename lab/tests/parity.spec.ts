// The page gives what the command line gives.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";

import { expect } from "@playwright/test";

import { ROOT, addressOf } from "./browser";
import { differenceFromCommand, projectFile, test, visit } from "./support";

const namesIn = (folder: string) => readdirSync(path.join(ROOT, folder)).map((file) => path.parse(file).name);

test("the 1970 tape agrees to 1e-9", async ({ user }) => {
  await expect(user.command()).toHaveText("tercafs run");
  expect(await differenceFromCommand(user, "tape.csv")).toBeLessThan(1e-9);
});

test("the tape of each sample deck agrees to 1e-9", async ({ user }) => {
  // The command fails on the lethal deck, as it should, and the long run is chaotic.
  for (const deck of namesIn("data/decks").filter((name) => !["lethal", "long-run"].includes(name))) {
    await user.choose("Deck", deck);
    expect(await differenceFromCommand(user, "tape.csv"), deck).toBeLessThan(1e-9);
  }
});

test("each built-in model is drawn, and agrees to 1e-9", async ({ user }) => {
  await user.press("Textbook models");
  for (const model of namesIn("data/models")) {
    await user.choose("Model", model);
    const title =
      /^# (.*)/.exec(readFileSync(path.join(ROOT, `data/models/${model}.ode`), "utf8"))?.[1] ?? "";
    await expect(user.page.getByRole("heading", { name: title, level: 2 })).toBeVisible();
    await expect(user.page.locator(".equations dd").first()).toBeVisible();
    await expect(user.figure("series").getByRole("img")).toBeVisible();
    await expect(user.page.locator(".failure")).toHaveCount(0);
    // The adaptive method does not control the relative error of a population that is all but 0.
    expect(await differenceFromCommand(user, "series.csv", 1e-6), model).toBeLessThan(1e-9);
  }
});

test("random runs repeat the command's, seed for seed", async ({ user }) => {
  await visit(user, addressOf({ view: "models", model: { builtIn: "birth-death", chance: true, seed: 7 } }));
  expect(await differenceFromCommand(user, "summary.csv")).toBeLessThan(1e-9);
  await visit(
    user,
    addressOf({ view: "agents", agents: { day: 3650, seed: 3, changes: [["wood", "0.2"]] } }),
  );
  expect(await differenceFromCommand(user, "series.csv")).toBeLessThan(1e-9);
});

test("a fit and an analysis agree with the command's", async ({ user }) => {
  await user.open(projectFile("data/series/simulated-lv.csv"));
  await user.press("Fit one model");
  expect(await differenceFromCommand(user, "fit.csv")).toBeLessThan(1e-4);
  const model = { builtIn: "rosenzweig-macarthur", vary: { name: "K", from: 50, to: 400 } };
  await visit(user, addressOf({ view: "models", modelTab: "analysis", model }));
  expect(await differenceFromCommand(user, "changes.csv", 1e-3)).toBeLessThan(1e-7);
});
