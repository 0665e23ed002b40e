#include "comparison/solvers/adaptive/smooth_model.hpp"

#include <map>

#include "comparison/engine/calculus.hpp"
#include "comparison/engine/formulas.hpp"
#include "comparison/solvers/events/switch_kinds.hpp"

namespace tercafs::adaptive {
namespace {

using namespace formulas;

/// An expression as a weighted sum of terms that are not sums. The constant is the weight of 1.
using LinearForm = std::map<Node, double>;

LinearForm linear_form(const Graph& graph, Node root) {
  LinearForm pending{{root, 1}}, form;
  while (!pending.empty()) {
    const Node node = pending.rbegin()->first;
    const double weight = pending.rbegin()->second;
    pending.erase(node);

    const Op op = graph[node].op;
    const auto [a, b, c] = graph[node].operands;
    if (op == Op::constant) {
      form[Graph::kOne] += weight * graph[node].value;
    } else if (op == Op::add || op == Op::subtract) {
      pending[a] += weight;
      pending[b] += op == Op::add ? weight : -weight;
    } else if (op == Op::negate) {
      pending[a] -= weight;
    } else if (op == Op::multiply && graph.constant_value(a)) {
      pending[b] += weight * graph[a].value;
    } else if ((op == Op::multiply || op == Op::divide) && graph.constant_value(b)) {
      pending[a] += op == Op::multiply ? weight * graph[b].value : weight / graph[b].value;
    } else {
      form[node] += weight;
    }
  }
  std::erase_if(form, [](const auto& term) { return term.second == 0; });
  return form;
}

/// Rewrites expressions with modes in place of their switches.
class Smoother {
 public:
  Smoother(const Model& model, SmoothModel& smooth, const Nodes& roots)
      : smooth_(smooth), graph_(smooth.graph), image_(graph_.size()), uses_(graph_.size()) {
    for (const Node node : graph_.needed_by(roots)) {
      const Graph::Entry entry = graph_[node];
      if (entry.op == Op::input) {
        const auto input = static_cast<std::size_t>(entry.value);
        uses_[node] = {input == model.time_input(), input<model.variables, input> model.time_input()};
      }
      image_[node] = entry.op < Op::add ? node : rewrite(node, entry).node;
    }
  }

  [[nodiscard]] Term image(Node node) const { return {&graph_, image_[node]}; }
  [[nodiscard]] Uses uses(Node node) const { return uses_[node]; }

 private:
  Term rewrite(Node node, const Graph::Entry& entry) {
    const auto [first, second, third] = entry.operands;
    const Term a = image(first), b = image(second), c = image(third);
    const Term zero = a.with(0);
    const Uses both = uses_[first] | uses_[second];
    uses_[node] = both | uses_[third];
    if (!both.any()) return a.apply(entry.op, b, c);
    only_bends_ = only_bends(entry.op);

    const auto stepwise = [&](Term value) {
      uses_[node] = {};
      return value;
    };
    // min and max pass on a NaN from either side.
    const auto defined = [&] { return pick(is_number(b - a), 1, b - a); };
    switch (entry.op) {
      case Op::less:
      case Op::less_equal:
      case Op::equal: return stepwise(zero.apply(entry.op, side(b - a, both)));
      case Op::floor: return stepwise(mode({Switch::Kind::floor, a, both}));
      case Op::segment: return stepwise(mode({Switch::Kind::segment, a, both, b}));
      case Op::abs: return pick(below(side(a, both), 0), -a, a);
      case Op::min: return pick(below(side(b - a, both), 0), b, a) * defined();
      case Op::max: return pick(below(side(b - a, both), 0), a, b) * defined();
      case Op::mod: {
        const Term turns = mode({Switch::Kind::floor, a / size_of(b), both});
        return a - size_of(b) * turns + pick(below(turns, 0), 2.0 * least(b, 0), 0);
      }
      case Op::choose:
        uses_[node] = uses_[second] | uses_[third];
        return pick(uses_[first].any() ? side(a, uses_[first]) : a, b, c);
      default: return a.apply(entry.op, b, c);
    }
  }

  /// The sign of a switching function. Comparisons of one threshold, however they are written, must share a
  /// mode for the state to slide along it.
  Term side(Term function, Uses uses) {
    LinearForm form = linear_form(graph_, function);
    const double leading = form.empty() ? 1 : form.rbegin()->second;
    for (auto& term : form) term.second /= leading;
    if (std::ranges::any_of(form, [](const auto& term) { return std::isnan(term.second); }))
      return mode({Switch::Kind::sign, function, uses});
    const Node shared = function_of_form_.try_emplace(form, leading > 0 ? function : -function).first->second;
    const Term sign = mode({Switch::Kind::sign, shared, uses});
    return leading > 0 ? sign : -sign;
  }

