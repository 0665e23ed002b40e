import { expect } from "@playwright/test";

import { differenceFromCommand, expectUsable, projectFile, test } from "../support";

test("the page opens on the 1970 model, already run", async ({ user, page }) => {
  await expect(page.locator(".opening")).toHaveText(
    /^This report follows 2 carnivore species.*\. Over that time.*\.$/,
  );
  for (const name of ["world", "totals", "figure1", "figure2"])
    await expect(user.figure(name)).toContainText("A reconstruction");
  // The final adults of the reference tape.
  expect((await user.row("C")).at(-1)).toBe("401794");
  await expect(page.getByRole("slider", { name: "Speed of carnivore A (VA)" })).toHaveAccessibleDescription(
    /length\/step.*Table 1/,
  );
  await expect(
    page.getByRole("slider", { name: "Carnivore A, fed, at the start (AN)" }),
  ).toHaveAccessibleDescription(/animals.*assumed/);
  await expectUsable(user);

  await user.flip(/Benson/);
  await expect(user.command()).toHaveText("tercafs run --style benson");
});

test("sliders, the search and switches change the run", async ({ user, page }) => {
  await user.raise("Speed of carnivore A (VA)");
  await expect(user.command()).toHaveText(/^tercafs run --set VA=1\d\d$/);
  expect(Number((await user.row("C")).at(-1))).toBeLessThan(401794); // a faster carnivore eats more
  await user.press("Put VA back to 100");

  await user.unfold("Mechanisms");
  await user.flip("Raids on eggs");
  await user.unfold("Readings");
  await user.flip("MATES=SPECIES");
  await user.type("Find an input", "eggs open herbivore G");
  await user.type("Value of OG", "2500");
  await expect(user.command()).toHaveText("tercafs run --set EGGRAIDS=NO --set MATES=SPECIES --set OG=2500");
  expect(await differenceFromCommand(user, "tape.csv")).toBeLessThan(1e-9);

  await user.type("Value of OG", "-1");
  await expect(page.getByText("OG must be at least 0")).toBeVisible();
  await expectUsable(user);
  await user.press("Reset");
  await expect(user.command()).toHaveText("tercafs run");
});

test("the climate can be dragged, and read from a table", async ({ user, page }) => {
  await user.press("Climate");
  await user.raise("EXTERIOR temperature at step 8");
  const rows = (await user.save("Save the input climate.csv")).content.toString().split("\n");
  expect(rows.slice(0, 2)).toEqual(["K,ZET,ZPT,ZERH,ZPRH", "1,7,10,85,98"]);
  expect(rows[2]).toMatch(/^8,12(\.5)?,10,78,97$/);
  expect(await differenceFromCommand(user, "tape.csv")).toBeLessThan(1e-9);
  await expectUsable(user);

  await user.open({ name: "frost.csv", content: "K;ZET\n1;10\n30;-4,5\n" });
  await expect(page.getByRole("slider", { name: "EXTERIOR temperature at step 30" })).toHaveAttribute(
    "aria-valuenow",
    "-4.5",
  );
  await expect(page.getByText("Partial results.")).toBeVisible();
});

test("the cards can be edited and dropped, and the listing read", async ({ user, page }) => {
  await user.type("Value of VA", "50");
  await user.press("Cards");
  await user.write("The cards of the deck", "TITLE Mine\nVA=fast\n");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("fast");
  await expect(page.locator(".failure")).toContainText("my.deck:2:4");
  await expectUsable(user);

  // The card is newer than the slider, so it wins.
  await user.write("The cards of the deck", "TITLE Mine\nVA=80\nX=1\n");
  await expect(user.command()).toHaveText("tercafs run my.deck");
  await expect(page.getByLabel("Value of VA")).toHaveValue("80");
  expect((await user.row("C"))[2]).toBe("10000");

  await user.open(projectFile("data/decks/three-zones.deck"));
  await expect(user.figure("figure3")).toBeVisible();
  await user.press("Listing");
  await user.press("PP3");
  await expect(page.getByText("**** PP3  MATING AND EGGS")).toBeVisible();
  await expectUsable(user);
});

test("the deck is compared with the textbooks, and its assumptions are audited", async ({ user }) => {
  await user.press("Against the textbooks");
  expect(await user.row("finding a mate")).toContain("COURTSHIP=NO");
  await expectUsable(user);
  await user.press("What is assumed");
  await expect(user.figure("bands")).toBeVisible();
  await expectUsable(user);
});
