#include "common/range.hpp"

#include <fmt/format.h>

#include "common/errors.hpp"

namespace tercafs {

std::string Range::describe() const {
  const std::string noun = whole ? "a whole number " : "";
  if (std::isinf(low)) return "a finite number";
  if (std::isinf(high)) return noun + fmt::format("{} {}", excludes_low ? "above" : "at least", low);
  if (excludes_low) return noun + fmt::format("above {} and at most {}", low, high);
  return noun + fmt::format("from {} to {}", low, high);
}

void require_in(const Range& range, double value, std::string_view name) {
  if (!range.contains(value))
    throw InputError(fmt::format("{} must be {}, not {}", name, range.describe(), value));
}

double require_value(std::string_view text, std::string_view name, const Range& range,
                     const Strings& choices) {
  if (choices.empty()) {
    const double value = require_number(text, name);
    require_in(range, value, name);
    return value;
  }
  if (const auto choice = find_name(choices, trim(text))) return static_cast<double>(*choice);
  throw InputError(fmt::format("{} must be {}, not '{}'", name, join(choices, " or "), shorten(text)));
}

}  // namespace tercafs
