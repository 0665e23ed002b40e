// The options that several commands take.
#include "api/fields.hpp"

namespace tercafs::api {

Fields fields_of(TableReading& table) {
  return {
      choice({"decimal", "point|comma", "The decimal mark of a table, if its numbers leave that in doubt"},
             table.decimal),
      text({"sheet", "NAME", "The sheet of a workbook, by name or number (default: the first with numbers)"},
           table.sheet),
      text({"dates", "dmy|mdy|ymd", "The order of day, month and year, if a table leaves that in doubt"},
           table.dates),
      text({"time-unit", "UNIT",
            "seconds, minutes, hours, days, weeks, months or years (default: days for dates, hours for clock "
            "times)"},
           table.time_unit),
      text({"time-origin", "DATE", "The date or clock time to count from (default: the first date, or 0:00)"},
           table.time_origin)};
}

Fields fields_of(DataSelection& select) {
  return {
      settings({"where", "COLUMN=VALUE", "Use only these rows, or with != the others", true}, select.where),
      text({"species", "COLUMN", "The column that names the series of a long table"}, select.species),
      text({"values", "COLUMN", "The column that has the values of a long table"}, select.values),
      choice({"series", "columns|rows", "Which way the table's series run, if it leaves that in doubt"},
             select.series),
      number({"time-step", "STEP", "The time between readings, for series along rows with no row of times"},
             select.time_step, kPositive)};
}

Fields fields_of(SolverChoice& solver) {
  return {
      list({"method", "NAME", "adaptive, euler, rk4, rk45, stiff, map, ssa or tau (default: the model's)"},
           solver.method),
      number({"dt", "STEP", "The step of euler, rk4 and tau"}, solver.dt, kPositive),
      max_step_field(solver.max_step),
      until_field(solver.until),
      number({"extinct-below", "N", "Count a population below this as extinct"}, solver.extinct_below,
             kNotNegative),
      number({"tolerance", "E", "Relative error allowed in an adaptive step (default: 1e-10)"},
             solver.tolerance, {.low = 1e-14, .high = 1e-2}),
      number({"max-events", "N", "Most events in one ssa run (default: 1e7)"}, solver.max_events,
             whole_numbers(1, 1e15)),
      number({"max-steps", "N", "Most steps in one run (default: 1e7 if adaptive, else 1e8)"},
             solver.max_steps, whole_numbers(1, 1e15))};
}

Fields deck_fields(Settings& set, std::string& climate, TableReading& table) {
  return Fields{set_field(set),
                text({"climate", "FILE",
                      "Read a deck's climate from a table with the columns K, ZET, ZERH, ZPT, ZPRH"},
                     climate)} +
         fields_of(table);
}

Field set_field(Settings& set) { return settings({"set", "NAME=VALUE", "Change an input", true}, set); }

Field seed_field(std::optional<std::uint64_t>& seed) {
  return serial({"seed", "N", "Start of the random numbers (default: 1)"}, seed);
}

Field style_field(Style& style) {
  return choice({"style", "colour|benson", "benson draws one graph a zone in pen strokes, as in 1970"},
                style);
}

Field until_field(std::optional<double>& until) {
  return number({"until", "T", "The end time (default: the model's total)"}, until, kAnyNumber);
}

Field max_step_field(std::optional<double>& max_step) {
  return number({"max-step", "STEP", "The longest step of an adaptive method (default: the model's dtmax)"},
                max_step, kPositive);
}

Field max_animals_field(std::optional<double>& max_animals) {
  return number({"max-animals", "N", "Stop the agents when they would pass this number (default: 2e6)"},
                max_animals, whole_numbers(1, 1e9));
}

Field map_field(Settings& map) {
  static constexpr Option kMap{"map", "NAME=COLUMN", "Match a variable, or the time t, to a column", true};
  // It also takes several in one, as in x=Hare,y=Lynx, and a column's name may have a comma.
  return {kMap, !map.empty(), [&map](const std::string& given) {
            const auto [name, columns] = name_and_value(kMap, given);
            map.emplace_back(name, "");
            for (const auto piece : split(columns, ',')) {
              std::string& column = map.back().second.text;
              if (const auto sides = split(piece, '='); sides.size() == 2 && !column.empty())
                map.emplace_back(trim(sides[0]), std::string(trim(sides[1])));
              else
                column.append(column.empty() ? "" : ",").append(piece);
            }
          }};
}

Field residuals_field(Residuals& residuals) {
  return choice({"residuals", "raw|log|poisson|negbin",
                 "Fit differences, log ratios or counts (default: raw, but log when compare runs a deck)"},
                residuals);
}

}  // namespace tercafs::api
