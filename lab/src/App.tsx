import type { JSX } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";

import { AboutView } from "./AboutView";
import { AgentsView } from "./agents/AgentsView";
import { DataView } from "./data/DataView";
import { DeckView } from "./deck/DeckView";
import { DiscsView } from "./discs/DiscsView";
import { useAnswer } from "./engine/useAnswer";
import { SampleDecks } from "./experiments/current";
import { ExperimentsView } from "./experiments/ExperimentsView";
import { ModelView } from "./models/ModelView";
import { OpenButton } from "./OpenButton";
import type { Catalogue } from "./protocol";
import { errands } from "./state/errand";
import type { State } from "./state/schema";
import { fitsInLink, go, notice, state, writeAddress } from "./state/store";
import { messageOf } from "./text";
import { Tabs } from "./widgets/Fields";
import { Failure } from "./widgets/Outcome";
import { CopyButton } from "./widgets/Takeaway";

const VIEWS = [
  ["deck", "The 1970 model"],
  ["models", "Textbook models"],
  ["agents", "Wolves and sheep"],
  ["data", "Your data"],
  ["experiments", "Experiments"],
  ["about", "About"],
] as const;

function View(props: { catalogue: Catalogue; state: State }): JSX.Element {
  const [fault, forget] = useErrorBoundary() as [unknown, () => void];
  useLayoutEffect(forget, [props.state]);
  if (fault !== undefined) return <Failure message={`The lab could not show this: ${messageOf(fault)}`} />;
  switch (props.state.view) {
    case "deck":
      return <DeckView {...props} />;
    case "models":
      return <ModelView {...props} />;
    case "agents":
      return <AgentsView {...props} />;
    case "data":
      return <DataView {...props} />;
    case "experiments":
      return <ExperimentsView />;
    case "discs":
      return <DiscsView setup={props.state.discs} />;
    case "about":
      return <AboutView version={props.catalogue.version} />;
  }
}

function Notices(): JSX.Element {
  return (
    <div class="notices" role="alert">
      {notice.value && (
        <div class="failure">
          <pre>{notice.value}</pre>
          <button onClick={() => (notice.value = "")}>Dismiss</button>
        </div>
      )}
      {!fitsInLink.value && (
        <p class="warning">
          The open files are too large for a link, so the address does not hold this work.
        </p>
      )}
    </div>
  );
}

function currentLink(): string {
  writeAddress();
  return location.href;
}

export function App(): JSX.Element {
  const catalogue = useAnswer("catalogue", null);
  const { view, experiment } = state.value;
  const tab = view === "discs" ? "experiments" : view;
  const main = useRef<HTMLElement>(null);

  const left = useRef(false);
  useLayoutEffect(() => {
    document.title = `${VIEWS.find(([name]) => name === tab)?.[1] ?? ""} · tercafs lab`;
    window.scrollTo(0, 0);
    // The button that led here may be gone, and the keyboard needs a place to go on from.
    if (left.current && document.activeElement === document.body)
      main.current?.focus({ preventScroll: true });
    left.current = true;
  }, [view, experiment]);

  return (
    <>
      <header>
        <h1>
          tercafs <span>lab</span>
        </h1>
        <Tabs label="Views" tabs={VIEWS} current={tab} onPick={(picked) => go({ view: picked })} />
        <div class="buttons">
          <OpenButton label="Open a file" />
          {fitsInLink.value && <CopyButton label="Copy link" text={currentLink} />}
        </div>
      </header>
      <main ref={main} tabIndex={-1} aria-busy={catalogue.status === "busy" || errands.value > 0}>
        <Notices />
        {catalogue.status === "failed" && <Failure message={catalogue.error} />}
        {catalogue.value && (
          <SampleDecks.Provider value={catalogue.value.decks}>
            <View catalogue={catalogue.value} state={state.value} />
          </SampleDecks.Provider>
        )}
      </main>
    </>
  );
}
