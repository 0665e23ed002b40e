// Which column of a table stands for which variable of a model.
import { typedOptions } from "../engine/options";
import type { Input, TableDescription } from "../protocol";
import { changeOf } from "../state/changes";
import type { Changes, DataSetup } from "../state/schema";

export interface Matches {
  /** A column for each variable, or an empty name. */
  columns: Changes;
  /** Those that rest on nothing but the order of the columns. */
  guessed: Changes;
}

/** With groups of whole series, or a --map that the user typed, the command must be left to match them. */
export function leavesMatching(setup: DataSetup, table: TableDescription | undefined): boolean {
  const stacks = setup.by !== "" && !table?.columns.includes(setup.by);
  return stacks || typedOptions(setup.options).options.some(({ name }) => name === "map" || name === "by");
}

function stem(name: string): string {
  return name.toLowerCase().replace(/s$/, "");
}

/** The user's pick, or the column with a variable's name or label. Order decides only if it leaves none over. */
export function match(variables: Input[], series: string[], picked: Changes): Matches {
  const known = variables.map(({ name, meaning }): [string, string | undefined] => {
    const compared = variables.length === 1 ? changeOf(picked, "x") || undefined : undefined;
    const namesake = series.find(
      (column) => column.toLowerCase() === name.toLowerCase() || stem(column) === stem(meaning),
    );
    return [name, changeOf(picked, name) ?? compared ?? namesake];
  });
  const open = known.filter(([, column]) => column === undefined);
  const free = series.filter((column) => !known.some(([, taken]) => taken === column));
  const inOrder: Changes = open.length === free.length ? open.map(([name], i) => [name, free[i] ?? ""]) : [];
  return {
    columns: known.map(([name, column]) => [name, column ?? changeOf(inOrder, name) ?? ""]),
    guessed: series.length > 1 ? inOrder : [],
  };
}
