#include "studies/fit/deck/traces.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "common/errors.hpp"
#include "common/io/csv.hpp"
#include "common/range.hpp"
#include "common/tables/table_layout.hpp"
#include "common/tape_file.hpp"

namespace tercafs {
namespace {

/// A point read off a figure may fall this many steps beyond an end of the axis.
constexpr double kOvershoot = 0.5;

/// Reads the words of each row, which a Table does not keep.
class CurveFinder {
 public:
  CurveFinder(const std::string& bytes, const std::string& name, const Deck& deck)
      : source_(name, bytes), layout_(find_layout(source_)), deck_(deck) {
    for (const Zone& zone : deck.zones) zones_.push_back(lower(zone.name));
    for (const Population& population : deck.classes) names_.push_back(population.name);
    for (std::size_t s = 0; s < deck.carnivores; ++s) names_.push_back(deck.species[s].name);
    stages_.assign(kStageNames.begin(), kStageNames.end());
    if (deck.plants) stages_.emplace_back("plant");
  }

  Traces::Curve curve_of(std::size_t line) {
    row_ = source_.lines()[line - 1];
    Traces::Curve curve{.place = "all zones", .zones = std::vector<std::size_t>(zones_.size())};
    std::iota(curve.zones.begin(), curve.zones.end(), 0U);
    if (const auto zone = choice("zone", zones_)) curve = {.place = zones_[*zone], .zones = {*zone}};

    const std::size_t stage = choice("stage", stages_).value_or(0);
    if (stage == kStages.size()) {
      curve.name = "plants";
      return curve;
    }
    curve.stage = kStages[stage];

    curve.name = names_[choice("population", names_).value_or(0)];
    for (std::size_t c = 0; c < deck_.classes.size(); ++c)
      if (deck_.classes[c].name == curve.name || deck_.species_of(c).name == curve.name)
        curve.classes.push_back(c);
    return curve;
  }

 private:
  /// Which of `known` the row's cell is. None if the table lacks the column.
  std::optional<std::size_t> choice(std::string_view column, const Strings& known) {
    const auto place = find_name({layout_.header.begin(), layout_.header.end()}, column);
    if (!place) return std::nullopt;
    const auto cells = split_cells(row_, layout_.separator);
    const auto cell = *place < cells.size() ? cells[*place] : row_.substr(row_.size());
    const auto word = trim(cell.substr(0, cell.find(" #")));
    const auto found = find_name(known, word);
    if (!found)
      source_.fail(cell, fmt::format("the deck has no {} '{}'; it has {}", column, shorten(word),
                                     shorten(join(known), 200)));
    return found;
  }

  Source source_;
  TableLayout layout_;
  const Deck& deck_;
  Strings zones_, stages_, names_;
  std::string_view row_;
};

double time_of_row(const Table& table, std::size_t row, double k, std::optional<double> cycle,
                   const Deck& deck) {
  if (std::isnan(k)) table.fail(row, "this row has no k");
  if (cycle && !whole_numbers(1, kInfinity).contains(*cycle))
    table.fail(row, "the cycle must be a whole number from 1 on");
  const auto i1 = static_cast<double>(deck.i1);
  if (k < 1 - kOvershoot || (cycle && k >= i1 + 1))
    table.fail(row, fmt::format("k = {} is outside the steps of a cycle, 1 to {}", k, deck.i1));

  const double time = (cycle.value_or(1) - 1) * i1 + k;
  const double last = static_cast<double>(deck.cycles) * i1;
  if (time > last + kOvershoot)
    table.fail(row, fmt::format("this row is at step {}, after the deck's last step, {}; raise CYCLES or I1",
                                time, last));
  return std::clamp(time, 1.0, last);
}

}  // namespace

double Traces::Curve::on(const Tape& tape, double time) const {
  const auto at_step = [&](std::size_t step) {
    double sum = 0;
    for (const std::size_t zone : zones) {
      if (classes.empty()) sum += tape.plants[step * tape.zones.size() + zone];
      for (const std::size_t c : classes) sum += tape.at(step, zone, stage, c);
    }
    return sum;
  };
  const auto before = static_cast<std::size_t>(time) - 1;
  const double part = time - static_cast<double>(before + 1);
  return part == 0 ? at_step(before) : (1 - part) * at_step(before) + part * at_step(before + 1);
}

bool has_tape_columns(std::string bytes, const std::string& name) {
  Source source(name, std::move(bytes));
  const TableLayout layout = find_layout(source);
  const Strings header(layout.header.begin(), layout.header.end());
  return find_name(header, "count") && (find_name(header, "population") || find_name(header, "zone"));
}

Traces parse_traces(const std::string& bytes, const std::string& name, const Deck& deck, DecimalMark mark) {
  const Table table = parse_table(bytes, name, mark);
  const auto required = [&](std::string_view column) {
    if (const auto found = table.find(column)) return *found;
    throw InputError(
        fmt::format("{}: the column {} is missing; rows of a tape need k, population and count, and "
                    "may have cycle, zone and stage",
                    name, column));
  };
  required("population");
  const auto& steps = table.numbers(required("k"));
  const auto& counts = table.numbers(required("count"));
  const auto cycles = table.find("cycle");

  Traces traces{.source = name, .warnings = table.warnings};
  // A misspelt `zone` would otherwise turn every count into a total.
  for (const auto& column : table.column_names())
    if (!find_name(tape_columns(), column))
      traces.warnings.push_back(
          fmt::format("{}: warning: the column {} is not one of the tape's, and is not read", name, column));

  CurveFinder finder(bytes, name, deck);
  std::map<std::tuple<std::string, Stage, std::string>, std::size_t> known;
  for (std::size_t row = 0; row < counts.size(); ++row) {
    if (std::isnan(counts[row])) continue;
    const Traces::Curve curve = finder.curve_of(table.lines[row]);
    const auto [entry, is_new] = known.try_emplace({curve.place, curve.stage, curve.name}, known.size());
    if (is_new) traces.curves.push_back(curve);
    const auto cycle = cycles ? std::optional(table.numbers(*cycles)[row]) : std::nullopt;
    traces.points.push_back({.curve = entry->second,
                             .time = time_of_row(table, row, steps[row], cycle, deck),
                             .count = counts[row],
                             .line = table.lines[row]});
  }
  return traces;
}

}  // namespace tercafs
