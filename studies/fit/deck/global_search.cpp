#include "studies/fit/deck/global_search.hpp"

#include <algorithm>

namespace tercafs {
namespace {

using Members = std::vector<Minimum>;

void scan_input(Misfit& misfit, std::size_t u, Minimum& best) {
  for (const Coordinates& at : scan_points(misfit.problem(), best.at, u))
    if (const double sse = misfit.sse(at); sse < best.sse * (1 - 1e-12)) best = {.at = at, .sse = sse};
}

/// Moves one input at a time, since few draws of them all at once would escape a lethal climate.
Minimum random_member(Misfit& misfit, const Coordinates& centre, RandomStream& random) {
  Minimum member{.at = centre, .sse = misfit.sse(centre)};
  for (std::size_t u = 0; u < centre.size(); ++u) {
    const FreeInput& input = misfit.problem().inputs[u];
    Coordinates at = member.at;
    for (int attempt = 0; attempt < 4; ++attempt) {
      at[u] = input.is_stepped() ? std::lerp(input.low, input.high, random.uniform())
                                 : centre[u] + 0.5 * random.normal();
      if (const double sse = misfit.sse(at); std::isfinite(sse)) {
        member = {.at = at, .sse = sse};
        break;
      }
    }
  }
  return member;
}

/// Moves a member towards one of the best, and along the difference of two others. `members` are in order.
Coordinates offspring(const FreeInputs& inputs, const Members& members, std::size_t parent, double crossover,
                      RandomStream& random) {
  const Coordinates& leader = members[random.index_below(members.size() / 5)].at;
  const Coordinates& first = members[random.index_below(members.size())].at;
  const Coordinates& second = members[random.index_below(members.size())].at;
  const double stride = std::lerp(0.4, 0.9, random.uniform());
  const std::size_t certain = random.index_below(inputs.size());

  Coordinates child = members[parent].at;
  for (std::size_t u = 0; u < child.size(); ++u) {
    if (u != certain && random.uniform() > crossover) continue;
    const double moved = child[u] + stride * (leader[u] - child[u] + first[u] - second[u]);
    const double held = std::clamp(moved, inputs[u].low, inputs[u].high);
    child[u] = moved == held ? moved : (child[u] + held) / 2;
  }
  return child;
}

/// Moves a row or two of a climate on to its nearest tie, if that is about as far as the child came. More
/// would spoil most children where many rows are free.
void aim_for_ties(const DeckProblem& problem, const Coordinates& parent, Coordinates& child,
                  RandomStream& random) {
  double reach = 0;
  double rows = 0;
  for (std::size_t u = 0; u < child.size(); ++u) {
    if (!problem.inputs[u].row) continue;
    reach = std::max(reach, std::abs(child[u] - parent[u]));
    ++rows;
  }

  for (std::size_t u = 0; u < child.size(); ++u) {
    if (!problem.inputs[u].row || random.uniform() * rows > 1.5) continue;
    for (const double value : problem.ties.values_for(child, u, 1))
      if (std::abs(value - child[u]) <= 2 * reach) child[u] = value;
  }
  child = problem.bounded(child);
}

}  // namespace

std::vector<double> scan_values(const FreeInput& input, double here) {
  constexpr int kGrid = 50;
  std::vector<double> values;
  for (int i = 0; i <= kGrid; ++i) values.push_back(std::lerp(input.low, input.high, 1.0 * i / kGrid));
  for (int i = 0; i < 14; ++i) {
    const double move = (input.high - input.low) / kGrid * std::pow(0.7, i);
    values.insert(values.end(), {std::max(input.low, here - move), std::min(input.high, here + move)});
  }
  return values;
}

std::vector<Coordinates> scan_points(const DeckProblem& problem, const Coordinates& from, std::size_t u) {
  constexpr std::size_t kMostTies = 16;
  std::vector<double> values = scan_values(problem.inputs[u], from[u]);
  for (const double tie : problem.ties.values_for(from, u, kMostTies)) values.push_back(tie);

  std::vector<Coordinates> points;
  const auto add = [&](const Coordinates& at) {
    if (at == problem.bounded(at)) points.push_back(at);
  };
  for (const double value : values) {
    Coordinates alone = from;
    alone[u] = value;
    add(alone);
    if (const Coordinates tied = problem.ties.carried(from, u, value); tied != alone) add(tied);
  }
  return points;
}

Minimum local_search(Misfit& misfit, const Coordinates& from) {
  const DeckProblem& problem = misfit.problem();
  Minimum best{.at = problem.bounded(from), .sse = misfit.sse(from)};
  for (int round = 0; round < 8; ++round) {
    const double before = best.sse;
    for (const auto slopes : {Misfit::Slopes::smooth, Misfit::Slopes::all}) {
      const Minimum found = misfit.descend(best.at, slopes);
      if (found.sse < best.sse) best = found;
    }
    for (std::size_t u = 0; u < from.size(); ++u)
      if (problem.inputs[u].is_stepped()) scan_input(misfit, u, best);

    best.converged = before - best.sse < 0.1 * problem.variance(best.sse);
    if (best.converged) break;
  }
  return best;
}

Minimum differential_evolution(Misfit& misfit, const Coordinates& centre, std::size_t most_runs,
                               RandomStream& random) {
  const DeckProblem& problem = misfit.problem();
  Members members(std::clamp<std::size_t>(5 * centre.size(), 20, 80));
  for (Minimum& member : members) member = random_member(misfit, centre, random);

  for (std::size_t tried = 0; tried < most_runs; tried += members.size()) {
    std::ranges::stable_sort(members, {}, &Minimum::sse);
    const double spread = members[members.size() / 2].sse - members[0].sse;
    if (spread < 0.3 * problem.variance(members[0].sse)) break;

    for (std::size_t parent = 0; parent < members.size(); ++parent) {
      // Few changes at once suit the rows of a climate, and many suit inputs that offset each other.
      const double crossover = random.uniform() < 0.3 ? 0.2 : 0.9;
      Coordinates child = offspring(problem.inputs, members, parent, crossover, random);
      aim_for_ties(problem, members[parent].at, child, random);
      if (const double sse = misfit.sse(child); sse <= members[parent].sse)
        members[parent] = {.at = std::move(child), .sse = sse};
    }
  }
  return std::ranges::min(members, {}, &Minimum::sse);
}

}  // namespace tercafs
