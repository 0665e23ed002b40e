// The picture of the world, and the controls that speak in animals.
import { expect } from "@playwright/test";

import { addressOf } from "../browser";
import { expectUsable, test, visit } from "../support";

test("the picture plays and scrubs through the run, tied to the curves", async ({ user, page }) => {
  const world = user.figure("world");
  const picture = world.getByRole("img");
  const scrubber = page.getByRole("slider", { name: "Step of the run" });
  const frame = user.figure("totals").locator(".figure-steps").first();
  const cursor = frame.locator(".figure-cursor");
  const height = async () => (await world.boundingBox())?.height;

  await expect(picture).toHaveAccessibleName(/carnivore A: .*eats .* of C/);
  await expect(scrubber).toHaveAttribute("aria-valuetext", "The whole run");
  await expect(cursor).toHaveCount(0);
  // It is drawn for its room and not shrunk, so its type keeps its size.
  expect((await picture.boundingBox())?.width).toBe(Number(await picture.getAttribute("width")));
  const before = await height();

  await user.tabTo(scrubber);
  for (const key of ["End", ...Array<string>(5).fill("ArrowLeft")]) await page.keyboard.press(key);
  await expect(world).toContainText(/Step 25: .*young grow up/);
  expect(await height()).toBe(before);
  const { x = 0, width = 0 } = (await frame.boundingBox()) ?? {};
  expect(((await cursor.boundingBox())?.x ?? 0) + 1).toBeCloseTo(x + (width * 24) / 29, 0);
  const svg = (await user.save(/^Save SVG of The world/)).content.toString();
  expect(svg).toMatch(/<svg[^]*The world[^]*<polygon[^]*A reconstruction/);
  expect((await user.save(/^Save PNG of The world/)).content.slice(1, 4).toString()).toBe("PNG");

  if (!user.keyboardOnly) {
    const at = (step: number) => ({ position: { x: (width * (step - 1)) / 29, y: 30 } });
    await frame.click(at(15));
    await expect(world).toContainText(/Step 15: .*eggs are laid/);
    await frame.hover(at(7));
    await expect(world).toContainText(/Step 7: .*mates/);
    await page.mouse.move(0, 0);
    await expect(scrubber).toHaveValue("15");
  }

  await user.press("Whole run");
  await expect(cursor).toHaveCount(0);
  await user.pressWithoutWaiting("Play");
  await expect.poll(async () => Number(await scrubber.inputValue())).toBeGreaterThan(1);
  await user.press("Pause");
  await expect(world).toContainText(`Step ${await scrubber.inputValue()}:`);
  await user.press("Pin this run");
  await expectUsable(user);
});

test("starting counts are in animals, and links keep the deck's numbers", async ({ user, page }) => {
  await expect(page.getByLabel("Value of AN")).toHaveValue("20,000");
  await user.type("Value of AN", "30,000");
  await expect(user.command()).toHaveText("tercafs run --set AN=750");
  expect((await user.row("AN"))[2]).toBe("30000");
  await expect(user.figure("world")).toContainText(/30,000|30k/);

  const changes: [string, string][] = [
    ["AN", "100"],
    ["X", "3"],
  ];
  await visit(user, addressOf({ deck: { changes } }));
  await expect(page.getByLabel("Value of AN")).toHaveValue("300");
});

test("a run that explodes offers plants", async ({ user, page }) => {
  await user.type("Value of CYCLES", "10");
  expect((await user.row("G")).at(-1)).toContain("explodes");
  await user.press("Switch plants on (PLANTS=YES)");
  await expect(page.getByRole("switch", { name: "(PLANTS)" })).toBeChecked();
  await expect(user.command()).toHaveText("tercafs run --set CYCLES=10 --set PLANTS=YES");
});
