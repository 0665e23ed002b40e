#include "comparison/solvers/adaptive/jacobian.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "comparison/engine/calculus.hpp"

namespace tercafs::adaptive {
namespace {

using Indices = std::vector<std::size_t>;

std::vector<Indices> find_pattern(const Graph& graph, const Nodes& rates) {
  std::vector<Indices> rows_of_column(rates.size());
  Indices visited_for(graph.size(), rates.size());
  for (std::size_t row = 0; row < rates.size(); ++row) {
    for (Nodes pending{rates[row]}; !pending.empty();) {
      const Node node = pending.back();
      pending.pop_back();
      if (std::exchange(visited_for[node], row) == row) continue;
      const Graph::Entry& entry = graph[node];
      if (entry.op == Op::input && entry.value < static_cast<double>(rates.size()))
        rows_of_column[static_cast<std::size_t>(entry.value)].push_back(row);
      pending.insert(pending.end(), entry.operands.begin(), entry.operands.end());
    }
  }
  return rows_of_column;
}

std::vector<Indices> group_columns(const std::vector<Indices>& rows_of_column) {
  std::vector<Indices> groups;
  std::vector<std::vector<bool>> rows_taken;
  for (std::size_t column = 0; column < rows_of_column.size(); ++column) {
    const Indices& rows = rows_of_column[column];
    std::size_t group = 0;
    while (group < groups.size() &&
           std::ranges::any_of(rows, [&](std::size_t row) { return bool(rows_taken[group][row]); }))
      ++group;
    if (group == groups.size()) {
      groups.emplace_back();
      rows_taken.emplace_back(rows_of_column.size());
    }
    groups[group].push_back(column);
    for (const std::size_t row : rows) rows_taken[group][row] = true;
  }
  return groups;
}

Routine tangent_routine(Graph& graph, const Nodes& rates, std::size_t first_direction) {
  Nodes direction;
  for (std::size_t i = 0; i < rates.size(); ++i) direction.push_back(graph.input(first_direction + i));
  const Nodes slopes = derivatives_along(graph, rates, direction);
  return {graph, slopes};
}

}  // namespace

Jacobian::Jacobian(Graph graph, const Nodes& rates, std::size_t inputs)
    : first_direction_(inputs),
      rows_of_column_(find_pattern(graph, rates)),
      groups_(group_columns(rows_of_column_)),
      tangent_(tangent_routine(graph, rates, inputs)),
      inputs_(inputs + rates.size()) {}

void Jacobian::evaluate(std::span<const double> inputs, MatrixEntries& entries) {
  std::ranges::copy(inputs.first(first_direction_), inputs_.begin());
  entries.clear();
  for (const Indices& group : groups_) {
    for (const std::size_t column : group) inputs_[first_direction_ + column] = 1;
    const auto slopes = tangent_(inputs_);
    for (const std::size_t column : group) {
      inputs_[first_direction_ + column] = 0;
      // An infinite slope, as of a root at 0, would only stall Newton's method.
      for (const std::size_t row : rows_of_column_[column])
        if (std::isfinite(slopes[row])) entries.push_back({row, column, slopes[row]});
    }
  }
}

double Jacobian::factoring_cost() const {
  double cost = 0;
  for (const Indices& rows : rows_of_column_) cost += static_cast<double>(rows.size() * rows.size());
  return cost;
}

}  // namespace tercafs::adaptive
