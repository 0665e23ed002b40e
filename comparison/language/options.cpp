#include "comparison/language/options.hpp"

#include <fmt/format.h>

namespace tercafs {
namespace {

/// XPPAUT knows a method by its first letter.
void apply_method(Model& model, Source& source, const Token& name, const std::string& word) {
  if (const auto own = find_name(method_names(), word)) {
    model.method = static_cast<Method>(*own);
  } else if (word.starts_with('d') || word.starts_with('e') || word.starts_with('r')) {
    model.method = word[0] == 'd' ? Method::map : word[0] == 'e' ? Method::euler : Method::rk4;
  } else if (!word.empty() && is_one_of(word[0], "magbqsc582y")) {
    if (!is_one_of(word[0], "q58gbsc2") && word != "adaptive")
      source.warn(name.place,
                  fmt::format("XPPAUT's method '{}' is not here, so the default is used", shorten(word)));
  } else {
    fail_statement(
        source, name,
        fmt::format("the method '{}' is not supported; there are {}", shorten(word), join(method_names())));
  }
  model.is_map = model.is_map || model.method == Method::map;
}

}  // namespace

void apply_option(Model& model, Source& source, const Token& name, std::string_view text) {
  const std::string option = lower(name.text);
  const auto number = [&](Range range) {
    const auto value = parse_number(text);
    if (!value || !range.contains(*value))
      fail_statement(source, name,
                     fmt::format("{} must be {}, not '{}'", option, range.describe(), shorten(text)));
    return *value;
  };
  const auto if_usable = [&](Range range) -> std::optional<double> {
    if (const auto value = parse_number(text); value && range.contains(*value)) return value;
    if (lower(text) != "inf")
      source.warn(name.place, fmt::format("this option is ignored, since it is not {}", range.describe()));
    return std::nullopt;
  };

  if (option == "total") model.total = number(kNotNegative);
  if (option == "dt") model.dt = number(kPositive);
  if (option == "t0") model.start = number(kAnyNumber);
  if (option == "nout" || option == "njmp") model.steps_a_row = number(whole_numbers(1, 1e9));
  if (option == "dtmax") model.max_step = if_usable(kPositive);
  if (option == "trans" || option == "transient") model.first_row = if_usable(kAnyNumber);
  if (option == "positive") model.positive = number(whole_numbers(0, 1)) == 1;
  if (option == "signed") model.signed_parameters.emplace_back(text);
  if (option.starts_with("meth")) apply_method(model, source, name, lower(text));
  if (option == "poimap" || option == "fold")
    fail_statement(source, name, fmt::format("XPPAUT's '{}' is not supported", option));
  if (option != "total" && !nearest_names(option, {"total"}).empty())
    source.warn(name.place, "this option is ignored (did you mean total?)");
}

}  // namespace tercafs
