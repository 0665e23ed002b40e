import type { JSX } from "preact";
import { useId, useMemo, useRef, useState } from "preact/hooks";
import type { Figure } from "../protocol";
import { describe } from "./describe";
import { Drawing } from "./Drawing";
import "./figures.css";
import { useLatestInView, useSteady, useWidth } from "./hooks";
import { layOut, type Subject } from "./layout";
import { Picker } from "./Picker";
import { Readout } from "./Readout";
import { savePng, saveSvg } from "./saveImage";

interface Props {
  figure: Figure;
  /** The same figure from pinned runs, oldest first. Their lines are drawn pale, behind. */
  pinned?: Figure[];
  /** Makes the first panel pickable, by pointer and by keyboard. It is given data coordinates. */
  onPick?: (x: number, y: number) => void;
  /** What a pick does, for the panel's accessible name. */
  pickLabel?: string;
  /** Panels keep equal width and height. */
  square?: boolean;
}

/** A figure is stretched to at most this many times its own width, so that a portrait keeps its shape. */
const MOST_STRETCH = 1.5;

function SaveButtons({ subject }: { subject: Subject }): JSX.Element {
  const [failed, setFailed] = useState(false);
  const { title } = subject.figure;
  const onSavePng = (): void => {
    setFailed(false);
    savePng(subject).catch(() => setFailed(true));
  };
  return (
    <div class="figure-save">
      {failed && <span role="alert">This browser could not make the PNG. Save the SVG instead.</span>}
      <button type="button" aria-label={`Save SVG of ${title}`} onClick={() => saveSvg(subject)}>
        Save SVG
      </button>
      <button type="button" aria-label={`Save PNG of ${title}`} onClick={onSavePng}>
        Save PNG
      </button>
    </div>
  );
}

export function FigureView(props: Props): JSX.Element {
  const { figure, onPick, pickLabel = "Pick a point", square = false } = props;
  const whole = useRef<HTMLElement>(null);
  const ruler = useRef<HTMLDivElement>(null);
  const plot = useRef<HTMLDivElement>(null);
  const titleId = useId();

  const pinned = useSteady(props.pinned ?? []);
  const subject = useMemo(() => ({ figure, pinned, square }), [figure, pinned, square]);
  const shown = useLatestInView(whole, subject);
  const width = Math.min(useWidth(ruler), Math.round(MOST_STRETCH * shown.figure.width));

  // Preact passes over an element that it has drawn before.
  const { layout, image } = useMemo(() => {
    if (width === 0) return {};
    const layout = layOut(shown, width);
    const { height } = layout;
    const image = (
      <svg
        role="img"
        aria-label={describe(shown.figure)}
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
      >
        <Drawing layout={layout} />
      </svg>
    );
    return { layout, image };
  }, [shown, width]);

  const first = layout?.panels[0];
  return (
    <figure class="figure" data-figure={figure.name} aria-labelledby={titleId} ref={whole}>
      <h3 id={titleId}>{shown.figure.title}</h3>
      {/* It has no height, so drawing never resizes what is being watched. */}
      <div ref={ruler} />
      <div class="figure-plot" style={{ maxWidth: width }} ref={plot}>
        {image}
        {onPick && first && <Picker panel={first} width={width} label={pickLabel} onPick={onPick} />}
        {layout && <Readout layout={layout} over={plot} />}
      </div>
      <figcaption>
        {shown.pinned.length > 0 && layout?.panels.every((panel) => panel.pinned.length === 0) && (
          <p>No pinned run is drawn here, because its axes differ.</p>
        )}
        {shown.figure.caption && <p>{shown.figure.caption}</p>}
        <SaveButtons subject={subject} />
      </figcaption>
    </figure>
  );
}
