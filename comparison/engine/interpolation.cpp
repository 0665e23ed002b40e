#include "comparison/engine/interpolation.hpp"

namespace tercafs {
namespace {

std::vector<double> with_first_twice(std::vector<double> values) {
  values.insert(values.begin(), values.front());
  return values;
}

std::vector<double> segment_slopes(const std::vector<double>& x, const std::vector<double>& y) {
  std::vector<double> slopes(x.size() + 1);
  for (std::size_t i = 1; i < x.size(); ++i)
    slopes[i] = x[i] > x[i - 1] ? (y[i] - y[i - 1]) / (x[i] - x[i - 1]) : 0;
  return slopes;
}

}  // namespace

Interpolation::Interpolation(Graph& graph, const std::vector<double>& x, const std::vector<double>& y,
                             bool steps)
    : knots_(graph.add_column(x)),
      origins_(graph.add_column(with_first_twice(x))),
      values_(graph.add_column(with_first_twice(y))),
      slopes_(graph.add_column(steps ? std::vector{0.0} : segment_slopes(x, y))) {}

Term Interpolation::operator()(Term argument) const {
  const Term segment = argument.apply(Op::segment, knots_);
  const Term value = segment.apply(Op::entry, values_);
  if (argument.graph->column(slopes_).size() == 1) return value;
  return value + segment.apply(Op::entry, slopes_) * (argument - segment.apply(Op::entry, origins_));
}

}  // namespace tercafs
