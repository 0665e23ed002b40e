// What each input of a deck is called in plain words. The paper's name follows in brackets.
import type { DeckInput } from "../protocol";

/** By the stems of the glossary. "@" stands for the owner. */
const WORDS = new Map(
  Object.entries({
    COUNT: "@, at the start",
    X: "Factor on every starting count",
    U1: "Area of each zone",
    AREA: "Area of @",
    V: "Speed of @",
    D: "Diameter of @",
    SAL: "Speed of @ when underfed",
    PRGX: "Appetite of @",
    HASSELL: "Interference in @",
    N: "Share of males in @",
    TR: "Burrowing mothers of @",
    O: "Eggs laid in the open by @",
    OTR: "Eggs laid in a burrow by @",
    PO: "Eggs in a clutch of @",
    DZ: "Diameter of a clutch of @",
    PP: "Ease of finding a burrow",
    BE: "Eggs that make one normal prey",
    GAMJ: "Hatchlings of @ in one meal",
    JJ: "An adult's size over a hatchling's",
    EPSJ: "Skill of a hatchling of @",
    Y: "Mean length of life",
    M: "Mortality of @",
    K1: "First step of mating",
    K2: "First step after mating",
    K3: "Step at which eggs are laid",
    K4: "Step at which eggs hatch",
    K5: "Step at which the young grow up",
    I1: "Steps in a cycle",
    CYCLES: "Breeding cycles to run",
    LOT: "Coldest that suits @",
    LTT: "Warmest that suits @",
    VLMT: "Peak liking for warmth of @",
    LOH: "Driest that suits @",
    LTH: "Dampest that suits @",
    VLMH: "Peak liking for damp of @",
    VLO: "Coldest that is weighed by @",
    VLT: "Warmest that is weighed by @",
    RLMI: "Dip in the weight of warmth for @",
    RLMX: "Greatest weight of warmth for @",
    RHO: "Humidity that is damp enough for @",
    RELM: "Weight of humidity in dry air for @",
    REMI: "Weight of humidity in damp air for @",
    PCAP: "Most plants in @",
    PRATE: "Growth of the plants in @",
    PSTART: "Plants at the start in @",
    PROOT: "Roots in @",
    GRAZE: "Grazing of @",
    STARVE: "Starvation of @",
    // A switch is named for what it does when it is on.
    GAMMAH: "Weigh humidity by a product",
    LETHAL: "Leave a lethal zone",
    REFEED: "The underfed stay underfed",
    MATES: "Fed and underfed mate together",
    EGGLOSS: "Raids destroy only what is eaten",
    SPLIT: "The exterior counts as colder and drier",
    PLANTS: "Plants limit the herbivores",
    CHANCE: "Whole animals, with chance",
  }),
);

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Such as "carnivore A" or "carnivore A, fed". Only carnivores have a SAL, and only their classes a PRGX. */
export function ownerOf(input: DeckInput, inputs: DeckInput[]): string {
  if (input.owner === "") return "";
  const place = (stem: string) =>
    inputs.filter((i) => i.stem === stem).findIndex((i) => i.owner === input.owner);
  const asClass = place("PRGX");
  if (asClass >= 0) {
    const species =
      inputs.filter(({ stem }) => stem === "SAL")[Math.floor(asClass / 2)]?.owner ?? input.owner;
    return `carnivore ${species}, ${asClass % 2 === 0 ? "fed" : "underfed"}`;
  }
  if (place("SAL") >= 0) return `carnivore ${input.owner}`;
  return `${place("V") >= 0 ? "herbivore" : "zone"} ${input.owner}`;
}

export function wordsFor({ stem, meaning, owner }: DeckInput): string {
  return WORDS.get(stem) ?? `${meaning}${owner && ": @"}`;
}

/** Such as "Speed of carnivore A (VA)". A reading also names the word that switching it on gives. */
export function labelOf(input: DeckInput, inputs: DeckInput[]): string {
  const name = input.section === "reading" ? `${input.name}=${input.choices[1] ?? ""}` : input.name;
  return `${capitalised(wordsFor(input).replace("@", () => ownerOf(input, inputs)))} (${name})`;
}

/** The glossary's meaning, unless the label has said it all. */
export function meaningBeyondLabel({ stem, meaning }: DeckInput): string {
  return WORDS.get(stem) === meaning || ["V", "COUNT", "CYCLES"].includes(stem) ? "" : meaning;
}
