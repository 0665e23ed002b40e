// The values under the pointer. They float over the image, so that showing them redraws nothing.
import type { JSX, RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { BLACK, inkColour } from "./ink";
import type { Layout, PanelLayout } from "./layout";
import { type Reading, readingAt } from "./reading";

/** How far outside a frame the pointer still finds the points on its edge. */
const EDGE = 8;

/** `width` is the figure's. The note slides from one side of the point to the other, to stay within it. */
export function Note(props: { reading: Reading; panel: PanelLayout; width: number }): JSX.Element {
  const { reading, panel, width } = props;
  const left = panel.left + reading.x;
  const top = panel.top + reading.y;
  const rise = top > 80 ? "calc(-100% - 12px)" : "16px";
  return (
    <div aria-hidden="true">
      <div class="figure-ring" style={{ left, top, borderColor: inkColour(reading.ink ?? BLACK) }} />
      <div
        class="figure-readout"
        style={{ left, top, transform: `translate(${(-100 * left) / width}%, ${rise})` }}
      >
        {reading.label && <strong>{reading.label}</strong>}
        {reading.values.map((value) => (
          <div>{value}</div>
        ))}
      </div>
    </div>
  );
}

export function Readout({
  layout,
  over,
}: {
  layout: Layout;
  over: RefObject<HTMLElement>;
}): JSX.Element | null {
  const [pointer, setPointer] = useState<{ x: number; y: number }>();

  useEffect(() => {
    const element = over.current;
    if (!element) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    const hide = (): void => setPointer(undefined);
    const follow = (event: PointerEvent): void => {
      const { left, top } = element.getBoundingClientRect();
      setPointer({ x: event.clientX - left, y: event.clientY - top });
    };
    element.addEventListener("pointermove", follow, options);
    element.addEventListener("pointerdown", follow, options);
    element.addEventListener("pointercancel", hide, options);
    // A finger leaves as it lifts, so its readout stays until the next touch or key.
    element.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && hide(), options);
    document.addEventListener("pointerdown", hide, { ...options, capture: true });
    document.addEventListener("keydown", hide, options);
    return () => listening.abort();
  }, [over]);

  if (!pointer) return null;
  for (const panel of layout.panels) {
    const x = pointer.x - panel.left;
    const y = pointer.y - panel.top;
    if (x < -EDGE || y < -EDGE || x > panel.width + EDGE || y > panel.height + EDGE) continue;
    const reading = readingAt(panel, x, y);
    if (reading) return <Note reading={reading} panel={panel} width={layout.width} />;
  }
  return null;
}
