// What the page and the worker say to each other. The worker holds the C++; see lab/engine.

/** Those from `markers` to `dots` have no line. */
export type Stroke =
  | "own_dashes"
  | "solid"
  | "dashed"
  | "thin"
  | "markers"
  | "open_markers"
  | "small_markers"
  | "small_open_markers"
  | "dots"
  | "line_and_markers";

// From here to Report, the types mirror plots/figure.hpp and plots/report.hpp, which explain the fields.

export interface Line {
  label: string;
  /** NaN breaks the line. */
  x: Float64Array;
  y: Float64Array;
  /** 0 and up for a colour, -1 for black and -2 for grey. */
  ink: number;
  stroke: Stroke;
}

export interface Band {
  label: string;
  x: Float64Array;
  low: Float64Array;
  high: Float64Array;
  ink: number;
}

export interface Span {
  label: string;
  from: number;
  to: number;
  ink: number;
}

export interface Box {
  label: string;
  x0: number;
  y0: number;
  x1: number;
  y1: number;
  ink: number;
}

export interface PointLabel {
  text: string;
  x: number;
  y: number;
}

export interface Heat {
  label: string;
  columns: number;
  /** Whether the scale of shades is logarithmic. */
  log: boolean;
  values: Float64Array;
}

export interface Axis {
  label: string;
  log: boolean;
  fromZero: boolean;
  low?: number;
  high?: number;
  categories: string[];
  dates?: { origin: number; daysInUnit: number };
}

export interface Panel {
  title: string;
  x: Axis;
  y: Axis;
  lines: Line[];
  bands: Band[];
  spans: Span[];
  boxes: Box[];
  /** x, y, dx and dy of each arrow in turn. */
  arrows: Float64Array;
  heat?: Heat;
  labels: PointLabel[];
}

export interface Diagram {
  height: number;
  shapes: { x: Float64Array; y: Float64Array; ink: number; opacity: number }[];
  texts: {
    text: string;
    x: number;
    y: number;
    align: "left" | "centre" | "right";
    bold: boolean;
    ink: number;
  }[];
  description: string;
}

export interface Figure {
  name: string;
  title: string;
  caption: string;
  panels: Panel[];
  columns: number;
  width: number;
  panelHeight: number;
  pen: boolean;
  footnote: string;
  diagram?: Diagram;
}

export interface TextTable {
  heading: string;
  header: string[];
  rows: string[][];
  /** By column. */
  numeric: boolean[];
}

export interface Report {
  title: string;
  /** Why the run ended early, or empty. */
  stop: string;
  results: TextTable[];
  notes: string[];
  /** Also those that the command prints as it goes, each without the word "warning". */
  warnings: string[];
  figures: Figure[];
  inputs: TextTable[];
  opening: string;
  leadingFigures: number;
}

/** Files by their plain names, with no folder. Text stands for its UTF-8 bytes. */
export type Files = Record<string, string | Uint8Array>;

/** A field of a request in api/requests.hpp, by its flag without the dashes. A switch has an empty value. */
export interface Option {
  name: string;
  value: string;
}

/** A request to the library, and the files that it names. */
export interface Job {
  command: "run" | "model" | "analyse" | "agents" | "fit" | "compare" | "audit";
  operands: string[];
  options: Option[];
  files: Files;
}

export interface Range {
  low: number;
  high: number;
  excludesLow: boolean;
  whole: boolean;
}

/** Something that `--set NAME=VALUE` changes. */
export interface Input {
  name: string;
  /** Empty if nothing says. */
  meaning: string;
  unit: string;
  /** The value in force. With choices, the index of its word. */
  value: number;
  range: Range;
  choices: string[];
}

export interface DeckInput extends Input {
  /** Its row in the glossary: D for DA. */
  stem: string;
  /** Its species, class or zone, or empty. */
  owner: string;
  section: "table1" | "assumed" | "reading" | "extension" | "mechanism";
  /** Where this deck's value comes from. */
  origin: "table1" | "assumed" | "deck";
}

/** One column of a `--climate` table: linear between its rows. */
export interface ClimateColumn {
  name: string;
  zone: string;
  quantity: "temperature" | "humidity";
  k: number[];
  values: number[];
}

export interface DeckDescription {
  /** All but the climate. It includes the mechanisms. */
  inputs: DeckInput[];
  climate: ClimateColumn[];
  mechanisms: { card: string; label: string; whenOff: string }[];
  /** The whole deck, as `tercafs punch` prints it. */
  cards: string;
}

export interface ModelDescription {
  title: string;
  /** The comments at the head of the file after its title, less the line of labels. */
  about: string[];
  /** In the syntax of a model file, such as `dx/dt` and `a*x - b*x*y`. An event, a shock or the like has no `left`. */
  equations: { left: string; right: string }[];
  /** The meaning of each is its label. */
  variables: Input[];
  parameters: Input[];
  isMap: boolean;
  /** Whether ssa and tau can run it. */
  hasReactions: boolean;
  /** Whether a run with no options is random. */
  isRandom: boolean;
  /** Whether `analyse` takes it: it has no events, delays or noise. */
  isPlain: boolean;
  /** Whether `analyse` draws it a phase plane, or for one variable a curve of its rate. */
  hasPlane: boolean;
  /** The file's own method, or empty. */
  method: string;
  start: number;
  /** The end time of a run with no options. */
  until: number;
  dt: number;
}

