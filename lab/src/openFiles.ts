// Takes in dropped or chosen files, each to the view that uses its kind.
import { deckJob } from "./deck/jobs";
import { Engine } from "./engine/Engine";
import { option, withOptions } from "./engine/options";
import { droppedName, tablePaths, withoutFolders } from "./models/tableLines";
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

async function withClimate(now: State, file: BinaryFile): Promise<Partial<State>> {
  const job = withOptions(deckJob("run", { ...now.deck, climate: [] }), option("climate", file.name));
  const { climate } = await engine.ask("deck", { ...job, files: { ...job.files, [file.name]: file.bytes } });
  return { deck: { ...now.deck, climate: climate.map(({ name, k, values }) => ({ name, k, values })) } };
}

async function sniffed(file: BinaryFile) {
  const { kind, text } = await engine.ask("sniff", file);
  const paths = kind === "model" ? await tablePaths(engine, { name: file.name, text }) : [];
  return { file, kind, text, paths, reads: paths?.map(droppedName) };
}

async function placed(files: BinaryFile[], now: State): Promise<Partial<State>> {
  const kinds = await Promise.all(files.map(sniffed));
  const main =
    kinds.find(({ reads }) => reads?.length) ?? kinds.find(({ kind }) => kind === "model") ?? kinds[0];
  if (!main) return {};
  const { kind, file, text, paths, reads } = main;
  // A model with errors cannot say what it reads, so it keeps all that came with it.
  const tables = files.filter((other) => other !== file && (reads?.includes(other.name) ?? true));

  const own = now.view === "models" ? now.model.file : undefined;
  const wanted = own && (await tablePaths(engine, own));
  if (own && files.every(({ name }) => wanted?.map(droppedName).includes(name))) {
    const kept = now.model.tables.filter(({ name }) => !files.some((other) => other.name === name));
    const all = [...kept, ...files];
    return { model: { ...now.model, file: await withoutFolders(engine, own, wanted, all), tables: all } };
  }
  if (files.length > 1 + tables.length)
    throw new Error("Open one file at a time, or a model together with the tables that it reads.");
  if (kind === "table" && now.view === "deck" && now.deckTab === "climate") return withClimate(now, file);
  if (kind === "table")
    return { view: "data", dataTab: "compare", data: { ...DEFAULTS.data, file }, experiment: "" };

  if (text.length > MOST_TEXT)
    throw new Error(
      `${file.name} is over ${MOST_TEXT / MEGABYTE} MB, which is too large a ${kind} for the lab.`,
    );
  // A bare name, such as lv or 1970, could stand for something built in.
  const name = file.name.includes(".") ? file.name : `${file.name}.${kind === "deck" ? "deck" : "ode"}`;
  const source = {
    file: kind === "deck" ? { name, text } : await withoutFolders(engine, { name, text }, paths, tables),
  };
  // A file with errors opens in its editor, where they are marked.
  const sound = await engine
    .ask(kind, {
      command: kind === "deck" ? "run" : "model",
      operands: [name],
      options: [],
      files: {
        ...Object.fromEntries(tables.map(({ name, bytes }) => [name, bytes])),
        [name]: source.file.text,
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
