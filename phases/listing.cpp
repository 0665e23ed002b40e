#include "phases/listing.hpp"
#include <utility>

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "common/deck/extensions.hpp"
#include "common/deck/mechanisms.hpp"
#include "common/deck/parameters.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kLabelColumns = 52;

/// Ten columns, with as many digits as fit.
std::string number_cell(double value) {
  std::array<char, 9> text{};
  for (int digits = value < 0.1 ? 6 : value < 1 ? 7 : 8;; --digits) {
    const auto [end, too_long] =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits);
    if (too_long == std::errc{})
      return std::string(static_cast<std::size_t>(10 - (end - text.data())), ' ') +
             upper(text_between(text.data(), end));
  }
}

std::string labels(std::string_view routine, std::string_view k, std::string_view zone,
                   std::string_view label) {
  std::string text = fmt::format("{:<6}{:>6} {:<8} {}", routine, k, zone, label);
  text.resize(std::max(text.size(), kLabelColumns), ' ');
  return text;
}

}  // namespace

Listing::Listing(OutputFile& file, const Deck& deck, std::size_t lines_per_phase)
    : file_(file), lines_per_phase_(lines_per_phase) {
  classes_fit_columns_ =
      deck.classes.size() <= 8 &&
      std::ranges::all_of(deck.classes, [](const Population& p) { return p.name.size() < 10; });
  heading("TERCAFS: THE 1970 MODEL, REBUILT FROM ITS PAPER");
  for (const auto& piece : wrap(deck.title, kWidth)) line(shorten(piece, kWidth));
  line(
      "THE PAPER'S EQUATIONS ARE RUN ON THE INPUTS BELOW. THE RESULTS HAVE NOT BEEN COMPARED WITH THE CURVES "
      "OF 1970.");
  for (const auto& piece : wrap(upper(beyond_1970(deck)), kWidth)) line(piece);
  for (const Mechanism& mechanism : kMechanisms)
    if (!mechanism.is_on(deck))
      line(upper(fmt::format("{}=NO: THIS RUN LEAVES OUT {}, WHICH THE 1970 MODEL HAS.", mechanism.card,
                             mechanism.label)));
  list_inputs(deck);
}

void Listing::line(std::string_view text) {
  file_.write(trim_right(text));
  file_.write("\n");
}

void Listing::heading(std::string_view text) {
  line("");
  line(fmt::format("{:*<{}}", fmt::format("**** {} ", text), kWidth));
}

void Listing::flow(std::string start, const Strings& cells) {
  const std::size_t indent = std::min(start.size(), kLabelColumns);
  for (const auto& cell : cells) {
    if (start.size() + trim_right(cell).size() > kWidth) line(std::exchange(start, std::string(indent, ' ')));
    start += cell;
  }
  line(start);
}

void Listing::list_inputs(const Deck& deck) {
  heading("INPUTS, EACH WITH ITS ORIGIN: TABLE 1, ASSUMED, DECK OR COMMAND LINE");
  for (const Species& hunter : deck.species) {
    Strings eaten;
    for (std::size_t s = 0; s < hunter.diet.size(); ++s)
      if (hunter.diet[s]) eaten.push_back(" " + deck.species[s].name);
    if (!hunter.diet.empty()) flow(fmt::format("DIET OF {} (DECK):", hunter.name), eaten);
  }
  const auto parameters = parameters_of(deck);
  for (const ParameterKind& kind : glossary()) {
    Strings cells;
    for (const Parameter& parameter : parameters) {
      if (parameter.kind != &kind) continue;
      auto cell = upper(fmt::format("{} = {} ({}) ", parameter.name(deck), parameter.text(deck),
                                    origin_word(parameter.origin(deck))));
      cells.push_back(cell.append((32 - cell.size() % 32) % 32, ' '));
    }
    if (cells.empty()) continue;
    const auto unit = kind.section == Section::reading ? "a reading"
                      : kind.unit.empty()              ? "a switch"
                                                       : kind.unit;
    for (const auto& piece : wrap(upper(fmt::format("{}: {} [{}]", kind.stem, kind.meaning, unit)), kWidth))
      line(piece);
    flow("    ", cells);
  }
}

void Listing::start_phase(const Common& common, std::string_view name, std::string_view job) {
  left_ = &lines_left_.try_emplace(std::string(name), lines_per_phase_).first->second;
  if (*left_ == 0) return;
  const bool cyclic = common.deck.cycles > 1 && name != "PP1" && name != "PP7";
  heading(fmt::format("{}  {}{}", name, job, cyclic ? fmt::format(", CYCLE {}", common.clock.cycle) : ""));
  Strings columns;
  if (classes_fit_columns_ && name >= "PP2" && name <= "PP5")
    for (const Population& population : common.deck.classes)
      columns.push_back(fmt::format("{:>10}", population.name));
  flow(labels("ROUTINE", "K", "ZONE", "PRINTS").erase(7, 1) + " ", columns);
}

void Listing::print(const Common& common, const Printout& printout) {
  if (*left_ == 0) return;
  const Deck& deck = common.deck;
  const std::string who = printout.population ? deck.classes[*printout.population].name + ": " : "";
  Strings cells;
  for (const double value : printout.values) {
    if (printout.by_class && !classes_fit_columns_)
      cells.push_back(fmt::format(" {}={}", deck.classes[cells.size()].name, trim(number_cell(value))));
    else
      cells.push_back(number_cell(value));
  }
  const std::string zone = printout.zone ? deck.zones[*printout.zone].name : "";
  if (cells.size() > 8 && !printout.by_class)  // the ten points of a curve
    flow(fmt::format("{:<7}{:<25}", printout.routine, who + std::string(printout.label)), cells);
  else
    flow(labels(printout.routine, common.clock.k == 0 ? "" : std::to_string(common.clock.k), zone,
                who + std::string(printout.label)),
         cells);
  *left_ -= std::min(*left_, std::max<std::size_t>(1, printout.by_class ? cells.size() / 8 : 1));
  if (*left_ == 0)
    line(fmt::format(
        "THIS PHASE HAS PRINTED ITS {} LINES. RAISE --listing-lines TO SEE MORE; THE TAPE IS COMPLETE.",
        lines_per_phase_));
}

void Listing::finish(const Common& common) {
  heading(common.clock.stop ? "PARTIAL RESULTS" : "END OF RUN");
  for (const auto& piece : wrap(upper(common.clock.stop.message), kWidth)) line(piece);
}

}  // namespace tercafs
