// Joins a model to the files that its `table` lines name.
import type { Engine } from "../engine/Engine";
import { type BinaryFile, type TextFile, safeName } from "../state/schema";

/** The name that the file at a path has once it is dropped. */
function droppedName(path: string): string {
  return safeName(path.replace(/^.*[/\\]/, ""));
}

/** Undefined while the model's lines have errors. */
export async function tableNames(engine: Engine, model: TextFile): Promise<string[] | undefined> {
  return (await engine.ask("tablePaths", model).catch(() => undefined))?.map(droppedName);
}

/** The lab has no folders, so a `table` line must name its file alone. */
export async function withoutFolders(
  engine: Engine,
  model: TextFile,
  tables: BinaryFile[],
): Promise<TextFile> {
  const written = await engine.ask("tablePaths", model).catch((): string[] => []);
  const paths = written.map((path) => tables.find(({ name }) => name === droppedName(path))?.name ?? path);
  if (paths.every((path, i) => path === written[i])) return model;
  const shared = paths.find((path, i) => written[paths.indexOf(path)] !== written[i]);
  if (shared !== undefined)
    throw new Error(
      `${model.name} reads ${shared} from two folders, and the lab has no folders. Give each file its own name.`,
    );
  return { ...model, text: await engine.ask("withTablePaths", { model, paths }) };
}
