#include "comparison/analysis/equilibria/spectrum.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs::steady {
namespace {

/// Rescales the variables until rows and columns match in size, so that their units cost no accuracy.
void balance(Matrix& a) {
  bool changed = true;
  for (int pass = 0; pass < 30 && std::exchange(changed, false); ++pass) {
    for (std::size_t i = 0; i < a.rows; ++i) {
      double row = 0;
      double column = 0;
      for (std::size_t j = 0; j < a.rows; ++j) {
        row += j == i ? 0 : std::abs(a(i, j));
        column += j == i ? 0 : std::abs(a(j, i));
      }
      // A variable that feeds nothing back has its own slope as an eigenvalue.
      const bool alone = row == 0 || column == 0;
      const double factor = alone ? 0 : std::ldexp(1, (std::ilogb(row) - std::ilogb(column)) / 2);
      if (factor == 1 || row + column == 0) continue;
      changed = true;
      for (std::size_t j = 0; j < a.rows; ++j) {
        if (j == i) continue;
        a(j, i) *= factor;
        a(i, j) = alone ? 0 : a(i, j) / factor;
      }
    }
  }
}

void sort_modes(std::vector<Mode>& modes) {
  std::ranges::sort(modes, std::greater{},
                    [](const Mode& mode) { return std::pair(mode.growth, mode.eigenvalue.imag()); });
}

std::vector<Mode> modes_of(const Matrix& jacobian, const std::vector<std::size_t>& variables, bool is_map) {
  Matrix block(variables.size(), variables.size());
  for (std::size_t row = 0; row < block.rows; ++row)
    for (std::size_t column = 0; column < block.rows; ++column)
      block(row, column) = jacobian(variables[row], variables[column]);
  if (variables.empty() || !std::ranges::all_of(block.values, [](double x) { return std::isfinite(x); }))
    return std::vector(variables.size(), Mode{.growth = kMissing});

  balance(block);
  double coupled = 0;  // the largest row that is more than its diagonal
  for (std::size_t row = 0; row < block.rows; ++row)
    for (std::size_t column = 0; column < block.rows; ++column)
      if (row != column && block(row, column) != 0)
        coupled = std::max({coupled, std::abs(block(row, column)), std::abs(block(row, row))});

  std::vector<Mode> modes;
  for (std::complex<double> value : eigenvalues(block)) {
    if (std::abs(value.imag()) <= 1e-7 * std::abs(value)) value.imag(0);
    double growth =
        is_map ? (2 * value.real() + std::norm(value)) / (std::abs(1.0 + value) + 1) : value.real();
    if (std::abs(growth) <= 1e-12 * std::abs(value) + 1e-14 * coupled) growth = 0;
    modes.push_back({is_map ? 1.0 + value : std::complex(growth, value.imag()), growth});
  }
  sort_modes(modes);
  return modes;
}

std::string type_of(const std::vector<Mode>& modes) {
  const auto count = [&](auto test) { return static_cast<std::size_t>(std::ranges::count_if(modes, test)); };
  const std::size_t stable = count([](const Mode& mode) { return mode.growth < 0; });
  const std::size_t unstable = count([](const Mode& mode) { return mode.growth > 0; });
  if (stable > 0 && unstable > 0) return "saddle";
  if (stable + unstable < modes.size())
    return unstable == 0 && modes[0].eigenvalue.imag() != 0 ? "centre" : "degenerate";
  const bool turns = count([](const Mode& mode) { return mode.eigenvalue.imag() != 0; }) > 0;
  return std::string(unstable == 0 ? "stable" : "unstable") + (modes.size() == 1 ? ""
                                                               : turns           ? " focus"
                                                                                 : " node");
}

}  // namespace

std::vector<Mode> modes_at(System& system, const Face& face, const Point& point) {
  const Matrix jacobian = system.jacobian(face, point);
  const auto modes_among = [&](std::vector<std::size_t> variables) {
    std::erase_if(variables, [&](std::size_t i) { return std::ranges::count(face.pivots, i) > 0; });
    return modes_of(jacobian, variables, system.is_map());
  };
  std::vector<Mode> modes = modes_among(face.present);
  for (const Mode& mode : modes_among(face.absent)) modes.push_back({mode.eigenvalue, mode.growth, true});
  return modes;
}

bool is_repeated_root(System& system, const Face& face, const Point& point) {
  const Linearised here = system.equations(face, point);
  if (!here.is_finite()) return false;
  const Echelon slopes(here.variable_slopes());
  if (slopes.nullity() > 0) return true;

  // Rounding leaves the root uncertain. It is repeated if the determinant is not steady over that distance.
  Vector noise = here.term_sizes;
  for (std::size_t i = 0; i < noise.size(); ++i)
    noise[i] *= 1e-14 * (2 + std::sin(static_cast<double>(i * i)));
  const Vector shift = slopes.solve(noise);
  const Vector switches = system.switches(point);
  return std::ranges::any_of(std::array{-1.0, 1.0}, [&](double side) {
    Point moved = point;
    for (std::size_t i = 0; i < shift.size(); ++i) moved[face.present[i]] += side * shift[i];
    const Echelon there(system.equations(face, moved).variable_slopes());
    return system.switches(moved) == switches &&
           (there.sign() != slopes.sign() ||
            std::abs(there.log_determinant() - slopes.log_determinant()) > 0.3);
  });
}

Equilibrium classify(System& system, const Point& point) {
  Equilibrium result{.state = {point.begin(), point.end() - 1}, .type = "degenerate"};
  const Face face = system.face_of(point);
  std::vector<Mode> modes = modes_at(system, face, point);
  if (modes.empty() || std::ranges::any_of(modes, [](const Mode& mode) { return std::isnan(mode.growth); }))
    return result;

  if (!modes[0].invasion && is_repeated_root(system, face, point)) {
    const double neutral = system.is_map() ? 1 : 0;
    *std::ranges::min_element(modes, {}, [&](const Mode& mode) {
      return std::pair(mode.invasion, std::abs(mode.eigenvalue - neutral));
    }) = {.eigenvalue = neutral};
  }
  sort_modes(modes);
  for (const Mode& mode : modes) result.eigenvalues.push_back(mode.eigenvalue);
  result.growth = modes[0].growth;
  result.type = type_of(modes);
  return result;
}

}  // namespace tercafs::steady
