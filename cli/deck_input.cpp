#include "cli/deck_input.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "cli/results.hpp"
#include "common/deck/dated_climate.hpp"
#include "common/deck/extensions.hpp"
#include "common/deck/parameters.hpp"
#include "common/deck/reader.hpp"
#include "common/deck/validation.hpp"
#include "common/errors.hpp"
#include "common/io/text_file.hpp"
#include "common/tables/workbook.hpp"
#include "comparison/language/catalogue.hpp"

namespace tercafs::cli {

Deck load_deck(const Arguments& arguments) {
  const bool built_in = arguments.operands().empty() ||
                        (arguments.operands()[0] == "1970" && !std::filesystem::is_regular_file("1970"));
  LoadedDeck loaded = built_in ? LoadedDeck{deck_1970()} : read_deck(arguments.operands()[0]);
  warn(loaded.warnings);
  if (arguments.has("climate")) {
    const std::string path = arguments.text("climate");
    Table table = parse_table_with(read_bytes(path, "table", 64 * kMegabyte), path,
                                   {.decimal = decimal_mark_of(arguments), .sheet = arguments.text("sheet")});
    warn(apply_dated_climate(loaded.deck, std::move(table), time_options_of(arguments)));
  }
  for (const auto& [name, value] : arguments.pairs("set")) {
    try {
      set_parameter(loaded.deck, name, value);
    } catch (const InputError& error) {
      throw InputError(fmt::format("--set: {}", error.what()));
    }
  }
  validate(loaded.deck);
  warn(idle_inputs(loaded.deck));
  if (built_in && !loaded.deck.origins.empty()) loaded.deck.title += ", with changes";
  return std::move(loaded.deck);
}

bool names_deck(const std::string& operand) {
  const std::string extension = lower(std::filesystem::path(operand).extension().string());
  if (operand == "1970" || extension == ".deck") return true;
  if (std::error_code unknown; extension == ".ode" || find_built_in(operand) != nullptr ||
                               !std::filesystem::is_regular_file(operand, unknown))
    return false;
  const std::string text =
      lower(replace_all(decode_text(read_bytes(operand, "file", 64 * kMegabyte), operand), " ", ""));
  return std::ranges::none_of(text_lines(text, operand), [](std::string_view line) {
    if (line.starts_with('*') || line.starts_with("title")) return false;
    return std::ranges::any_of(std::array{"'=", "’=", "/dt=", "(t+1)=", "->"}, [&](auto sign) {
      return line.substr(0, line.find_first_of("#!")).find(sign) != std::string_view::npos;
    });
  });
}

bool names_table(const std::string& path, bool is_likely) {
  const std::string extension = lower(std::filesystem::path(path).extension().string());
  if (path == "1970" || extension == ".deck") return false;
  const auto reads = [](const auto& read) {
    try {
      return read();
    } catch (const InputError&) {
      return false;
    }
  };
  if (reads([&] { return !read_deck(path).deck.origins.empty(); })) return false;
  return extension == ".csv" || extension == ".tsv" || extension == ".xlsx" || is_likely ||
         reads([&] { return read_table(path, DecimalMark::comma).lines.size() > 2; });
}

DecimalMark decimal_mark_of(const Arguments& arguments) {
  const std::string mark = arguments.text("decimal");
  return mark.empty() ? DecimalMark::detect : mark == "comma" ? DecimalMark::comma : DecimalMark::point;
}

TableOptions table_options_of(const Arguments& arguments) {
  const std::string series = arguments.text("series");
  return {.decimal = decimal_mark_of(arguments),
          .sheet = arguments.text("sheet"),
          .series = series.empty()     ? SeriesRun::detect
                    : series == "rows" ? SeriesRun::along_rows
                                       : SeriesRun::down_columns,
          .time_step = arguments.number("time-step", kPositive)};
}

TimeOptions time_options_of(const Arguments& arguments) {
  return {.order = arguments.text("dates"),
          .unit = arguments.text("time-unit"),
          .origin = arguments.text("time-origin")};
}

Table load_table(const Arguments& arguments, const std::string& path) {
  std::string bytes = read_bytes(path, "table", 64 * kMegabyte);
  if (!is_workbook(bytes)) arguments.refuse({kSheetOption}, "a table that is not a workbook");
  return parse_table_with(std::move(bytes), path, table_options_of(arguments));
}

Strings zone_figure_names(const Arguments& arguments, std::size_t zones) {
  const auto left_over = [&](const std::string& name) {
    std::error_code unreadable;
    return std::ranges::any_of(std::array{".svg", ".png", ".pdf"}, [&](auto format) {
      return exists(output_path(arguments) / (name + format), unreadable);
    });
  };
  Strings names;
  for (std::string name;
       name = fmt::format("figure{}", names.size() + 1), names.size() < zones || left_over(name);)
    names.push_back(name);
  return names;
}

}  // namespace tercafs::cli
