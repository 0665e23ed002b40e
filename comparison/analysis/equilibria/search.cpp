#include "comparison/analysis/equilibria/search.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/analysis/equilibria/spectrum.hpp"

namespace tercafs::steady {
namespace {

constexpr double kSolved = 4e-15;

/// For each combination that is searched, the species that are absent.
std::vector<std::vector<std::size_t>> absences(const System& system) {
  std::vector<std::size_t> species;
  for (std::size_t i = 0; i < system.size(); ++i)
    if (system.is_species(i)) species.push_back(i);

  std::vector<std::vector<std::size_t>> sets{{}};
  if (species.size() <= kMostCombinedSpecies) {
    for (const std::size_t one : species)
      for (std::size_t i = 0, count = sets.size(); i < count; ++i) {
        sets.push_back(sets[i]);
        sets.back().push_back(one);
      }
    return sets;
  }
  sets.push_back(species);
  for (std::size_t i = 0; i < species.size() && system.size() <= kManyVariables; ++i) {
    sets.push_back({species[i]});
    std::erase(sets.emplace_back(species), species[i]);
  }
  return sets;
}

/// Lets the species that could grow come in, and those that would be negative go, one at a time. That leads
/// to a community that none can invade, where there are too many combinations to try.
std::optional<Point> assembled(System& system, Point point) {
  const Point start = point;
  for (std::size_t round = 0; round < std::min<std::size_t>(4 * system.size(), 400); ++round) {
    const auto root = settle(system, point);
    if (!root) return std::nullopt;
    point = *root;
    const Matrix jacobian = system.jacobian(system.species_face(point), point);
    const auto is_misplaced = [&](std::size_t i) {
      return system.is_species(i) && (point[i] < 0 || (point[i] == 0 && jacobian(i, i) > 0));
    };
    std::size_t i = 0;
    while (i < system.size() && !is_misplaced(i)) ++i;
    if (i == system.size()) return point;
    point[i] = point[i] < 0 ? 0 : start[i];
  }
  return std::nullopt;
}

Point part_way(const Point& a, const Point& b, double share) {
  Point point = a;
  for (std::size_t i = 0; i < a.size(); ++i) point[i] += share * (b[i] - a[i]);
  return point;
}

/// Another equilibrium a short way off, in a direction in which the equations do not change.
std::optional<Point> neighbour(System& system, const Face& face, const Point& point) {
  for (const Vector& flat : Echelon(system.equations(face, point).variable_slopes(), 1e-10).null_vectors()) {
    double reach = 0;
    for (std::size_t i = 0; i < flat.size(); ++i)
      if (const double size = std::abs(point[face.present[i]]); size > 0)
        reach = std::max(reach, std::abs(flat[i]) / size);
    for (const double side : {0.02, -0.02}) {
      Point moved = point;
      for (std::size_t i = 0; i < flat.size(); ++i)
        moved[face.present[i]] += side * flat[i] / (reach > 0 ? reach : 1);
      const auto root = settle(system, moved);
      if (root && is_same_point(*root, moved, 0.01) && !is_same_point(*root, point, 0.005)) return root;
    }
  }
  return std::nullopt;
}

/// A repeated root is known to half the digits. This is the roundest point that solves the equations.
Point roundest(System& system, const Point& point) {
  for (int digits = 0; digits < 9; ++digits) {
    Point round = point;
    for (double& value : std::span(round).first(system.size())) {
      const double units = std::pow(10, digits - std::floor(std::log10(std::abs(value))));
      if (std::isfinite(units)) value = std::round(value * units) / units;
    }
    if (is_same_point(round, point, 1e-3) && system.is_equilibrium(round, kSolved)) return round;
  }
  return point;
}

/// A rate such as 1 - exp(-a*p) cannot tell a tiny p from 0. If one more step, to `next`, would still change
/// a part of a root greatly, that part is only rounding. This is the root with such parts at 0, if there is
/// one.
std::optional<Point> without_rounding(System& system, const Face& face, Point root, const Point& next) {
  const Point given = root;
  for (const std::size_t i : face.present)
    if (std::abs(next[i] - root[i]) > 0.01 * std::abs(root[i])) root[i] = 0;
  if (root == given) return std::nullopt;

  const Linearised here = system.equations(face, root);
  if (!here.is_finite() || !here.is_solved(1e-9)) return std::nullopt;
  const Vector step = Echelon(here.variable_slopes()).solve(here.residuals);
  for (std::size_t i = 0; i < step.size(); ++i)
    if (double& value = root[face.present[i]]; value != 0) value -= step[i];
  return system.is_equilibrium(root, kSolved) ? std::optional(root) : std::nullopt;
}

/// Whether a root lies so far out that the rates have only faded into rounding there, as 1 - x/(1 + x) does.
/// Then a point that is a share as far out seems a root too.
bool is_on_asymptote(System& system, const Point& root, double share) {
  const Point start = system.start();
  Point all_nearer = root;
  for (std::size_t i = 0; i < system.size(); ++i) {
    if (!is_far_out(root[i], start[i] == 0 ? 1 : start[i])) continue;
    Point nearer = root;
    all_nearer[i] = nearer[i] *= share;
    if (system.is_equilibrium(nearer, 1e-12)) return true;
  }
  return all_nearer != root && system.is_equilibrium(all_nearer, 1e-12);
}

/// Gathers roots, each once.
class Collector {
 public:
  explicit Collector(System& system) : system_(&system), most_(system.size() > kManyVariables ? 12 : 2048) {}

