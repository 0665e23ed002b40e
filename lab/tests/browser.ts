// Where the browser, the page and the program are.
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import type { LaunchOptions } from "@playwright/test";

import { linkOf } from "../src/state/link";
import { type Preset, completed } from "../src/state/schema";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PAGE = pathToFileURL(
  process.env.TERCAFS_PAGE ?? path.join(ROOT, "build/lab/tercafs-lab.html"),
).href;
export const PROGRAM_FOLDER = process.env.TERCAFS_BIN ?? path.join(ROOT, "build");

const onPath = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, "chromium"));

export const launchOptions: LaunchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath.find((file) => existsSync(file)),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
};

export function addressOf(preset: Preset): string {
  return `${PAGE}#${linkOf(completed(preset)) ?? ""}`;
}
