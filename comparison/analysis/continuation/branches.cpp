#include "comparison/analysis/continuation/branches.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <deque>

#include "common/errors.hpp"
#include "comparison/analysis/continuation/line_at_zero.hpp"
#include "comparison/analysis/continuation/slices.hpp"
#include "comparison/analysis/equilibria/search.hpp"

namespace tercafs::steady {
namespace {

/// Finds points on branches, follows each branch once, and switches to those that cross it.
class BranchSearch {
 public:
  /// With `stride_over_zero`, the steps in the input do not shrink as it nears 0.
  BranchSearch(System& system, double own_value, bool stride_over_zero, Continuation& result)
      : system_(&system), result_(&result), large_(system.size() > kManyVariables), own_value_(own_value) {
    double least = std::max(std::abs(result.low), std::abs(result.high));
    for (const double value : {result.low, result.high, own_value})
      if (value != 0) least = std::min(least, std::abs(value));
    if (least == 0) least = 1;
    input_floor_ = (large_ ? 1e-3 : 1e-6) * least;
    step_floor_ = stride_over_zero ? 0.3 * least : input_floor_;

    // Going beyond the range finds a change at its very end, and a branch that comes back into it.
    low_ = large_ ? result.low : std::min(result.low, own_value);
    high_ = large_ ? result.high : std::max(result.high, own_value);
    low_ -= 0.3 * std::max(std::abs(low_), input_floor_);
    high_ += 0.3 * std::max(std::abs(high_), input_floor_);
  }

  const Vector& explore() {
    search_slices();
    choose_floors();
    if (!large_) search_loops();
    const double size = static_cast<double>(system_->size()) + 8;
    for (double work = 0; !seeds_.empty(); seeds_.pop_front()) {
      if (work > 3e9 || result_->branches.size() >= 1500) {
        result_->warnings.push_back(fmt::format(
            "only the first {} branches were followed, so changes may be missing", result_->branches.size()));
        break;
      }
      work += size * size * size * static_cast<double>(follow_new(Point(seeds_.front())));
    }
    return floors_;
  }

 private:
  /// A share of the way through the range, evenly or by orders of magnitude. No round value is hit, since
  /// those are where models are degenerate.
  [[nodiscard]] double value_at(double share, bool by_magnitude) const {
    share = std::lerp(1.37e-4, 1 - 2.91e-4, share);
    if (!by_magnitude) return std::lerp(result_->low, result_->high, share);
    const double unit = 1e3 * input_floor_;
    return unit * std::sinh(std::lerp(std::asinh(low_ / unit), std::asinh(high_ / unit), share));
  }

  void search_slices() {
    const int intervals = large_ ? 2 : system_->size() > 6 ? 4 : 12;
    Vector values{own_value_ * (1 + 1.7e-3) + 0.3 * input_floor_};
    for (int i = 0; i <= intervals; ++i)
      for (const bool by_magnitude : {false, true})
        values.push_back(value_at(static_cast<double>(i) / intervals, by_magnitude));
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Roots roots = find_roots(*system_, values[i], large_ ? 4 : 100, i);
      seeds_.insert(seeds_.end(), roots.points.begin(), roots.points.end());
      lines_ += roots.lines.empty() ? 0 : 1;
    }
    result_->has_lines = lines_ > intervals;
  }

  /// A thousandth of the least size that each variable is known to take.
  void choose_floors() {
    const Point start = system_->start();
    for (std::size_t i = 0; i < system_->size(); ++i) {
      Vector sizes;
      for (const Point& seed : seeds_)
        if (seed[i] != 0) sizes.push_back(std::abs(seed[i]));
      std::ranges::sort(sizes);
      double size = sizes.empty() ? std::abs(start[i]) : sizes[sizes.size() / 2];
      if (start[i] != 0) size = std::clamp(std::abs(start[i]), 1e-3 * size, size);
      floors_.push_back(1e-3 * (size > 0 ? size : 1));
    }
    floors_.push_back(step_floor_);
  }