  void add(const std::optional<Point>& root) {
    if (!root || (system_->positive() && has_negative(std::span(*root).first(system_->size())))) return;
    for (std::size_t i = 0; i < roots_.points.size(); ++i)
      if (is_same_point(roots_.points[i], *root, tolerances_[i])) return;
    if (is_on_line(*root)) return;

    const Face face = system_->face_of(*root);
    const bool repeated = is_repeated_root(*system_, face, *root);
    if (const auto other = repeated ? neighbour(*system_, face, *root) : std::nullopt) {
      const bool curved = !system_->is_equilibrium(part_way(*root, *other, 0.37), 1e-11);
      if (!(curved && std::exchange(has_curve_, true)) && roots_.lines.size() < 12)
        roots_.lines.push_back(*root);
    } else if (roots_.points.size() == most_) {
      roots_.cut_short = true;
    } else {
      roots_.points.push_back(repeated ? roundest(*system_, *root) : *root);
      tolerances_.push_back(repeated ? 1e-3 : 1e-7);
    }
  }

  [[nodiscard]] const Roots& so_far() const { return roots_; }

  Roots finish() {
    std::erase_if(roots_.points, [&](const Point& point) { return is_on_line(point); });
    return roots_;
  }

 private:
  bool is_on_line(const Point& point) {
    return std::ranges::any_of(roots_.lines, [&](const Point& line) {
      return system_->is_equilibrium(part_way(line, point, 0.37), 1e-11) &&
             system_->is_equilibrium(part_way(line, point, 0.999), 1e-11);
    });
  }