/** The columns of a table as `fit` reads it, before it picks any. */
export interface TableDescription {
  columns: string[];
  rows: number;
  /** What can be fitted: the columns of numbers but for the time, or the species of a long table. */
  series: string[];
}

export interface Catalogue {
  version: string;
  /** From data/models and data/decks. Names have no extension. */
  models: { name: string; title: string; text: string }[];
  decks: { name: string; title: string; text: string }[];
  /** From data/series, by file name. */
  tables: { name: string; text: string }[];
  agentInputs: Input[];
}

export interface AgentFrame {
  /** In years, with a fraction for the days. */
  time: number;
  /** Whether the run has reached its end or stopped. */
  done: boolean;
  map: Figure;
  /** The run so far. It comes at the start, and whenever a year has ended or the run has stopped. */
  report?: Report;
}

/** A `run` job, and what to draw of it. */
export interface WorldView extends Job {
  /** The same for the same job, so that the worker can keep its run. */
  key: string;
  /** From 1 over all cycles, or 0 for the whole run. */
  step: number;
  /** In pixels. */
  width: number;
}

/** See studies/chance/discs.hpp. */
export interface DiscSettings {
  hunters: { count: number; diameter: number; speed: number };
  prey: { count: number; diameter: number; speed: number };
  side: number;
  steps: number;
  seed: number;
}

export interface DiscStep {
  /** x and y at the start of the step, then dx and dy, of each disc in turn. */
  hunters: Float64Array;
  prey: Float64Array;
  /** Each has its time within the step, from 0 to 1. */
  meetings: { hunter: number; prey: number; time: number }[];
  /** The hunters that met any prey. */
  fed: number;
}

export interface Discs {
  steps: DiscStep[];
  /** The meetings of a hunter in a step, by TETA. */
  expected: number;
  /** Shares of the hunters. */
  fedByTercafs: number;
  fedByChance: number;
  /** The same discs at other densities of prey, against TETA and both shares. */
  figure: Figure;
}

/** Each request that the worker takes: its argument and its answer. */
export interface Calls {
  catalogue: (nothing: null) => Catalogue;
  /** Runs the command, and names the files that it gives. */
  report: (job: Job) => { report: Report; fileNames: string[] };
  /** Runs the same, for those files: all but the figures and report.html. */
  files: (job: Job) => Record<string, Uint8Array>;
  /** The figure `phase` of an `analyse` job, without the rest of its work. */
  plane: (job: Job) => Figure;
  /** The figure `world` of a run. At one step, its caption says what happens then. */
  world: (view: WorldView) => { figure: Figure; steps: number; stepsACycle: number };
  discs: (settings: DiscSettings) => Discs;
  /** Of a `run` job, with its options applied. */
  deck: (job: Job) => DeckDescription;
  /** Of a `model` job, with its options applied. */
  model: (job: Job) => ModelDescription;
  /** Of a `compare DATA` job. */
  table: (job: Job) => TableDescription;
  /** What the commands would take a dropped file for, and its text in any encoding unless it is a table. */
  sniff: (file: { name: string; bytes: Uint8Array }) => { kind: "deck" | "model" | "table"; text: string };
  /** The paths that a model's `table` lines name, in order. */
  tablePaths: (model: { name: string; text: string }) => string[];
  /** The model's text with others in their place. */
  withTablePaths: (change: { model: { name: string; text: string }; paths: string[] }) => string;
  /** Begins an `agents` job, and drops the one before. */
  startAgents: (job: Job) => AgentFrame;
  stepAgents: (days: number) => AgentFrame;
}

export type Request = { [K in keyof Calls]: { call: K; argument: Parameters<Calls[K]>[0] } }[keyof Calls];

/** The page first sends the gzipped WebAssembly in base 64, and then one request at a time. */
export type ToWorker = { wasm: string } | Request;

/** A request gets any number of `progress` replies, from 0 to 1, and then one of the others. */
export type FromWorker =
  | { progress: number }
  | { answer: unknown }
  /** A command's own message. After a `fatal` one, the page starts a new worker. */
  | { error: string; fatal: boolean };

/** What `tercafs lab FILE` puts in the page's element `#opening`, as JSON. It holds `null` otherwise. */
export interface Opening {
  kind: "deck" | "model";
  /** A built-in model's name, or a file's name without its folder. */
  name: string;
  /** Absent for a built-in model. */
  text?: string;
  /** The text of each file that a model's `table` lines read, by the name that `text` gives it. */
  files: Record<string, string>;
}
