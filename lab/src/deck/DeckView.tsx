import type { JSX } from "preact";

import { useAnswer } from "../engine/useAnswer";
import { flag, option, withOptions } from "../engine/options";
import type { Catalogue, DeckDescription, Report } from "../protocol";
import { valueOf } from "../state/changes";
import { DEFAULTS, type DeckSetup, type State } from "../state/schema";
import { shelfChoices, shelvedDecks } from "../state/shelf";
import { amend, go, update } from "../state/store";
import { Bench } from "../widgets/Bench";
import { type Choice, Select, Switch, Tabs } from "../widgets/Fields";
import { JobReport } from "../widgets/JobReport";
import { Faded } from "../widgets/Outcome";
import { Pins } from "../widgets/Pins";
import { Cautions, Figures, type Pinned, Tables } from "../widgets/ReportView";
import { CardsTab } from "./CardsTab";
import { ClimateTab } from "./ClimateTab";
import { inputNamed, withSwitch } from "./DeckControls";
import { DeckInputs } from "./DeckInputs";
import { BUILT_IN_DECK, cardsJob, deckJob, describeDeck, runsJob, seededJob, withoutChance } from "./jobs";
import { ListingTab } from "./ListingTab";
import { RunReport } from "./RunReport";
import { type Run, useRuns } from "./useRuns";

const TABS = [
  ["figures", "Figures"],
  ["climate", "Climate"],
  ["cards", "Cards"],
  ["listing", "Listing"],
  ["compare", "Against the textbooks"],
  ["audit", "What is assumed"],
] as const;

const WHAT_A_DECK_IS = "A deck holds all the inputs of a run. Each line of it is a card, once a punched one.";

/** A sample deck begins by saying what it shows. */
function firstComment(cards: string): string {
  return (/^(\* .*\n)+/m.exec(cards)?.[0] ?? "").replace(/^\* /gm, "");
}

function DeckPicker({ catalogue, setup }: { catalogue: Catalogue; setup: DeckSetup }): JSX.Element {
  const samples = catalogue.decks.filter(({ name }) => name !== BUILT_IN_DECK);
  const sample = samples.find(({ text }) => text === setup.file?.text);
  const shelf = shelfChoices(
    shelvedDecks.value.filter(({ file }) => !samples.some(({ text }) => text === file?.text)),
  );
  const choices: Choice[] = [
    ...shelf.map(({ value, label }): Choice => [value, label]),
    [BUILT_IN_DECK, "Tercafs 1970, Table 1"],
    ...samples.map(({ name, title }): Choice => [name, title]),
  ];
  const pick = (picked: string) => {
    const text = samples.find(({ name }) => name === picked)?.text;
    const file = text === undefined ? undefined : { name: `${picked}.deck`, text };
    const deck = shelf.find(({ value }) => value === picked)?.setup ?? {
      ...DEFAULTS.deck,
      file,
      benson: setup.benson,
    };
    go({ deck, deckPins: [], experiment: "" });
  };
  const own = setup.file && `Your deck: ${setup.file.name}`;
  return (
    <Select
      label="Deck"
      value={sample?.name ?? own ?? BUILT_IN_DECK}
      choices={choices}
      hint={sample ? firstComment(sample.text) : WHAT_A_DECK_IS}
      onChange={pick}
    />
  );
}

/** Only the figures that answer what is being edited, and the final counts. */
function brief(...names: string[]): (report: Report, pinned: Pinned) => JSX.Element {
  return (report, pinned) => (
    <>
      <Cautions report={report} />
      <Figures
        figures={names.flatMap((wanted) => report.figures.filter(({ name }) => name === wanted))}
        pinned={pinned}
      />
      <Tables tables={report.results} />
    </>
  );
}

interface Props {
  catalogue: Catalogue;
  state: State;
}

function Results(props: Props & { deck?: DeckDescription; current: Run; pinned: Run[] }): JSX.Element {
  const { catalogue, state, deck, current } = props;
  const { setup, chance } = current;
  const run = { job: runsJob(current), pins: props.pinned.map(runsJob) };
  const asksForLosses = state.experiment === "reserve";
  const plants = deck && inputNamed(deck, "PLANTS");
  const addPlants =
    plants && valueOf(plants, setup.changes) === 0
      ? () => amend("deck", { changes: withSwitch(setup.changes, plants, true) })
      : undefined;

  switch (state.deckTab) {
    case "figures":
      return (
        <JobReport {...run}>
          {(report, pinned, job) => (
            <RunReport
              report={report}
              job={job}
              pinned={pinned}
              first={asksForLosses ? "extinction" : setup.benson ? "figure1" : undefined}
              tableFirst={asksForLosses}
              onPlants={addPlants}
            />
          )}
        </JobReport>
      );
    case "climate":
      return (
        <>
          {deck && <ClimateTab deck={deck} setup={state.deck} />}
          <JobReport {...run}>{brief("shares", "totals")}</JobReport>
        </>
      );
    case "cards":
      return (
        <JobReport
          {...run}
          above={(answer) => <CardsTab catalogue={catalogue} deck={deck} setup={state.deck} run={answer} />}
        >
          {brief("totals")}
        </JobReport>
      );
    case "listing":
      return <ListingTab job={seededJob("run", setup, chance)} />;
    case "compare":
      return <JobReport job={seededJob("compare", setup, chance)} />;
    case "audit":
      return (
        <>
          {chance && (
            <p class="card">An audit needs a deterministic run, so it takes this deck with CHANCE=NO.</p>
          )}
          <JobReport
            job={withOptions(deckJob("audit", withoutChance(setup)), flag("together"), option("runs", 1000))}
          />
        </>
      );
  }
}

export function DeckView({ catalogue, state }: Props): JSX.Element {
  const { deck: setup, deckTab: tab } = state;
  const { value: deck, status } = useAnswer("deck", cardsJob(setup.file));
  const { runs, busy } = useRuns([setup, ...state.deckPins]);
  const [current, ...pinned] = runs;

  const controls = (
    <>
      <p class="introduction">
        A rebuild of R. R. Tercafs's 1970 simulation of six unnamed species in two zones.
      </p>
      <DeckPicker catalogue={catalogue} setup={setup} />
      <Pins
        current={setup}
        pins={state.deckPins}
        describe={describeDeck}
        onChange={(deckPins) => update({ deckPins })}
        onReset={() => go({ deck: { ...DEFAULTS.deck, file: setup.file, benson: setup.benson } })}
      />
      <Faded when={status === "failed"}>
        {deck && <DeckInputs deck={deck} setup={setup} showsMechanisms={state.experiment === "mate"} />}
      </Faded>
      <Switch
        label="Draw as the Benson plotter did"
        hint="One graph a zone, in pen strokes."
        on={setup.benson}
        onChange={(benson) => amend("deck", { benson })}
      />
    </>
  );

  return (
    <Bench controls={controls} startsShut={state.experiment === ""}>
      <Tabs label="The 1970 model" tabs={TABS} current={tab} onPick={(deckTab) => go({ deckTab })} />
      <div aria-busy={busy}>
        {current && (
          <Results
            key={tab}
            catalogue={catalogue}
            state={state}
            deck={deck}
            current={current}
            pinned={pinned}
          />
        )}
      </div>
    </Bench>
  );
}
