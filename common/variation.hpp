#pragma once

#include <functional>
#include <string>
#include <vector>

#include "common/numerics/grid.hpp"

namespace tercafs {

/// The values of one --vary: FROM:TO:STEP, a list a,b,c, or a range FROM:TO that has no points of its own.
class Variation {
 public:
  using ValueReader = std::function<double(std::string_view)>;
  /// `read_item` reads the items of a list, which may be words. Throws an InputError.
  Variation(std::string name, std::string_view text, const ValueReader& read_item = {});

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool is_range() const { return size_ == 0; }
  [[nodiscard]] bool is_list() const { return !list_.empty(); }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] double operator[](std::size_t i) const;
  /// The value a fraction of the way through: any value of a range, or one of the points.
  [[nodiscard]] double at_fraction(double fraction) const;
  [[nodiscard]] double low() const;
  [[nodiscard]] double high() const;
  /// A range as that many even points. Anything else is unchanged.
  [[nodiscard]] Variation with_points(std::size_t count) const;

 private:
  std::string name_;
  double from_ = 0, to_ = 0;
  Grid grid_{0, 1};
  std::vector<double> list_;
  std::size_t size_ = 0;
};

}  // namespace tercafs
