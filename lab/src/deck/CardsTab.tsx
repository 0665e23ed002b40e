import type { JSX } from "preact";

import { type ReportAnswer, recall } from "../engine/useAnswer";
import type { Catalogue, DeckDescription } from "../protocol";
import { survivingChanges } from "../state/changes";
import { runErrand } from "../state/errand";
import { DEFAULTS, type DeckSetup } from "../state/schema";
import { amend, go, state } from "../state/store";
import { type Colouring, Editor } from "../widgets/Editor";
import { placesOf } from "../widgets/places";
import { BUILT_IN_DECK, cardsJob, deckJob, describeDeck } from "./jobs";

const OWN_NAME = "my.deck";
const COLOURING: Colouring = {
  commentLine: /^\*.*/,
  comment: /^!.*/,
  keyword: /^(TITLE\b.*|(END|FORMAT|CARNIVORES|HERBIVORES|ZONES|DIET)\b)/i,
};

/** `before` is the last deck that could be read. */
async function edit(text: string, before: DeckDescription | undefined): Promise<void> {
  const file = { name: state.value.deck.file?.name ?? OWN_NAME, text };
  amend("deck", { file });
  const after = await recall("deck", cardsJob(file)).catch(() => undefined);
  const { deck } = state.value;
  if (!after || deck.file !== file) return;
  const sameClimate = JSON.stringify(before?.climate) === JSON.stringify(after.climate);
  amend("deck", {
    changes: survivingChanges(deck.changes, before?.inputs ?? [], after.inputs),
    climate: sameClimate ? deck.climate : [],
  });
}

async function punchChanges(setup: DeckSetup): Promise<void> {
  const { cards } = await recall("deck", deckJob("run", setup));
  go({
    deck: { ...setup, file: { name: setup.file?.name ?? OWN_NAME, text: cards }, changes: [], climate: [] },
  });
}

export function CardsTab(props: {
  catalogue: Catalogue;
  deck?: DeckDescription;
  setup: DeckSetup;
  run: ReportAnswer;
}): JSX.Element {
  const { setup, run } = props;
  const text =
    setup.file?.text ?? props.catalogue.decks.find(({ name }) => name === BUILT_IN_DECK)?.text ?? "";

  return (
    <section class="card">
      <p>
        A card is one line of the deck, as it was one punched card in 1970. A card of names is followed by a
        card of their values. Edit them, or drop a deck anywhere on the page.
      </p>
      <Editor
        label="The cards of the deck"
        text={text}
        colouring={COLOURING}
        places={placesOf(run, setup.file?.name ?? OWN_NAME)}
        onEdit={(edited) => void edit(edited, props.deck)}
      />
      {setup.changes.length + setup.climate.length > 0 && (
        <p class="aside">
          On top of the cards:{" "}
          {describeDeck({ ...DEFAULTS.deck, changes: setup.changes, climate: setup.climate })}.{" "}
          <button onClick={() => runErrand(() => punchChanges(setup))}>Punch a new deck with these</button>
        </p>
      )}
    </section>
  );
}
