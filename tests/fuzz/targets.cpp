#include "tests/fuzz/targets.hpp"

#include <map>
#include <sstream>
#include <stdexcept>

#include "common/deck/climate_table.hpp"
#include "common/deck/fortran_format.hpp"
#include "common/deck/glossary.hpp"
#include "common/deck/punch.hpp"
#include "common/deck/reader.hpp"
#include "common/tape_file.hpp"
#include "comparison/language/model_file.hpp"
#include "comparison/solvers/solver.hpp"
#include "phases/pp7_benson/pp7.hpp"
#include "phases/run.hpp"
#include "plots/script.hpp"
#include "studies/fit/observations.hpp"
#include "tests/fuzz/table_targets.hpp"

namespace tercafs::test {
namespace {

void exercise_deck(const std::string& bytes) {
  Common common(parse_deck(bytes, "fuzz").deck);
  if (bytes.size() % 4 != 0) return;  // what follows is far slower than the parser
  const std::string cards = punch(common.deck);
  try {
    if (punch(parse_deck(cards, "punched").deck) != cards)
      throw std::logic_error("the punched deck reads back differently");
  } catch (const InputError& error) {
    throw std::logic_error(error.what());
  }
  if (common.deck.cycles * common.deck.i1 * common.deck.classes.size() * common.deck.zones.size() < 5000)
    run_phases(common);
}

void exercise_format(const std::string& bytes) {
  const auto lines = split(bytes, '\n');
  for (const FixedField& field : FortranFormat(lines.front()).layout(12)) {
    const auto value = read_fixed_field(
        lines.back().substr(std::min(lines.back().size(), field.column), field.width), field);
    if (value && !std::isfinite(*value)) throw std::logic_error("a field is not finite");
  }
}

void exercise_model(const std::string& bytes) {
  Model model = parse_model(bytes, "fuzz");
  model.shocks.resize(std::min<std::size_t>(model.shocks.size(), 1));
  const RunOptions options =
      plan_run(model, {.until = model.start + 2, .every = 1, .max_steps = 200, .max_events = 200});
  const Trajectory run = simulate(model, options);
  if (!run.stop && run.rows() != options.times.size())
    throw std::logic_error("a run lost rows without stopping");
}

void exercise_table(const std::string& bytes) {
  const Table table = parse_table(bytes, "fuzz");
  Deck deck = deck_1970();
  if (table.find("K"))
    apply_climate(deck, table);
  else
    observe(table, {"x"}, 1, {});
}

void exercise_tape(const std::string& bytes) {
  std::istringstream text(bytes);
  for (const Figure& figure : pp7(parse_tape(text, "fuzz"), "", bytes.size() % 2 == 0)) script_for(figure);
}

}  // namespace

void exercise_parser(std::string_view parser, const std::string& bytes) {
  static const std::map<std::string_view, void (*)(const std::string&)> parsers{
      {"deck", exercise_deck},   {"format", exercise_format}, {"model", exercise_model},
      {"table", exercise_table}, {"data", exercise_data},     {"workbook", exercise_data},
      {"sheet", exercise_sheet}, {"tape", exercise_tape}};
  try {
    parsers.at(parser)(bytes);
  } catch (const InputError&) {
    return;
  }
}

}  // namespace tercafs::test
