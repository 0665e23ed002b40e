#pragma once

#include <array>
#include <string>
#include <vector>

#include "plots/figure.hpp"

namespace tercafs {

struct Tick {
  double at = 0;  ///< from 0 to 1
  std::string label{};
};

/// Maps an axis onto 0..1. gnuplot sees only such positions, so no range, however odd, can upset it.
class Scale {
 public:
  /// `pixels` is the length of the axis and `tick_pixels` the room that one label needs.
  Scale(const Axis& axis, const std::vector<const std::vector<double>*>& data, double pixels,
        double tick_pixels, bool round_ends);

  /// kMissing for a value that cannot be shown.
  [[nodiscard]] double operator()(double value) const;
  /// Of a linear axis: the length of one unit.
  [[nodiscard]] double slope() const { return 1 / (high_ - low_); }
  [[nodiscard]] const std::vector<Tick>& ticks() const { return ticks_; }

 private:
  void tick_evenly(double most, bool round_low, bool round_high);
  void tick_dates(const AxisDates& dates, double most);
  void tick_decades(double most);

  bool log_;
  double low_ = 0, high_ = 1;  ///< logarithms on a log axis
  std::vector<Tick> ticks_;
};

using Point = std::array<double, 2>;

/// A line with no more points than this keeps them all.
constexpr std::size_t kPlentyOfPoints = 4000;

/// The places in a line of the points that would show in a panel a thousand pixels across.
std::vector<std::size_t> points_that_show(const Line& line, const Scale& x, const Scale& y);
/// Those points, in panel coordinates.
std::vector<Point> place_line(const Line& line, const Scale& x, const Scale& y);

/// For each curve, the point on it that is farthest from the other curves and from the labels before it.
std::vector<Point> label_places(const std::vector<std::vector<Point>>& curves, double width, double height);

/// Whether its shades are: if all values are positive, span more than four decades, and few are large.
bool is_logarithmic(const Heat& heat);

}  // namespace tercafs
