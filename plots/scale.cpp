#include "plots/scale.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "common/numerics/grid.hpp"
#include "common/range.hpp"
#include "plots/date_ticks.hpp"

namespace tercafs {
namespace {

constexpr double kDatePixels = 105;

/// `size` is that of the axis's largest label, so that all labels share a form.
std::string tick_label(double value, double size) {
  if (value == 0) return "0";
  if (size >= 1e4 && size < 1e9)
    return size < 1e6 ? fmt::format("{:.9g}k", value / 1e3) : fmt::format("{:.9g}M", value / 1e6);
  if (size >= 1e-3 && size < 1e4) return fmt::format("{:.10g}", value);
  const double exponent = std::floor(std::log10(std::abs(value)) + 1e-9);
  return fmt::format("{:.8g}e{}", value / std::pow(10, exponent), exponent);
}

/// Keeps the first, lowest, highest and last point of each narrow column, which draws the same picture.
std::vector<std::size_t> thin_by_columns(const std::vector<Point>& points,
                                         const std::vector<std::size_t>& shown) {
  std::vector<std::size_t> kept;
  const auto column = [&](std::size_t i) {
    return std::isnan(points[i][1]) ? -1e9 : std::floor(points[i][0] * 1000);
  };
  for (auto first = shown.begin(); first != shown.end();) {
    const auto end =
        std::find_if(first, shown.end(), [&](std::size_t i) { return column(i) != column(*first); });
    const auto [low, high] = std::minmax_element(
        first, end, [&](std::size_t a, std::size_t b) { return points[a][1] < points[b][1]; });
    for (const auto point : std::set{first, low, high, end - 1}) kept.push_back(*point);
    first = end;
  }
  return kept;
}

std::vector<Point> all_places(const Line& line, const Scale& x, const Scale& y) {
  std::vector<Point> points;
  for (std::size_t i = 0; i < line.x.size(); ++i) {
    const Point point{x(line.x[i]), y(line.y[i])};
    points.push_back(std::isnan(point[0] + point[1]) ? Point{0, kMissing} : point);
  }
  return points;
}

std::vector<std::size_t> shown_among(const std::vector<Point>& points, const Line& line) {
  const auto gap = [&](std::size_t a, std::size_t b) {
    return std::abs(points[a][0] - points[b][0]) + std::abs(points[a][1] - points[b][1]);
  };
  std::vector<std::size_t> shown;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const bool hidden =
        points.size() > kPlentyOfPoints && i > 0 && i + 1 < points.size() && gap(i, shown.back()) < 1e-3;
    if (!hidden) shown.push_back(i);
  }
  if (shown.size() > kPlentyOfPoints && line.stroke < Stroke::markers && std::ranges::is_sorted(line.x))
    return thin_by_columns(points, shown);
  return shown;
}

}  // namespace

Scale::Scale(const Axis& axis, const std::vector<const std::vector<double>*>& data, double pixels,
             double tick_pixels, bool round_ends)
    : log_(axis.log) {
  const double most = std::max(2.0, pixels / tick_pixels);
  if (const auto count = static_cast<double>(axis.categories.size()); count > 0) {
    low_ = -0.5;
    high_ = count - 0.5;
    const auto stride = static_cast<std::size_t>(std::ceil(count / most));
    for (std::size_t i = 0; i < axis.categories.size(); i += stride)
      ticks_.push_back({(*this)(static_cast<double>(i)), axis.categories[i]});
    return;
  }
  low_ = axis.from_zero && !log_ ? 0 : kInfinity;
  high_ = -low_;
  for (const auto* values : data) {
    for (const double value : *values) {
      if (!std::isfinite(value) || (log_ && value <= 0)) continue;
      low_ = std::min(low_, value);
      high_ = std::max(high_, value);
    }
  }
  low_ = std::max(axis.low.value_or(low_), -1e300);
  high_ = std::min(axis.high.value_or(high_), 1e300);
  if (low_ > high_ || (log_ && low_ <= 0)) low_ = high_ = log_ ? 1 : 0;
  if (log_) {
    low_ = std::log10(low_);
    high_ = std::log10(high_);
    tick_decades(most);
    return;
  }
  if (high_ - low_ <= std::max(1e-7 * std::abs(high_), 1e-290)) {
    const double margin = std::abs(high_) < 1e-280 ? 1 : std::abs(high_) / 20;
    low_ -= low_ == 0 ? 0 : margin;
    high_ += margin;
  }
  if (axis.dates) tick_dates(*axis.dates, std::max(2.0, pixels / kDatePixels));
  if (ticks_.empty()) tick_evenly(most, round_ends && !axis.low, round_ends && !axis.high);
}

