import { RESERVE_DECK } from "../deck/jobs";
import type { Preset } from "../state/schema";

export interface Experiment {
  id: string;
  question: string;
  teaser: string;
  /** What the preset shows, and what to do with it. */
  task: string;
  answer: string;
  /** The names of the controls that the task is about. */
  controls: string[];
  /** Only the parts of the state that it names are replaced. */
  preset: Preset;
  /** A deck of data/decks that the preset opens. */
  sample?: string;
}

const RICKER = `# Ricker: a stock that breeds once a year
# Labels: n=population, r=growth rate
par r=1.5
init n=0.5
n(t+1)=n*exp(r*(1 - n))
@ total=60, positive=1
`;

const poisoned = (rate: string): NonNullable<Preset["model"]> => ({
  builtIn: "lv-harvest",
  changes: [
    ["e", rate],
    ["f", rate],
  ],
});

export const EXPERIMENTS: readonly Experiment[] = [
  {
    id: "pesticide",
    question: "Does a pesticide help the pest?",
    teaser: "Spray a pest and its enemy alike, and count the pests.",
    task:
      "A poison kills the prey, a pest, at the rate e, and its predators at the rate f. The pale curves have no " +
      "poison. Move e and f one at a time, and watch the mean number of prey in the table of theory, under the figures.",
    answer:
      "Yes, if it also kills the predators. The mean number of prey is (c + f)/d, so e does not lower it at all, " +
      "and f = 0.8 raises it from 1 to 1.8. This is Volterra's principle. It holds until e passes the birth rate a, " +
      "when both species die out.",
    controls: ["e", "f"],
    preset: { view: "models", modelTab: "run", model: poisoned("0.8"), modelPins: [poisoned("0")] },
  },
  {
    id: "euler",
    question: "Why does Euler's method spiral?",
    teaser: "Watch a numerical method invent a boom that the equations lack.",
    task:
      "The true orbit of Lotka and Volterra is closed, but Euler's winds outwards. Shorten the step dt, and see " +
      "whether the spiral ever closes. Then add RK4 under Method.",
    answer:
      "Euler's method steps along the tangent, which always lies outside a closed orbit that bends one way. Each " +
      "step lands on a wider orbit, so a shorter step slows the spiral but never ends it. RK4 samples the slope " +
      "four times a step, and follows the bend.",
    controls: ["dt"],
    preset: {
      view: "models",
      modelTab: "run",
      model: { builtIn: "lv", method: "euler,adaptive" },
      modelPins: [],
    },
  },
  {
    id: "mate",
    question: "What does finding a mate cost?",
    teaser: "Take one mechanism out of the 1970 model, as the textbooks do.",
    task:
      "In the textbooks every female breeds. In Tercafs's model she must first meet a male. The pale curves are " +
      "his model. Switch off “Finding a mate” under Mechanisms, then try the other five.",
    answer:
      "Nearly all of the growth. If every female breeds, the year ends with 93 times as many herbivores, since " +
      "they are slow and seldom meet. No other mechanism matters as much, and raids on eggs come second. These " +
      "numbers rest on our assumed starting counts.",
    controls: ["COURTSHIP"],
    preset: { view: "deck", deckTab: "figures", deck: {}, deckPins: [{}] },
  },
  {
    id: "extinction",
    question: "Can a growing population die out?",
    teaser: "Leave each birth and death to chance in a small population.",
    task:
      "Births exceed deaths here, so the equation grows for ever. The bands show 1000 populations of five animals " +
      "in which each birth and death is left to chance. Read how many die out, then raise the start n.",
    answer:
      "Yes. In the end a share of (mu/lambda) to the power n dies out, which is a third of the populations that " +
      "start with 5 animals, and one in a hundred of those that start with 20. The mean hides this, since the " +
      "lucky ones grow all the larger.",
    controls: ["n"],
    preset: {
      view: "models",
      modelTab: "run",
      model: { builtIn: "birth-death", chance: true, runs: 1000 },
      modelPins: [],
    },
  },
  {
    id: "reserve",
    question: "How small can a reserve be?",
    teaser: "Shrink the land and its animals together, until luck decides who lasts.",
    task:
      "The animals are as dense in a reserve of any size, so without chance every size would fare alike. Here " +
      "they are whole, and each meal, birth and death is drawn by lot. Change the size, and read how often each " +
      "species dies out.",
    answer:
      "For this pair, about 1,200 animals, of which 36 are carnivores. Over 1,000 runs of 30 cycles, the carnivore " +
      "dies out in 43% of the reserves with 309 animals, in 14% with 618, in 1% with 1,236 and in none with 2,472. " +
      "Among so few, a run of bad luck is not evened out. The deck's values are ours, so this is no rule for a real reserve.",
    controls: ["the reserve"],
    preset: { view: "deck", deckTab: "figures", deck: {}, deckPins: [] },
    sample: RESERVE_DECK,
  },
  {
    id: "discs",
    question: "Do moving discs meet as often as the integral says?",
    teaser: "Set the paper's own picture in motion, and count.",
    task:
      "Tercafs imagines animals as discs that move at random and meet when they touch. His integral, TETA, says " +
      "that a hunter meets f prey in a step, and he feeds the share min(1, f) of the hunters. Check both.",
    answer:
      "Yes, at any speed and density, to within the luck of the count. But he feeds too many hunters. He shares " +
      "the meetings out evenly, while by chance some hunters meet two prey and others none, so only 1 − exp(−f) " +
      "are fed. The gap is widest at f = 1, where he feeds them all and chance feeds 63%.",
    controls: ["prey"],
    preset: { view: "discs", discs: {} },
  },
  {
    id: "enrichment",
    question: "Does a richer habitat make life safer?",
    teaser: "Give the prey more food, and see who gains.",
    task:
      "K is the most prey that the habitat can feed. At 150 both species settle down. Raise K slowly, and watch " +
      "how low the prey fall.",
    answer:
      "No. The extra food goes to the predators, and above K = 233 the balance gives way to cycles. The richer " +
      "the habitat, the nearer each crash comes to 0. This is Rosenzweig's paradox of enrichment.",
    controls: ["K"],
    preset: {
      view: "models",
      modelTab: "run",
      model: { builtIn: "rosenzweig-macarthur", changes: [["K", "150"]] },
      modelPins: [],
    },
  },
  {
    id: "chaos",
    question: "Can a simple rule be unpredictable?",
    teaser: "Turn one slider from a steady stock to chaos.",
    task:
      "This stock follows one line of arithmetic, with no chance in it. Raise its growth rate r past 2, 2.5 and " +
      "2.7. At r = 3, pin the run and change the start n from 0.5 to 0.501.",
    answer:
      "Yes. Above r = 2 the stock overshoots in a cycle of two years, then of four and eight, and from 2.692 it is " +
      "mostly chaotic: two runs that start almost alike soon have nothing in common. The tab of tipping points " +
      "draws the whole road.",
    controls: ["r"],
    preset: {
      view: "models",
      modelTab: "run",
      model: { file: { name: "ricker.ode", text: RICKER }, vary: { name: "r", from: 1.5, to: 3.6 } },
      modelPins: [],
    },
  },
];
