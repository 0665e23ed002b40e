// Joins the page, the worker and the WebAssembly in a build folder into one file, tercafs-lab.html.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";

const MOST_BYTES = 5e6;
const lab = path.dirname(fileURLToPath(import.meta.url));

interface Bundle {
  script: string;
  style: string;
  sources: string[];
}

interface Licence {
  name: string;
  text: string;
}

async function bundle(entry: string, folder: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: lab,
    entryPoints: [entry],
    alias: { "tercafs-engine": path.join(folder, "engine.js") },
    bundle: true,
    minify: true,
    target: "es2022",
    legalComments: "none", // the page shows each licence whole
    outdir: folder,
    write: false,
    metafile: true,
  });
  const text = (extension: string) => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? "";
  return { script: text(".js"), style: text(".css"), sources: Object.keys(metafile.inputs) };
}

/** Of each npm package that has code in the page. */
function licences(sources: string[]): Licence[] {
  const folders = new Set(
    sources.flatMap((source) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(source)?.[0] ?? []),
  );
  return [...folders].sort().map((folder) => {
    const file = readdirSync(path.resolve(lab, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} has no licence file`);
    return {
      name: folder.replace(/^.*node_modules\//, ""),
      text: readFileSync(path.resolve(lab, folder, file), "utf8"),
    };
  });
}

/** Of the C++ in the WebAssembly, as far as Debian's packages supplied it. Boost asks for no notice. */
function engineLicences(): Licence[] {
  const packages = [
    "emscripten",
    "libeigen3-dev",
    "libfast-float-dev",
    "libfmt-dev",
    "libhwy-dev",
    "librandom123-dev",
    "librange-v3-dev",
    "librapidxml-dev",
  ];
  return packages.map((name) => {
    const file = `/usr/share/doc/${name}/copyright`;
    return { name, text: existsSync(file) ? readFileSync(file, "utf8") : "See this library's own source." };
  });
}

/** JSON that cannot end the element that holds it. */
function embedded(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

function policy(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'", // the editor makes its own style sheet
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

const [given, destination] = process.argv.slice(2);
if (given === undefined) throw new Error("usage: npm run build -- FOLDER_WITH_ENGINE [PAGE]");
const folder = path.resolve(given);
const page = await bundle("src/main.tsx", folder);
const worker = await bundle("src/worker/main.ts", folder);
const parts = new Map([
  ["policy", policy(page.script)],
  ["style", page.style],
  ["script", page.script],
  ["worker", embedded(worker.script)],
  ["wasm", gzipSync(readFileSync(path.join(folder, "engine.wasm")), { level: 9 }).toString("base64")],
  ["licences", embedded([...licences([...page.sources, ...worker.sources]), ...engineLicences()])],
]);
const html = readFileSync(path.join(lab, "page.html"), "utf8").replace(
  /\{\{(\w+)\}\}/g,
  (whole, name: string) => parts.get(name) ?? whole,
);
const bytes = Buffer.byteLength(html);
if (bytes >= MOST_BYTES) throw new Error(`The page has ${bytes} bytes, and must stay under ${MOST_BYTES}.`);
writeFileSync(destination ?? path.join(folder, "tercafs-lab.html"), html);
