// Takes in dropped or chosen files, each to the view that uses its kind.
import { deckJob } from "./deck/jobs";
import { Engine } from "./engine/Engine";
import { withOptions } from "./engine/words";
import { runErrand } from "./state/errand";
import { type BinaryFile, DEFAULTS, type State, safeName } from "./state/schema";
import { go, notice, state } from "./state/store";

const MEGABYTE = 1e6;
const MOST_BYTES = 20 * MEGABYTE;
/** A deck or a model goes into an editor and into the address. */
const MOST_TEXT = MEGABYTE;

/** Its own worker, so that a file opens even during a long run. */
const engine = new Engine();

async function read(file: File): Promise<BinaryFile> {
  if (file.size > MOST_BYTES)
    throw new Error(`${file.name} is over ${MOST_BYTES / MEGABYTE} MB, which is too large for the lab.`);
  try {
    return { name: safeName(file.name), bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (cause) {
    throw new Error(`${file.name} could not be read. Is it a folder?`, { cause });
  }
}

/** Whether a model's `table` lines mention this file. */
function readsTable(model: string | undefined, name: string): boolean {
  return model?.split("\n").some((line) => /^\s*tab/i.test(line) && line.includes(name)) ?? false;
}

/** The lab has no folders, so a `table` line must name its file alone. */
function withoutFolders(model: string, tables: BinaryFile[]): string {
  const isOpen = (name: string) => tables.some((table) => table.name === name);
  return model.replace(/^\s*tab.*$/gim, (line) =>
    line.replace(/[^\s"]*[/\\]([^\s"/\\]+)/g, (path, name: string) => (isOpen(name) ? name : path)),
  );
}

async function withClimate(now: State, file: BinaryFile): Promise<Partial<State>> {
  const job = withOptions(deckJob("run", { ...now.deck, climate: [] }), ["--climate", file.name]);
  const { climate } = await engine.ask("deck", { ...job, files: { ...job.files, [file.name]: file.bytes } });
  return { deck: { ...now.deck, climate: climate.map(({ name, k, values }) => ({ name, k, values })) } };
}

async function placed(files: BinaryFile[], now: State): Promise<Partial<State>> {
  const kinds = await Promise.all(
    files.map(async (file) => ({ file, ...(await engine.ask("sniff", file)) })),
  );
  const main = kinds.find(({ kind }) => kind === "model") ?? kinds[0];
  if (!main) return {};
  const { kind, file, text } = main;
  const tables = files.filter((other) => other !== file && readsTable(text, other.name));
  if (files.length > 1 + tables.length)
    throw new Error("Open one file at a time, or a model together with the tables that it reads.");

  const own = now.model.file;
  if (now.view === "models" && own && readsTable(own.text, file.name)) {
    const all = [...now.model.tables.filter(({ name }) => name !== file.name), file];
    return { model: { ...now.model, file: { ...own, text: withoutFolders(own.text, all) }, tables: all } };
  }
  if (kind === "table" && now.view === "deck" && now.deckTab === "climate") return withClimate(now, file);
  if (kind === "table")
    return { view: "data", dataTab: "compare", data: { ...DEFAULTS.data, file }, experiment: "" };

  if (text.length > MOST_TEXT)
    throw new Error(
      `${file.name} is over ${MOST_TEXT / MEGABYTE} MB, which is too large a ${kind} for the lab.`,
    );
  const source = { file: { name: file.name, text: withoutFolders(text, tables) } };
  // A file with errors opens in its editor, where they are marked.
  const sound = await engine
    .ask(kind, {
      words: [kind === "deck" ? "run" : "model", file.name],
      files: {
        ...Object.fromEntries(tables.map(({ name, bytes }) => [name, bytes])),
        [file.name]: source.file.text,
      },
    })
    .then(
      () => true,
      () => false,
    );
  return kind === "deck"
    ? {
        view: "deck",
        deckTab: sound ? "figures" : "cards",
        deck: { ...DEFAULTS.deck, ...source },
        experiment: "",
      }
    : {
        view: "models",
        modelTab: sound ? "run" : "editor",
        model: { ...DEFAULTS.model, ...source, tables },
        modelPins: [],
        experiment: "",
      };
}

let lastOpening: Promise<unknown> = Promise.resolve();

/** Files open in the order of their drops, however long each takes to read. */
export function openFiles(files: File[]): void {
  if (files.length === 0) return;
  const opening = lastOpening.then(async () => {
    go(await placed(await Promise.all(files.map(read)), state.value));
    notice.value = "";
  });
  lastOpening = opening.catch(() => undefined);
  runErrand(() => opening);
}

/** The whole page takes a drop. */
export function acceptDrops(): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const mark = (on: boolean) => document.body.classList.toggle("dropping", on);
  window.addEventListener("dragover", (event) => {
    if (mark(hasFiles(event))) event.preventDefault();
  });
  window.addEventListener("dragleave", () => mark(false));
  window.addEventListener("drop", (event) => {
    mark(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    openFiles([...(event.dataTransfer?.files ?? [])]);
  });
}
