#include "common/data_frame.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/range.hpp"

namespace tercafs {

DataFrame::DataFrame(const Strings& names) : columns_(names.begin(), names.end()) {}

Strings DataFrame::names() const {
  Strings names;
  for (const Column& each : columns_) names.push_back(each.name);
  return names;
}

const DataFrame::Column& DataFrame::column(std::string_view name) const {
  const auto found = std::ranges::find(columns_, name, &Column::name);
  if (found != columns_.end()) return *found;
  throw InputError(
      fmt::format("the table has no column {}; it has {}", shorten(name), shorten(join(names()), 200)));
}

Strings DataFrame::texts_in(std::string_view name) const {
  const Column& found = column(name);
  Strings texts;
  for (std::size_t row = 0; row < rows(); ++row) texts.emplace_back(found.text(row));
  return texts;
}

DataFrame& DataFrame::text(std::string_view cell) {
  Column& to = columns_.at(next_);
  auto known = to.code_of_.find(cell);
  if (known == to.code_of_.end()) {
    known = to.code_of_.emplace(cell, static_cast<std::uint32_t>(to.levels_.size())).first;
    to.levels_.emplace_back(cell);
  }
  to.codes_.resize(to.numbers_.size());
  to.codes_.push_back(known->second);
  return number(kMissing);
}

DataFrame& DataFrame::number(double cell) {
  columns_.at(next_++).numbers_.push_back(cell);
  return *this;
}

DataFrame& DataFrame::numbers(std::span<const double> cells) {
  for (const double cell : cells) number(cell);
  return *this;
}

DataFrame& DataFrame::number_or_text(std::string_view cell) {
  const auto value = parse_number(cell);
  return value ? number(*value) : text(cell);
}

DataFrame& DataFrame::cells(const DataFrame& other, std::size_t row) {
  for (const Column& each : other.columns_)
    each.text(row).empty() ? number(each.numbers_[row]) : text(each.text(row));
  return *this;
}

}  // namespace tercafs
