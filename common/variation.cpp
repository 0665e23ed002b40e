#include "common/variation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "common/errors.hpp"
#include "common/text.hpp"

namespace tercafs {

Variation::Variation(std::string name, std::string_view text, const ValueReader& read_item)
    : name_(std::move(name)) {
  const std::string place = fmt::format("--vary {}", name_);
  const auto parts = split(text, ':');
  if (parts.size() == 1) {
    for (const auto item : split(text, text.find(';') == std::string_view::npos ? ',' : ';'))
      list_.push_back(read_item ? read_item(item) : require_number(item, place));
    size_ = list_.size();
    return;
  }
  if (parts.size() > 3)
    throw InputError(
        fmt::format("{}: expected FROM:TO:STEP or a list a,b,c, not '{}'", place, shorten(text)));
  from_ = require_number(parts[0], place);
  to_ = require_number(parts[1], place);
  if (!std::isfinite(to_ - from_)) throw InputError(place + ": the range is too wide");
  if (parts.size() == 2) return;
  const double step = require_number(parts[2], place);
  if (step == 0) throw InputError(place + ": the step must not be 0");
  if (to_ != from_ && (to_ > from_) != (step > 0))
    throw InputError(
        fmt::format("{}: a step of {} has the wrong sign to go from {} to {}", place, step, from_, to_));
  const double steps = whole_steps(to_ - from_, step);
  if (steps >= 1e12) throw InputError(place + ": that makes more than the limit of 1e12 values");
  grid_ = {from_, step};
  // Where a size has 32 bits, too many values must not wrap round to a few.
  size_ = static_cast<std::size_t>(
      std::min(steps + 1, static_cast<double>(std::numeric_limits<std::size_t>::max())));
}

double Variation::operator[](std::size_t i) const {
  return is_list() ? list_[i] : std::clamp(grid_[i], std::min(from_, to_), std::max(from_, to_));
}

double Variation::at_fraction(double fraction) const {
  return is_range()
             ? std::lerp(from_, to_, fraction)
             : (*this)[std::min(size_ - 1, static_cast<std::size_t>(fraction * static_cast<double>(size_)))];
}

double Variation::low() const {
  return is_list() ? std::ranges::min(list_) : std::min(at_fraction(0), at_fraction(1));
}

double Variation::high() const {
  return is_list() ? std::ranges::max(list_) : std::max(at_fraction(0), at_fraction(1));
}

Variation Variation::with_points(std::size_t count) const {
  Variation result = *this;
  if (!is_range()) return result;
  result.size_ = from_ == to_ ? 1 : count;
  result.grid_ = {from_, (to_ - from_) / static_cast<double>(count - 1)};
  return result;
}

}  // namespace tercafs
