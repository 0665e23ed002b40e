// Joins a model to the files that its `table` lines name.
import type { Engine } from "../engine/Engine";
import { type BinaryFile, type TextFile, safeName } from "../state/schema";

/** The name that the file at a path has once it is dropped. */
export function droppedName(path: string): string {
  return safeName(path.replace(/^.*[/\\]/, ""));
}

/** Undefined while the model's lines have errors. */
export async function tablePaths(engine: Engine, model: TextFile): Promise<string[] | undefined> {
  return engine.ask("tablePaths", model).catch(() => undefined);
}

/** The lab has no folders, so a `table` line must name its file alone. `written` is from `tablePaths`. */
export async function withoutFolders(
  engine: Engine,
  model: TextFile,
  written: string[] | undefined,
  tables: BinaryFile[],
): Promise<TextFile> {
  if (!written) return model;
  const paths = written.map((path) => tables.find(({ name }) => name === droppedName(path))?.name ?? path);
  if (paths.every((path, i) => path === written[i])) return model;
  const shared = paths.find((path, i) => written[paths.indexOf(path)] !== written[i]);
  if (shared !== undefined)
    throw new Error(
      `${model.name} reads ${shared} from two folders, and the lab has no folders. Give each file its own name.`,
    );
  return { ...model, text: await engine.ask("withTablePaths", { model, paths }) };
}