  /// A closed branch may lie wholly between two slices.
  void search_loops() {
    RandomStream random(0, 1);
    std::vector<Point> starts = scattered_starts(*system_, 300, 1);
    starts.resize(std::min<std::size_t>(starts.size(), 300));
    for (Point& start : starts) {
      start.back() = value_at(random.uniform(), random.uniform() < 0.5);
      const auto point = Curve(*system_, system_->species_face(start), floors_).descend(start);
      if (const auto root = point ? settle(*system_, *point) : std::nullopt) seeds_.push_back(*root);
    }
  }

  [[nodiscard]] bool is_followed(const Curve& curve, const Point& seed) const {
    for (const Branch& branch : result_->branches) {
      if (branch.face.present != curve.face().present) continue;
      for (std::size_t i = 0; i < branch.samples.size(); ++i) {
        const Point& point = branch.samples[i].point;
        if (curve.distance(seed, point) < 1e-7) return true;
        if (i > 0 && curve.passes_through(branch.samples[i - 1].point, point, seed)) return true;
      }
    }
    return false;
  }

  /// Returns the number of samples that it took.
  std::size_t follow_new(const Point& seed) {
    if (seed.back() < low_ || seed.back() > high_) return 0;
    if (system_->positive() && has_negative(std::span(seed).first(system_->size()))) return 0;
    const bool near_zero = std::abs(seed.back()) < std::max(1e3 * input_floor_, step_floor_);
    if (result_->crosses_line_at_zero() && near_zero && is_far_along_line(*system_, seed)) return 0;
    const Curve curve(*system_, system_->face_of(seed), floors_);
    if (is_followed(curve, seed) || !system_->is_equilibrium(seed, 1e-9)) return 0;
    const auto is_flat = [](const Mode& mode) { return mode.growth == 0 && mode.eigenvalue.imag() == 0; };
    if (result_->has_lines && std::ranges::any_of(curve.sample(seed).modes, is_flat))
      return 0;  // a line's end
    const auto along = curve.any_tangent(seed);
    if (!along || std::abs(along->back()) < 1e-7 * curve.scale(seed, system_->size())) return 0;

    Branch branch = follow(curve, seed, low_, high_);
    const Findings findings = find_changes(curve, floors_, branch);
    result_->changes.insert(result_->changes.end(), findings.changes.begin(), findings.changes.end());
    seeds_.insert(seeds_.end(), findings.seeds.begin(), findings.seeds.end());
    return result_->branches.emplace_back(std::move(branch)).samples.size();
  }

