#include "phases/paper_names.hpp"

#include <array>
#include <string_view>

#include "common/text.hpp"

namespace tercafs {
namespace {

/// Names such as ZEAN and ZPC, written once. A slot such as <class> in `names` takes each of its spellings,
/// and the same slot in the texts takes what that spelling stands for.
struct NameFamily {
  std::string_view names, meaning, now;
};

struct NameSlot {
  std::string_view slot, spellings, meanings;
};

// clang-format off
constexpr std::array<NameSlot, 9> kNameSlots{{
  {"<zone>", "E P", "exterior deep"},
  {"<class>", "AN AS BN BS C E F G", "AN AS BN BS C E F G"},
  {"<curve>", "AN AS BN BS CC EE FF GG", "AN AS BN BS C E F G"},
  {"<young>", "AN AS BN BS JC JE JF JG FF GG", "AN AS BN BS C E F G F G"},
  {"<hunter>", "AN AS BN BS", "AN AS BN BS"},
  {"<prey>", "C E F G", "C E F G"},
  {"<species>", "A B C E F G", "A B C E F G"},
  {"<carnivore>", "A B", "A B"},
  {"<factor>", "T H", "temperature humidity"},
}};

constexpr auto kNameFamilies = std::to_array<NameFamily>({
  // Counts
  {"Z<zone><class>", "Adults of class <class> in the <zone> zone, at each step",
   "the rows of tape.csv with zone <zone>, stage adult and population <class>; Common::adults.count"},
  {"<class>", "Adults of class <class> in both zones, at each step",
   "the figure of totals, or the sum over the zones in tape.csv; Common::adults.total"},
  {"<zone>Z<class>", "Eggs that class <class> laid in the open in the <zone> zone, at each step",
   "the rows of tape.csv with zone <zone>, stage egg_open and population <class>; Common::eggs.open"},
  {"<zone>ZTR<class>", "Eggs that class <class> laid in burrows in the <zone> zone, at each step",
   "the rows of tape.csv with zone <zone>, stage egg_burrow and population <class>; Common::eggs.burrow"},
  {"Z<class>", "Eggs that class <class> laid in the open; the paper first uses it for their mothers",
   "the rows of tape.csv with stage egg_open and population <class>; Common::eggs.open"},
  {"ZTR<class>", "Eggs that class <class> laid in burrows; the paper first uses it for their mothers",
   "the rows of tape.csv with stage egg_burrow and population <class>; Common::eggs.burrow"},
  {"Z<zone>J<young>", "Young of class <young> in the <zone> zone, at each step",
   "the rows of tape.csv with zone <zone>, stage young and population <young>; Common::young.count"},
  {"J<young>", "Young of class <young> in both zones, at each step",
   "the sum over the zones of the rows of tape.csv with stage young; Common::young.total"},
  {"AMAX", "The largest count of any population, and so the top of the ordinate of both graphs",
   "the top of the figures of --style benson, and BANDE's lines in listing.txt; Common::bande.largest"},
  {"T K", "The time step; T is the copy of it that the graphs use", "the column k of tape.csv; Common::clock.k"},

  // Curves
  {"SINN", "100 values of the sine, from 0 to pi", "Common::curves.sinn, which COSSIN fills"},
  {"COSS", "100 values of the cosine, from -pi/2 to pi/2 (the glossary says from 0 to pi)",
   "Common::curves.coss, which COSSIN fills"},
  {"RP<curve><factor>", "The 100 weights of the <factor> preferendum of class <curve>",
   "the figure of preferenda, and PREF's lines in listing.txt; Preferendum::weight in Common::curves"},
  {"RPAH", "A misprint for RPANH", "see RPANH"},
  {"RPFPH", "A misprint for RPFFH", "see RPFFH"},
  {"AB<curve>T", "The 100 temperatures at which the thermal preferendum of class <curve> is tabulated",
   "worked out from LOT and LTT when needed; the x axis of the figure of preferenda"},
  {"ABS<curve><factor>", "The 100 values of <factor> at which that gamma of class <curve> is tabulated",
   "worked out when needed, from VLO to VLT or from 1 to 100%; the x axis of the figure of gammas"},
  {"EGM<curve><factor>", "The <factor> gamma of class <curve>; the glossary places it in the exterior zone",
   "the figure of gammas; gamma_t and gamma_h in Common::curves, which serve every zone"},

  // Distribution
  {"<zone>G<curve><factor>G", "The <factor> gamma of class <curve> in the <zone> zone, over the sum of its two gammas",
   "GLOBAL's lines in listing.txt; worked out in GLOBAL and not stored"},
  {"TMOY", "The mean of the two zones' temperatures, where the thermal preferendum is cut in two",
   "worked out in RPARTI from ZET and ZPT, and not stored"},
  {"HMOY", "The mean of the two zones' humidities, where the humidity preferendum is cut in two",
   "worked out in RPARTI from ZERH and ZPRH, and not stored"},
  {"RT<zone><factor>", "The share of a class that <factor> alone would send to the <zone> zone",
   "RPARTI's lines in listing.txt; worked out in RPARTI and not stored"},
  {"RT<zone>", "The share of a class that temperature alone would send to the <zone> zone",
   "RPARTI's lines in listing.txt; worked out in RPARTI and not stored"},
  {"RH<zone>", "The share of a class that humidity alone would send to the <zone> zone",
   "RPARTI's lines in listing.txt; worked out in RPARTI and not stored"},
  {"Z<zone>RP", "The share of a class that lives in the <zone> zone, at each step",
   "the figure of zone shares, and DISTR's lines in listing.txt; Common::zones.share"},
  {"RP", "The sum of both zones' scores, by which each is divided to give its share", "worked out in DISTR and not stored"},

  // Hunting
  {"S A", "A table of values for the integral in the number of encounters; the paper says no more",
   "in listing.txt, PP2's line S samples the integrand, and TETA's lines give its sum beside the closed form that the run uses"},
  {"U", "The area in which animals meet", "the input U1"},
  {"V<carnivore>S", "The speed of an underfed <carnivore>", "SAL<carnivore> times V<carnivore>; Deck::speed"},
  {"Z<zone><hunter><prey>", "Encounters of <hunter> with <prey> in the <zone> zone, at each step",
   "TETA counts them, and Common::adults.hunt.take holds those of the current hunt that end in a kill"},
  {"<hunter><prey>", "Encounters of <hunter> with <prey> in the zone that is being hunted",
   "TETA counts them, and Common::adults.hunt.take holds those of the current hunt that end in a kill"},
  {"SOM<hunter>", "Encounters of <hunter> with all four herbivores", "Group::meals in Common::adults.hunt, until SATURA caps it"},
  {"PRMG<hunter>", "The prey that one <hunter> eats in a step",
   "RESULT's lines in listing.txt, when it is above 1; Group::meals over Group::n in Common::adults.hunt"},
  {"T<carnivore>S", "A working value of VARIAT, which the paper does not define", "nothing stands for it"},

  // Mating and the young
  {"ANM", "The males of AN", "MALES, which is the count times N, in ACCOUP's lines of listing.txt"},
  {"ANF", "In the equations of mating, the females of AN that have not yet mated",
   "ACCOUP follows them as a share of the females; its lines in listing.txt give all the females, and the matings"},
  {"ACCAN", "The matings of AN in one step", "MATINGS, in ACCOUP's lines of listing.txt"},
  {"ACCANT", "The matings of AN over the whole mating period", "MATINGS IN ALL, in ACCOUP's lines of listing.txt"},
  {"ANFF", "The share of the females of AN that have mated", "% MATED, in ACCOUP's lines of listing.txt"},
  {"GGAMJ<species>", "How many young <species> make one normal prey, falling from GAMJ<species> to 1 as they grow",
   "CFF's lines in listing.txt; Group::gam in Common::young.growth"},
  {"VVJ<species> VJ<species>", "The speed of young <species>, rising to V<species> as they grow",
   "CFF's lines in listing.txt; Group::speed in Common::young.growth"},
  {"DDJ<species> DJ<species>", "The diameter of young <species>, rising to D<species> as they grow",
   "CFF's lines in listing.txt; Group::diameter in Common::young.growth"},
  {"EEPSJ<carnivore>", "The share of the prey it meets that a young <carnivore> can take, rising from EPSJ<carnivore> to 1",
   "CFF's lines in listing.txt; Group::eps in Common::young.growth"},
  {"EEPSJC", "A variable that the 1970 program declared and did not use", "nothing stands for it"},

  // Routines that were not the author's
  {"AMAX1", "FORTRAN's function for a maximum, with which BANDE found AMAX", "std::max, in BANDE"},
  {"NUTRAC AXES BENINT PRINT COURBE", "A routine that BENSON or TRACE called to work the plotter", "gnuplot does this work, through plots/"},
});
// clang-format on

void spell_out(const PaperName& pattern, std::vector<PaperName>& names) {
  for (const NameSlot& slot : kNameSlots) {
    if (pattern.name.find(slot.slot) == std::string::npos) continue;
    const auto spellings = words(slot.spellings);
    const auto meanings = words(slot.meanings);
    for (std::size_t i = 0; i < spellings.size(); ++i)
      spell_out({.name = replace_all(pattern.name, slot.slot, spellings[i]),
                 .meaning = replace_all(pattern.meaning, slot.slot, meanings[i]),
                 .now = replace_all(pattern.now, slot.slot, meanings[i])},
                names);
    return;
  }
  names.push_back(pattern);
}

}  // namespace

const std::vector<PaperName>& paper_names() {
  static const std::vector<PaperName> all = [] {
    std::vector<PaperName> names;
    for (const NameFamily& family : kNameFamilies)
      for (const std::string_view name : words(family.names))
        spell_out({std::string(name), std::string(family.meaning), std::string(family.now)}, names);
    return names;
  }();
  return all;
}

}  // namespace tercafs
