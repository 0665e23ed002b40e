#include "comparison/language/model.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "common/errors.hpp"

namespace tercafs {

const Strings& method_names() {
  static const Strings names{"euler", "rk4", "rk45", "map", "ssa", "tau", "stiff"};
  return names;
}

bool Model::reactions_use_time() const {
  return std::ranges::any_of(reactions, [&](const Reaction& reaction) {
    return graph.depends_on({&reaction.rate, 1}, time_input());
  });
}

Strings Model::columns() const {
  Strings result(names.begin(), names.begin() + static_cast<std::ptrdiff_t>(variables));
  result.insert(result.end(), aux_names.begin(), aux_names.end());
  return result;
}

std::size_t Model::index_of(std::string_view wanted) const {
  if (const auto found =
          find_name(names, wanted.ends_with("(0)") ? wanted.substr(0, wanted.size() - 3) : wanted))
    return *found;
  throw InputError(fmt::format("{} has no variable or parameter {}{}; it has {}", name, shorten(wanted),
                               wanted.size() > 2 ? did_you_mean(wanted, names) : "",
                               shorten(join(names), 200)));
}

Range Model::range_of(std::size_t index) const {
  return positive && index < variables ? kNotNegative : kAnyNumber;
}

void Model::set(std::string_view wanted, double value) {
  const std::size_t index = index_of(wanted);
  require_in(range_of(index), value, names[index]);
  values[index] = value;
}

}  // namespace tercafs
