#include "comparison/analysis/continuation/curve.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs::steady {

Vector plus(Vector a, double multiple, const Vector& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += multiple * b[i];
  return a;
}

double Curve::scale(const Point& at, std::size_t coordinate) const {
  // Many variables together weigh as much as a few.
  const double crowd = coordinate < system_->size() ? static_cast<double>(face_.present.size()) / 3 : 1;
  return std::max(std::abs(at[coordinate]), (*floors_)[coordinate]) * std::sqrt(std::max(1.0, crowd));
}

double Curve::dot(const Point& at, const Vector& a, const Vector& b) const {
  double sum = 0;
  for (std::size_t i = 0; i < at.size(); ++i) {
    const double size = scale(at, i);
    sum += a[i] / size * (b[i] / size);
  }
  return sum;
}

double Curve::length(const Point& at, const Vector& a) const { return std::sqrt(dot(at, a, a)); }

double Curve::distance(const Point& a, const Point& b) const { return length(a, plus(b, -1, a)); }

std::size_t Curve::coordinate(std::size_t column) const {
  return column < face_.present.size() ? face_.present[column] : system_->size();
}

Matrix Curve::bordered(const Linearised& equations, const Point& at, const Vector& normal) const {
  const std::size_t last = face_.present.size();
  Matrix matrix(last + 1, last + 1);
  for (std::size_t column = 0; column <= last; ++column) {
    const double size = scale(at, coordinate(column));
    for (std::size_t row = 0; row < last; ++row) matrix(row, column) = equations.slopes(row, column) * size;
    matrix(last, column) = normal[coordinate(column)] / size;
  }
  return matrix;
}

Vector Curve::unscaled(const Point& at, const Vector& scaled) const {
  Vector result(at.size());
  for (std::size_t column = 0; column < scaled.size(); ++column)
    result[coordinate(column)] = scaled[column] * scale(at, coordinate(column));
  return result;
}

std::optional<Curve::Tangent> Curve::tangent(const Point& at, const Vector& heading) const {
  const Linearised here = system_->equations(face_, at);
  if (!here.is_finite()) return std::nullopt;
  const Echelon matrix(bordered(here, at, heading));
  if (matrix.sign() == 0) return std::nullopt;
  Vector side(face_.present.size());
  side.push_back(1);
  const Vector direction = unscaled(at, matrix.solve(side));
  return Tangent{plus(Vector(at.size()), 1 / length(at, direction), direction), matrix.sign()};
}

std::optional<Vector> Curve::any_tangent(const Point& at) const {
  const Linearised here = system_->equations(face_, at);
  if (!here.is_finite()) return std::nullopt;
  const auto flat = Echelon(bordered(here, at, Vector(at.size()))).null_vectors();
  if (flat.size() != 1) return std::nullopt;
  const Vector direction = unscaled(at, flat[0]);
  return plus(Vector(at.size()), 1 / length(at, direction), direction);
}

std::optional<Point> Curve::correct(const Point& guess, const Vector& normal) const {
  Point point = guess;
  for (int iteration = 0; iteration < 12; ++iteration) {
    Linearised here = system_->equations(face_, point);
    if (!here.is_finite()) return std::nullopt;
    if (here.is_solved(4e-16)) return point;
    const bool nearly = here.is_solved(1e-14);
    const Echelon matrix(bordered(here, guess, normal));
    if (matrix.sign() == 0) return nearly ? std::optional(point) : std::nullopt;

    here.residuals.push_back(0);
    const Vector step = unscaled(guess, matrix.solve(here.residuals));
    const double size = length(guess, step);
    if (nearly && size > 1e-9) return point;
    point = plus(point, -1, step);
    if (nearly || size < 1e-13) return point;
  }
  return std::nullopt;
}

std::optional<Point> Curve::descend(Point guess) const {
  for (int iteration = 0; iteration < 60; ++iteration) {
    const auto along = any_tangent(guess);
    if (!along) return std::nullopt;
    Linearised here = system_->equations(face_, guess);
    here.residuals.push_back(0);
    const Vector step = unscaled(guess, Echelon(bordered(here, guess, *along)).solve(here.residuals));
    const double size = length(guess, step);
    if (size < 1e-9) return correct(guess, *along);
    guess = plus(guess, -std::min(1.0, 0.7 / size), step);
  }
  return std::nullopt;
}

Vector Curve::flattest(const Point& at) const {
  Vector held(at.size());
  held.back() = 1;
  const Echelon matrix(bordered(system_->equations(face_, at), at, held));
  if (matrix.nullity() > 0) return unscaled(at, matrix.null_vectors()[0]);

  // Inverse iteration, from a start with no symmetry.
  Vector direction(face_.present.size() + 1);
  for (std::size_t i = 0; i < face_.present.size(); ++i)
    direction[i] = std::cos(static_cast<double>(i * i + i));
  return unscaled(at, matrix.solve(direction));
}

std::optional<Point> Curve::between(const Point& a, const Point& b, double share) const {
  const Vector chord = plus(b, -1, a);
  const Point guess = plus(a, share, chord);
  const auto point = correct(guess, chord);
  return point && distance(guess, *point) <= 0.5 * length(a, chord) + 1e-12 ? point : std::nullopt;
}

bool Curve::passes_through(const Point& a, const Point& b, const Point& point) const {
  if (std::abs(point.back() - a.back()) > 0.5 * scale(a, system_->size())) return false;
  const Vector chord = plus(b, -1, a);
  const double share = dot(point, plus(point, -1, a), chord) / dot(point, chord, chord);
  if (!(share > -0.05 && share < 1.05)) return false;
  const Point guess = plus(a, share, chord);
  if (distance(point, guess) > 0.2 * length(point, chord)) return false;

  // The scales at the guess differ a little from those at the point, so what is along the chord is let pass.
  const auto reached = correct(guess, chord);
  const auto along = reached ? tangent(*reached, chord) : std::nullopt;
  if (!along) return false;
  const Vector gap = plus(point, -1, *reached);
  const double ahead = dot(*reached, gap, along->direction);
  return length(*reached, plus(gap, -ahead, along->direction)) < 1e-7 + 0.01 * std::abs(ahead);
}

}  // namespace tercafs::steady
