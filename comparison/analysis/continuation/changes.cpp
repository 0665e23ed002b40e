// The growth of each mode is monitored, rather than a determinant, so a neutral saddle raises no alarm.
#include "comparison/analysis/continuation/changes.hpp"

#include <algorithm>
#include <cmath>

#include "comparison/analysis/continuation/crossings.hpp"

namespace tercafs::steady {
namespace {

/// In a large model only the modes that decide stability are monitored.
std::vector<std::size_t> monitored_modes(const std::vector<Mode>& modes) {
  std::vector<std::size_t> monitored;
  for (std::size_t i = 0; i < modes.size(); ++i)
    if (modes.size() <= kManyVariables || i == 0 || modes[i].invasion != modes[i - 1].invasion)
      monitored.push_back(i);
  return monitored;
}

bool turns_back(const Curve& curve, const Sample& a, const Sample& b) {
  const Vector chord = plus(b.point, -1, a.point);
  const auto first = curve.tangent(a.point, chord);
  const auto second = curve.tangent(b.point, chord);
  return first && second && first->direction.back() * second->direction.back() < 0;
}

/// Whether a step only moved along a line of equilibria, so that any shift in the input is rounding.
bool is_along_line(const Curve& curve, const Point& from, Point reached, double step) {
  reached.back() = from.back();
  return curve.distance(from, reached) > 0.1 * std::min(step, 1.0) &&
         curve.system().equations(curve.face(), reached).is_solved(1e-14);
}

/// Whether the branch is itself such a line here. Its growth is 0, and changes sign only by rounding.
bool is_upright(const Curve& curve, const Sample& a, const Sample& b) {
  constexpr double kStep = 0.03;
  const Vector chord = plus(b.point, -1, a.point);
  const auto ahead = curve.correct(plus(a.point, kStep / curve.length(a.point, chord), chord), chord);
  return ahead && is_along_line(curve, a.point, *ahead, 5 * kStep);
}

/// Steps onto the branch that crosses at `point`, on both sides, ever farther until the input has moved. It
/// moves the same way on both sides of a pitchfork.
std::optional<ChangeKind> switch_branch(const Curve& curve, const Point& point, const Vector& direction,
                                        double first_step, std::vector<Point>& seeds) {
  const double unit = curve.scale(point, point.size() - 1);
  std::optional<ChangeKind> kind;
  double most_shift = std::max(1e-6, 1e3 * first_step);  // any more is a leap to another branch
  for (int decade = 0; decade < 26; ++decade) {
    const double step = first_step * std::pow(10, decade);
    const auto ahead = curve.correct(plus(point, step, direction), direction);
    const auto behind = curve.correct(plus(point, -step, direction), direction);
    if (!ahead) break;
    const double shift = (ahead->back() - point.back()) / unit;
    if (std::abs(shift) > most_shift) break;
    most_shift = 1e6 * std::max(1e-6, std::abs(shift));
    kind = ChangeKind::degenerate;
    if (std::abs(shift) < 1e-6 || is_along_line(curve, point, *ahead, step)) continue;
    seeds.push_back(*ahead);
    if (behind) seeds.push_back(*behind);
    return behind && shift * (behind->back() - point.back()) > 0 ? ChangeKind::pitchfork
                                                                 : ChangeKind::transcritical;
  }
  return kind;
}

ChangeKind invasion_kind(const Curve& curve, const Vector& floors, const Point& point,
                         std::vector<Point>& seeds) {
  std::optional<ChangeKind> kind;
  for (const std::size_t invader : curve.face().absent) {
    Vector direction(point.size());
    direction[invader] = floors[invader];
    const Curve wider(curve.system(), curve.system().face_of(plus(point, 1, direction)), floors);
    if (const auto found = switch_branch(wider, point, direction, 1e-9, seeds))
      kind = std::min(*found, kind.value_or(*found));
    if (kind && point.size() > kManyVariables) break;
  }
  return kind.value_or(ChangeKind::transcritical);
}

/// Names a crossing between the samples `a` and `b`.
ChangeKind kind_of(const Curve& curve, const Vector& floors, const Sample& a, const Sample& b,
                   Crossing& crossing, std::size_t mode, std::vector<Point>& seeds) {
  System& system = curve.system();
  Point& point = crossing.sample.point;
  const Mode& critical = crossing.sample.modes[mode];
  if (crossing.abrupt) return ChangeKind::border;
  // Where a branch crosses a line of equilibria, a saddle can turn straight into a spiral.
  const bool is_real = b.link == Sample::Link::branch_point &&
                       (a.modes[mode].eigenvalue.imag() == 0 || b.modes[mode].eigenvalue.imag() == 0);
  if (critical.eigenvalue.imag() != 0 && !is_real)
    return system.is_map() ? ChangeKind::neimark_sacker : ChangeKind::hopf;
  if (system.is_map() && critical.eigenvalue.real() < 0) return ChangeKind::period_doubling;
  if (critical.invasion) return invasion_kind(curve, floors, point, seeds);

  bool leaves = false;
  for (const std::size_t i : curve.face().present) {
    if (a.point[i] * b.point[i] > 0 || std::abs(point[i]) > 1e-7 * floors[i]) continue;
    point[i] = 0;
    leaves = leaves || system.is_species(i);
  }
  if (leaves) {
    seeds.push_back(point);
    return ChangeKind::transcritical;
  }
  if (b.link == Sample::Link::smooth && turns_back(curve, a, b)) return ChangeKind::fold;

  const Vector chord = plus(b.point, -1, a.point);
  Vector across = curve.flattest(point);
  across = plus(across, -curve.dot(point, across, chord) / curve.dot(point, chord, chord), chord);
  across = plus(Vector(point.size()), 1 / curve.length(point, across), across);
  return switch_branch(curve, point, across, 1e-4, seeds).value_or(ChangeKind::degenerate);
}

bool is_stable(const Sample& sample) {
  return std::ranges::all_of(sample.modes, [](const Mode& mode) { return mode.growth < 0; });
}

}  // namespace

std::string name_of(ChangeKind kind) {
  constexpr std::array kNames{"pitchfork",       "transcritical",  "fold",   "Hopf",
                              "period doubling", "Neimark-Sacker", "border", "degenerate"};
  return kNames.at(static_cast<std::size_t>(kind));
}

Findings find_changes(const Curve& curve, const Vector& floors, Branch& branch) {
  std::vector<Sample>& samples = branch.samples;
  const auto monitored = monitored_modes(samples[0].modes);
  for (const std::size_t mode : monitored)
    for (std::size_t i = 1; i + 1 < samples.size(); ++i) search_dip(curve, samples, i, mode);

  Findings findings;
  std::vector<Sample> marked{samples[0]};
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const Sample& a = samples[i - 1];
    const Sample& b = samples[i];
    std::vector<Sample> marks;
    for (const std::size_t mode : monitored) {
      auto crossing = changes_sign(samples, i - 1, mode) ? locate(curve, a, b, mode) : std::nullopt;
      if (!crossing) continue;
      ChangeKind kind = kind_of(curve, floors, a, b, *crossing, mode, findings.seeds);
      if (kind == ChangeKind::border && i > 1 && i + 1 < samples.size() &&
          (a.value() - samples[i - 2].value()) * (samples[i + 1].value() - b.value()) < 0)
        kind = ChangeKind::fold;
      findings.changes.push_back({.kind = kind,
                                  .place = crossing->sample.point,
                                  .tips = is_stable(a) || is_stable(b),
                                  .is_dip = a.is_dip || b.is_dip,
                                  .is_invasion = a.modes[mode].invasion,
                                  .is_upright = !a.modes[mode].invasion && is_upright(curve, a, b)});
      marks.emplace_back(crossing->sample).is_change = true;
    }
    std::ranges::sort(marks, {}, [&](const Sample& mark) { return curve.distance(a.point, mark.point); });
    marked.insert(marked.end(), marks.begin(), marks.end());
    marked.push_back(b);
  }
  samples = std::move(marked);

  for (const Point& border : branch.borders)
    findings.changes.push_back(
        {.kind = ChangeKind::border, .place = border, .tips = is_stable(curve.sample(border))});
  for (Change& change : findings.changes) change.present = curve.face().present.size();
  return findings;
}

}  // namespace tercafs::steady
