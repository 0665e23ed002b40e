#pragma once

#include "comparison/analysis/equilibria/spectrum.hpp"

namespace tercafs::steady {

/// A point on a branch of equilibria.
struct Sample {
  /// What lies between the sample before and this one. The last two are very short.
  enum class Link { smooth, branch_point, corner };

  Point point{};
  std::vector<Mode> modes{};
  Link link = Link::smooth;
  bool is_dip = false;     ///< found by a search between two steps
  bool is_change = false;  ///< stability changes here

  [[nodiscard]] double value() const { return point.back(); }
};

struct Branch {
  Face face{};
  std::vector<Sample> samples{};
  std::vector<Point> borders{};  ///< where a jump in the rates ends it
  std::vector<Point> losses{};   ///< where it could not be followed, for no reason that is known
};

/// The geometry of the branches on one face. Distances are relative to the size of each coordinate, so
/// neither the units nor the range asked for decide the steps.
class Curve {
 public:
  /// Below its floor, a coordinate counts as being of that size.
  Curve(System& system, Face face, const Vector& floors)
      : system_(&system), face_(std::move(face)), floors_(&floors) {}

  struct Tangent {
    Vector direction{};   ///< of length 1
    int orientation = 0;  ///< flips where another branch crosses, or where a step jumps to another
  };

  [[nodiscard]] System& system() const { return *system_; }
  [[nodiscard]] const Face& face() const { return face_; }
  [[nodiscard]] double scale(const Point& at, std::size_t coordinate) const;
  [[nodiscard]] double dot(const Point& at, const Vector& a, const Vector& b) const;
  [[nodiscard]] double length(const Point& at, const Vector& a) const;
  [[nodiscard]] double distance(const Point& a, const Point& b) const;

  /// The one that points the way of `heading`.
  [[nodiscard]] std::optional<Tangent> tangent(const Point& at, const Vector& heading) const;
  /// Pointing either way.
  [[nodiscard]] std::optional<Vector> any_tangent(const Point& at) const;
  /// The equilibrium that is reached from a guess by moving square to `normal`.
  [[nodiscard]] std::optional<Point> correct(const Point& guess, const Vector& normal) const;
  /// The nearest branch, with the varied input free to move. This reaches a loop however small it is.
  [[nodiscard]] std::optional<Point> descend(Point guess) const;
  /// The direction in which the equations change least, with the varied input held.
  [[nodiscard]] Vector flattest(const Point& at) const;

  [[nodiscard]] Sample sample(const Point& at) const { return {at, modes_at(*system_, face_, at)}; }
  /// The equilibrium a share of the way between two neighbours.
  [[nodiscard]] std::optional<Point> between(const Point& a, const Point& b, double share) const;
  [[nodiscard]] bool passes_through(const Point& a, const Point& b, const Point& point) const;

 private:
  [[nodiscard]] Matrix bordered(const Linearised& equations, const Point& at, const Vector& normal) const;
  /// From the present variables and the input, in their scales, to all coordinates in their units.
  [[nodiscard]] Vector unscaled(const Point& at, const Vector& scaled) const;
  [[nodiscard]] std::size_t coordinate(std::size_t column) const;

  System* system_;
  Face face_;
  const Vector* floors_;
};

/// a + multiple * b.
Vector plus(Vector a, double multiple, const Vector& b);

/// Follows the branch through `seed` both ways, by pseudo-arclength continuation, until the varied input
/// leaves `low` to `high`.
Branch follow(const Curve& curve, const Point& seed, double low, double high);

}  // namespace tercafs::steady
