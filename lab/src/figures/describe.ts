import type { Figure, Panel } from "../protocol";

const MOST_NAMED = 12;

function listed(names: string[], separator: string): string {
  const distinct = [...new Set(names.filter(Boolean))];
  const more = distinct.length - MOST_NAMED;
  return distinct.slice(0, MOST_NAMED).join(separator) + (more > 0 ? ` and ${more} more` : "");
}

function subjectOf({ title, x, y, heat }: Panel): string {
  const axes = [y.label, x.label].filter(Boolean).join(" against ");
  return [title, heat?.label, axes].filter(Boolean).join(", ");
}

/** What a figure shows, for someone who cannot see it. */
export function describe({ title, panels, footnote, diagram }: Figure): string {
  if (diagram) return `${title}. ${diagram.description} ${footnote}`.trim();
  const subjects = listed(panels.map(subjectOf), "; ");
  const series = listed(
    panels.flatMap(({ lines, bands, boxes }) => [...lines, ...bands, ...boxes].map(({ label }) => label)),
    ", ",
  );
  const chart = panels.length === 1 ? "Chart" : `${panels.length} charts`;
  return [title, subjects && `${chart} of ${subjects}`, series && `Showing ${series}`, footnote]
    .filter(Boolean)
    .join(". ");
}
