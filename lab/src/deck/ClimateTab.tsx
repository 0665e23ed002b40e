import { extent, max, min } from "d3-array";
import type { JSX } from "preact";
import { useState } from "preact/hooks";

import type { ClimateColumn, DeckDescription } from "../protocol";
import { valueOf } from "../state/changes";
import type { DeckSetup } from "../state/schema";
import { amend } from "../state/store";
import { Select } from "../widgets/Fields";
import { ClimateChart } from "./ClimateChart";

/** The stems of each class's lethal limits. */
const LIMITS = {
  temperature: { low: ["LOT", "VLO"], high: ["LTT", "VLT"] },
  humidity: { low: ["LOH"], high: ["LTH"] },
};

/** A constant gets five points, so that a season can be drawn on it. */
function withPoints(column: ClimateColumn, lastStep: number): ClimateColumn {
  if (column.k.length > 1) return column;
  const k = [...new Set([0, 1, 2, 3, 4].map((i) => Math.round(1 + (i * (lastStep - 1)) / 4)))];
  return { ...column, k, values: k.map(() => column.values[0] ?? 0) };
}

/** Room to drag beyond the deck's own values. It grows only for a table that goes further still. */
function endsFor(
  quantity: ClimateColumn["quantity"],
  own: ClimateColumn[],
  now: ClimateColumn[],
): [number, number] {
  if (quantity === "humidity") return [0, 100];
  const reach = (columns: ClimateColumn[]) =>
    extent(columns.flatMap((column) => (column.quantity === quantity ? column.values : [])));
  const [low = 0, high = 0] = reach(own);
  const [lowest = low, highest = high] = reach(now);
  return [Math.min(5 * Math.floor(low / 5) - 5, lowest), Math.max(5 * Math.ceil(high / 5) + 5, highest)];
}

export function ClimateTab({ deck, setup }: { deck: DeckDescription; setup: DeckSetup }): JSX.Element {
  const inForce = (stems: string[]) =>
    deck.inputs.filter(({ stem }) => stems.includes(stem)).map((input) => valueOf(input, setup.changes));
  const columns = deck.climate.map((column) => ({
    ...column,
    ...setup.climate.find(({ name }) => name === column.name),
  }));
  const zones = [...new Set(columns.map(({ zone }) => zone))];
  const [picked, pick] = useState("");
  const zone = zones.includes(picked) ? picked : (zones[0] ?? "");

  const change = (moved: ClimateColumn) =>
    amend("deck", {
      climate: columns.map((column) => {
        const { name, k, values } = column.name === moved.name ? moved : column;
        return { name, k, values };
      }),
    });

  return (
    <section class="card">
      <p>
        Drag a point, or drag the line to move them all. The arrow keys move a point too, and all of them with
        Shift. Red shading is lethal to at least one class. The paper prints no climate, so the built-in one
        is assumed.
      </p>
      {zones.length > 3 && (
        <Select label="Zone" value={zone} choices={zones.map((z) => [z, z])} onChange={pick} />
      )}
      <div class="climates">
        {columns
          .filter((column) => zones.length <= 3 || column.zone === zone)
          .map((column) => withPoints(column, inForce(["I1"])[0] ?? 1))
          .map((column) => (
            <ClimateChart
              key={column.name}
              column={column}
              ends={endsFor(column.quantity, deck.climate, columns)}
              safe={[
                max(inForce(LIMITS[column.quantity].low)) ?? -Infinity,
                min(inForce(LIMITS[column.quantity].high)) ?? Infinity,
              ]}
              onChange={(values) => change({ ...column, values })}
            />
          ))}
      </div>
      <button onClick={() => amend("deck", { climate: [] })}>Put the deck's climate back</button>
    </section>
  );
}
