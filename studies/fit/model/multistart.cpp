#include "studies/fit/model/multistart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "common/numerics/random.hpp"
#include "studies/fit/likelihood.hpp"
#include "studies/fit/model/periodogram.hpp"
#include "studies/fit/model/starts.hpp"
#include "studies/fit/model/switches.hpp"

namespace tercafs {
namespace {

class Multistart {
 public:
  Multistart(ModelCurve& curve, const Observations& data, const Unknowns& unknowns, const FitOptions& options)
      : curve_(curve),
        data_(data),
        unknowns_(unknowns),
        errors_(error_model_of(options)),
        function_(errors_.applied_to(curve.function(), data)),
        random_(options.seed, 0) {}

  [[nodiscard]] const ResidualFunction& function() const { return function_; }

  /// The best place, and then the next best ends that differ from it and from each other.
  std::vector<Coordinates> best_ends() {
    if (best_.at.empty()) return {};
    std::ranges::stable_sort(ends_, {}, &Minimum::sse);
    std::vector<Coordinates> places{best_.at};
    double last = best_.sse;
    for (const Minimum& end : ends_) {
      if (places.size() == 6 || end.sse <= last * (1 + 1e-4)) continue;
      last = end.sse;
      if (!curve_.outruns_data(end.at)) places.push_back(end.at);
    }
    return places;
  }

  /// The best of many random places around the informed ones.
  std::vector<Coordinates> screened_starts(const std::vector<Coordinates>& informed) {
    std::vector<Coordinates> places;
    for (std::size_t i = 0; i < 384; ++i)
      places.push_back(
          scattered(informed[i % 3 == 0 ? 0 : i % informed.size()], 0.2 + 1.3 * random_.uniform()));
    return best_places(places, 8);
  }

  /// Descends from each start, and from the first three also along a growing part of the series.
  void try_starts(const std::vector<Coordinates>& starts) {
    for (std::size_t i = 0; i < starts.size(); ++i) {
      try_from(starts[i]);
      if (i < 3) try_from(grow(function_, starts[i], i == 1 ? 4 : 8));
    }
  }

  /// Over many noisy cycles each period is a narrow valley, and the first few cycles point to the wrong one.
  /// So the model is tuned to a clean wave of each strong period, unless it already does far better.
  void try_periods(const Model& model) {
    for (const Sinusoid& sinusoid : strongest_sinusoids(data_, errors_.log, 4)) {
      double sse = 0;
      for (std::size_t i = 0; i < data_.points.size(); ++i)
        sse += std::pow(errors_.residual(data_.points[i], sinusoid.wave.points[i].value), 2);
      if (!(sse < 1.25 * best_.sse)) continue;

      ModelCurve wave(model, sinusoid.wave, unknowns_, errors_.log, 1e-6);
      const auto starts = informed_starts(model, sinusoid.wave, unknowns_);
      for (const Coordinates& start : std::span(starts).first(2))
        try_from(grow(wave.function(), start, static_cast<std::size_t>(sinusoid.cycles)));
    }
  }

  /// Tries each time, lag or threshold over its whole range, while that helps.
  void scan_timings(const Model& model, const Coordinates& first_guess) {
    const auto timings = timing_unknowns(model, data_, unknowns_);
    for (int round = 0; round < 4; ++round) {
      const double before = best_.sse;
      for (const std::size_t moved : timings) {
        const Coordinates& around = round == 0 || best_.at.empty() ? first_guess : best_.at;
        // The other unknowns still suit the old value, so they get a few steps to adapt before any is judged.
        std::vector<Coordinates> adapted;
        for (const auto& group : timing_trials(model, data_, unknowns_, moved, around))
          for (const Coordinates& start : best_places(group, 1))
            adapted.push_back(minimise(function_, data_.points.size(), unknowns_, start, 1e-3, 6).at);
        for (const Coordinates& start : best_places(adapted, 3)) try_from(start);
      }
      if (round > 0 && best_.sse > 0.999 * before) break;
    }
  }