void Scale::tick_dates(const AxisDates& dates, double most) {
  const auto day = [&](double time) { return dates.origin + time * dates.days_in_unit; };
  for (const auto& [at, label] : date_ticks(day(low_), day(high_), most)) {
    const double place = std::clamp((*this)((at - dates.origin) / dates.days_in_unit), 0.0, 1.0);
    if (place < 0.97 || label.size() < 6) ticks_.push_back({place, label});  // a date there would be cut off
  }
}

void Scale::tick_evenly(double most, bool round_low, bool round_high) {
  const double margin = (high_ - low_) / 50;
  const double step = round_step((high_ - low_) / most);
  if (round_low && low_ != 0) low_ = low_ > 0 ? std::max(0.0, low_ - margin) : low_ - margin;
  if (round_low && low_ - std::floor(low_ / step) * step < step / 2) low_ = std::floor(low_ / step) * step;
  if (round_high) high_ += 2 * margin;
  const double first = std::ceil(low_ / step - 1e-9);
  for (int i = 0; (first + i) * step <= high_ + step * 1e-9; ++i)
    ticks_.push_back({(*this)((first + i) * step), tick_label((first + i) * step, std::max(-low_, high_))});
}

void Scale::tick_decades(double most) {
  const double margin = std::max(0.05, (high_ - low_) / 40);
  low_ -= margin;
  high_ += margin;
  const double decades = high_ - low_;
  const auto stride = static_cast<int>(std::max(1.0, round_step(decades / most)));
  std::vector<double> factors{1};
  if (decades * 3 <= most || decades < 2) factors = {1, 2, 5};
  if (decades < 0.8) factors = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
  for (auto exponent = static_cast<int>(std::floor(low_ / stride)) * stride; exponent <= high_;
       exponent += stride) {
    for (const double factor : factors) {
      const double value = factor * std::pow(10, exponent);
      if (const double at = (*this)(value); at >= 0 && at <= 1)
        ticks_.push_back({at, tick_label(value, value)});
    }
  }
}

double Scale::operator()(double value) const {
  if (!std::isfinite(value) || (log_ && value <= 0)) return kMissing;
  return std::clamp(((log_ ? std::log10(value) : value) - low_) / (high_ - low_), -100.0, 100.0);
}

std::vector<std::size_t> points_that_show(const Line& line, const Scale& x, const Scale& y) {
  return shown_among(all_places(line, x, y), line);
}

std::vector<Point> place_line(const Line& line, const Scale& x, const Scale& y) {
  constexpr std::size_t kMost = 100'000;
  const auto all = all_places(line, x, y);
  std::vector<Point> points;
  for (const std::size_t i : shown_among(all, line))
    if (points.size() < kMost) points.push_back(all[i]);
  return points;
}

std::vector<Point> label_places(const std::vector<std::vector<Point>>& curves, double width, double height) {
  const auto shown = [](const Point& point) {
    return point[0] >= 0.04 && point[0] <= 0.96 && point[1] >= 0 && point[1] <= 1;
  };
  const auto gap = [&](const Point& a, const Point& b) {
    return std::hypot((a[0] - b[0]) * width / 2, (a[1] - b[1]) * height);
  };
  std::vector<std::vector<Point>> samples(curves.size());
  for (std::size_t c = 0; c < curves.size(); ++c) {
    const auto& curve = curves[c];
    for (std::size_t i = 0; i < curve.size(); i += 1 + curve.size() / 100) {
      if (shown(curve[i])) samples[c].push_back(curve[i]);
      if (curve.size() > 100 || i + 1 == curve.size()) continue;
      const Point midway{(curve[i][0] + curve[i + 1][0]) / 2, (curve[i][1] + curve[i + 1][1]) / 2};
      if (shown(midway)) samples[c].push_back(midway);
    }
  }
  std::vector<Point> places;
  for (std::size_t c = 0; c < curves.size(); ++c) {
    Point place{kMissing, kMissing};
    double best = -kInfinity;
    for (const Point& candidate : samples[c]) {
      double room = 16;
      for (std::size_t other = 0; other < curves.size(); ++other)
        for (const Point& point : samples[other])
          room = other == c ? room : std::min(room, gap(candidate, point));
      for (const Point& label : places)
        if (gap(candidate, label) < 16) room -= 100 - gap(candidate, label);
      room += candidate[1] - std::abs(candidate[0] - 0.5);
      if (room <= best) continue;
      best = room;
      place = candidate;
    }
    places.push_back(place);
  }
  return places;
}

bool is_logarithmic(const Heat& heat) {
  double least = 0;
  double most = 0;
  for (const double value : heat.values) {
    if (value > 0) least = least == 0 ? value : std::min(least, value);
    most = std::max(most, value);
  }
  // Where a fair share of the cells is large, as behind a travelling wave, a plain scale shows them best.
  const auto large = std::ranges::count_if(heat.values, [&](double value) { return value > most / 100; });
  return most > 1e4 * least && 10 * large < std::ssize(heat.values) &&
         std::ranges::none_of(heat.values, [](double value) { return value <= 0; });
}

}  // namespace tercafs
