// Each rate is multiplied out into terms. A total is conserved if every term cancels in it, which is exact
// where sampling the rates could overlook a slow leak or a threshold.
#include "comparison/analysis/equilibria/totals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace tercafs::steady {
namespace {

using Product = std::map<Node, int>;  ///< factors that are not taken apart, and their powers
using Sum = std::map<Product, double>;

void add_term(Sum& sum, const Product& product, double weight) {
  double& total = sum[product];
  total += weight;
  if (std::abs(total) <= 1e-14 * std::abs(weight)) sum.erase(product);
}

Sum multiplied(const Sum& a, const Sum& b) {
  Sum result;
  for (const auto& left : a) {
    for (const auto& right : b) {
      Product product = left.first;
      for (const auto& [factor, power] : right.first) {
        product[factor] += power;
        if (product[factor] == 0) product.erase(factor);
      }
      add_term(result, product, left.second * right.second);
    }
  }
  return result;
}

Sum reciprocal(const Sum& sum, Node node) {
  if (sum.size() != 1) return {{{{node, -1}}, 1}};
  Product product = sum.begin()->first;
  for (auto& factor : product) factor.second = -factor.second;
  return {{product, 1 / sum.begin()->second}};
}

std::optional<double> number_in(const Sum& sum) {
  if (sum.empty()) return 0;
  return sum.size() == 1 && sum.begin()->first.empty() ? std::optional(sum.begin()->second) : std::nullopt;
}

Sum expanded(const Graph& graph, Node node, const std::vector<Sum>& sums) {
  constexpr std::size_t kMostTerms = 2000;
  const Op op = graph[node].op;
  const auto [a, b, c] = graph[node].operands;
  const auto constant = [](double value) { return value == 0 ? Sum{} : Sum{{Product{}, value}}; };
  if (op == Op::constant) return constant(graph[node].value);
  if (op == Op::negate) return multiplied(sums[a], constant(-1));
  if (op == Op::divide) return multiplied(sums[a], reciprocal(sums[b], b));
  if (op == Op::multiply && sums[a].size() * sums[b].size() <= kMostTerms)
    return multiplied(sums[a], sums[b]);
  if (op == Op::add || op == Op::subtract) {
    Sum sum = sums[a];
    for (const auto& [product, weight] : sums[b]) add_term(sum, product, op == Op::add ? weight : -weight);
    return sum;
  }

  const auto x = number_in(sums[a]);
  const auto y = number_in(sums[b]);
  const auto z = number_in(sums[c]);
  if (op == Op::choose && x) return sums[*x != 0 ? b : c];
  if (op >= Op::add && x && y && z)
    return constant(is_look_up(op) ? look_up(op, *x, graph.column(b)) : evaluate(op, *x, *y, *z));
  return {{{{node, 1}}, 1}};
}

/// For each term, the variables whose rates hold it, with its weight in each.
using Holders = std::map<Product, std::map<std::size_t, double>>;

Holders holders_of(const Graph& graph, const Nodes& changes, std::span<const double> values) {
  const Nodes needed = graph.needed_by(changes);
  std::vector<std::size_t> uses(graph.size());
  for (const Node node : needed)
    for (const Node operand : graph[node].operands) ++uses[operand];
  for (const Node change : changes) ++uses[change];

  std::vector<Sum> sums(graph.size());
  for (const Node node : needed) {
    const auto input = graph[node].op == Op::input ? static_cast<std::size_t>(graph[node].value) : 0;
    if (input >= changes.size() && input < values.size())
      add_term(sums[node], {}, values[input]);
    else
      sums[node] = expanded(graph, node, sums);
    for (const Node operand : graph[node].operands)
      if (--uses[operand] == 0) sums[operand].clear();
  }

  Holders holders;
  for (std::size_t i = 0; i < changes.size(); ++i)
    for (const auto& [product, weight] : sums[changes[i]]) holders[product][i] = weight;
  return holders;
}

/// Adds other totals to one with negative weights, wherever that leaves fewer of them.
void prefer_sums(std::vector<Vector>& totals) {
  const auto negatives = [](const Vector& total) {
    return std::ranges::count_if(total, [](double weight) { return weight < 0; });
  };
  for (Vector& total : totals) {
    for (const Vector& other : totals) {
      for (std::size_t i = 0; i < total.size() && &other != &total; ++i) {
        if (total[i] >= 0 || other[i] == 0) continue;
        Vector mixed = total;
        for (std::size_t j = 0; j < total.size(); ++j) {
          mixed[j] -= total[i] / other[i] * other[j];
          if (std::abs(mixed[j]) < 1e-12 * std::abs(total[j])) mixed[j] = 0;
        }
        if (negatives(mixed) < negatives(total)) total = mixed;
      }
    }
  }
}

}  // namespace

std::vector<Vector> conserved_totals(const Graph& graph, const Nodes& changes,
                                     std::span<const double> values) {
  // A term that nothing else can cancel rules its variable out. That settles most models without algebra.
  Holders holders = holders_of(graph, changes, values);
  std::vector<bool> ruled_out(changes.size());
  for (std::size_t before = 0; before != holders.size();) {
    before = holders.size();
    for (auto term = holders.begin(); term != holders.end();) {
      std::erase_if(term->second, [&](const auto& holder) { return ruled_out[holder.first]; });
      if (term->second.size() == 1) ruled_out[term->second.begin()->first] = true;
      term = term->second.size() <= 1 ? holders.erase(term) : std::next(term);
    }
  }

  Matrix terms(changes.size() + holders.size(), changes.size());
  std::size_t row = 0;
  for (; row < changes.size(); ++row) terms(row, row) = ruled_out[row] ? 1 : 0;
  for (const auto& term : holders) {
    for (const auto& [variable, weight] : term.second) terms(row, variable) = weight;
    ++row;
  }
  if (!std::ranges::all_of(terms.values, [](double weight) { return std::isfinite(weight); })) return {};
  return Echelon(std::move(terms), 1e-13).null_vectors();
}

Strings total_equations(const Model& model, std::vector<Vector> totals) {
  prefer_sums(totals);
  Strings equations;
  for (const Vector& total : totals) {
    double unit = 0;
    for (const double weight : total)
      if (weight != 0 && (unit == 0 || std::abs(weight) < unit)) unit = std::abs(weight);

    Strings terms;
    double value = 0;
    for (std::size_t i = 0; i < total.size(); ++i) {
      if (total[i] == 0) continue;
      const std::string size = rounded(std::abs(total[i]) / unit);
      const char* sign = total[i] < 0 ? "- " : terms.empty() ? "" : "+ ";
      terms.push_back(sign + (size == "1" ? "" : size + "*") + model.names[i]);
      value += total[i] / unit * model.values[i];
    }
    if (terms.size() > 12) terms = {terms[0], terms[1], "+ ...", terms.back()};
    equations.push_back(fmt::format("{} = {}", join(terms, " "), rounded(value)));
  }
  return equations;
}

}  // namespace tercafs::steady
