import type { JSX } from "preact";
import { useContext, useId, useMemo, useRef, useState } from "preact/hooks";
import type { Figure } from "../protocol";
import { describe } from "./describe";
import { Drawing } from "./Drawing";
import "./figures.css";
import { useLatestInView, useSteady, useWidth } from "./hooks";
import { type Layout, layOut, type Subject } from "./layout";
import { Picker } from "./Picker";
import { Readout } from "./Readout";
import { savePng, saveSvg } from "./saveImage";
import { StepCursor } from "./StepCursor";
import { TimelineContext } from "./timeline";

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
  /** For curves that share the screen with a picture. Only a screen reader gets the title. */
  compact?: boolean;
}

/** A figure is stretched to at most this many times its own width, so that a portrait keeps its shape. */
const MOST_STRETCH = 1.5;

export function SaveButtons({ subject }: { subject: Subject }): JSX.Element {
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

export function FigureImage({ figure, layout }: { figure: Figure; layout: Layout }): JSX.Element {
  const { width, height } = layout;
  // Preact passes over an element that it has drawn before.
  return useMemo(
    () => (
      <svg
        role="img"
        aria-label={describe(figure)}
        width={width}
        height={height}
        viewBox={`0 0 ${width} ${height}`}
      >
        <Drawing layout={layout} />
      </svg>
    ),
    [figure, layout],
  );
}

export function FigureView(props: Props): JSX.Element {
  const { figure, onPick, pickLabel = "Pick a point", square = false, compact } = props;
  const timeline = useContext(TimelineContext);
  const whole = useRef<HTMLElement>(null);
  const ruler = useRef<HTMLDivElement>(null);
  const plot = useRef<HTMLDivElement>(null);
  const titleId = useId();

  const pinned = useSteady(props.pinned ?? []);
  const subject = useMemo(() => ({ figure, pinned, square, compact }), [figure, pinned, square, compact]);
  const shown = useLatestInView(whole, subject);
  const width = Math.min(useWidth(ruler), Math.round(MOST_STRETCH * shown.figure.width));

  const layout = useMemo(() => (width > 0 ? layOut(shown, width) : undefined), [shown, width]);

  const first = layout?.panels[0];
  return (
    <figure class="figure" data-figure={figure.name} aria-labelledby={titleId} ref={whole}>
      <h3 id={titleId} class={shown.compact ? "figure-spoken" : undefined}>
        {shown.figure.title}
      </h3>
      {/* It has no height, so drawing never resizes what is being watched. */}
      <div ref={ruler} />
      <div class="figure-plot" style={{ maxWidth: width }} ref={plot}>
        {layout && <FigureImage figure={shown.figure} layout={layout} />}
        {timeline && layout?.panels.map((panel) => <StepCursor panel={panel} timeline={timeline} />)}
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