  Term mode(const Switch& wanted) {
    const auto [place, added] =
        switch_of_.try_emplace({wanted.kind, wanted.function, wanted.knots}, smooth_.switches.size());
    if (added) smooth_.switches.push_back(wanted);
    smooth_.switches[place->second].jumps |= !only_bends_;

    const Term held{&graph_, graph_.input(smooth_.mode_input(place->second))};
    const Term function{&graph_, wanted.function};
    const Term live = wanted.kind == Switch::Kind::sign    ? sign_of(function)
                      : wanted.kind == Switch::Kind::floor ? function.apply(Op::floor)
                                                           : function.apply(Op::segment, wanted.knots);
    return pick(is_number(held), held, live);
  }

  SmoothModel& smooth_;
  Graph& graph_;
  bool only_bends_ = false;  ///< of the operation being rewritten
  Nodes image_;
  std::vector<Uses> uses_;
  std::map<LinearForm, Node> function_of_form_;
  std::map<std::tuple<Switch::Kind, Node, Node>, std::size_t> switch_of_;
};

std::optional<std::size_t> add_turn(const Model& model, SmoothModel& smooth, Node function, Uses uses) {
  if (!uses.time || uses.state || uses.past) return std::nullopt;
  // A wave is steep at 0, so it can touch 0 only where its phase turns.
  if (const Op op = smooth.graph[function].op; op == Op::sin || op == Op::cos)
    function = smooth.graph[function].operands[0];
  const Nodes slope = derivatives(smooth.graph, {&function, 1}, model.time_input());
  if (derivatives(smooth.graph, slope, model.time_input())[0] == Graph::kZero) return std::nullopt;
  smooth.switches.push_back({Switch::Kind::sign, slope[0], uses});
  return smooth.switches.size() - 1;
}

void add_switches(const Model& model, SmoothModel& smooth) {
  Nodes roots = model.rates;
  for (const Event& event : smooth.events) roots.push_back(event.condition);
  for (const Delay& delay : model.delays) roots.push_back(delay.lag);
  const Smoother smoother(model, smooth, roots);

  smooth.clocks[model.time_input()] = true;
  for (std::size_t i = 0; i < model.variables; ++i) {
    const Uses uses = smoother.uses(model.rates[i]);
    smooth.clocks[i] = !uses.state && !uses.past;
    smooth.rates[i] = smoother.image(model.rates[i]);
  }

  for (const Event& event : smooth.events) {
    const Node function = smoother.image(event.condition);
    const Uses uses = smoother.uses(event.condition);
    smooth.switch_of_event.push_back(smooth.switches.size());
    smooth.switches.push_back({Switch::Kind::event, function, uses});
    smooth.turn_of_event.push_back(add_turn(model, smooth, function, uses));
  }

  const Term time{&smooth.graph, smooth.graph.input(model.time_input())};
  std::map<Node, std::size_t> switch_of_lag;
  for (const Delay& delay : model.delays) {
    const Term lag = smoother.image(delay.lag);
    const auto [place, added] = switch_of_lag.try_emplace(lag, smooth.switches.size());
    if (added)
      smooth.switches.push_back(
          {Switch::Kind::breakpoint, time - lag, smoother.uses(delay.lag) | Uses{.time = true}});
    smooth.switch_of_delay.push_back(place->second);
    smooth.lags.push_back(lag);
  }
}

void take_logarithms(const Model& model, SmoothModel& smooth) {
  Graph& graph = smooth.graph;
  Nodes inputs;
  for (std::size_t i = 0; i < smooth.input_count(); ++i) inputs.push_back(graph.input(i));

  for (std::size_t i = 0; i < model.variables; ++i) {
    Node& rate = smooth.rates[i];
    const auto per_head = rate == Graph::kZero ? std::nullopt : divide_out(graph, rate, i, model.positive);
    smooth.logarithmic.push_back(per_head.has_value());
    if (!per_head) continue;
    const Term scale{&graph, inputs[smooth.scale_input(i)]};
    rate = pick(scale, {&graph, *per_head}, 0);
    inputs[i] = scale * Term{&graph, inputs[i]}.apply(Op::exp);
  }

  smooth.rates = graph.substitute(smooth.rates, inputs);
  smooth.lags = graph.substitute(smooth.lags, inputs);
  const Nodes functions = graph.substitute(smooth.switching_functions(), inputs);
  for (std::size_t j = 0; j < functions.size(); ++j) smooth.switches[j].function = functions[j];
}

}  // namespace

SmoothModel::SmoothModel(const Model& model, double extinct_below)
    : graph(model.graph),
      first_input(model.input_count()),
      rates(model.rates),
      clocks(model.input_count()),
      events(model.events) {
  for (std::size_t i = 0; i < model.variables && extinct_below > 0; ++i)
    events.push_back({.direction = -1,
                      .condition = graph.make(Op::subtract, graph.input(i), graph.constant(extinct_below)),
                      .assignments = {{i, Graph::kZero}}});
  add_switches(model, *this);
  take_logarithms(model, *this);
}

Nodes SmoothModel::switching_functions() const {
  Nodes nodes;
  for (const Switch& each : switches) nodes.push_back(each.function);
  return nodes;
}

}  // namespace tercafs::adaptive
