#include "phases/words.hpp"

#include <fmt/format.h>

#include <cmath>

#include "common/text.hpp"

namespace tercafs {

std::string species_label(const Species& species) {
  return (species.carnivore ? "carnivore " : "herbivore ") + species.name;
}

std::string species_label(const std::string& class_name) {
  if (!is_carnivore_class(class_name)) return "herbivore " + class_name;
  return "carnivore " + class_name.substr(0, class_name.size() == 2 ? 1 : class_name.rfind('_'));
}

bool is_underfed_class(const std::string& name) {
  return name == "AS" || name == "BS" || name.ends_with("_UNDERFED");
}

std::string class_label(const std::string& name) {
  if (!is_carnivore_class(name)) return species_label(name);
  // FOX_FED would only say the same again.
  return fmt::format("{}, {}{}", species_label(name), is_underfed_class(name) ? "underfed" : "fed",
                     name.size() == 2 ? fmt::format(" ({})", name) : "");
}

std::string head_count(double count) {
  if (!(count >= 100 && count < 1e12)) return fmt::format("{:.3g}", count);
  std::string digits = fmt::format("{:.0f}", count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string rough_count(double count) {
  const double rough = parse_number(fmt::format("{:.3g}", count)).value_or(count);
  if (rough < 1e6 || !(rough < 1e12)) return head_count(rough);
  return rough < 1e9 ? fmt::format("{:.3g} million", rough / 1e6)
                     : fmt::format("{:.3g} billion", rough / 1e9);
}

std::string percent(double share) {
  if (share > 0 && share < 1e-5) return "under 0.001%";
  if (share < 0.095) return fmt::format("{:.2g}%", 100 * share);
  if (share < 0.995 || share >= 1) return fmt::format("{:.0f}%", 100 * share);
  return share < 0.9995 ? fmt::format("{:.1f}%", 100 * share) : "over 99.9%";
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace tercafs