  System* system_;
  Continuation* result_;
  bool large_;
  double own_value_, input_floor_ = 0, step_floor_ = 0, low_ = 0, high_ = 0;
  int lines_ = 0;
  Vector floors_;
  std::deque<Point> seeds_;
};

/// Whether a change may be no more than rounding, because the input is so near 0 that it is lost beside the
/// other terms, as s is in 1 + s. A species comes or goes at an exact point even there.
bool is_blurred(System& system, const Change& change, double input_floor) {
  const double size = std::abs(change.value());
  const bool is_plain_zero =
      change.kind == ChangeKind::degenerate && !change.is_upright && size < 1e-6 * input_floor;
  const bool loses_species = system.species_face(change.place).present.size() < change.present;
  if (change.is_invasion || loses_species || is_plain_zero || size > 100 * input_floor) return false;
  const Linearised here = system.equations(system.face_of(change.place), change.place);
  for (std::size_t row = 0; row < here.slopes.rows; ++row)
    if (size * std::abs(here.slopes(row, here.slopes.rows)) > 1e-4 * here.term_sizes[row]) return false;
  return true;
}

/// Keeps each change in the range once, though two branches meet there or a pair of eigenvalues crosses.
void tidy_changes(System& system, const Vector& floors, Continuation& result) {
  const Curve metric(system, {}, floors);
  const auto meets = [](const Change& change) { return change.kind <= ChangeKind::transcritical; };
  std::erase_if(result.changes, [](const Change& change) { return change.is_upright; });
  // An invasion is located best on the branch without the invader, where no rounding blurs its absence.
  std::ranges::stable_sort(result.changes, {}, [](const Change& change) {
    return std::tuple(change.is_dip, change.kind, change.present);
  });
  std::vector<Change> kept;
  for (Change change : result.changes) {
    const auto same = std::ranges::find_if(kept, [&](const Change& other) {
      const bool is_degenerate = change.kind == ChangeKind::degenerate;
      const bool echo = meets(other) ? change.is_dip || meets(change) || is_degenerate
                                     : is_degenerate && other.kind == ChangeKind::degenerate;
      if (echo && std::abs(other.value() - change.value()) <
                      std::max(1e-7 * std::abs(other.value()), 1e-6 * floors.back()))
        return metric.distance(other.place, change.place) < 1e-2;
      return metric.distance(other.place, change.place) < 1e-7;
    });
    if (same != kept.end()) {
      same->tips = same->tips || change.tips;
      continue;
    }
    for (std::size_t i = 0; i < floors.size(); ++i)
      if (std::abs(change.place[i]) < 1e-6 * floors[i]) change.place[i] = 0;
    kept.push_back(change);
  }

  std::erase_if(kept, [&](const Change& change) {
    const double margin = 1e-10 * std::abs(change.value());
    const bool at_zero_end = change.value() == 0 && result.low == 0;
    return change.value() < result.low - margin || change.value() > result.high + margin ||
           (at_zero_end && change.kind == ChangeKind::degenerate) ||
           (system.positive() && has_negative(std::span(change.place).first(system.size())));
  });
  result.changes = kept;
}

}  // namespace

Continuation follow_equilibria(const Model& model, std::size_t input, const Vector& values) {
  if (model.variables > kMostFollowedVariables)
    throw InputError(fmt::format("{} has {} variables; the limit for following equilibria is {}", model.name,
                                 model.variables, kMostFollowedVariables));
  if (values.empty()) return {.input = input};
  Continuation result{.input = input, .low = std::ranges::min(values), .high = std::ranges::max(values)};

  // The totals are those of a value with nothing special about it.
  Model general = without_idle_terms(model, input);
  general.values[input] = std::lerp(result.low, result.high, 0.6180339887);
  System system(general, input);
  result.has_line_at_zero =
      system.is_map() && result.low < 0 && result.high > 0 && !find_roots(system, 0, 20).lines.empty();

  Vector floors = BranchSearch(system, model.values[input], false, result).explore();
  if (std::ranges::any_of(result.changes,
                          [&](const Change& change) { return is_blurred(system, change, floors.back()); })) {
    result = {
        .input = input, .low = result.low, .high = result.high, .has_line_at_zero = result.has_line_at_zero};
    floors = BranchSearch(system, model.values[input], true, result).explore();
    for (Change& change : result.changes)
      if (!change.is_invasion && std::abs(change.value()) < 1e-5 * floors.back()) change.place.back() = 0;
  }
  tidy_changes(system, floors, result);
  mend_line_at_zero(system, floors.back(), result);
  std::ranges::sort(result.changes, {},
                    [](const Change& change) { return std::pair(change.value(), change.place); });
  for (Branch& branch : result.branches) {
    refine(Curve(system, branch.face, floors), branch, result.low, result.high);
    for (const Point& loss : branch.losses)
      if (loss.back() > result.low && loss.back() < result.high && result.warnings.size() < 3)
        result.warnings.push_back(
            fmt::format("a branch could not be followed past {} = {}, so changes may be missing",
                        model.names[input], rounded(loss.back())));
  }
  for (const double value : values)
    result.slices.push_back(
        {.value = value,
         .equilibria = classified(
             system, result.has_lines ? find_roots(system, value, 20) : roots_at(system, result, value))});
  return result;
}

}  // namespace tercafs::steady