  System* system_;
  std::size_t most_;
  Roots roots_;
  Vector tolerances_;
  bool has_curve_ = false;
};

}  // namespace

bool has_negative(std::span<const double> state) {
  return std::ranges::any_of(state, [](double value) { return value < 0; });
}

bool is_same_point(const Point& a, const Point& b, double tolerance) {
  return std::ranges::equal(a, b, [&](double x, double y) {
    return std::abs(x - y) <= tolerance * std::max(std::abs(x), std::abs(y));
  });
}

std::optional<Point> settle(System& system, Point point, bool stay_positive) {
  const Face face = system.species_face(point);
  Vector peaks = system.start();
  std::ranges::replace(peaks, 0.0, 1.0);
  int holds = 0;
  for (int iteration = 0; iteration < 120 && holds < 20; ++iteration) {
    // Newton's method never quite reaches 0, so what has all but vanished is tried at exactly that.
    for (const double share : {1e-9, 1e-14}) {
      Point zeroed = point;
      for (const std::size_t i : face.present) {
        peaks[i] = std::max(std::abs(peaks[i]), std::abs(point[i]));
        if (std::abs(point[i]) < share * peaks[i]) zeroed[i] = 0;
      }
      if (zeroed != point && system.equations(face, zeroed).is_solved(kSolved)) point = zeroed;
    }

    const Linearised here = system.equations(face, point);
    const bool solved = here.is_solved(kSolved);
    if (!solved && !here.is_finite()) return std::nullopt;
    const Vector step = Echelon(here.variable_slopes()).solve(here.residuals);
    Point next = point;
    bool held = false;
    for (std::size_t i = 0; i < step.size(); ++i) {
      double& value = next[face.present[i]];
      const bool hold = stay_positive && step[i] > value;
      if (!solved || value != 0) value = hold ? value / 10 : value - step[i];
      held = held || hold;
    }

    if (solved) {
      for (const double share : {0.53, 0.071, 0.0013})
        if (is_on_asymptote(system, point, share)) return std::nullopt;
      if (is_same_point(next, point, 1e-9) && system.is_equilibrium(next, kSolved)) return next;
      if (auto exact = without_rounding(system, face, point, next)) return exact;
      return system.is_equilibrium(point, 1e-12) ? std::optional(point) : std::nullopt;
    }
    if (next == point || !(largest_size(next) < 1e100)) return std::nullopt;
    holds += held ? 1 : 0;
    point = next;
  }
  return std::nullopt;
}

std::vector<Point> scattered_starts(const System& system, std::size_t count, std::uint64_t seed) {
  const auto sets = absences(system);
  const std::size_t each = std::max<std::size_t>(2, count / sets.size());
  RandomStream random(seed, 0);
  std::vector<Point> starts;
  for (std::size_t round = 0; round < each; ++round) {
    const double progress = static_cast<double>(round) / static_cast<double>(each);
    const double decades = round == 0 ? 0 : 1 + 9 * progress * progress;
    const auto factor = [&] { return std::pow(10, decades * (2 * random.uniform() - 1)); };
    // Patches and age classes are alike in size, so some starts scale all the variables together.
    const bool together = round % 4 == 1 || system.size() > kManyVariables;
    for (const auto& absent : sets) {
      Point& point = starts.emplace_back(system.start());
      const double common = factor();
      for (double& value : std::span(point).first(system.size())) {
        value = (value == 0 ? 1 : value) * (together ? common : factor());
        if (!system.positive() && round % 3 == 2 && (together || random.uniform() < 0.6)) value = -value;
      }
      for (const std::size_t i : absent) point[i] = 0;
    }
  }
  return starts;
}

Roots find_roots(System& system, double value, std::size_t starts, std::uint64_t seed) {
  Collector collector(system);
  std::vector<Point> points = scattered_starts(system, starts, seed);
  const Point everyone = points[0];
  const std::size_t first_round = 2 + absences(system).size();
  points.insert(points.begin(), {system.start(), Point(system.size() + 1)});
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i].back() = value;
    const bool stay_positive = i % 2 == 0 && !has_negative(std::span(points[i]).first(system.size()));
    auto root = settle(system, points[i], stay_positive);
    if (!root && stay_positive && i < first_round) root = settle(system, points[i]);
    collector.add(root);
  }
  if (system.size() > kMostCombinedSpecies) {
    Point point = everyone;
    point.back() = value;
    collector.add(assembled(system, point));
  }

  // A root between two close ones is hard to reach from anywhere else.
  std::vector<Point> found = collector.so_far().points;
  std::ranges::sort(found);
  for (std::size_t i = 0; i < found.size() && found.size() <= 64; ++i)
    for (std::size_t j = i + 1; j < std::min(found.size(), i + 4); ++j)
      collector.add(settle(system, part_way(found[i], found[j], 0.5)));
  return collector.finish();
}

std::vector<Equilibrium> classified(System& system, const Roots& roots) {
  std::vector<Equilibrium> equilibria;
  for (const Point& point : roots.points) equilibria.push_back(classify(system, point));
  for (const Point& line : roots.lines)
    equilibria.emplace_back(classify(system, line)).type = kLineOfEquilibria;
  std::ranges::sort(equilibria, {}, &Equilibrium::state);
  return equilibria;
}

}  // namespace tercafs::steady
