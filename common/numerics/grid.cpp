#include "common/numerics/grid.hpp"
#include <algorithm>

#include <cmath>

namespace tercafs {

Grid::Grid(double from, double step) : from_(from), step_(step) {
  double scale = 1;
  for (int digits = 0; digits <= 22; ++digits, scale *= 10) {
    const auto is_whole = [&](double value) {
      return std::abs(value * scale) < 1e15 && std::round(value * scale) / scale == value;
    };
    if (!is_whole(from) || !is_whole(step)) continue;
    from_ = std::round(from * scale);
    step_ = std::round(step * scale);
    scale_ = scale;
    return;
  }
}

double whole_steps(double length, double step) { return std::floor(length / step * (1 + 1e-14) + 1e-9); }

std::vector<double> grid_points(double from, double to, double step) {
  const Grid grid(from, step);
  std::vector<double> points;
  const auto last = static_cast<std::size_t>(whole_steps(to - from, step));
  points.reserve(last + 2);
  for (std::size_t i = 0; i <= last; ++i) points.push_back(grid[i]);
  if (to - points.back() <= 1e-8 * step && (last > 0 || to == from)) points.pop_back();
  points.push_back(to);
  return points;
}

double interpolate(const std::vector<double>& x, const std::vector<double>& y, double at) {
  if (at <= x.front()) return y.front();
  if (at >= x.back()) return y.back();
  const auto next = static_cast<std::size_t>(std::ranges::upper_bound(x, at) - x.begin());
  return y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
}

double round_step(double least) {
  const double exponent = std::floor(std::log10(least));
  const auto scaled = [&](double factor) {
    return exponent < 0 ? factor / std::pow(10, -exponent) : factor * std::pow(10, exponent);
  };
  for (const double factor : {1, 2, 5})
    if (scaled(factor) >= least * (1 - 1e-12)) return scaled(factor);
  return scaled(10);
}

}  // namespace tercafs
