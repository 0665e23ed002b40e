// links-1.json holds links that the first lab made, each with the command that it stands for. Never rewrite it.
import { readFileSync } from "node:fs";

import { expect } from "@playwright/test";

import { PAGE } from "./browser";
import { test, visit } from "./support";

const saved = JSON.parse(readFileSync(new URL("links-1.json", import.meta.url), "utf8")) as {
  command: string;
  link: string;
}[];

test("links of version 1 open whole", async ({ user, page }) => {
  for (const { command, link } of saved) {
    await visit(user, `${PAGE}#${link}`);
    await expect(user.command()).toHaveText(command);
    await expect(page.locator(".failure")).toHaveCount(0);
  }
});
