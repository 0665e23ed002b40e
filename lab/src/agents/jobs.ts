import { option } from "../engine/options";
import type { Job } from "../protocol";
import { describeChanges, setOptions, withChange } from "../state/changes";
import type { AgentSetup } from "../state/schema";

export const DAYS_A_YEAR = 365;

/** To its end, or for the first `years` of it. */
export function agentsJob(setup: AgentSetup, years?: number): Job {
  const changes = years === undefined ? setup.changes : withChange(setup.changes, "years", String(years));
  return {
    command: "agents",
    operands: [],
    options: [...setOptions(changes), ...option("seed", setup.seed === 1 ? "" : setup.seed)],
    files: {},
  };
}

/** As far as it has been played, in whole years. */
export function playedJob(setup: AgentSetup): Job {
  return agentsJob(setup, Math.floor(setup.day / DAYS_A_YEAR));
}

export function describeAgents(setup: AgentSetup): string {
  const dice = setup.seed === 1 ? [] : [`seed ${setup.seed}`];
  return [`${Math.floor(setup.day / DAYS_A_YEAR)} years`, ...describeChanges(setup.changes), ...dice].join(
    ", ",
  );
}
