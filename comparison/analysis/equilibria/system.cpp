#include "comparison/analysis/equilibria/system.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/errors.hpp"
#include "comparison/analysis/equilibria/rounding.hpp"
#include "comparison/engine/calculus.hpp"

namespace tercafs::steady {

bool Linearised::is_finite() const {
  const auto finite = [](double value) { return std::isfinite(value); };
  return std::ranges::all_of(residuals, finite) && std::ranges::all_of(slopes.values, finite);
}

bool Linearised::is_solved(double tolerance) const {
  return std::ranges::equal(residuals, term_sizes, [&](double residual, double size) {
    return std::abs(residual) <= tolerance * size;
  });
}

Matrix Linearised::variable_slopes() const {
  Matrix square(slopes.rows, slopes.rows);
  std::copy_n(slopes.values.begin(), square.values.size(), square.values.begin());
  return square;
}

System::System(const Model& model, std::optional<std::size_t> varied)
    : size_(model.variables),
      is_map_(model.is_map),
      positive_(model.positive),
      varied_(varied),
      graph_(model.graph),
      changes_(model.rates) {
  if (model.uses_time())
    throw InputError(fmt::format(
        "the rates of {} depend on t, so it has no equilibria to analyse; use 'tercafs model'", model.name));
  if (size_ > kMostVariables)
    throw InputError(
        fmt::format("{} has {} variables; the limit for analysis is {}", model.name, size_, kMostVariables));

  for (std::size_t i = 0; i < size_ && is_map_; ++i)
    changes_[i] = graph_.make(Op::subtract, changes_[i], graph_.input(i));
  Graph graph = graph_;
  Nodes reduced;
  for (std::size_t i = 0; i < size_; ++i) {
    const auto per_head = divide_out(graph, changes_[i], i, positive_);
    species_.push_back(per_head.has_value());
    reduced.push_back(per_head.value_or(changes_[i]));
  }

  Nodes outputs = reduced;
  std::ranges::copy(term_sizes(graph, reduced), std::back_inserter(outputs));
  const bool varies_parameter = varied && *varied >= size_;
  for (std::size_t column = 0; column < size_ + (varies_parameter ? 1 : 0); ++column) {
    const Nodes slopes = derivatives(graph, reduced, column < size_ ? column : varied.value_or(0));
    for (std::size_t row = 0; row < size_; ++row) {
      if (slopes[row] == Graph::kZero) continue;
      entries_.emplace_back(row, column);
      outputs.push_back(slopes[row]);
    }
  }
  const Nodes positions = switch_positions(graph, changes_);
  linearise_.emplace(graph, model.input_count(), outputs);
  change_.emplace(graph, model.input_count(), changes_);
  if (!positions.empty()) switch_.emplace(graph, model.input_count(), positions);
  set_values(model.values);
}

Point System::start() const {
  Point point(values_.begin(), values_.begin() + static_cast<std::ptrdiff_t>(size_));
  point.push_back(varied_ ? values_[*varied_] : 0);
  return point;
}

const Vector& System::inputs_at(const Point& point) {
  if (varied_) inputs_[*varied_] = point.back();
  std::copy_n(point.begin(), size_, inputs_.begin());
  refresh_totals(point.back());
  return inputs_;
}

Face System::species_face(const Point& point) const {
  std::vector<bool> absent(size_);
  for (std::size_t i = 0; i < size_; ++i) absent[i] = point[i] == 0 && species_[i];
  return face_without(absent);
}

Face System::face_of(const Point& point) {
  std::vector<bool> zeros(size_);
  for (std::size_t i = 0; i < size_; ++i) zeros[i] = point[i] == 0;
  const auto [known, is_new] = lasting_zeros_.try_emplace(zeros, zeros);
  std::vector<bool>& absent = known->second;

  // Such as the exposed and the infectious, who stay at 0 together though neither does alone.
  for (bool shrunk = is_new; shrunk;) {
    Graph graph = graph_;
    Nodes inputs;
    for (std::size_t i = 0; i <= values_.size(); ++i)
      inputs.push_back(i < size_ && absent[i] ? Graph::kZero : graph.input(i));
    const Nodes left = graph.substitute(changes_, inputs);
    shrunk = false;
    for (std::size_t i = 0; i < size_; ++i) {
      if (!absent[i] || species_[i] || left[i] == Graph::kZero) continue;
      absent[i] = false;
      shrunk = true;
    }
  }
  refresh_totals(point.back());
  return face_without(absent);
}

Linearised System::equations(const Face& face, const Point& point) {
  const Vector& found = (*linearise_)(inputs_at(point));
  const std::size_t count = face.present.size();
  Linearised result{.residuals = Vector(count), .term_sizes = Vector(count), .slopes = {count, count + 1}};
  const std::size_t nowhere = size_ + 1;
  std::vector<std::size_t> position(size_ + 1, nowhere);
  position[size_] = count;
  for (std::size_t row = 0; row < count; ++row) {
    const std::size_t variable = face.present[row];
    position[variable] = row;
    result.residuals[row] = found[variable];
    if (std::isfinite(found[size_ + variable])) result.term_sizes[row] = found[size_ + variable];
  }
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const auto [row, column] = entries_[i];
    if (position[row] == nowhere || position[column] == nowhere) continue;
    const double slope = result.slopes(position[row], position[column]) = found[2 * size_ + i];
    double& size = result.term_sizes[position[row]];
    if (std::isfinite(slope)) size = std::max(size, std::abs(slope * point[column]));
  }

  put_totals(face, point, position, result);
  return result;
}

Matrix System::jacobian(const Face& face, const Point& point) {
  const Vector& found = (*linearise_)(inputs_at(point));
  Matrix result(size_, size_);
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const auto [row, column] = entries_[i];
    const double heads = species_[row] ? point[row] : 1;
    if (column < size_ && heads != 0) result(row, column) = heads * found[2 * size_ + i];
  }
  for (std::size_t i = 0; i < size_; ++i) {
    const bool is_noise = std::isfinite(found[i]) && std::abs(found[i]) <= 1e-15 * found[size_ + i];
    if (species_[i] && point[i] == 0 && !is_noise) result(i, i) = found[i];
  }

  move_pivots(face, result);
  return result;
}

bool System::is_equilibrium(const Point& point, double tolerance) {
  // A rate per head can be left out where the whole rate is infinite, as in x * (1/x^2).
  if (std::ranges::any_of(changes(inputs_at(point)), [](double change) { return std::isinf(change); }))
    return false;
  const auto holds = [&](const Vector& total) {
    const auto [sum, size] = excess(total, point);
    return std::abs(sum) <= std::max(tolerance, 1e-10) * size;
  };
  return std::ranges::all_of(totals_, holds) && equations(species_face(point), point).is_solved(tolerance);
}

Vector System::switches(const Point& point) { return switch_ ? (*switch_)(inputs_at(point)) : Vector{}; }

std::span<const double> System::reduced_changes(std::span<const double> values) {
  return std::span((*linearise_)(values)).first(size_);
}

std::span<const double> System::changes(std::span<const double> values) { return (*change_)(values); }

Model without_idle_terms(Model model, std::optional<std::size_t> varied) {
  Nodes inputs;
  for (std::size_t i = 0; i < model.input_count(); ++i) {
    const bool idle = i >= model.variables && i < model.values.size() && model.values[i] == 0 && varied != i;
    inputs.push_back(idle ? Graph::kZero : model.graph.input(i));
  }
  model.rates = model.graph.substitute(model.rates, inputs);
  return model;
}

}  // namespace tercafs::steady
