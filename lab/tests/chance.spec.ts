// The 1970 model with whole animals.
import { readFileSync } from "node:fs";
import path from "node:path";

import { expect } from "@playwright/test";

import { differenceFromCommand, expectUsable, runInShell, test } from "./support";

test("whole animals give the command's bands, and an audit does without them", async ({ user, page }) => {
  await user.flip("Whole animals");
  await expect(user.command()).toHaveText("tercafs run --set CHANCE=YES --runs 100");
  await expect(user.figure("bands")).toContainText("100 runs");
  await user.type("Value of runs", "20");
  await user.press("Throw the dice again");
  await expect(user.command()).toHaveText("tercafs run --set CHANCE=YES --seed 2 --runs 20");
  expect(await differenceFromCommand(user, "summary.csv")).toBeLessThan(1e-9);
  await expectUsable(user);

  await user.press("What is assumed");
  await expect(page.getByText("An audit needs a deterministic run")).toBeVisible();
  await expect(user.figure("bands")).toBeVisible();
  await expect(page.locator(".failure")).toHaveCount(0);
});

test("a deck's own card switches chance on, and the picture is of the first run", async ({ user, page }) => {
  const deck = { name: "few.deck", content: "CHANCE=YES X=0.04 U1=9E5\n" };
  await user.open(deck);
  await expect(page.getByRole("switch", { name: "Whole animals" })).toBeChecked();
  await expect(user.command()).toHaveText("tercafs run few.deck --runs 100");
  const folder = runInShell("tercafs run few.deck --no-plots > printed", [deck]);
  const adults = /^\s*C\s+herbivore\s+\d+\s+(\d+)/m.exec(readFileSync(path.join(folder, "printed"), "utf8"));
  await expect(user.figure("world").getByRole("img")).toHaveAccessibleName(
    new RegExp(`herbivore C: ${adults?.[1] ?? "?"} adults`),
  );

  await user.press("Against the textbooks");
  await expect(user.figure("chance")).toBeVisible();
  await user.press("What is assumed");
  await expect(user.command()).toContainText("audit few.deck --set CHANCE=NO");
  await user.press("Figures");
  await user.flip("Whole animals");
  await expect(user.command()).toHaveText("tercafs run few.deck --set CHANCE=NO");
});
