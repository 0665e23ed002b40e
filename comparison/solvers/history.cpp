#include "comparison/solvers/history.hpp"

#include <algorithm>
#include <cmath>

namespace tercafs {
namespace {

Nodes delayed_histories(const Model& model) {
  Nodes nodes;
  for (const Delay& delay : model.delays) nodes.push_back(model.histories[delay.variable]);
  return nodes;
}

}  // namespace

History::History(const Model& model) : model_(model), before_start_(model.graph, delayed_histories(model)) {
  for (const Delay& delay : model.delays) {
    const auto known = std::ranges::find(kept_, delay.variable);
    place_of_delay_.push_back(static_cast<std::size_t>(known - kept_.begin()));
    if (known == kept_.end()) kept_.push_back(delay.variable);
  }
}

void History::restart(std::span<const double> values, double start) {
  start_inputs_.assign(values.begin(), values.end());
  start_inputs_.resize(model_.input_count());
  start_ = start;
  steps_.clear();
}

void History::add(const Piece& piece, std::span<const double> scales) {
  Step& step = steps_.emplace_back(Step{{piece.start, piece.length, piece.terms}, {}});
  for (const std::size_t i : kept_) {
    step.piece.coefficients.insert(step.piece.coefficients.end(), piece.of(i).begin(), piece.of(i).end());
    step.scales.push_back(scales.empty() ? std::nan("") : scales[i]);
  }
}

void History::forget_before(double time) {
  while (steps_.size() > 1 && steps_[1].piece.start < time) steps_.pop_front();
}

std::size_t History::started_by(double time) const {
  const auto later = std::partition_point(steps_.begin(), steps_.end(),
                                          [&](const Step& step) { return step.piece.start <= time; });
  return static_cast<std::size_t>(later - steps_.begin());
}

double History::value(std::size_t delay, double time, Interval interval) {
  if (interval.high <= start_) {
    start_inputs_[model_.time_input()] = time;
    return before_start_(start_inputs_)[delay];
  }
  if (steps_.empty()) return start_inputs_[model_.delays[delay].variable];

  const double within =
      std::max(interval.low, time < interval.high ? time : std::nextafter(interval.high, interval.low));
  const Step& step = steps_[std::max<std::size_t>(started_by(within), 1) - 1];
  const std::size_t place = place_of_delay_[delay];
  const double followed = step.piece.at(place, time);
  return std::isnan(step.scales[place]) ? followed : step.scales[place] * std::exp(followed);
}

double History::steps_after(double time, std::size_t count) const {
  const std::size_t index = started_by(time) + count - 1;
  return index < steps_.size() ? steps_[index].piece.start : kInfinity;
}

}  // namespace tercafs
