// Every test opens the page from a file:// address, and fails on a console error or a request.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

import { test as base, expect } from "@playwright/test";
import axe from "axe-core";

import { PAGE, PROGRAM_FOLDER, ROOT } from "./browser";
import { type NamedFile, User } from "./User";

export interface Habits {
  keyboardOnly: boolean;
}

export const test = base.extend<Habits & { user: User }>({
  keyboardOnly: [false, { option: true }],
  user: async ({ page, context, keyboardOnly }, use) => {
    const faults: string[] = [];
    context.on(
      "console",
      (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
    );
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => {
      const isPage = request.isNavigationRequest() && request.url().startsWith("file:");
      if (!isPage && !/^(blob|data):/.test(request.url())) faults.push(`a request for ${request.url()}`);
    });
    const user = new User(page, keyboardOnly);
    await page.goto(PAGE);
    await user.settle();
    await user.showControls();
    await use(user);
    expect(faults).toEqual([]);
  },
});

/** Loads the page afresh, so that it knows only what the address says. */
export async function visit(user: User, address: string): Promise<void> {
  await user.page.goto("about:blank");
  await user.page.goto(address);
  await user.settle();
  await user.showControls();
}

/** Nothing sticks out sideways, and axe-core finds nothing serious. */
export async function expectUsable({ page, keyboardOnly }: User): Promise<void> {
  if (keyboardOnly) return; // the page is the one that a mouse gets
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'], preload: false })",
  );
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`)).toEqual([]);
}

export function projectFile(name: string): NamedFile {
  return { name: path.basename(name), content: readFileSync(path.join(ROOT, name)) };
}

/** Runs a line in a shell, in a folder that holds only `files`. Returns that folder. */
export function runInShell(line: string, files: NamedFile[] = []): string {
  const folder = test.info().outputPath("shell");
  mkdirSync(folder, { recursive: true });
  for (const { name, content } of files) writeFileSync(path.join(folder, name), content);
  const env = { ...process.env, PATH: `${PROGRAM_FOLDER}${path.delimiter}${process.env.PATH ?? ""}` };
  execFileSync("sh", ["-c", line], { cwd: folder, env, stdio: "pipe" });
  return folder;
}

/** The largest difference between two tables' numbers, as a share of each. Any other cell must be the same. */
export function difference(csv: string, other: string, floor = 0): number {
  const [ours, theirs] = [csv, other].map((text) => text.trimEnd().split(/[,\n]/)) as [string[], string[]];
  expect(ours.length).toBe(theirs.length);
  expect(ours.length).toBeGreaterThan(4);
  return ours.reduce((largest, cell, i) => {
    if (cell === theirs[i]) return largest;
    const [a, b] = [parseFloat(cell), parseFloat(theirs[i] ?? "")];
    return Math.max(largest, Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b), floor));
  }, 0);
}

/** Saves a table and the run's inputs, runs the command line that the page shows on them, and compares. */
export async function differenceFromCommand(user: User, table: string, floor = 0): Promise<number> {
  const inputs = [];
  for (const button of await user.button(/^Save the input /).all())
    inputs.push(await user.save((await button.getAttribute("aria-label")) ?? ""));
  const saved = await user.save(`Save ${table}`);
  const folder = runInShell(`${await user.command().innerText()} --no-plots --out results`, inputs);
  return difference(
    saved.content.toString(),
    readFileSync(path.join(folder, "results", table), "utf8"),
    floor,
  );
}
