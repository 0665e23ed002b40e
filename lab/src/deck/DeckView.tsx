import type { JSX } from "preact";

import { useAnswer } from "../engine/useAnswer";
import { flag, option, withOptions } from "../engine/options";
import type { Catalogue, Report } from "../protocol";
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
import { DeckInputs } from "./DeckInputs";
import { BUILT_IN_DECK, cardsJob, deckJob, describeDeck } from "./jobs";
import { ListingTab } from "./ListingTab";

const TABS = [
  ["figures", "Figures"],
  ["climate", "Climate"],
  ["cards", "Cards"],
  ["listing", "Listing"],
  ["compare", "Against the textbooks"],
  ["audit", "What is assumed"],
] as const;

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
      hint={sample && firstComment(sample.text)}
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

export function DeckView({ catalogue, state }: { catalogue: Catalogue; state: State }): JSX.Element {
  const { deck: setup, deckTab: tab } = state;
  const { value: deck, status } = useAnswer("deck", cardsJob(setup.file));
  const run = { job: deckJob("run", setup), pins: state.deckPins.map((pin) => deckJob("run", pin)) };

  const controls = (
    <>
      <DeckPicker catalogue={catalogue} setup={setup} />
      <Pins
        current={setup}
        pins={state.deckPins}
        describe={describeDeck}
        onChange={(deckPins) => update({ deckPins })}
        onReset={() => go({ deck: { ...setup, changes: [], climate: [] } })}
      />
      <Faded when={status === "failed"}>
        {deck && (
          <DeckInputs deck={deck} changes={setup.changes} showsMechanisms={state.experiment === "mate"} />
        )}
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
    <Bench controls={controls}>
      <Tabs label="The 1970 model" tabs={TABS} current={tab} onPick={(deckTab) => go({ deckTab })} />
      {tab === "figures" && <JobReport {...run} first={setup.benson ? "figure1" : undefined} />}
      {tab === "climate" && deck && <ClimateTab deck={deck} setup={setup} />}
      {tab === "climate" && <JobReport {...run}>{brief("shares", "totals")}</JobReport>}
      {tab === "cards" && (
        <JobReport
          {...run}
          above={(answer) => <CardsTab catalogue={catalogue} deck={deck} setup={setup} run={answer} />}
        >
          {brief("totals")}
        </JobReport>
      )}
      {tab === "listing" && <ListingTab job={run.job} />}
      {tab === "compare" && <JobReport job={deckJob("compare", setup)} />}
      {tab === "audit" && (
        <JobReport job={withOptions(deckJob("audit", setup), flag("together"), option("runs", 1000))} />
      )}
    </Bench>
  );
}
