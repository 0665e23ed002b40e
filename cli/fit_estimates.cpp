#include "cli/fit_estimates.hpp"

#include <fmt/format.h>

#include "common/tables/moment.hpp"
#include "studies/fit/fitted_file.hpp"

namespace tercafs::cli {

Counts counts_of(const Arguments& arguments) {
  const std::string word = arguments.text("residuals");
  if (word == "poisson") return Counts::poisson;
  return word == "negbin" ? Counts::negbin : Counts::none;
}

void refuse_counts(const Arguments& arguments, std::string_view what) {
  if (counts_of(arguments) != Counts::none)
    throw InputError(fmt::format("--residuals {} does not apply to {}; use raw or log",
                                 arguments.text("residuals"), what));
}

std::vector<std::pair<std::string, Range>> bounds_of(const Arguments& arguments) {
  std::vector<std::pair<std::string, Range>> bounds;
  for (const auto& [name, text] : arguments.pairs("bound")) {
    const auto ends = split(text, ':');
    if (ends.size() != 2 || trim(text, ": ").empty())
      throw InputError(fmt::format("--bound {0}: write {0}=LOW:HIGH, {0}=LOW: or {0}=:HIGH, not '{1}'", name,
                                   shorten(text)));
    Range range;
    if (!trim(ends[0]).empty()) range.low = require_number(trim(ends[0]), "--bound " + name);
    if (!trim(ends[1]).empty()) range.high = require_number(trim(ends[1]), "--bound " + name);
    bounds.emplace_back(name, range);
  }
  return bounds;
}

std::optional<double> forecast_end(const Arguments& arguments, DataSet& data) {
  const std::string text = arguments.text("until");
  if (!parse_moment(text)) return arguments.number("until", kAnyNumber);
  if (!data.scale)
    throw InputError(fmt::format("--until {}: the times in {} are plain numbers, so give a number", text,
                                 data.time_column));
  const double end = data.scale->time_of(text, arguments.text("dates"), "--until");
  data.notes.push_back(fmt::format("The forecast ends at {}, which is t = {}.", text, rounded(end)));
  return end;
}

std::string fitted_model_text(const Arguments& arguments, const Model& model, const std::string& heading,
                              Strings& warnings) {
  const auto from_results = [&](const std::string& table) {
    if (std::filesystem::path(table).is_absolute()) return table;
    const auto path = std::filesystem::absolute(arguments.operands()[0]).parent_path() / table;
    std::error_code failure;
    const auto relative =
        std::filesystem::relative(path, std::filesystem::absolute(output_path(arguments)), failure);
    return (failure ? path : relative).string();
  };
  try {
    return fitted_file(model, heading, from_results);
  } catch (const InputError& error) {
    warnings.push_back(fmt::format("the fitted model is not written: {}", error.what()));
    return "";
  }
}

}  // namespace tercafs::cli