  /// A descent ends where an event would pass a point, since the sum of squares jumps there. This gets past
  /// such walls by a robust loss, and by hopping around the best place so far.
  void cross_jumps(const ResidualFunction& robust_curve, const Coordinates& first_guess) {
    Coordinates centre = grow(robust_curve, first_guess, 8);
    for (int round = 0, idle = 0; round < 12 && idle < 3; ++round) {
      const double before = best_.sse;
      centre = descend(robust_curve, centre, data_.points.size()).at;
      try_from(centre);
      std::vector<Coordinates> places;
      for (int i = 0; i < 256; ++i)
        places.push_back(scattered(centre, 0.3 * std::pow(0.02, random_.uniform())));
      for (const Coordinates& start : best_places(places, 3)) try_from(start);

      if (best_.at.empty()) return;
      centre = best_.at;
      idle = best_.sse > 0.99 * before ? idle + 1 : 0;
    }
  }

  /// Follows the series from its first few points, so that the events are met one at a time.
  void follow_events(const ResidualFunction& robust_curve, const std::vector<Coordinates>& starts) {
    const std::size_t points = data_.points.size();
    for (const Coordinates& start : starts) {
      for (std::size_t first = unknowns_.size(); first <= 3 * unknowns_.size() && first < points;
           first += unknowns_.size()) {
        Coordinates place = descend(function_, start, first).at;
        for (std::size_t count = first + 1; count < points; count += count / 4 + 1)
          place = descend(robust_curve, place, count).at;
        try_from(place);
      }
    }
  }

 private:
  [[nodiscard]] Minimum descend(const ResidualFunction& function, const Coordinates& start,
                                std::size_t count) const {
    return minimise(function, count, unknowns_, start, 1e-5, count == data_.points.size() ? 60 : 15);
  }

  void try_from(const Coordinates& start) {
    const Minimum found = descend(function_, start, data_.points.size());
    if (std::isfinite(found.sse)) ends_.push_back(found);
    if (found.sse < best_.sse && !curve_.outruns_data(found.at)) best_ = found;
  }

  /// Over several cycles a wrong period is a trap. A short stretch, at first one of so many `parts`, has
  /// none, and hands on a period that is nearly right.
  [[nodiscard]] Coordinates grow(const ResidualFunction& function, Coordinates start,
                                 std::size_t parts) const {
    const std::size_t points = data_.points.size();
    for (std::size_t count = std::max(2 * unknowns_.size(), points / parts); count < points;
         count += count / 2 + 1)
      start = descend(function, start, count).at;
    return start;
  }

  Coordinates scattered(Coordinates place, double spread) {
    for (std::size_t u = 0; u < place.size(); ++u)
      place[u] += spread * random_.normal() *
                  (unknowns_[u].scale == Unknown::Scale::log || place[u] == 0 ? 1 : std::abs(place[u]));
    return place;
  }

  std::vector<Coordinates> best_places(std::vector<Coordinates> places, std::size_t count) {
    for (Coordinates& place : places) place = within_bounds(unknowns_, place);
    const auto sums = curve_.screen(
        places, [&](const auto& point, double value) { return errors_.residual(point, value); });
    std::vector<std::size_t> order(places.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return sums[i]; });
    std::vector<Coordinates> chosen;
    for (const std::size_t i : std::span(order).first(std::min(count, order.size())))
      chosen.push_back(places[i]);
    return chosen;
  }

  ModelCurve& curve_;
  const Observations& data_;
  const Unknowns& unknowns_;
  ErrorModel errors_;
  ResidualFunction function_;
  RandomStream random_;
  Minimum best_;
  std::vector<Minimum> ends_;
};

}  // namespace

std::vector<Coordinates> multistart_search(ModelCurve& curve, const Model& model, const Observations& data,
                                           const Unknowns& unknowns, const FitOptions& options) {
  Multistart search(curve, data, unknowns, options);
  const auto informed = informed_starts(model, data, unknowns);
  search.try_starts(informed);
  search.try_starts(search.screened_starts(informed));
  search.try_periods(model);
  search.scan_timings(model, informed[0]);
  const bool is_relative = options.log_residuals || options.counts != Counts::none;
  if (!model.events.empty()) {
    const ResidualFunction robust = with_robust_loss(search.function(), data, is_relative);
    search.follow_events(robust, thresholds_at_extremes(model, data, unknowns, informed[0]));
    search.cross_jumps(robust, informed[0]);
  }

  auto ends = search.best_ends();
  if (ends.empty())
    throw InputError(fmt::format(
        "{} cannot be run over the times of {}{} from any start that was tried; give rough values with --set",
        model.name, data.source, is_relative ? ", and stay above 0 where the data do," : ""));
  return ends;
}

}  // namespace tercafs
